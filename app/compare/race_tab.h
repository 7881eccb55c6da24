#pragma once

#include "app/document/document.h"
#include "app/document/playback.h"

#include <QWidget>

#include <array>

class QComboBox;

namespace sledscope {

class FigureView;
class PlainLabel;
class SledView;
class ViewBoard;

/// Two schedulers on the same requests, on one clock. The left one is the document's own. The
/// requests are the workload's, or ones that the user places by clicking.
class RaceTab : public QWidget {
    Q_OBJECT
public:
    RaceTab(Document& document, Playback& playback, ViewBoard& board, QWidget* parent = nullptr);

    [[nodiscard]] SledView& view(std::size_t side) const { return *sides_.at(side).view; }
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Side {
        QComboBox* picker = nullptr;
        PlainLabel* score = nullptr;
        SledView* view = nullptr;
    };

    QLayout* make_tools();
    QLayout* make_side(Side& side, std::string_view view, const QString& name);
    [[nodiscard]] std::string rival_policy() const;
    void set_rival(int policy);
    void pick_source(int index);
    void edit_placed(const QString& description,
                     const std::function<void(std::vector<PlacedRequest>&)>& how);
    void place(QPointF bits);
    void follow_project();
    void start();
    void show_runs(const RunPointer& left, const RunPointer& right,
                   const std::vector<Summary>& league);
    void show_fault(const InputError& fault);
    void show_frames();

    Document& document_;
    Playback& playback_;
    ViewBoard& board_;
    std::array<Side, 2> sides_;
    QComboBox* source_;
    QWidget* placing_tools_;
    FigureView* league_;
    /// The policy of the newest job.
    std::string raced_;
    RunPointer rival_;
    LatestJob job_;
};

} // namespace sledscope
