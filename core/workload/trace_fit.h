#pragma once

#include "core/workload/trace.h"
#include "core/workload/workload.h"

namespace sledscope {

/// Picks the trace's device or lays all of them side by side, fits the addresses into
/// `capacity_bytes`, and says in the notices what was done. Throws InputError.
Workload fit_trace(const Trace& trace, const TraceSettings& settings, double time_scale,
                   std::uint64_t capacity_bytes);

} // namespace sledscope
