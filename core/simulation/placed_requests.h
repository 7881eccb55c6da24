#pragma once

#include "core/scenario/scenario.h"
#include "core/workload/workload.h"

#include <span>

namespace sledscope {

/// A spot in the tip region, as shares of the travel: each from -0.5 to 0.5.
struct PlacedRequest {
    double x = 0;
    double y = 0;
};

/// Reads of one sector each, as near to the spots as rows allow, all arriving at time 0. Their
/// tracks run up and down by turns, where the layout has both. The scenario must have a sled.
Workload placed_workload(const Scenario& scenario, std::span<const PlacedRequest> spots);

} // namespace sledscope
