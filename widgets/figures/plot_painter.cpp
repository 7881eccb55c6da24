#include "widgets/figures/plot_painter.h"

#include "widgets/figures/legend.h"
#include "widgets/figures/plot_ranges.h"

#include <qcustomplot.h>

namespace sledscope {
namespace {

/// For vector output, QCustomPlot would resample the map through a pixmap. This keeps its cells.
class ExactColourMap : public QCPColorMap {
public:
    using QCPColorMap::QCPColorMap;

protected:
    void draw(QCPPainter* painter) override {
        const QCPPainter::PainterModes modes = painter->modes();
        setAntialiased(false);
        painter->setAntialiasing(false);
        painter->setMode(QCPPainter::pmVectorized, false);
        QCPColorMap::draw(painter);
        painter->setModes(modes);
    }
};

QVector<double> to_list(const std::vector<double>& values) {
    return {values.begin(), values.end()};
}

QSharedPointer<QCPAxisTickerText> ticker_for(const AxisSpec& spec, Range range, double length_px,
                                             Qt::Orientation orientation,
                                             const FigureStyle& style) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    const auto room_for = [&](const QString& label) {
        return orientation == Qt::Horizontal ? style.width_px(label) + 0.8 * style.line_px()
                                             : 1.5 * style.line_px();
    };
    if (!spec.categories.isEmpty()) {
        const double widest = room_for(std::ranges::max(spec.categories, {}, room_for));
        const auto stride = static_cast<qsizetype>(
            std::ceil(widest * (range.max - range.min) / std::max(length_px, 1.0)));
        for (qsizetype i = 0; i < spec.categories.size(); i += std::max<qsizetype>(stride, 1)) {
            ticker->addTick(static_cast<double>(i), spec.categories[i]);
        }
        return ticker;
    }
    double widest = 1.8 * style.line_px();
    for (const double tick : nice_ticks(range, 6, spec.is_log)) {
        widest = std::max(widest, room_for(tick_label(tick, range)));
    }
    for (const double tick : nice_ticks(range, std::min(length_px / widest, 10.0), spec.is_log)) {
        ticker->addTick(tick, tick_label(tick, range));
    }
    return ticker;
}

void set_up_axis(QCPAxis& axis, const AxisSpec& spec, Range range, double length_px,
                 const FigureStyle& style) {
    const double line = style.line_px();
    axis.setScaleType(spec.is_log ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setRange(range.min, range.max);
    axis.setTicker(ticker_for(spec, range, length_px, axis.orientation(), style));
    axis.setSubTicks(false);
    axis.setTickLength(0, qRound(line / 5));
    axis.setBasePen(QPen(style.theme.muted, line / 15));
    axis.setTickPen(QPen(style.theme.muted, line / 15));
    axis.setTickLabelFont(style.font);
    axis.setTickLabelColor(style.theme.muted);
    axis.setTickLabelPadding(qRound(line / 6));
    // A label longer than its axis would be cut, so it goes on two lines.
    QString label = spec.label;
    const qsizetype space = label.lastIndexOf(' ', label.size() * 2 / 3);
    if (style.width_px(label) > length_px + line && space > 0) {
        label[space] = '\n';
    }
    axis.setLabel(label);
    axis.setLabelFont(style.font);
    axis.setLabelColor(style.theme.ink);
    axis.setLabelPadding(qRound(line / 6));
    axis.setPadding(0);
    axis.grid()->setPen(QPen(style.theme.grid, line / 15));
    axis.grid()->setZeroLinePen(spec.categories.isEmpty()
                                    ? QPen(style.theme.tint(style.theme.muted, 0.5), line / 15)
                                    : axis.grid()->pen());
}

void draw_guides(QPainter& painter, const std::vector<Guide>& guides, const FigureFrame& frame,
                 const FigureStyle& style) {
    LabelSpace space(frame.area);
    for (const Guide& guide : guides) {
        const QPointF at = frame.to_pixel({guide.at, guide.at});
        const QRectF& area = frame.area;
        const QLineF line = guide.orientation == Qt::Vertical
                                ? QLineF(at.x(), area.top(), at.x(), area.bottom())
                                : QLineF(area.left(), at.y(), area.right(), at.y());
        painter.setPen(QPen(style.theme.ink, style.line_px() / 14, Qt::DashLine));
        painter.drawLine(line);
    }
    for (const Guide& guide : guides) {
        const QPointF at = frame.to_pixel({guide.at, guide.at});
        const QSizeF size = chip_size(painter, guide.label);
        for (int step = 0; step < 3 && !guide.label.isEmpty(); ++step) {
            const QRectF box =
                guide.orientation == Qt::Vertical
                    ? anchored(size, {at.x(), frame.area.top() + step * size.height()},
                               Qt::AlignTop)
                    : anchored(size, {frame.area.left() + 2 + step * size.width(), at.y()},
                               Qt::AlignLeft);
            if (space.claim(kept_inside(box, frame.area))) {
                draw_chip(painter, guide.label, kept_inside(box, frame.area),
                          style.theme.tint(style.theme.muted, 0.14));
                break;
            }
        }
    }
}

} // namespace

class PlotPainter::Canvas : public QCustomPlot {
public:
    Canvas() {
        setBackground(Qt::NoBrush);
        setPlottingHint(QCP::phCacheLabels, false);
        // Without this, a long wide antialiased line takes seconds.
        setPlottingHint(QCP::phFastPolylines);
    }

