#pragma once

#include "core/device/position.h"

#include <algorithm>

namespace sledscope {

/// A box for each heading, outside which no target can be had at some cost. Not all that lie
/// inside can be, either.
struct Reach {
    /// Wider than any field.
    static constexpr std::int32_t unlimited_bits = 1 << 28;
    static constexpr BitSpan everywhere{-unlimited_bits, unlimited_bits};

    BitSpan x = everywhere;
    BitSpan y_up = everywhere;
    BitSpan y_down = everywhere;

    /// Rounds up from a half, which covers the rounding in working out a distance.
    static std::int32_t whole(double bits) {
        return static_cast<std::int32_t>(std::min<double>(bits + 0.5, unlimited_bits));
    }
};

} // namespace sledscope
