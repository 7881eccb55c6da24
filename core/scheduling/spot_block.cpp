#include "core/scheduling/spot_block.h"

#include "core/support/vector_clones.h"

#include <cstring>
#include <numeric>
#include <utility>

namespace sledscope {
namespace {

constexpr std::size_t lanes = SpotBlock::lanes;
constexpr std::uint16_t top_bit = SpotBlock::top_bit;

using Vector [[gnu::vector_size(sizeof(SlotSet::Lanes))]] = std::uint16_t;

constexpr SlotSet::Lanes lane_numbers = [] {
    SlotSet::Lanes numbers{};
    std::iota(numbers.begin(), numbers.end(), std::uint16_t{0});
    return numbers;
}();

/// A span of coordinates, modulo 2¹⁶.
struct Arc {
    std::uint16_t low;
    std::uint16_t high;
    /// The bit that tells of a value outside. None does if the span is over half the circle.
    std::uint16_t telling;

    explicit Arc(BitSpan span, std::int32_t offset = 0)
        : low(static_cast<std::uint16_t>(span.low + offset)),
          high(static_cast<std::uint16_t>(span.high + offset)),
          telling(span.length() > top_bit ? 0 : top_bit) {}
};

/// It tests the signs of differences, since the compiler splits only arithmetic well into narrower
/// vectors.
SLEDSCOPE_VECTOR_CLONES
SlotSet sift(const SpotBlock::Row* rows, std::size_t spots, const Reach& reach) {
    const Arc across(reach.x);
    const Arc up(reach.y_up);
    const Arc down(reach.y_down, top_bit);
    const std::uint16_t telling_y = up.telling & down.telling;
    const std::size_t used_rows = (spots + lanes - 1) / lanes;
    Vector outside = ~Vector{};
    Vector x;
    Vector y;
    for (const SpotBlock::Row& row : std::span(rows, used_rows)) {
        std::memcpy(&x, &row.x, sizeof x);
        std::memcpy(&y, &row.y, sizeof y);
        outside = (outside >> 1) | (((x - across.low) | (across.high - x)) & across.telling) |
                  (((y - up.low) | (up.high - y)) & ((y - down.low) | (down.high - y)) & telling_y);
    }
    // The last row may be only partly used.
    std::memcpy(&x, &lane_numbers, sizeof x);
    outside |= (static_cast<std::uint16_t>((spots - 1) % lanes) - x) & top_bit;
    const Vector inside = ~outside;
    return {std::bit_cast<SlotSet::Lanes>(inside), used_rows};
}

} // namespace

std::vector<Spot> SpotBlock::release() {
    rows_ = {};
    return std::exchange(spots_, {});
}

SlotSet SpotBlock::within(const Reach& reach) const {
    return sift(rows_.data(), spots_.size(), reach);
}

} // namespace sledscope