    FigureFrame paint(QCPPainter& painter, const Plot& plot, const QRectF& room,
                      const FigureStyle& style) {
        FigureFrame frame{{}, x_range_of(plot), y_range_of(plot), plot.x.is_log, plot.y.is_log};
        clearPlottables();
        set_heatmap(plot.heatmap, style);
        for (const Series& series : plot.series) {
            add_series(series, style);
        }
        const QSize size = lay_out(plot, frame, room.size().toSize(), style);
        const QPoint corner = anchored(size, room.center(), Qt::AlignCenter).topLeft().toPoint();

        painter.save();
        painter.translate(corner);
        painter.setAntialiasing(false);
        draw(&painter);
        painter.restore();
        frame.area = QRectF(axisRect()->rect()).translated(corner);
        return frame;
    }

private:
    /// Returns the size to draw at. The ticks depend on the room, and the room on their labels.
    QSize lay_out(const Plot& plot, const FigureFrame& frame, QSize size,
                  const FigureStyle& style) {
        const int line = qRound(style.line_px());
        const int overhang = qRound(
            style.width_px(tick_label(nice_step(std::abs(frame.x.max) + 1e-9), frame.x)) / 2);
        // QCustomPlot drops a label at the end of an axis if it juts out by even a pixel.
        axisRect()->setMinimumMargins({0, line / 2 + 2, plot.heatmap ? 0 : overhang + 2, 0});
        QSize area = size - QSize(4 * line, 3 * line);
        for (int round = 0; round < 2; ++round) {
            set_up_axis(*xAxis, plot.x, frame.x, area.width(), style);
            set_up_axis(*yAxis, plot.y, frame.y, area.height(), style);
            if (plot.heatmap) {
                const QCPRange shown = scale_->dataRange();
                set_up_axis(*scale_->axis(), plot.heatmap->scale, {shown.lower, shown.upper},
                            area.height(), style);
            }
            setViewport({{0, 0}, size});
            updateLayout();
            area = axisRect()->size();
            if (plot.is_to_scale) {
                const QSize fitted = QSizeF(frame.x.max - frame.x.min, frame.y.max - frame.y.min)
                                         .scaled(area, Qt::KeepAspectRatio)
                                         .toSize();
                const QSize kept = fitted.expandedTo(area / 3);
                size -= area - kept;
                area = kept;
            }
        }
        setViewport({{0, 0}, size});
        return size;
    }

