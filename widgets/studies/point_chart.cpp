#include "widgets/studies/point_chart.h"

#include "widgets/figures/legend.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPainterPath>

namespace sledscope {

PointChart::PointChart(QWidget* parent) : FigureView(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Chart"));
    setAccessibleDescription(tr("The arrow keys move among the points, and Enter loads one."));
    set_overlay(std::bind_front(&PointChart::draw_rings, this));
}

void PointChart::show_figure(MarkedFigure marked) {
    marks_ = std::move(marked.marks);
    is_grid_ = marked.is_grid;
    const auto* plot = std::get_if<Plot>(&marked.figure.content);
    setAccessibleName(plot ? tr("%1 against %2").arg(plot->y.label, plot->x.label) : tr("Chart"));
    if (!marked.figure.title.isEmpty()) {
        setAccessibleName(marked.figure.title);
    }
    set_figure(std::move(marked.figure));
}

void PointChart::set_present(MarkId id) {
    present_ = id;
    update();
}

void PointChart::set_pointed(MarkId id) {
    pointed_ = id;
    update();
}

void PointChart::mouseMoveEvent(QMouseEvent* event) {
    const MarkId id = mark_at(event->position());
    setCursor(id ? Qt::PointingHandCursor : Qt::ArrowCursor);
    point_to(id);
}

void PointChart::mouseReleaseEvent(QMouseEvent* event) {
    if (const MarkId id = mark_at(event->position()); id && event->button() == Qt::LeftButton) {
        emit chosen(*id);
    }
}

void PointChart::leaveEvent(QEvent* /*event*/) {
    point_to(std::nullopt);
}

void PointChart::keyPressEvent(QKeyEvent* event) {
    const auto at = find(pointed_ ? pointed_ : present_);
    switch (marks_.empty() ? 0 : event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
    case Qt::Key_Up:
    case Qt::Key_Down:
        point_to(at == marks_.end() ? marks_.front().id : step_from(*at, event->key()));
        break;
    case Qt::Key_Home: point_to(marks_.front().id); break;
    case Qt::Key_End: point_to(marks_.back().id); break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (at != marks_.end()) {
            emit chosen(at->id);
        }
        break;
    default: FigureView::keyPressEvent(event);
    }
}

std::vector<Mark>::const_iterator PointChart::find(MarkId id) const {
    return id ? std::ranges::find(marks_, *id, &Mark::id) : marks_.end();
}

MarkId PointChart::mark_at(QPointF pixel) {
    const FigureFrame& frame = figure_layout().frame;
    const bool is_on_cell = is_grid_ && frame.area.contains(pixel);
    const QPointF target = is_on_cell ? frame.to_pixel(frame.to_data(pixel).toPoint()) : pixel;
    double reach = is_grid_ ? 1 : fontMetrics().height();
    MarkId nearest;
    for (const Mark& mark : marks_) {
        if (const double distance = QLineF(frame.to_pixel(mark.at), target).length();
            distance <= reach) {
            reach = distance;
            nearest = mark.id;
        }
    }
    return nearest;
}

MarkId PointChart::step_from(const Mark& from, int key) {
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const std::ptrdiff_t next = &from - marks_.data() + (key == Qt::Key_Left ? -1 : 1);
        return (marks_.begin() + std::clamp<std::ptrdiff_t>(next, 0, std::ssize(marks_) - 1))->id;
    }
    const FigureFrame& frame = figure_layout().frame;
    MarkId nearest = from.id;
    double least = std::numeric_limits<double>::infinity();
    for (const Mark& mark : marks_) {
        const QPointF step = frame.to_pixel(mark.at) - frame.to_pixel(from.at);
        const double ahead = key == Qt::Key_Up ? -step.y() : step.y();
        if (const double cost = ahead + 4 * std::abs(step.x()); ahead > 0 && cost < least) {
            least = cost;
            nearest = mark.id;
        }
    }
    return nearest;
}

void PointChart::point_to(MarkId id) {
    if (id != pointed_) {
        set_pointed(id);
        emit pointed_at(id);
    }
}

void PointChart::draw_rings(QPainter& painter, const FigureFrame& frame,
                            const FigureStyle& style) const {
    const double line = style.line_px();
    const auto ring = [&](MarkId id, const QColor& colour) {
        const auto mark = find(id);
        if (mark == marks_.end()) {
            return;
        }
        QPainterPath path;
        if (const QPointF at = mark->at; is_grid_) {
            path.addRect(
                frame.to_pixel({at.x() - 0.5, at.x() + 0.5}, {at.y() - 0.5, at.y() + 0.5}));
        } else {
            path.addEllipse(frame.to_pixel(at), 0.6 * line, 0.6 * line);
        }
        painter.strokePath(path, QPen(style.theme.paper, line / 4));
        painter.strokePath(path, QPen(colour, line / 9));
    };
    ring(present_, style.theme.ink);
    ring(pointed_, style.theme.accent);
    if (hasFocus()) {
        painter.setPen(QPen(style.theme.accent, 1));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5));
    }
}

class ChartRow::Legend : public QWidget {
public:
    void show_entries(std::vector<LegendEntry> entries) {
        entries_ = std::move(entries);
        setVisible(!entries_.empty());
        fit_height();
        update();
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fit_height(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        const FigureStyle style = FigureStyle::of(*this);
        QPainter painter(this);
        painter.fillRect(rect(), style.theme.paper);
        painter.setRenderHint(QPainter::Antialiasing);
        QRectF room = QRectF(rect()).adjusted(margin_px, margin_px, -margin_px, 0);
        draw_legend(painter, entries_, LegendPlace::top, style, room);
    }

private:
    static constexpr int margin_px = 7;

    void fit_height() {
        const QSizeF size = legend_size(entries_, LegendPlace::top, FigureStyle::of(*this),
                                        width() - 2 * margin_px);
        setFixedHeight(qCeil(size.height()) + margin_px);
    }

    std::vector<LegendEntry> entries_;
};

ChartRow::ChartRow(QWidget* parent) : QWidget(parent), legend_(new Legend) {
    auto* row = new QHBoxLayout;
    for (PointChart*& chart : charts_) {
        chart = new PointChart;
        row->addWidget(chart, 1);
        connect(chart, &PointChart::chosen, this, &ChartRow::chosen);
        connect(chart, &PointChart::pointed_at, this, [this](MarkId id) {
            set_pointed(id);
            emit pointed_at(id);
        });
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(legend_);
    layout->addLayout(row, 1);
}

void ChartRow::show_figures(std::vector<MarkedFigure> figures) {
    const std::vector<LegendEntry> first = legend_of(figures.front().figure);
    const bool shares_legend =
        figures.size() > 1 && std::ranges::all_of(figures, [&](const MarkedFigure& one) {
            return std::ranges::equal(legend_of(one.figure), first, {}, &LegendEntry::name,
                                      &LegendEntry::name);
        });
    legend_->show_entries(shares_legend ? first : std::vector<LegendEntry>());
    for (std::size_t i = 0; i < charts_.size(); ++i) {
        charts_[i]->setVisible(i < figures.size());
        if (i < figures.size()) {
            figures[i].figure.legend = shares_legend ? LegendPlace::none : figures[i].figure.legend;
            charts_[i]->show_figure(std::move(figures[i]));
        }
    }
}

void ChartRow::set_present(MarkId id) {
    for (PointChart* chart : charts_) {
        chart->set_present(id);
    }
}

void ChartRow::set_pointed(MarkId id) {
    for (PointChart* chart : charts_) {
        chart->set_pointed(id);
    }
}

} // namespace sledscope
