#pragma once

#include "core/workload/trace.h"

#include <span>

namespace sledscope::reading {

/// Turns the times from the file's unit into ms since the earliest, sorts, spreads and caps them,
/// and says what was odd about them. Time may step back unremarked at `file_starts`.
void settle_times(Trace& trace, const TraceSettings& settings,
                  std::span<const std::size_t> file_starts);

} // namespace sledscope::reading
