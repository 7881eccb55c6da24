#include "core/workload/workload_caches.h"

#include "core/support/byte_stream.h"
#include "core/support/files.h"

#include <algorithm>

namespace sledscope {
namespace {

/// A pipe has one cache however it is read, since only that cache knows that it is used up.
bool share_a_cache(const TraceSettings& a, const TraceSettings& b) {
    return a.path == b.path && (a.path.empty() || reading_part(a) == reading_part(b) ||
                                is_pipe(path_from_utf8(a.path)));
}

} // namespace

std::shared_ptr<WorkloadCache> WorkloadCaches::of(const TraceSettings& settings) {
    const std::scoped_lock lock(mutex_);
    for (const auto& [trace, cache] : caches_) {
        if (share_a_cache(trace, settings)) {
            return cache;
        }
    }
    std::erase_if(caches_, [&](const auto& entry) {
        const TraceSettings& trace = entry.first;
        return !trace.path.empty() && !is_pipe(path_from_utf8(trace.path)) &&
               std::ranges::none_of(
                   kept_, [&](const TraceSettings& kept) { return share_a_cache(kept, trace); });
    });
    return caches_.emplace_back(settings, std::make_shared<WorkloadCache>()).second;
}

void WorkloadCaches::keep(std::vector<TraceSettings> traces) {
    const std::scoped_lock lock(mutex_);
    kept_ = std::move(traces);
}

} // namespace sledscope
