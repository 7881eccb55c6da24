#pragma once

#include "core/study/sweep.h"
#include "core/workload/workload_cache.h"

#include <map>

namespace sledscope {

/// Runs points on their workloads, and keeps each trace in memory meanwhile. Threads may share one.
class PointRunner {
public:
    /// `cache` serves the workload of the sweep's base.
    PointRunner(const Sweep& sweep, WorkloadCache& cache)
        : own_path_(sweep.base().trace.path), own_cache_(cache) {}

    /// `sweep` has the loads of the first. Throws as evaluate() does.
    Outcome run(const Sweep& sweep, std::size_t point, const std::stop_token& stop);
    WorkloadCache& cache_for(const TraceSettings& trace, const StudyLoad* load);

private:
    std::string own_path_;
    WorkloadCache& own_cache_;
    std::mutex mutex_;
    /// By the load's name, and the path.
    std::map<std::pair<std::string, std::string>, WorkloadCache> caches_;
};

/// One outcome from that of each workload. It is infeasible if any of them is.
Outcome combined(std::vector<Outcome> parts, Combine how);

} // namespace sledscope
