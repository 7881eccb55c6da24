#pragma once

#include "core/scenario/scenario.h"
#include "core/workload/workload.h"

#include <stop_token>

namespace sledscope {

/// Addresses are drawn as shares of the capacity, so a workload keeps its shape on any device.
/// Throws InputError if the device is smaller than one block.
Workload generate_workload(const WorkloadSettings& settings, std::uint64_t capacity_bytes,
                           const std::stop_token& stop = {});

} // namespace sledscope
