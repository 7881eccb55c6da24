#include "widgets/sled/sled_picture.h"

#include "widgets/format.h"
#include "widgets/sled/device_picture.h"
#include "widgets/sled/region_action.h"
#include "widgets/sled/sled_words.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

std::uint64_t count_of(const std::vector<TipRun>& runs) {
    std::int64_t count = 0;
    for (const TipRun& run : runs) {
        count += run.count;
    }
    return static_cast<std::uint64_t>(count);
}

/// The first of `texts` that fits.
QString fitting(const QStringList& texts, double width_px, const FigureStyle& style) {
    const auto found = std::ranges::find_if(
        texts, [&](const QString& text) { return style.width_px(text) <= width_px; });
    return found == texts.end() ? QString() : *found;
}

} // namespace

SledPicture::SledPicture(const QRectF& room, const Timeline& run, const Viewport& viewport,
                         FigureStyle style, bool shows_device)
    : run_(run),
      style_(std::move(style)),
      room_(room),
      status_(room.topLeft(), QSizeF(room.width(), 1.2 * style_.line_px())) {
    const double line = style_.line_px();
    QRectF free = room.adjusted(0, 1.6 * line, 0, 0);
    if (run.sled() == nullptr) {
        caption_ = free;
        return;
    }
    const bool has_device = shows_device && room.width() > 20 * line;
    // The axes' labels lie below the squares, and between them.
    const double below = 2.2 * line;
    const double between = 4.6 * line;
    place_words(free, (has_device ? 2 : 1) * (free.height() - below) + between);
    if (has_device) {
        const double side = std::min(free.height() - below, (free.width() - between) / 2);
        const double spare = (free.width() - between - 2 * side) / 3;
        device_ = {free.left() + spare, free.top() + (free.height() - below - side) / 2, side,
                   side};
        device_note_ = {free.left(), device_.bottom() + 0.2 * line, side + 2 * spare + line,
                        2 * line};
        free.setLeft(device_.right() + 0.5 * line);
    }
    region_ = region_frame(free, run.result().device->field(), viewport, style_);
}

void SledPicture::place_words(QRectF& free, double pictures_px) {
    const double line = style_.line_px();
    const auto legend_px = [&](double width) {
        return legend_size(region_legend(), LegendPlace::bottom, style_, width).height();
    };
    if (free.width() > 0.9 * pictures_px + 10 * line) {
        const double width = std::clamp(free.width() - pictures_px, 10 * line, 14 * line);
        caption_ = {free.right() - width, free.top(), width, free.height()};
        free.setRight(caption_.left());
        const QSizeF list = legend_size(region_legend(), LegendPlace::right, style_, width);
        if (caption_.height() > list.height() + 8 * line) {
            legend_ = anchored(list, caption_.bottomLeft(), Qt::AlignLeft | Qt::AlignBottom);
            legend_place_ = LegendPlace::right;
        }
        return;
    }
    if (room_.height() > 24 * line) {
        legend_ = free;
        free.setBottom(free.bottom() - legend_px(free.width()) - 0.25 * line);
    }
    const double height = line * std::clamp(std::ceil(62 * line / free.width()), 1.0, 4.0);
    caption_ = {free.left(), free.bottom() - height, free.width(), height};
    free.setBottom(caption_.top() - 0.2 * line);
}

void SledPicture::paint_still(QPainter& painter) const {
    painter.setFont(style_.font);
    if (run_.sled() == nullptr) {
        painter.setPen(style_.theme.muted);
        painter.drawText(caption_, Qt::AlignCenter | Qt::TextWordWrap,
                         no_sled_caption(run_.result().scenario.device.kind));
        return;
    }
    if (QRectF room = legend_; !room.isEmpty()) {
        draw_legend(painter, region_legend(), legend_place_, style_, room);
    }
    if (!device_.isEmpty()) {
        const DevicePicture device(device_, run_.result().scenario, style_);
        device.paint_fixed_parts(painter);
        device.paint_names(painter);
        const QString factor = format_number(device.exaggeration(), 2);
        const QString note =
            fitting({Ui::tr("Arrows: the actuators' push. Travel drawn ×%1.").arg(factor),
                     Ui::tr("Travel drawn ×%1").arg(factor)},
                    device_note_.width(), style_);
        const double width = style_.width_px(note);
        const QRectF box =
            kept_inside(anchored({width, style_.line_px()},
                                 {device_.center().x(), device_note_.bottom()}, Qt::AlignBottom),
                        room_);
        draw_text(painter, note, box.center(), Qt::AlignCenter, style_.theme.muted);
    }
    paint_region_ground(painter, region_, run_, style_);
}

