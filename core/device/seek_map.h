#pragma once

#include "core/device/mechanics.h"

#include <vector>

namespace sledscope {

/// The targets within some seek time: every pairing of an x span with a y span.
struct SeekRegion {
    std::vector<BitSpan> x;
    std::vector<BitSpan> y;

    [[nodiscard]] std::int32_t width_bits() const;
    [[nodiscard]] std::int32_t height_bits() const;
};

/// A whole map from its two profiles, row by row from the bottom.
std::vector<double> greater_of_each_pair(const std::vector<double>& x_ms,
                                         const std::vector<double>& y_ms);

/// Seek times from one origin to everywhere. Each is the greater of a function of x and a
/// function of y, so a map costs one row and one column of seeks, and its contours are rectangles.
class SeekMap {
public:
    /// `arrival` is the heading at the target.
    SeekMap(const Mechanics& mechanics, Field field, Position origin, Direction arrival);

    [[nodiscard]] Field field() const { return field_; }
    [[nodiscard]] double x_ms(std::int32_t x) const;
    [[nodiscard]] double y_ms(std::int32_t y) const;

    /// The times at the middles of `cells` equal cells across, or along, the field.
    [[nodiscard]] std::vector<double> x_profile_ms(int cells) const;
    [[nodiscard]] std::vector<double> y_profile_ms(int cells) const;

    [[nodiscard]] SeekRegion region_within(double time_ms) const;

private:
    Mechanics mechanics_;
    Field field_;
    Position origin_;
    Direction arrival_;
};

} // namespace sledscope
