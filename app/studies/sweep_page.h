#pragma once

#include "app/studies/study_page.h"
#include "app/studies/sweep_runner.h"

class QButtonGroup;
class QPushButton;
class QScrollArea;

namespace sledscope {

class ChartRow;
class JobBar;
class PlainLabel;
class PointTable;
class StudyEditor;
struct MarkedFigure;

/// Edits the scenario's study, and shows its sweep as curves, a heatmap, trade-offs or a table.
class SweepPage : public StudyPage {
    Q_OBJECT
public:
    SweepPage(Document& document, ViewBoard& board);

    /// As workloads of the project, for the study to run on.
    void add_traces(const QStringList& paths);

private:
    QLayout* view_bar();
    void refresh() override;
    void show_result();
    [[nodiscard]] std::vector<MarkedFigure> figures() const;
    void show_status();
    void show_notices();
    void connect_workloads();
    void show_point(std::optional<std::size_t> point);
    void load_point(std::size_t point);
    [[nodiscard]] Scenario scenario_at(std::size_t point) const;
    [[nodiscard]] std::optional<std::size_t> present_point() const;
    void load_preset(const QString& name);
    void set_view(StudyView view);

    SweepRunner runner_;
    /// What is on the screen. The runner may be further on.
    std::shared_ptr<const SweepResult> result_;
    Ranking ranking_;
    QButtonGroup* views_;
    QPushButton* infeasible_;
    PlainLabel* notices_;
    QScrollArea* notice_box_;
    ChartRow* charts_;
    PointTable* table_;
    PointTable* best_;
    PlainLabel* detail_;
    QScrollArea* detail_box_;
    JobBar* job_bar_;
    StudyEditor* editor_;
    std::optional<std::size_t> pointed_;
};

} // namespace sledscope
