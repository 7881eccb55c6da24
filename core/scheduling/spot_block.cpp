#include "core/scheduling/spot_block.h"

#include "core/support/vector_clones.h"

#include <utility>

namespace sledscope {
namespace {

constexpr std::size_t lanes = SpotBlock::lanes;

/// All ones or all zeros. A condition in its place would keep a loop from becoming vector code.
std::uint16_t mask(bool is_set) {
    return static_cast<std::uint16_t>(-static_cast<int>(is_set));
}

/// A span of coordinates, modulo 2¹⁶.
class Arc {
public:
    explicit Arc(BitSpan span, std::int32_t offset = 0)
        : low_(static_cast<std::uint16_t>(span.low + offset)),
          width_(static_cast<std::uint16_t>(std::min(span.high - span.low, 0xffff))) {}

    [[nodiscard]] std::uint16_t holds(std::uint16_t value) const {
        return mask(static_cast<std::uint16_t>(value - low_) <= width_);
    }

private:
    std::uint16_t low_;
    std::uint16_t width_;
};

SLEDSCOPE_VECTOR_CLONES
SlotSet sift(const SpotBlock::Row* rows, std::size_t spots, const Reach& reach) {
    const Arc x(reach.x);
    const Arc up(reach.y_up);
    const Arc down(reach.y_down, SpotBlock::top_bit);
    SlotSet::Lanes inside{};
    const std::size_t used_rows = (spots + lanes - 1) / lanes;
    for (const SpotBlock::Row& row : std::span(rows, used_rows)) {
        // Unrolled, the loop would not be turned into vector instructions.
#pragma GCC unroll 1
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const std::uint16_t y = row.y[lane];
            inside[lane] |= static_cast<std::uint16_t>(
                x.holds(row.x[lane]) & (up.holds(y) | down.holds(y)) & row.bit[lane]);
        }
    }
    return SlotSet(inside);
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
