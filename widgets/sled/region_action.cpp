#include "widgets/sled/region_action.h"

#include "core/device/sled.h"
#include "widgets/format.h"
#include "widgets/sled/region_ground.h"
#include "widgets/sled/sled_words.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

/// Beyond this many, requests are plain squares, which draw many times faster.
constexpr std::size_t most_shaped_marks = 150;
constexpr std::size_t most_labels = 14;
constexpr int zones_ahead = 8;

QPen pen_of(Motion motion, double line_px) {
    QPen pen(colour_of(motion), line_px / (motion == Motion::reading ? 3.2 : 5.5), Qt::SolidLine,
             Qt::FlatCap, Qt::BevelJoin);
    if (motion == Motion::braking) {
        pen.setDashPattern({2, 0.8});
    } else if (motion == Motion::settling || motion == Motion::waiting) {
        pen.setDashPattern({0.8, 0.8});
    }
    return pen;
}

void draw_request(QPainter& painter, QPointF at, Direction heading, bool is_read,
                  const QColor& colour, const FigureStyle& style) {
    painter.setPen(QPen(colour, style.line_px() / 12));
    painter.setBrush(is_read ? colour : style.theme.paper);
    painter.drawPolygon(heading_mark(at, 0.26 * style.line_px(), heading));
}

class ActionPainter {
public:
    ActionPainter(QPainter& painter, const FigureFrame& frame, const SledFrame& now,
                  const FigureStyle& style)
        : painter_(painter),
          frame_(frame),
          now_(now),
          style_(style),
          theme_(style.theme),
          line_(style.line_px()),
          labels_(frame.area) {}

    void paint(std::optional<RequestId> selected) {
        if (now_.chosen && now_.policy->division == Division::zones) {
            paint_zone();
        } else if (now_.chosen && now_.policy->division == Division::groups) {
            paint_group();
        }
        paint_target();
        paint_path();
        paint_requests();
        if (selected) {
            const Extent extent = now_.result().workload->requests[*selected].extent();
            ring(pixel(now_.result().device->start_of(extent).usual), 0.7,
                 QPen(theme_.ink, line_ / 9, Qt::DotLine));
        }
        paint_tip();
        paint_costs();
    }

private:
    [[nodiscard]] QPointF pixel(Position at) const {
        return frame_.to_pixel({1.0 * at.x, 1.0 * at.y});
    }

    void ring(QPointF centre, double radius_lines, const QPen& pen) {
        painter_.setPen(pen);
        painter_.setBrush(Qt::NoBrush);
        painter_.drawEllipse(centre, radius_lines * line_, radius_lines * line_);
    }

    void paint_scope(const QRectF& box) {
        const QRectF shown = box & frame_.area.adjusted(-line_, -line_, line_, line_);
        painter_.fillRect(shown, with_alpha(colour_of(Phase::turnaround), 0.16));
        painter_.setPen(QPen(colour_of(Phase::turnaround), line_ / 10));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawRect(shown);
    }

    void paint_route(const QPolygonF& route) {
        const QColor colour = with_alpha(theme_.warning, 0.75);
        painter_.setPen(QPen(colour, line_ / 15));
        painter_.drawPolyline(route);
        QLineF last(route.back(), route[route.size() - 2]);
        last.setLength(0.5 * line_);
        draw_arrow(painter_, last.p2(), last.p1(), line_ / 7, colour);
    }

    void paint_zone() {
        const Field field = now_.result().device->field();
        const ZoneGrid grid(now_.result().scenario, field);
        const auto box_of = [&](Zone zone, int widening) {
            return zone_box(frame_, field, grid, grid.block_around(zone, widening));
        };
        const Zone current = grid.zone_numbered(now_.scope.region);
        if (now_.scope.widening > 0) {
            paint_scope(box_of(current, now_.scope.widening));
        }
        paint_scope(box_of(current, 0));

        // The visiting order: up the left of a column, down its right, and on to the next.
        QPolygonF route;
        for (int number = now_.scope.region;
             number < std::min(now_.scope.region + zones_ahead, grid.count()); ++number) {
            const Zone zone = grid.zone_numbered(number);
            const QRectF box = box_of(zone, 0);
            const double x = box.center().x() - sign(zone.direction) * box.width() / 4;
            const double reach = sign(zone.direction) * 0.42 * box.height();
            route << QPointF(x, box.center().y() + reach) << QPointF(x, box.center().y() - reach);
        }
        paint_route(route);
    }

