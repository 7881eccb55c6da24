#pragma once

#include "core/simulation/accounting.h"
#include "core/simulation/result.h"

namespace sledscope {

/// `latency_ms` holds sums over the requests.
Summary summarise(const Result& result, const Ledger& ledger, const ByPhase& latency_ms);

} // namespace sledscope
