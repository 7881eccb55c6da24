#pragma once

#include "widgets/figures/renderer.h"

class QChart;
class QGraphicsScene;

namespace sledscope {

/// Draws Bars with Qt Charts. The words around them are ours, because Qt Charts shortens labels
/// that it finds too long and reads them as rich text.
class BarPainter {
public:
    BarPainter();
    ~BarPainter();

    FigureLayout paint(QPainter& painter, const Bars& bars, const QRectF& room,
                       const FigureStyle& style);

private:
    /// `rows` holds, from the top, the category of each row, or -1 for a heading.
    void draw_bars(QPainter& painter, const Bars& bars, const std::vector<int>& rows,
                   const FigureFrame& frame, double share_of_row);

    std::unique_ptr<QGraphicsScene> scene_;
    QChart* chart_ = nullptr;
};

} // namespace sledscope
