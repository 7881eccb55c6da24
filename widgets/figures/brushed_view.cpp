#include "widgets/figures/brushed_view.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <utility>

namespace sledscope {

void draw_brush(QPainter& painter, const FigureFrame& frame, const FigureStyle& style,
                std::optional<Range> x, std::optional<Range> y) {
    if (!x && !y) {
        return;
    }
    const auto within = [](std::optional<Range> part, Range whole) {
        const Range wanted = part.value_or(whole);
        return Range{std::clamp(wanted.min, whole.min, whole.max),
                     std::clamp(wanted.max, whole.min, whole.max)};
    };
    const QRectF box = frame.to_pixel(within(x, frame.x), within(y, frame.y));
    if (box.width() > 0 && box.height() > 0) {
        painter.fillRect(box.adjusted(-1, 0, 1, 0), with_alpha(style.theme.accent, 0.25));
    }
}

BrushedView::BrushedView(QWidget* parent) : FigureView(parent) {
    setCursor(Qt::CrossCursor);
    setToolTip(tr("Drag across the chart to look at just those requests."));
    set_overlay([this](QPainter& painter, const FigureFrame& frame, const FigureStyle& style) {
        draw_brush(painter, frame, style, dragged_ ? dragged_ : x_, y_);
    });
}

void BrushedView::show_brush(std::optional<Range> x, std::optional<Range> y) {
    if (x != x_ || y != y_) {
        x_ = x;
        y_ = y;
        update();
    }
}

void BrushedView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !figure_layout().frame.area.isEmpty()) {
        pressed_ = event->position();
    }
}

void BrushedView::mouseMoveEvent(QMouseEvent* event) {
    if (pressed_) {
        dragged_ = stretch_to(event->position());
        update();
    }
}

void BrushedView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Range> stretch = stretch_to(event->position());
    pressed_.reset();
    dragged_.reset();
    update();
    if (stretch) {
        emit brushed(*stretch);
    }
}

std::optional<Range> BrushedView::stretch_to(QPointF pixel) {
    constexpr double least_drag_px = 3;
    if (!pressed_ || std::abs(pixel.x() - pressed_->x()) < least_drag_px) {
        return std::nullopt;
    }
    const FigureFrame& frame = figure_layout().frame;
    const double from = std::max(frame.to_data(*pressed_).x(), 0.0);
    const double to = std::max(frame.to_data(pixel).x(), 0.0);
    return Range{std::min(from, to), std::max(from, to)};
}

} // namespace sledscope
