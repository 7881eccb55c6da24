#pragma once

#include "core/simulation/accounting.h"
#include "core/simulation/result.h"

namespace sledscope {

/// `latency_ms` holds sums over the requests.
Summary summarise(const Result& result, const Ledger& ledger, const ByPhase& latency_ms);

/// The part of a summary that takes no run: the device's figures, its cost, and whether it is
/// physical.
Summary design_summary(const Scenario& scenario, const Device& device);

} // namespace sledscope
