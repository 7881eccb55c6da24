#pragma once

#include "core/simulation/result.h"

#include <stop_token>

namespace sledscope {

/// The work behind simulate(), which checks what this takes on trust.
Result run_loop(const Scenario& scenario, std::shared_ptr<const Device> device,
                std::shared_ptr<const Workload> workload, const std::stop_token& stop);

} // namespace sledscope
