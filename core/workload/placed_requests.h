#pragma once

#include "core/scenario/scenario.h"
#include "core/workload/workload.h"

#include <span>

namespace sledscope {

/// Reads of one sector each, as near to the spots as rows allow, all arriving at time 0. Their
/// tracks run up and down by turns, where the layout has both. Throws InputError without a sled.
Workload placed_workload(const Scenario& scenario, std::span<const PlacedRequest> spots);

} // namespace sledscope
