#include "widgets/figures/bar_painter.h"

#include "widgets/figures/plot_ranges.h"

#include <QBarSet>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QHorizontalStackedBarSeries>
#include <QPaintEngine>
#include <QValueAxis>

namespace sledscope {
namespace {

constexpr int heading = -1;

double value_of(const BarSet& set, int category) {
    const auto index = static_cast<std::size_t>(category);
    return category != heading && index < set.values.size() && std::isfinite(set.values[index])
               ? set.values[index]
               : 0;
}

std::vector<int> rows_of(const Bars& bars) {
    std::vector<int> rows;
    for (int category = 0; category < bars.categories.size(); ++category) {
        if (bars.groups.value(category) != bars.groups.value(category - 1)) {
            rows.push_back(heading);
        }
        rows.push_back(category);
    }
    return rows;
}

double widest(const QStringList& texts, const FigureStyle& style) {
    double width = 0;
    for (const QString& text : texts) {
        width = std::max(width, style.width_px(text));
    }
    return width;
}

/// The same style, with type small enough for rows of `row_px`.
FigureStyle fitted(FigureStyle style, double row_px) {
    const double scale = std::clamp(1.1 * row_px / style.line_px(), 0.6, 1.0);
    if (style.font.pixelSize() > 0) {
        style.font.setPixelSize(qRound(style.font.pixelSize() * scale));
    } else {
        style.font.setPointSizeF(style.font.pointSizeF() * scale);
    }
    return style;
}

void draw_axis(QPainter& painter, const Bars& bars, const FigureFrame& frame, const QRectF& room,
               const FigureStyle& style) {
    const double line = style.line_px();
    const QRectF& area = frame.area;
    const double tick_room =
        style.width_px(tick_label(nice_step(frame.x.max - frame.x.min), frame.x)) + 2.2 * line;
    for (const double tick : nice_ticks(frame.x, area.width() / tick_room)) {
        const double x = frame.to_pixel({tick, 0}).x();
        painter.setPen(QPen(tick == 0 ? style.theme.muted : style.theme.grid, line / 15));
        painter.drawLine(QLineF(x, area.top(), x, area.bottom() + line / 5));
        draw_text(painter, tick_label(tick, frame.x), {x, area.bottom() + line / 4}, Qt::AlignTop,
                  style.theme.muted);
    }
    const QRectF label =
        kept_inside(anchored({style.width_px(bars.axis.label), line},
                             {area.center().x(), area.bottom() + 1.3 * line}, Qt::AlignTop),
                    room);
    draw_text(painter, bars.axis.label, label.center(), Qt::AlignCenter, style.theme.ink);
}

} // namespace

BarPainter::BarPainter() = default;
BarPainter::~BarPainter() = default;

FigureLayout BarPainter::paint(QPainter& painter, const Bars& bars, const QRectF& room,
                               const FigureStyle& style) {
    const std::vector<int> rows = rows_of(bars);
    if (rows.empty()) {
        return {};
    }
    const double line = style.line_px();
    const auto count = static_cast<double>(rows.size());
    // A page is cut to the figure's size, so there the rows spread to fill it.
    const bool is_on_screen = painter.paintEngine()->type() == QPaintEngine::Raster;
    const double shared_px = (room.height() - 2.3 * line) / count;
    const double row_px = is_on_screen ? std::min(shared_px, 4 * line) : shared_px;
    const FigureStyle small = fitted(style, row_px);
    const double label_px = std::min(widest(bars.categories, small), 0.45 * room.width());
    const double note_px = std::max(widest(bars.notes, small) + 0.4 * line, 1.2 * line);
    const QRectF area(room.left() + label_px + 0.4 * line, room.top(),
                      std::max(room.width() - label_px - note_px - 0.4 * line, line),
                      std::max(row_px * count, 1.0));

    FigureLayout layout{{area, range_of(bars), {0, count}}, {}};
    draw_axis(painter, bars, layout.frame, room, style);
    draw_bars(painter, bars, rows, layout.frame, 0.72 * std::min(1.0, 4 * line / row_px));
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const QRectF row(room.left(), area.top() + static_cast<double>(i) * row_px, room.width(),
                         row_px);
        const double y = row.center().y();
        painter.setFont(rows[i] == heading ? small.bold() : small.font);
        if (rows[i] == heading) {
            const QString name =
                QFontMetricsF(painter.font())
                    .elidedText(bars.groups.value(rows[i + 1]), Qt::ElideMiddle, room.width());
            // A heading reaches across the axis and the grid.
            const double width = QFontMetricsF(painter.font()).horizontalAdvance(name) + 0.2 * line;
            painter.fillRect(QRectF(row.topLeft(), QSizeF(width, row_px)), style.theme.paper);
            draw_text(painter, name, {room.left(), y}, Qt::AlignLeft, style.theme.ink);
            continue;
        }
        layout.bar_rows.push_back(row);
        const QString name =
            QFontMetricsF(small.font)
                .elidedText(bars.categories[rows[i]], Qt::ElideMiddle, label_px + 1);
        draw_text(painter, name, {area.left() - 0.4 * line, y}, Qt::AlignRight, style.theme.ink);
        const double end =
            std::min(layout.frame.to_pixel({stack_of(bars, rows[i]).max, 0}).x(), area.right());
        if (stack_of(bars, rows[i]).max > layout.frame.x.max) {
            // A bar that runs off the scale is drawn broken.
            painter.setPen(QPen(style.theme.paper, line / 6));
            for (const double back : {0.7, 1.1}) {
                painter.drawLine(QPointF(end - (back + 0.15) * line, y + 0.42 * row_px),
                                 QPointF(end - (back - 0.15) * line, y - 0.42 * row_px));
            }
        }
        draw_text(painter, bars.notes.value(rows[i]), {end + 0.3 * line, y}, Qt::AlignLeft,
                  style.theme.ink);
    }
    painter.setFont(style.font);
    return layout;
}

