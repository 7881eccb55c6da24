#pragma once

#include "app/document/document.h"
#include "app/document/playback.h"
#include "core/simulation/placed_requests.h"

#include <QWidget>

#include <array>

class QComboBox;

namespace sledscope {

class FigureView;
class PlainLabel;
class SledView;

/// Two schedulers on the same requests, on one clock. The left one is the document's own. The
/// requests are the workload's, or ones that the user places by clicking.
class RaceTab : public QWidget {
    Q_OBJECT
public:
    RaceTab(Document& document, Playback& playback, QWidget* parent = nullptr);

    void set_rival(const QString& policy);
    void set_placing(bool is_placing);
    [[nodiscard]] SledView& view(std::size_t side) const { return *sides_.at(side).view; }
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

    /// Whether the playback cursor is on placed requests, and not on the document's run.
    [[nodiscard]] bool has_own_run() const { return isVisible() && is_placing(); }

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
    QLayout* make_side(Side& side, const QString& name) const;
    [[nodiscard]] bool is_placing() const;
    void place(QPointF bits);
    void start();
    void show_runs(const RunPointer& left, const RunPointer& right,
                   const std::vector<Summary>& league);
    void show_fault(const InputError& fault);
    void show_frames();

    Document& document_;
    Playback& playback_;
    std::array<Side, 2> sides_;
    QComboBox* source_;
    QWidget* placing_tools_;
    FigureView* league_;
    std::vector<PlacedRequest> placed_;
    bool should_rewind_ = false;
    RunPointer rival_;
    LatestJob job_;
};

} // namespace sledscope
