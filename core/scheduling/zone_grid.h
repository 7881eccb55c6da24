#pragma once

#include "core/device/device.h"

#include <algorithm>

namespace sledscope {

struct Zone {
    int column = 0;
    int band = 0;
    Direction direction = Direction::up;
};

/// A rectangle of the grid's cells. The ends are not included.
struct ZoneBlock {
    int first_column = 0;
    int end_column = 0;
    int first_band = 0;
    int end_band = 0;

    [[nodiscard]] bool contains(Zone zone) const {
        return zone.column >= first_column && zone.column < end_column && zone.band >= first_band &&
               zone.band < end_band;
    }
    bool operator==(const ZoneBlock&) const = default;
};

/// Cuts the field evenly into cells, and each cell into two zones by direction. Zones are numbered
/// in the order of their visits: up a column, down it again, and on to the next.
class ZoneGrid {
public:
    ZoneGrid(Field field, int columns, int bands)
        : field_(field), columns_(columns), bands_(bands) {}
    /// With the scenario's counts, or those that follow from its in-zone seek limit.
    ZoneGrid(const Scenario& scenario, Field field);

    [[nodiscard]] int columns() const { return columns_; }
    [[nodiscard]] int bands() const { return bands_; }
    [[nodiscard]] int count() const { return 2 * columns_ * bands_; }

    [[nodiscard]] Zone zone_at(Position at) const {
        return {std::clamp((at.x - field_.left) * columns_ / field_.width, 0, columns_ - 1),
                std::clamp((at.y - field_.bottom) * bands_ / field_.height, 0, bands_ - 1),
                at.direction};
    }
    [[nodiscard]] int number_of(Zone zone) const {
        return zone.column * 2 * bands_ +
               (zone.direction == Direction::up ? zone.band : 2 * bands_ - 1 - zone.band);
    }
    [[nodiscard]] Zone zone_numbered(int number) const;

    /// The cell of `zone`, doubled `widening` times in both directions.
    [[nodiscard]] ZoneBlock block_around(Zone zone, int widening) const;
    [[nodiscard]] ZoneBlock whole() const { return {0, columns_, 0, bands_}; }

private:
    Field field_;
    int columns_;
    int bands_;
};

/// Which of `groups` equal runs of addresses holds `offset_bytes`.
inline int group_of(std::uint64_t offset_bytes, std::uint64_t capacity_bytes, std::int64_t groups) {
    const double group = static_cast<double>(offset_bytes) * static_cast<double>(groups) /
                         static_cast<double>(capacity_bytes);
    return std::min(static_cast<int>(group), static_cast<int>(groups) - 1);
}

} // namespace sledscope