    void set_heatmap(const std::optional<Heatmap>& heatmap, const FigureStyle& style) {
        xAxis->grid()->setVisible(!heatmap);
        yAxis->grid()->setVisible(!heatmap);
        if (!heatmap) {
            if (scale_) {
                plotLayout()->remove(std::exchange(scale_, nullptr));
                plotLayout()->simplify();
            }
            return;
        }
        if (!scale_) {
            add_colour_scale();
        }
        scale_->setBarWidth(qRound(0.7 * style.line_px()));
        plotLayout()->setColumnSpacing(qRound(0.5 * style.line_px()));

        auto* map = new ExactColourMap(xAxis, yAxis);
        map->setInterpolate(false);
        // A single cell has no width to QCustomPlot, so it is drawn as two.
        const int columns = std::max(heatmap->columns, 2);
        const int rows = std::max(heatmap->rows, 2);
        // Its range runs between the centres of the outer cells.
        const auto centres = [](Range edges, int cells) {
            const double half = (edges.max - edges.min) / cells / 2;
            return QCPRange(edges.min + half, edges.max - half);
        };
        map->data()->setSize(columns, rows);
        map->data()->setRange(centres(heatmap->x, columns), centres(heatmap->y, rows));
        for (int row = 0; row < rows && !heatmap->values.empty(); ++row) {
            const auto line =
                heatmap->values.begin() + std::ptrdiff_t{row % heatmap->rows} * heatmap->columns;
            for (int column = 0; column < columns; ++column) {
                map->data()->setCell(column, row, line[std::min(column, heatmap->columns - 1)]);
            }
        }
        const Range range = colour_range_of(*heatmap);
        scale_->setDataScaleType(heatmap->scale.is_log ? QCPAxis::stLogarithmic
                                                       : QCPAxis::stLinear);
        scale_->setDataRange({range.min, range.max});
        map->setColorScale(scale_);
    }

    void add_colour_scale() {
        scale_ = new QCPColorScale(this);
        plotLayout()->addElement(0, 1, scale_);
        QCPColorGradient gradient;
        gradient.setNanHandling(QCPColorGradient::nhTransparent);
        for (int stop = 0; stop <= 10; ++stop) {
            gradient.setColorStopAt(stop / 10.0, heat_colour(stop / 10.0));
        }
        scale_->setGradient(gradient);
        scale_->setMinimumMargins({});
        axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins_);
        scale_->setMarginGroup(QCP::msTop | QCP::msBottom, margins_);
    }

    void add_series(const Series& series, const FigureStyle& style) {
        const QColor colour = series.shown_colour();
        if (series.shape == Series::Shape::histogram) {
            QCPGraph* steps = addGraph();
            steps->setData(to_list(series.x), to_list(series.y) << 0, true);
            steps->setLineStyle(QCPGraph::lsStepLeft);
            steps->setPen(Qt::NoPen);
            steps->setBrush(colour);
            return;
        }
        auto* curve = new QCPCurve(xAxis, yAxis);
        curve->setData(to_list(series.x), to_list(series.y));
        curve->setPen(pen_of(series, style));
        curve->setLineStyle(series.shape == Series::Shape::points ? QCPCurve::lsNone
                                                                  : QCPCurve::lsLine);
        const QPen outline(colour, style.line_px() / 14);
        if (series.shape != Series::Shape::line) {
            // A size of 6 leaves a custom marker unscaled.
            curve->setScatterStyle({marker_of(series, style), outline,
                                    series.is_hollow ? QBrush() : QBrush(colour), 6});
        }
        if (!series.y_error.empty()) {
            auto* bars = new QCPErrorBars(xAxis, yAxis);
            bars->setDataPlottable(curve);
            bars->setData(to_list(series.y_error));
            bars->setPen(outline);
            bars->setSymbolGap(0);
            bars->setWhiskerWidth(0.4 * style.line_px());
        }
    }

    QCPColorScale* scale_ = nullptr;
    QCPMarginGroup* margins_ = new QCPMarginGroup(this);
};

PlotPainter::PlotPainter() = default;
PlotPainter::~PlotPainter() = default;

std::shared_ptr<QPainter> PlotPainter::open_painter(QPaintDevice& device) {
    auto painter = std::make_shared<QCPPainter>(&device);
    painter->setMode(QCPPainter::pmNoCaching);
    painter->setMode(QCPPainter::pmNonCosmetic);
    painter->setMode(QCPPainter::pmVectorized,
                     painter->paintEngine()->type() != QPaintEngine::Raster);
    return painter;
}

FigureFrame PlotPainter::paint(QPainter& painter, const Plot& plot, const QRectF& room,
                               const FigureStyle& style) {
    if (!canvas_) {
        canvas_ = std::make_unique<Canvas>();
    }
    const FigureFrame frame = canvas_->paint(static_cast<QCPPainter&>(painter), plot, room, style);
    painter.save();
    painter.setClipRect(frame.area);
    draw_guides(painter, plot.guides, frame, style);
    if (plot.decoration) {
        plot.decoration(painter, frame, style);
    }
    painter.restore();
    return frame;
}

} // namespace sledscope
