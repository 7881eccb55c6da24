#pragma once

#include "widgets/figures/figure.h"

namespace sledscope {

struct LegendEntry {
    QString name;
    /// Draws the sample into a box.
    std::function<void(QPainter&, const QRectF&, const FigureStyle&)> draw;
    /// The sample's width, in lines of text.
    double width = 0.75;
};

LegendEntry swatch(const QString& name, const QColor& colour);
std::vector<LegendEntry> legend_of(const Figure& figure);

QSizeF legend_size(const std::vector<LegendEntry>& entries, LegendPlace place,
                   const FigureStyle& style, double width_px);
/// Wraps where the libraries' legends would cut, and takes its room from that side of `room`.
void draw_legend(QPainter& painter, const std::vector<LegendEntry>& entries, LegendPlace place,
                 const FigureStyle& style, QRectF& room);

// How a series looks, in its legend and its plot alike.
QPen pen_of(const Series& series, const FigureStyle& style);
/// Centred on the origin.
QPainterPath marker_of(const Series& series, const FigureStyle& style);

} // namespace sledscope
