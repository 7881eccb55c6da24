#include "core/device/seek_map.h"

namespace sledscope {
namespace {

std::int32_t total_length(const std::vector<BitSpan>& spans) {
    std::int32_t bits = 0;
    for (const BitSpan& span : spans) {
        bits += span.length();
    }
    return bits;
}

template <typename Time>
std::vector<double> profile(std::int32_t first, std::int32_t bits, int cells, Time time_ms) {
    std::vector<double> times;
    times.reserve(static_cast<std::size_t>(cells));
    for (int cell = 0; cell < cells; ++cell) {
        times.push_back(time_ms(first + static_cast<std::int32_t>((cell + 0.5) * bits / cells)));
    }
    return times;
}

/// The runs of `range` on which `is_inside` holds. Times jump at the origin and are smooth
/// elsewhere, so a coarse scan that stops on either side of the origin brackets every edge.
template <typename Test>
std::vector<BitSpan> spans_where(BitSpan range, std::int32_t origin, Test is_inside) {
    constexpr std::int32_t steps = 64;
    std::vector<std::int32_t> stops = {origin - 1, origin, origin + 1};
    for (std::int32_t i = 0; i <= steps; ++i) {
        stops.push_back(range.low + (range.high - range.low) * i / steps);
    }
    std::erase_if(stops, [&](std::int32_t stop) { return stop < range.low || stop > range.high; });
    std::ranges::sort(stops);

    std::vector<BitSpan> spans;
    bool was_inside = false;
    std::int32_t previous = range.low - 1;
    for (const std::int32_t stop : stops) {
        if (is_inside(stop) != was_inside) {
            std::int32_t after = stop;
            while (after - previous > 1) {
                const std::int32_t middle = previous + (after - previous) / 2;
                (is_inside(middle) == was_inside ? previous : after) = middle;
            }
            if (was_inside) {
                spans.back().high = previous;
            } else {
                spans.push_back({after, range.high});
            }
            was_inside = !was_inside;
        }
        previous = stop;
    }
    return spans;
}

} // namespace

std::int32_t SeekRegion::width_bits() const {
    return total_length(x);
}

std::int32_t SeekRegion::height_bits() const {
    return total_length(y);
}

std::vector<double> greater_of_each_pair(const std::vector<double>& x_ms,
                                         const std::vector<double>& y_ms) {
    std::vector<double> cells(x_ms.size() * y_ms.size());
    auto cell = cells.begin();
    for (const double y : y_ms) {
        cell = std::ranges::transform(x_ms, cell, [y](double x) { return std::max(x, y); }).out;
    }
    return cells;
}

SeekMap::SeekMap(const Mechanics& mechanics, Field field, Position origin, Direction arrival)
    : mechanics_(mechanics), field_(field), origin_(origin), arrival_(arrival) {}

double SeekMap::x_ms(std::int32_t x) const {
    return mechanics_.move_x(origin_.x, x).total_ms();
}

double SeekMap::y_ms(std::int32_t y) const {
    return mechanics_.move_y(origin_, {origin_.x, y, arrival_}).total_ms();
}

std::vector<double> SeekMap::x_profile_ms(int cells) const {
    return profile(field_.left, field_.width, cells, [&](std::int32_t x) { return x_ms(x); });
}

std::vector<double> SeekMap::y_profile_ms(int cells) const {
    return profile(field_.bottom, field_.height, cells, [&](std::int32_t y) { return y_ms(y); });
}

SeekRegion SeekMap::region_within(double time_ms) const {
    return {spans_where({field_.left, field_.left + field_.width - 1}, origin_.x,
                        [&](std::int32_t x) { return x_ms(x) <= time_ms; }),
            spans_where({field_.bottom, field_.bottom + field_.height - 1}, origin_.y,
                        [&](std::int32_t y) { return y_ms(y) <= time_ms; })};
}

} // namespace sledscope
