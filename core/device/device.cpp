#include "core/device/device.h"

#include "core/device/disk.h"
#include "core/device/flash.h"
#include "core/device/sled.h"
#include "core/scenario/parameters.h"

namespace sledscope {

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
