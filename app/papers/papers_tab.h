#pragma once

#include "app/document/document.h"
#include "core/study/papers/papers.h"

#include <QWidget>

class QMenu;
class QPushButton;
class QTextBrowser;
class QTreeWidget;

namespace sledscope {

class FigureView;
class PlainLabel;
class ViewBoard;

/// The papers' experiments. Each is computed when it is chosen, and shown beside what was
/// published.
class PapersTab : public QWidget {
    Q_OBJECT
public:
    PapersTab(Document& document, ViewBoard& board, QWidget* parent = nullptr);

    /// Null unless an experiment is chosen and has been computed.
    [[nodiscard]] const Reproduction* shown() const;
    /// Adds it to the project's workloads.
    void supply_trace(const std::string& name, const QString& path);
    /// Computes whatever has not been, and then writes the report.
    void save_report_to(const QString& folder);
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Entry {
        Reproduction reproduction;
        bool is_computed = false;
        /// Why it could not be.
        Text fault{};
    };

    void follow_stage();
    void note_choice();
    void follow_traces();
    QLayout* make_buttons();
    void fill_trace_menu(QMenu& menu);
    [[nodiscard]] bool is_chosen(const Entry& entry) const;
    [[nodiscard]] std::vector<Reproduction> computed(const Paper* of = nullptr) const;
    /// Starts on the next experiment that is wanted, or else finishes the report.
    void go_on();
    void write_report_now(const QString& folder);
    void open_in_sliders();
    void show_results();

    Document& document_;
    ViewBoard& board_;
    std::vector<Entry> entries_;
    /// That of the latest job.
    Entry* computing_ = nullptr;
    /// Those that the entries were computed with.
    std::map<std::string, TraceSettings> traces_;
    /// Only the job's thread uses it.
    std::shared_ptr<Bench> bench_ = std::make_shared<Bench>();
    bool wants_all_ = false;
    QString report_folder_;
    QString html_;

    QTreeWidget* list_;
    FigureView* figure_;
    QTextBrowser* results_;
    PlainLabel* status_;
    QPushButton* open_ = nullptr;
    LatestJob job_;
};

} // namespace sledscope