void SledPicture::paint_moving(QPainter& painter, const SledFrame& frame,
                               std::optional<RequestId> selected) const {
    painter.setFont(style_.font);
    paint_status(painter, frame);
    painter.setPen(style_.theme.ink);
    if (run_.sled() == nullptr) {
        return;
    }
    painter.drawText(caption_, Qt::AlignLeft | Qt::AlignTop | Qt::TextWordWrap,
                     choice_caption(frame));
    if (!device_.isEmpty()) {
        DevicePicture(device_, run_.result().scenario, style_).paint_moving_parts(painter, frame);
        const QString on = format_count(count_of(frame.tips));
        const QString all =
            format_count(static_cast<std::uint64_t>(run_.result().scenario.device.tips));
        draw_text(painter,
                  fitting({Ui::tr("%1 of %2 tips on").arg(on, all), Ui::tr("%1 tips on").arg(on)},
                          device_note_.width(), style_),
                  {device_.center().x(), device_note_.top()}, Qt::AlignTop, style_.theme.ink);
    }
    paint_region_action(painter, region_, frame, selected, style_);
}

void SledPicture::paint_status(QPainter& painter, const SledFrame& frame) const {
    const double line = style_.line_px();
    double left = status_.left();
    const auto chip = [&](const QString& text, const QColor& colour, double least_lines) {
        // A steady width keeps the line from jittering as the words change.
        const QRectF box(left, status_.top(),
                         std::max(chip_size(painter, text).width(), least_lines * line),
                         status_.height());
        if (box.right() <= status_.right()) {
            draw_chip(painter, text, box, colour);
            left = box.right() + 0.3 * line;
        }
    };
    painter.setFont(style_.bold());
    chip(status_label(frame), status_colour(frame), 7.6);
    painter.setFont(style_.font);
    if (run_.sled() != nullptr && !is_over(frame) && status_.width() > 30 * line) {
        chip("x: " + motion_label(frame.sled.x.motion),
             style_.theme.tint(colour_of(frame.sled.x.motion), 0.25), 6.6);
        chip("y: " + motion_label(frame.sled.y.motion),
             style_.theme.tint(colour_of(frame.sled.y.motion), 0.25), 6.6);
    }
    const QString waiting = Ui::tr("%1 waiting").arg(format_count(frame.waiting_count));
    QStringList notes = {waiting};
    // The oldest often lie in one part of the field, and the rest would pass for empty.
    if (frame.waiting_count > SledFrame::most_marks) {
        notes.prepend(
            Ui::tr("%1 waiting, the oldest %2 drawn")
                .arg(format_count(frame.waiting_count), format_count(SledFrame::most_marks)));
    }
    if (frame.trial) {
        notes = {Ui::tr("A seek from the map")};
    } else if (frame.chosen) {
        notes.prepend(Ui::tr("Request %1").arg(format_count(frame.chosen->request)) + " · " +
                      notes.first());
    }
    draw_text(painter, fitting(notes, status_.right() - left - 0.3 * line, style_),
              {left + 0.3 * line, status_.center().y()}, Qt::AlignLeft, style_.theme.ink);
}

Figure sled_figure(const SledFrame& frame, const Viewport& viewport) {
    Drawing drawing;
    drawing.paint = [frame, viewport](QPainter& painter, const QRectF& room,
                                      const FigureStyle& style) {
        const SledPicture picture(room, *frame.run, viewport, style);
        picture.paint_still(painter);
        picture.paint_moving(painter, frame, std::nullopt);
    };
    drawing.table = {{"requests_ago", "motion", "x_bits", "y_bits"}};
    for (const PathPiece& piece : frame.path) {
        for (const QPointF point : piece.points) {
            drawing.table.append({piece.age, piece.age < 0 ? QString() : motion_label(piece.motion),
                                  point.x(), point.y()});
        }
    }
    return {{}, drawing};
}

} // namespace sledscope
