#pragma once

#include "core/device/axis.h"
#include "core/device/reach.h"

#include <array>

namespace sledscope {

/// Upper bounds on how far the sled gets in a given time. They need no root and no arctangent, and
/// let a scheduler pass over most requests without timing them.
class SeekBounds {
public:
    SeekBounds(const Axis& x, const Axis& y, bool has_springs, double settle_ms);

    [[nodiscard]] Reach reach(Position from, double time_ms) const;

    /// The six edges of a Reach, in its order, and two to spare. They are worked out side by side.
    struct Edges {
        static constexpr std::size_t count = 8;
        using Values = std::array<float, count>;

        Values acceleration{};
        Values omega_squared{};
        Values speed{};
        /// The way of travel toward the edge: 1 or -1 on its axis, and 0 on the other.
        Values way_x{};
        Values way_y{};
        /// 1 where the target heads against the way of travel.
        Values turns_last{};
    };

private:
    Edges edges_;
    double settle_ms_;
};

} // namespace sledscope
