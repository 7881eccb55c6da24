#include "widgets/sled/device_picture.h"

#include "widgets/translated.h"

#include <QPaintEngine>
#include <QPainterPath>

namespace sledscope {
namespace {

// Half-widths and distances from the centre, in a square from -1 to 1.
constexpr double array_half = 0.41;
constexpr double sled_half = 0.52;
constexpr double travel = 0.09;
constexpr double shuttle_at = 0.665;
constexpr double finger_length = 0.19;
constexpr double comb_base_at = 0.95;
constexpr double comb_half = 0.3;
constexpr int fingers = 7;
constexpr double anchor_at = 0.88;
constexpr double anchor_half = 0.06;

QRectF square_around(QPointF centre, double half) {
    return {centre - QPointF(half, half), centre + QPointF(half, half)};
}

/// The moving fingers lie between the fixed ones, at half indices.
QRectF finger(double from, double index) {
    constexpr double pitch = 2 * comb_half / fingers;
    return {from, -comb_half + index * pitch - 0.15 * pitch, finger_length, 0.3 * pitch};
}

QColor metal(const Theme& theme, double strength) {
    return theme.tint(theme.muted, strength);
}

} // namespace

DevicePicture::DevicePicture(const QRectF& square, const Scenario& scenario,
                             const FigureStyle& style)
    : square_(square),
      style_(style),
      unit_px_(square.width() / 2),
      tips_(scenario.device.tips),
      tip_columns_(static_cast<std::int64_t>(std::ceil(std::sqrt(tips_)))),
      tip_rows_((tips_ + tip_columns_ - 1) / tip_columns_),
      has_springs_(scenario.mechanics.model == SeekModel::spring &&
                   scenario.mechanics.spring_factor > 0) {}

double DevicePicture::exaggeration() const {
    return travel / array_half * static_cast<double>(tip_columns_);
}

QTransform DevicePicture::side(int quarter_turns) const {
    return QTransform::fromTranslate(square_.center().x(), square_.center().y())
        .scale(unit_px_, -unit_px_)
        .rotate(90 * quarter_turns);
}

void DevicePicture::paint_fixed_parts(QPainter& painter) const {
    const Theme& theme = style_.theme;
    painter.setPen(QPen(theme.grid, style_.line_px() / 14));
    painter.setBrush(metal(theme, 0.07));
    painter.drawRoundedRect(square_, 0.06 * unit_px_, 0.06 * unit_px_);
    painter.setPen(Qt::NoPen);
    for (int turn = 0; turn < 4; ++turn) {
        const QTransform at = side(turn);
        painter.setBrush(metal(theme, 0.85));
        painter.drawRoundedRect(at.mapRect(square_around({anchor_at, anchor_at}, anchor_half)),
                                0.02 * unit_px_, 0.02 * unit_px_);
    }
    paint_tip_array(painter);
}

void DevicePicture::paint_tip_array(QPainter& painter) const {
    const QRectF array = side(0).mapRect(square_around({}, array_half));
    painter.fillRect(array, metal(style_.theme, 0.16));
    // Where the tips lie too close to tell apart, a dot stands for several. On screen the dots keep
    // to whole pixels, which avoids moiré and draws far faster.
    const bool is_on_screen = painter.paintEngine()->type() == QPaintEngine::Raster;
    const double least_pitch =
        std::max(array.width() / static_cast<double>(tip_columns_), 0.3 * style_.line_px());
    const double pitch = is_on_screen ? std::max(1.0, std::floor(least_pitch)) : least_pitch;
    const int dots =
        std::min(static_cast<int>(array.width() / pitch + 1e-6), static_cast<int>(tip_columns_));
    const double side_px = is_on_screen ? std::round(0.4 * pitch) : 0.4 * pitch;
    const QPointF first = array.center() - QPointF(1, 1) * ((dots - 1) * pitch + side_px) / 2;
    const QColor colour = metal(style_.theme, 0.7);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (int row = 0; row < dots; ++row) {
        for (int column = 0; column < dots; ++column) {
            painter.fillRect(QRectF(first + pitch * QPointF(column, row), QSizeF(side_px, side_px)),
                             colour);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void DevicePicture::paint_moving_parts(QPainter& painter, const SledFrame& frame) const {
    const Theme& theme = style_.theme;
    const Field field = frame.result().device->field();
    // A fast turn can overshoot the travel by more than the picture has room for.
    const auto drawn = [](double bits, int range_bits) {
        return travel * std::clamp(2 * bits / range_bits, -1.1, 1.1);
    };
    const QPointF shift(drawn(frame.sled.x.position_bits, field.width),
                        drawn(frame.sled.y.position_bits, field.height));
    const bool is_powered = frame.activity != Activity::inactive;
    const QPointF push = is_powered ? QPointF(frame.sled.x.push, frame.sled.y.push) : QPointF();
    for (int turn = 0; turn < 4; ++turn) {
        const QTransform into_side = QTransform().rotate(-90 * turn);
        const QPointF local_shift = into_side.map(shift);
        paint_spring(painter, side(turn).map(QPointF(1, 1) * (anchor_at - anchor_half)),
                     side(turn).map(QPointF(sled_half, sled_half) + local_shift));
        paint_actuator(painter, turn, local_shift, into_side.map(push).x());
    }

    const QRectF sled = side(0).mapRect(square_around(shift, sled_half));
    const QColor body = is_powered ? theme.accent : theme.muted;
    painter.setPen(QPen(body, 0.016 * unit_px_));
    painter.setBrush(with_alpha(body, 0.13));
    painter.drawRoundedRect(sled, 0.03 * unit_px_, 0.03 * unit_px_);
    paint_tips_on(painter, frame);

    const double width = 0.035 * unit_px_;
    draw_arrow(painter, sled.center(), sled.center() + QPointF(push.x(), 0) * 0.44 * unit_px_,
               width, colour_of(Phase::seek_x));
    draw_arrow(painter, sled.center(), sled.center() - QPointF(0, push.y()) * 0.44 * unit_px_,
               width, colour_of(Phase::seek_y));
    painter.setPen(QPen(theme.paper, 0.4 * width));
    painter.setBrush(theme.ink);
    painter.drawEllipse(sled.center(), 0.9 * width, 0.9 * width);
}

void DevicePicture::paint_names(QPainter& painter) const {
    constexpr double least_lines = 18;
    if (square_.width() < least_lines * style_.line_px()) {
        return;
    }
    // Each points at where its part lies whatever the sled's position.
    struct Name {
        QString text;
        QPointF at;
        QPointF part;
    };
    for (const auto& [text, at, part] :
         {Name{Ui::tr("Spring"), {-0.57, 0.91}, {-0.74, 0.74}},
          Name{Ui::tr("Actuator"), {0.57, 0.91}, {0.29, 0.87}},
          Name{Ui::tr("Sled"), {-0.57, -0.91}, {-0.36, -0.425}},
          Name{Ui::tr("Fixed tips"), {0.57, -0.91}, {0.33, -0.33}}}) {
        draw_arrow(painter, side(0).map(at), side(0).map(part), style_.line_px() / 12,
                   style_.theme.ink);
        draw_chip(painter, text,
                  anchored(chip_size(painter, text), side(0).map(at), Qt::AlignCenter),
                  style_.theme.paper);
    }
}

void DevicePicture::paint_spring(QPainter& painter, QPointF anchor, QPointF corner) const {
    constexpr int folds = 9;
    const QLineF line(anchor, corner);
    const QPointF across = QPointF(-line.dy(), line.dx()) / line.length() * 0.06 * unit_px_;
    QPolygonF zigzag({anchor, line.pointAt(0.12)});
    for (int fold = 0; fold < folds; ++fold) {
        zigzag.append(line.pointAt(0.12 + 0.76 * (fold + 0.5) / folds) +
                      (fold % 2 == 0 ? across : -across));
    }
    zigzag << line.pointAt(0.88) << corner;
    // Springs that the model ignores are only hinted at.
    painter.setPen(QPen(metal(style_.theme, has_springs_ ? 0.95 : 0.3), 0.014 * unit_px_,
                        Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
    painter.drawPolyline(zigzag);
}

/// A comb can only pull, so the one on the side that the sled is pushed toward lights up.
void DevicePicture::paint_actuator(QPainter& painter, int quarter_turns, QPointF shift,
                                   double push) const {
    const QTransform at = side(quarter_turns);
    const QColor lit = colour_of(quarter_turns % 2 == 0 ? Phase::seek_x : Phase::seek_y);
    const double shuttle = shuttle_at + shift.x();

    // The shuttle follows one axis only, and slender beams take up the other.
    QPainterPath beams;
    for (const double y : {-0.2, 0.2}) {
        const QPointF from(sled_half + shift.x(), y + shift.y());
        const double middle = (from.x() + shuttle) / 2;
        beams.moveTo(from);
        beams.cubicTo({middle, from.y()}, {middle, y}, {shuttle, y});
    }
    painter.strokePath(at.map(beams), QPen(metal(style_.theme, 0.8), 0.012 * unit_px_));

    const auto comb = [&](double base, double fingers_from, bool is_moving, const QColor& colour) {
        painter.fillRect(
            at.mapRect(QRectF(base - 0.015, -comb_half - 0.013, 0.03, 2 * comb_half + 0.026)),
            colour);
        for (int i = 0; i < (is_moving ? fingers : fingers + 1); ++i) {
            painter.fillRect(at.mapRect(finger(fingers_from, is_moving ? i + 0.5 : i)), colour);
        }
    };
    comb(comb_base_at, comb_base_at - finger_length, false, metal(style_.theme, 0.4));
    if (push > 0.01) {
        comb(comb_base_at, comb_base_at - finger_length, false, with_alpha(lit, push));
    }
    comb(shuttle, shuttle, true, metal(style_.theme, 0.8));
}

void DevicePicture::paint_tips_on(QPainter& painter, const SledFrame& frame) const {
    const QRectF array = side(0).mapRect(square_around({}, array_half));
    const QSizeF cell(array.width() / static_cast<double>(tip_columns_),
                      array.height() / static_cast<double>(tip_rows_));
    const QColor colour = colour_of(power_state_of(frame.activity));
    for (const TipRun& run : frame.tips) {
        // Tips are numbered along the rows, so a run is a part of a row, whole rows, and a part.
        for (std::int64_t tip = run.first, end = run.first + run.count; tip < end;) {
            const std::int64_t column = tip % tip_columns_;
            const std::int64_t row = tip / tip_columns_;
            const std::int64_t across = std::min(end - tip, tip_columns_ - column);
            const std::int64_t down = across == tip_columns_ ? (end - tip) / tip_columns_ : 1;
            const QRectF box(array.left() + static_cast<double>(column) * cell.width(),
                             array.top() + static_cast<double>(row) * cell.height(),
                             static_cast<double>(across) * cell.width(),
                             static_cast<double>(down) * cell.height());
            const double glow = 0.12 * style_.line_px();
            painter.fillRect(box.adjusted(-glow, -glow, glow, glow), with_alpha(colour, 0.35));
            painter.fillRect(box, colour);
            tip += across * down;
        }
    }
}

} // namespace sledscope
