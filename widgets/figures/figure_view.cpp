#include "widgets/figures/figure_view.h"

#include "widgets/controls/labels.h"
#include "widgets/format.h"

#include <QHelpEvent>
#include <QToolTip>

namespace sledscope {

FigureView::FigureView(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FigureView::set_figure(Figure figure) {
    if (accessibleName().isEmpty() || accessibleName() == figure_.title) {
        setAccessibleName(figure.title);
    }
    figure_ = std::move(figure);
    if (const auto* bars = std::get_if<Bars>(&figure_.content)) {
        QStringList rows;
        for (qsizetype i = 0; i < bars->notes.size(); ++i) {
            rows.append(bars->categories.value(i) + ": " + bars->notes[i]);
        }
        setAccessibleDescription(rows.join("; "));
    }
    drawn_ = {};
    update();
}

void FigureView::set_overlay(Decoration overlay) {
    overlay_ = std::move(overlay);
    update();
}

const FigureLayout& FigureView::figure_layout() {
    if (drawn_.size() != size() * devicePixelRatioF()) {
        drawn_ = canvas_for(*this);
        layout_ = renderer_.render(figure_, FigureStyle::of(*this), drawn_, size());
    }
    return layout_;
}

QSize FigureView::sizeHint() const {
    return QSize(22, 12) * fontMetrics().height();
}

QSize FigureView::minimumSizeHint() const {
    return QSize(9, 6) * fontMetrics().height();
}

bool FigureView::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        drawn_ = {};
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        if (const QString note = note_at(help->pos()); !note.isEmpty()) {
            QToolTip::showText(help->globalPos(), plain_tooltip(note), this);
            return true;
        }
    }
    return QWidget::event(event);
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    const FigureFrame& frame = figure_layout().frame;
    QPainter painter(this);
    painter.drawPixmap(0, 0, drawn_);
    if (overlay_ && !frame.area.isEmpty()) {
        painter.setRenderHint(QPainter::Antialiasing);
        overlay_(painter, frame, FigureStyle::of(*this));
    }
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    if (const auto hovered = point_at(event->position()); hovered != hovered_) {
        hovered_ = hovered;
        emit point_hovered(hovered.first, hovered.second);
    }
}

void FigureView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    const QPointF at = event->position();
    if (const auto [series, point] = point_at(at); series >= 0) {
        emit point_clicked(series, point);
    } else if (const int category = bar_at(at); category >= 0) {
        emit bar_clicked(category);
    } else if (layout_.frame.area.contains(at)) {
        emit area_clicked(layout_.frame.to_data(at));
    }
}

std::pair<int, int> FigureView::point_at(QPointF pixel) {
    const FigureFrame& frame = figure_layout().frame;
    const auto* plot = std::get_if<Plot>(&figure_.content);
    std::pair nearest(-1, -1);
    double reach = 0.7 * fontMetrics().height();
    for (std::size_t s = 0; plot && s < plot->series.size(); ++s) {
        const Series& series = plot->series[s];
        const bool has_points =
            series.shape == Series::Shape::points || series.shape == Series::Shape::line_and_points;
        for (std::size_t i = 0; has_points && i < std::min(series.x.size(), series.y.size()); ++i) {
            if (const double distance =
                    QLineF(frame.to_pixel({series.x[i], series.y[i]}), pixel).length();
                distance < reach) {
                reach = distance;
                nearest = {static_cast<int>(s), static_cast<int>(i)};
            }
        }
    }
    return nearest;
}

int FigureView::bar_at(QPointF pixel) {
    const std::vector<QRectF>& rows = figure_layout().bar_rows;
    const auto found =
        std::ranges::find_if(rows, [&](const QRectF& row) { return row.contains(pixel); });
    return found == rows.end() ? -1 : static_cast<int>(found - rows.begin());
}

QString FigureView::note_at(QPointF pixel) {
    if (const auto [series, point] = point_at(pixel); series >= 0) {
        return std::get<Plot>(figure_.content)
            .series[static_cast<std::size_t>(series)]
            .notes.value(point);
    }
    const int category = bar_at(pixel);
    if (category < 0) {
        return {};
    }
    const Bars& bars = std::get<Bars>(figure_.content);
    QStringList lines = {bars.groups.value(category), bars.categories[category], bars.axis.label};
    for (const BarSet& set : bars.sets) {
        const auto index = static_cast<std::size_t>(category);
        if (index < set.values.size() && set.values[index] != 0) {
            lines.append(set.name + ": " + format_number(set.values[index]));
        }
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace sledscope
