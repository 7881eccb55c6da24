#pragma once

#include "core/device/position.h"

#include <array>
#include <cstddef>

namespace sledscope {

/// A few positions, laid out so that vector instructions can time the seeks to all of them at once.
struct Targets {
    static constexpr std::size_t capacity = 8;
    using Times = std::array<double, capacity>;

    // Whole numbers, held as the type that the arithmetic needs.
    std::array<double, capacity> x{};
    std::array<double, capacity> y{};
    std::array<double, capacity> heading{};
    /// The times of the slots from here on mean nothing.
    std::size_t count = 0;

    void add(Position at) {
        x[count] = at.x;
        y[count] = at.y;
        heading[count] = sign(at.direction);
        ++count;
    }

    Position operator[](std::size_t slot) const {
        return {static_cast<std::int32_t>(x[slot]), static_cast<std::int32_t>(y[slot]),
                static_cast<Direction>(static_cast<int>(heading[slot]))};
    }
};

/// The base seeks of the two axes, which are the dear part of timing a seek.
struct Travel {
    double x_ms = 0;
    double y_ms = 0;
};

/// What each of some targets costs to reach.
struct Costs {
    Targets::Times total{};
    /// Only a sled has these.
    Targets::Times x_travel_ms{};
    Targets::Times y_travel_ms{};
};

} // namespace sledscope
