#include "core/scheduling/zone_grid.h"

#include "core/device/seek_map.h"
#include "core/scenario/parameters.h"

namespace sledscope {
namespace {

int pieces(std::int32_t whole_bits, std::int32_t piece_bits, std::string_view key) {
    const auto most = static_cast<int>(parameter(key).limits.max);
    return std::min((whole_bits + piece_bits - 1) / piece_bits, most);
}

} // namespace

ZoneGrid::ZoneGrid(const Scenario& scenario, Field field)
    : ZoneGrid(field, static_cast<int>(scenario.scheduler.zones_x),
               static_cast<int>(scenario.scheduler.zones_y)) {
    if (scenario.has_sled() && scenario.scheduler.zone_seek_ms > 0) {
        const SeekMap map(Mechanics(scenario.device, scenario.mechanics), field, {}, Direction::up);
        const SeekRegion region = map.region_within(scenario.scheduler.zone_seek_ms);
        columns_ = pieces(field.width, region.width_bits(), "scheduler.zones_x");
        bands_ = pieces(field.height, region.height_bits(), "scheduler.zones_y");
    }
}

Zone ZoneGrid::zone_numbered(int number) const {
    const int step = number % (2 * bands_);
    const bool is_upward = step < bands_;
    return {number / (2 * bands_), is_upward ? step : 2 * bands_ - 1 - step,
            is_upward ? Direction::up : Direction::down};
}

ZoneBlock ZoneGrid::block_around(Zone zone, int widening) const {
    const int side = 1 << widening;
    const int column = zone.column - zone.column % side;
    const int band = zone.band - zone.band % side;
    return {column, std::min(column + side, columns_), band, std::min(band + side, bands_)};
}

} // namespace sledscope