    void paint_group() {
        const Layout& layout = now_.run->sled()->layout();
        const auto x_at = [&](double groups) {
            const double share =
                groups / static_cast<double>(now_.result().scenario.scheduler.groups);
            const auto offset =
                static_cast<std::uint64_t>(share * static_cast<double>(layout.capacity_bytes()));
            return 1.0 * layout.place_of(std::min(offset, layout.capacity_bytes() - 1)).start.x;
        };
        const Range across{x_at(now_.scope.region) - 0.5, x_at(now_.scope.region + 1 - 1e-9) + 0.5};
        // Addresses may cross the field more than once, and a group may then wrap around.
        const std::uint64_t sweeps = layout.tracks() / layout.tracks_per_column() /
                                     static_cast<std::uint64_t>(layout.cylinders());
        if (sweeps >= static_cast<std::uint64_t>(now_.result().scenario.scheduler.groups)) {
            paint_scope(frame_.area);
        } else if (across.min < across.max) {
            paint_scope(frame_.to_pixel(across, frame_.y));
        } else {
            paint_scope(frame_.to_pixel({across.min, frame_.x.max}, frame_.y));
            paint_scope(frame_.to_pixel({frame_.x.min, across.max}, frame_.y));
        }
        const QPointF edge(frame_.to_pixel({across.max, 0}).x(), frame_.area.top() + line_ / 2);
        paint_route(QPolygonF({edge, edge + QPointF(2 * line_, 0)}));
    }

    void paint_target() {
        painter_.setPen(QPen(with_alpha(colour_of(Motion::reading), 0.3), 0.55 * line_,
                             Qt::SolidLine, Qt::FlatCap));
        for (const Pass& pass : now_.chosen_passes) {
            painter_.drawLine(pixel(pass.start), pixel(pass.end));
        }
        if (now_.trial || now_.chosen) {
            const Position target = now_.trial ? now_.trial->to : now_.chosen->start;
            ring(pixel(target), 0.55, QPen(theme_.accent, line_ / 8));
            draw_request(painter_, pixel(target), target.direction,
                         now_.trial || now_.chosen->is_read, theme_.accent, style_);
            labels_.block(anchored({1.1 * line_, 1.1 * line_}, pixel(target), Qt::AlignCenter));
        }
    }

    void paint_path() {
        for (const PathPiece& piece : now_.path) {
            QPolygonF points = piece.points;
            for (QPointF& point : points) {
                point = frame_.to_pixel(point);
            }
            if (!points.boundingRect()
                     .adjusted(-line_, -line_, line_, line_)
                     .intersects(frame_.area)) {
                continue;
            }
            QPen pen = pen_of(piece.motion, line_);
            if (piece.age < 0) {
                pen = QPen(theme_.ink, line_ / 15, Qt::DashLine);
            } else if (piece.age > 0) {
                pen = QPen(with_alpha(pen.color(), 0.62 - 0.16 * piece.age), 0.7 * pen.widthF(),
                           Qt::SolidLine, Qt::FlatCap);
            }
            painter_.setPen(pen);
            painter_.drawPolyline(points);
        }
    }

