#include "widgets/figures/legend.h"

#include <QPainterPath>

namespace sledscope {
namespace {

LegendEntry sample_of(const Series& series) {
    if (series.shape == Series::Shape::histogram) {
        return swatch(series.name, series.shown_colour());
    }
    const Series look{.shape = series.shape,
                      .pattern = series.pattern,
                      .colour = series.colour,
                      .is_hollow = series.is_hollow,
                      .marker_scale = std::clamp(series.marker_scale, 0.8, 1.5)};
    const auto draw = [look](QPainter& painter, const QRectF& box, const FigureStyle& style) {
        if (look.shape != Series::Shape::points) {
            painter.setPen(pen_of(look, style));
            painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
        }
        if (look.shape != Series::Shape::line) {
            painter.setPen(QPen(look.shown_colour(), style.line_px() / 14));
            painter.setBrush(look.is_hollow ? QBrush() : QBrush(look.shown_colour()));
            painter.drawPath(marker_of(look, style).translated(box.center()));
        }
    };
    return {series.name, draw, series.shape == Series::Shape::points ? 0.75 : 1.8};
}

/// The top left corner of each entry, and the size of them all.
std::pair<std::vector<QPointF>, QSizeF> arrange(const std::vector<LegendEntry>& entries,
                                                LegendPlace place, const FigureStyle& style,
                                                double width_px) {
    const double line = style.line_px();
    std::vector<QPointF> corners;
    QPointF next;
    QSizeF size;
    for (const LegendEntry& entry : entries) {
        const double width = (entry.width + 0.3) * line + style.width_px(entry.name);
        if (next.x() > 0 && (place == LegendPlace::right || next.x() + width > width_px)) {
            next = {0, next.y() + 1.1 * line};
        }
        corners.push_back(next);
        size = size.expandedTo({next.x() + width, next.y() + line});
        next.rx() += width + 0.8 * line;
    }

    return {corners, size};
}

} // namespace

QSizeF legend_size(const std::vector<LegendEntry>& entries, LegendPlace place,
                   const FigureStyle& style, double width_px) {
    return arrange(entries, place, style, width_px).second;
}

LegendEntry swatch(const QString& name, const QColor& colour) {
    return {name, [colour](QPainter& painter, const QRectF& box, const FigureStyle&) {
                painter.fillRect(box, colour);
            }};
}

std::vector<LegendEntry> legend_of(const Figure& figure) {
    std::vector<LegendEntry> entries;
    if (const auto* plot = std::get_if<Plot>(&figure.content)) {
        std::ranges::transform(plot->series, std::back_inserter(entries), sample_of);
    } else if (const auto* bars = std::get_if<Bars>(&figure.content)) {
        for (const BarSet& set : bars->sets) {
            entries.push_back(swatch(set.name, set.colour));
        }
    }
    std::erase_if(entries, [](const LegendEntry& entry) { return entry.name.isEmpty(); });
    return entries;
}

void draw_legend(QPainter& painter, const std::vector<LegendEntry>& entries, LegendPlace place,
                 const FigureStyle& style, QRectF& room) {
    if (entries.empty() || place == LegendPlace::none) {
        return;
    }
    const double line = style.line_px();
    const auto [corners, size] = arrange(entries, place, style, room.width());
    QPointF origin = room.topLeft();
    if (place == LegendPlace::top) {
        room.setTop(room.top() + size.height() + 0.25 * line);
    } else if (place == LegendPlace::bottom) {
        origin.setY(room.bottom() - size.height());
        room.setBottom(origin.y() - 0.25 * line);
    } else {
        origin.setX(room.right() - size.width());
        room.setRight(origin.x() - 0.5 * line);
    }
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const QRectF sample(origin + corners[i] + QPointF(0, 0.125 * line),
                            QSizeF(entries[i].width * line, 0.75 * line));
        entries[i].draw(painter, sample, style);
        draw_text(painter, entries[i].name, {sample.right() + 0.3 * line, sample.center().y()},
                  Qt::AlignLeft, style.theme.ink);
    }
}

QPen pen_of(const Series& series, const FigureStyle& style) {
    static const std::array<QList<qreal>, 6> dashes = {
        {{}, {4, 2}, {1, 1.5}, {5, 1.5, 1, 1.5}, {8, 2}, {2.5, 2.5}}};
    QPen pen(series.shown_colour(), style.line_px() / 8, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (const QList<qreal>& dash =
            dashes.at(static_cast<std::size_t>(series.pattern) % dashes.size());
        !dash.isEmpty()) {
        pen.setDashPattern(dash);
    }
    return pen;
}

QPainterPath marker_of(const Series& series, const FigureStyle& style) {
    const double r = 0.2 * style.line_px() * series.marker_scale;
    QPainterPath path;
    switch (series.pattern % 5) {
    case 0: path.addEllipse(QPointF(), r, r); break;
    case 1: path.addRect(-0.9 * r, -0.9 * r, 1.8 * r, 1.8 * r); break;
    case 2: path.addPolygon(heading_mark({}, 1.1 * r, Direction::up)); break;
    case 3:
        path.addPolygon(QPolygonF({{0, -1.25 * r}, {1.1 * r, 0}, {0, 1.25 * r}, {-1.1 * r, 0}}));
        break;
    default: path.addPolygon(heading_mark({}, 1.1 * r, Direction::down));
    }
    path.closeSubpath();
    return path;
}

} // namespace sledscope
