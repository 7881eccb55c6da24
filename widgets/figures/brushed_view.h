#pragma once

#include "widgets/figures/figure_view.h"

#include <optional>

namespace sledscope {

/// Tints a stretch of x, of y or of both. With neither it draws nothing.
void draw_brush(QPainter& painter, const FigureFrame& frame, const FigureStyle& style,
                std::optional<Range> x, std::optional<Range> y = {});

/// A plot in which a drag chooses a stretch of x.
class BrushedView : public FigureView {
    Q_OBJECT

public:
    explicit BrushedView(QWidget* parent = nullptr);

    /// In the units of the data.
    void show_brush(std::optional<Range> x, std::optional<Range> y = {});

signals:
    void brushed(sledscope::Range x);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    std::optional<Range> stretch_to(QPointF pixel);

    std::optional<QPointF> pressed_;
    std::optional<Range> dragged_;
    std::optional<Range> x_;
    std::optional<Range> y_;
};

} // namespace sledscope
