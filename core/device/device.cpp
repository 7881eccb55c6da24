#include "core/device/device.h"

#include "core/device/disk.h"
#include "core/device/flash.h"
#include "core/device/sled.h"
#include "core/scenario/parameters.h"

namespace sledscope {

Costs Device::batch_positioning_ms(Position from, const Targets& targets, double now_ms) const {
    Costs costs;
    for (std::size_t i = 0; i < targets.count; ++i) {
        costs.total[i] = positioning_ms(from, targets[i], now_ms);
    }
    return costs;
}

std::shared_ptr<const Device> make_device(const Scenario& scenario) {
    check_limits(scenario);
    switch (scenario.device.kind) {
    case DeviceKind::disk: return std::make_shared<Disk>(scenario);
    case DeviceKind::flash: return std::make_shared<Flash>(scenario);
    case DeviceKind::sled: break;
    }
    return std::make_shared<Sled>(scenario);
}

} // namespace sledscope
