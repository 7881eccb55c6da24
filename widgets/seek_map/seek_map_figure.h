#pragma once

#include "core/device/seek_map.h"
#include "core/simulation/result.h"
#include "widgets/figures/figure.h"

namespace sledscope {

struct SeekMapOptions {
    Position origin;
    /// The heading at the target.
    Direction arrival = Direction::up;
    bool shows_zones = false;
    bool shows_limiting_axis = true;
    /// Keeps the colours of every origin on one scale, so that a moving origin does not flicker.
    bool has_fixed_scale = false;
    int cells = 512;

    bool operator==(const SeekMapOptions&) const = default;
};

/// Seek time from an origin to every target, in µm and ms.
Figure seek_map_figure(const Scenario& scenario, const SeekMapOptions& options);

/// The position in `field` that is nearest to a point in bits.
Position nearest_position(QPointF bits, Direction heading, Field field);

/// A plot's frame in µm, as one in bits.
FigureFrame frame_in_bits(FigureFrame frame, double bit_nm);
std::vector<QRectF> boxes_of(const SeekRegion& region, const FigureFrame& bits);

} // namespace sledscope
