#pragma once

#include "widgets/controls/labels.h"
#include "widgets/figures/figure_view.h"
#include "widgets/figures/named_view.h"
#include "widgets/sled/sled_frame.h"

#include <QScrollArea>

class QPushButton;

namespace sledscope {

/// Where one request's time and energy went, or the anatomy of one seek.
class Inspector : public QScrollArea {
    Q_OBJECT
public:
    explicit Inspector(QWidget* parent = nullptr);

    void show_request(const Timeline& run, RequestId request);
    /// The run must have a sled.
    void show_seek(const Timeline& run, const Leg& seek);
    void show_nothing();
    /// Moves the cursor of the plots, on the clock of the request's run or of the seek.
    void show_time(double time_ms);

    [[nodiscard]] std::vector<NamedView> views() const;
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void play_requested();

private:
    void show_motion(const Timeline& run, std::span<const Leg> legs);

    PlainLabel* title_;
    PlainLabel* facts_;
    QPushButton* play_;
    FigureView* latency_;
    FigureView* energy_;
    FigureView* position_;
    FigureView* velocity_;
    PlainLabel* strips_note_;
    double begin_ms_ = 0;
    double elapsed_ms_ = -1;
    double duration_ms_ = 0;
};

} // namespace sledscope
