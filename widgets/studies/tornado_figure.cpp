#include "widgets/studies/tornado_figure.h"

#include "widgets/format.h"
#include "widgets/studies/study_text.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

struct Arm {
    QPointF end;
    QColor colour;
    QString label;
    /// Where both ends lie on one side, each takes half of the row: -1 or 1. Otherwise 0.
    int half = 0;
};

/// Stacked bars would add up two ends that lie on the same side, so these are drawn here.
Decoration arms_from(double present, std::vector<Arm> arms) {
    return [present, arms = std::move(arms)](QPainter& painter, const FigureFrame& frame,
                                             const FigureStyle& style) {
        const double row_px = frame.area.height() / (frame.y.max - frame.y.min);
        const double bar_px = std::min(0.7 * row_px, 2 * style.line_px());
        const double axis_x = frame.to_pixel({present, 0}).x();
        LabelSpace space(frame.area);
        for (const Arm& arm : arms) {
            const QPointF end = frame.to_pixel(arm.end) + QPointF(0, arm.half * bar_px / 4);
            const double height = arm.half == 0 ? bar_px : bar_px / 2;
            const QRectF bar =
                QRectF(axis_x, end.y() - height / 2, end.x() - axis_x, height).normalized();
            painter.fillRect(bar, arm.colour);
            const bool is_left = end.x() < axis_x;
            const QRectF box = anchored({style.width_px(arm.label), 0.9 * style.line_px()},
                                        end + QPointF((is_left ? -0.3 : 0.3) * style.line_px(), 0),
                                        is_left ? Qt::AlignRight : Qt::AlignLeft);
            if (bar.width() > 0 && space.claim(box)) {
                painter.fillRect(box, style.theme.paper);
                draw_text(painter, arm.label, box.center(), Qt::AlignCenter, style.theme.ink);
            }
        }
    };
}

} // namespace

MarkedFigure tornado_figure(const Sensitivity& sensitivity, const Measure& result,
                            std::size_t most_rows) {
    const double present = shown_mean(sensitivity.present, result);
    const QString title = Ui::tr("%1: what moves it from %2")
                              .arg(translated(result.label),
                                   with_unit(format_number(present), to_qstring(result.unit)));
    std::vector<const Swing*> swings = sensitivity.ranked_by(result);
    if (swings.empty()) {
        return {message_figure(title, Ui::tr("No parameter changes this result."))};
    }
    swings.resize(std::min(swings.size(), most_rows));

    Plot plot{.x = {heading_of(result)}, .guides = {{present}}};
    for (const QString& name : {Ui::tr("Parameter lowered"), Ui::tr("Parameter raised")}) {
        plot.series.push_back({.name = name,
                               .shape = Series::Shape::points,
                               .pattern = 1,
                               // A dark and a light colour, which stay apart in grey.
                               .colour = series_colour(plot.series.empty() ? 0 : 4),
                               .marker_scale = 0});
    }
    std::vector<Arm> arms;
    std::vector<Mark> marks;
    Range reach{present, present};
    for (const Swing* swing : swings) {
        const auto row = static_cast<double>(std::ssize(swings) - 1 - plot.y.categories.size());
        plot.y.categories.prepend(translated(swing->parameter->label) +
                                  (swing->coarse_percent > 0 ? QString(" (±%1)").arg(format_percent(
                                                                   swing->coarse_percent / 100))
                                                             : QString()));
        const std::array ends = {&swing->low, &swing->high};
        const std::array values = {shown_mean(swing->low.outcome, result),
                                   shown_mean(swing->high.outcome, result)};
        const bool share_a_side = (values[0] - present) * (values[1] - present) > 0;
        for (std::size_t side = 0; side < 2; ++side) {
            if (!ends[side]->outcome.is_feasible()) {
                continue;
            }
            const QPointF end(values[side], row);
            plot.series[side].x.push_back(end.x());
            plot.series[side].y.push_back(end.y());
            reach = {std::min(reach.min, end.x()), std::max(reach.max, end.x())};
            arms.push_back({end, plot.series[side].colour,
                            with_unit(format_compact(to_number(ends[side]->value)),
                                      to_qstring(swing->parameter->unit)),
                            share_a_side ? 2 * static_cast<int>(side) - 1 : 0});
            marks.push_back(
                {2 * static_cast<std::size_t>(swing - sensitivity.swings.data()) + side, end});
        }
    }
    const double label_room = 0.2 * (reach.max - reach.min);
    plot.x.range = {reach.min - label_room, reach.max + label_room};
    plot.decoration = arms_from(present, std::move(arms));
    return {{title, std::move(plot)}, std::move(marks)};
}

} // namespace sledscope
