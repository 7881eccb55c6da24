#pragma once

#include "core/scheduling/policy.h"
#include "core/scheduling/zone_grid.h"

namespace sledscope {

/// The zones or the groups of a run.
class Regions {
public:
    Regions(const QueueSetup& setup, Division division)
        : device_(setup.device),
          division_(division),
          grid_(*setup.scenario, setup.device->field()),
          capacity_bytes_(setup.device->figures().capacity_bytes),
          groups_(setup.scenario->scheduler.groups) {}

    [[nodiscard]] const ZoneGrid& grid() const { return grid_; }

    [[nodiscard]] int count() const {
        return division_ == Division::groups ? static_cast<int>(groups_) : grid_.count();
    }

    [[nodiscard]] int region_of(const Request& request) const {
        return division_ == Division::groups
                   ? group_of(request.offset_bytes, capacity_bytes_, groups_)
                   : grid_.number_of(grid_.zone_at(device_->start_of(request.extent()).usual));
    }

    /// A widened zone takes in both directions of its cells.
    [[nodiscard]] bool is_within(int region, Scope scope) const {
        if (scope.widening == 0) {
            return region == scope.region;
        }
        return grid_.block_around(grid_.zone_numbered(scope.region), scope.widening)
            .contains(grid_.zone_numbered(region));
    }

private:
    const Device* device_;
    Division division_;
    ZoneGrid grid_;
    std::uint64_t capacity_bytes_;
    std::int64_t groups_;
};

} // namespace sledscope
