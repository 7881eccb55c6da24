#pragma once

#include "core/workload/trace.h"

#include <span>

namespace sledscope::reading {

/// The sorted indices of those `issues` that only repeat an earlier one after a requeue. Neither
/// list need be in the order of time, because each CPU has its own file.
std::vector<std::size_t> find_reissues(std::span<const TraceRecord> issues,
                                       std::span<const TraceRecord> requeues);

} // namespace sledscope::reading
