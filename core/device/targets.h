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

    void set(std::size_t slot, Position at) {
        x[slot] = at.x;
        y[slot] = at.y;
        heading[slot] = sign(at.direction);
    }

    Position operator[](std::size_t slot) const {
        return {static_cast<std::int32_t>(x[slot]), static_cast<std::int32_t>(y[slot]),
                static_cast<Direction>(static_cast<int>(heading[slot]))};
    }
};

} // namespace sledscope
