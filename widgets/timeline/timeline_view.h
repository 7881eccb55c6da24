#pragma once

#include "widgets/timeline/timeline_picture.h"

#include <QWidget>

#include <optional>

namespace sledscope {

/// The whole run in a thin strip, over a close view that turns its page to keep the cursor in
/// sight. Dragging in either scrubs, and the wheel or + and - zoom the close view.
class TimelineView : public QWidget {
    Q_OBJECT
public:
    explicit TimelineView(QWidget* parent = nullptr);

    void show_run(RunPointer run, double time_ms);
    void show_time(double time_ms);
    void show_window(Range shown_ms);
    void show_brush(std::optional<Range> stretch_ms);
    /// The stretch in the close view.
    [[nodiscard]] Range window_ms() const { return {begin_ms_, begin_ms_ + span_ms_}; }

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void scrubbed(double time_ms);
    void window_changed();
    /// By a drag with Shift held.
    void brushed(sledscope::Range stretch_ms);
    /// By a double click.
    void request_clicked(sledscope::RequestId request);

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] FigureFrame whole_frame() const;
    [[nodiscard]] FigureFrame close_frame() const;
    [[nodiscard]] QRegion cursor_region() const;
    [[nodiscard]] double time_at(QPointF pixel) const;
    void place_window(double cursor_share);
    void zoom(double factor);

    RunPointer run_;
    double time_ms_ = 0;
    double begin_ms_ = 0;
    double span_ms_ = 1;
    /// The zoom, in mean service times, so that it suits any device.
    double span_services_ = 40;
    bool is_scrubbing_whole_ = false;
    std::optional<double> brush_start_ms_;
    std::optional<Range> brush_ms_;
    QPixmap whole_;
    QPixmap drawn_;
};

} // namespace sledscope
