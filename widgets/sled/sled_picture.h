#pragma once

#include "widgets/figures/figure.h"
#include "widgets/sled/region_ground.h"

namespace sledscope {

/// The whole picture: the device on the left, one tip region on the right, and their captions. It
/// is painted in two layers, so that a view can keep the first while the second moves.
class SledPicture {
public:
    /// Where there is too little width for both, or `shows_device` is off, the region has it all.
    SledPicture(const QRectF& room, const Timeline& run, const Viewport& viewport,
                FigureStyle style, bool shows_device = true);

    /// In bits.
    [[nodiscard]] const FigureFrame& region() const { return region_; }

    /// Leaves room for buttons at the right of the top line.
    void keep_corner_free(double width_px) { status_.setRight(status_.right() - width_px); }

    void paint_still(QPainter& painter) const;
    void paint_moving(QPainter& painter, const SledFrame& frame,
                      std::optional<RequestId> selected) const;

private:
    /// Puts the caption and the legend beside the pictures if there is width to spare, or else
    /// below them, and takes that room from `free`.
    void place_words(QRectF& free, double pictures_px);
    void paint_status(QPainter& painter, const SledFrame& frame) const;

    const Timeline& run_;
    FigureStyle style_;
    QRectF room_;
    QRectF status_;
    QRectF device_;
    QRectF device_note_;

    QRectF caption_;
    FigureFrame region_;
    QRectF legend_;
    LegendPlace legend_place_ = LegendPlace::bottom;
};

Figure sled_figure(const SledFrame& frame, const Viewport& viewport = {});

} // namespace sledscope