void BarPainter::draw_bars(QPainter& painter, const Bars& bars, const std::vector<int>& rows,
                           const FigureFrame& frame, double share_of_row) {
    if (!scene_) {
        scene_ = std::make_unique<QGraphicsScene>();
        scene_->setItemIndexMethod(QGraphicsScene::NoIndex);
        chart_ = new QChart;
        chart_->legend()->hide();
        chart_->legend()->detachFromChart();
        chart_->setBackgroundVisible(false);
        for (const Qt::AlignmentFlag side : {Qt::AlignBottom, Qt::AlignLeft}) {
            auto* axis = new QValueAxis;
            axis->hide();
            chart_->addAxis(axis, side);
        }
        scene_->addItem(chart_);
    }
    // Whole lists are replaced: Qt Charts is slow when values change one by one.
    chart_->removeAllSeries();
    auto* series = new QHorizontalStackedBarSeries;
    series->setBarWidth(share_of_row);
    for (const BarSet& set : bars.sets) {
        QList<qreal> values;
        for (const int category : rows) {
            values.prepend(value_of(set, category));
        }
        auto* drawn = new QBarSet({});
        drawn->append(values);
        drawn->setBrush(set.colour);
        drawn->setPen(Qt::NoPen);
        series->append(drawn);
    }
    const QRectF source({0, 0}, frame.area.size());
    chart_->setGeometry(source);
    chart_->setPlotArea(source);
    chart_->addSeries(series);
    for (QAbstractAxis* axis : chart_->axes()) {
        series->attachAxis(axis);
    }
    chart_->axes(Qt::Horizontal).constFirst()->setRange(frame.x.min, frame.x.max);
    chart_->axes(Qt::Vertical).constFirst()->setRange(-0.5, static_cast<double>(rows.size()) - 0.5);
    chart_->layout()->activate();
    scene_->render(&painter, frame.area, source, Qt::IgnoreAspectRatio);
}

} // namespace sledscope
