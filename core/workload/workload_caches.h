#pragma once

#include "core/workload/workload_cache.h"

namespace sledscope {

/// A cache for each trace, so that a project's traces are read once and never wait for each other.
/// Threads may share one.
class WorkloadCaches {
public:
    /// Generated workloads share the cache of the empty path.
    std::shared_ptr<WorkloadCache> of(const TraceSettings& settings);
    /// These stay in memory. Of all the others, only the last one asked for does.
    void keep(std::vector<TraceSettings> traces);

private:
    std::mutex mutex_;
    std::vector<TraceSettings> kept_;
    std::vector<std::pair<TraceSettings, std::shared_ptr<WorkloadCache>>> caches_;
};

} // namespace sledscope