    void paint_requests() {
        const bool is_crowded = now_.waiting.size() > most_shaped_marks;
        const QColor faint = theme_.tint(theme_.muted, 0.55);
        painter_.setRenderHint(QPainter::Antialiasing, !is_crowded);
        for (const RequestMark& mark : now_.waiting) {
            const QColor& colour = mark.weighed && !mark.weighed->is_eligible ? faint : theme_.ink;
            const QRectF box = anchored(QSizeF(line_, line_) * (is_crowded ? 0.22 : 0.5),
                                        pixel(mark.start), Qt::AlignCenter);
            if (is_crowded) {
                painter_.fillRect(box, colour);
            } else {
                draw_request(painter_, box.center(), mark.start.direction, mark.is_read, colour,
                             style_);
                labels_.block(box);
            }
        }
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    void paint_tip() {
        const QPointF tip = frame_.to_pixel(now_.position());
        if (!frame_.area.contains(tip)) {
            return;
        }
        const QColor colour = status_colour(now_);
        if (now_.sled.x.motion == Motion::settling) {
            // The model gives settling a time but no path, so rings close in on the resting tip.
            for (const double size : {0.55, 1.1}) {
                ring(tip, 0.35 + size * (1 - now_.sled.x.progress),
                     QPen(colour_of(Motion::settling), line_ / 8));
            }
        }
        painter_.setPen(QPen(theme_.ink, line_ / 10));
        painter_.setBrush(colour);
        painter_.drawEllipse(tip, 0.33 * line_, 0.33 * line_);
        labels_.block(anchored({line_, line_}, tip, Qt::AlignCenter));

        const QString name = status_label(now_);
        const QSizeF size = chip_size(painter_, name);
        const bool fits_right = tip.x() + line_ + size.width() < frame_.area.right();
        status_box_ =
            kept_inside(anchored(size, tip + QPointF(fits_right ? 0.7 : -0.7, -0.7) * line_,
                                 Qt::AlignBottom | (fits_right ? Qt::AlignLeft : Qt::AlignRight)),
                        frame_.area);
    }

    void paint_costs() {
        const auto label = [&](const RequestMark& mark, const QColor& background) {
            const double cost = mark.weighed->cost;
            const QString text =
                format_number(now_.policy->cost.is_negated ? std::abs(cost) : cost, 3)
                    .replace('-', u'−');
            const QSizeF size = chip_size(painter_, text);
            for (const double side : {1, -1}) {
                const QRectF box =
                    anchored(size, pixel(mark.start) + QPointF(side * 0.6 * line_, 0),
                             side > 0 ? Qt::AlignLeft : Qt::AlignRight);
                if (labels_.claim(box)) {
                    draw_chip(painter_, text, box, background);
                    return;
                }
            }
        };
        if (status_box_) {
            labels_.block(*status_box_);
        }
        if (now_.chosen) {
            label(*now_.chosen, theme_.accent);
        }
        for (const RequestMark& mark :
             std::span(now_.waiting).first(std::min(now_.waiting.size(), most_labels))) {
            if (mark.weighed && mark.weighed->is_eligible) {
                label(mark, with_alpha(theme_.paper, 0.8));
            }
        }
        if (status_box_) {
            draw_chip(painter_, status_label(now_), *status_box_, status_colour(now_));
        }
    }

    QPainter& painter_;
    const FigureFrame& frame_;
    const SledFrame& now_;
    const FigureStyle& style_;
    const Theme& theme_;
    double line_;
    LabelSpace labels_;
    std::optional<QRectF> status_box_;
};

} // namespace

void paint_region_action(QPainter& painter, const FigureFrame& frame, const SledFrame& now,
                         std::optional<RequestId> selected, const FigureStyle& style) {
    painter.save();
    painter.setClipRect(frame.area);
    ActionPainter(painter, frame, now, style).paint(selected);
    painter.restore();
}

std::vector<LegendEntry> region_legend() {
    std::vector<LegendEntry> entries;
    for (const Motion motion : {Motion::accelerating, Motion::braking, Motion::turning,
                                Motion::settling, Motion::reading}) {
        const auto draw = [motion](QPainter& painter, const QRectF& box, const FigureStyle& style) {
            painter.setPen(pen_of(motion, style.line_px()));
            painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
        };
        entries.push_back(
            {motion == Motion::reading ? Ui::tr("Transfer") : motion_label(motion), draw, 1.0});
    }
    for (const bool is_read : {true, false}) {
        const auto draw = [is_read](QPainter& painter, const QRectF& box,
                                    const FigureStyle& style) {
            draw_request(painter, box.center(), Direction::up, is_read, style.theme.ink, style);
        };
        entries.push_back({is_read ? Ui::tr("Read") : Ui::tr("Write"), draw, 0.55});
    }
    return entries;
}

} // namespace sledscope
