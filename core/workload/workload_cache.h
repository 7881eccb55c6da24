#pragma once

#include "core/workload/trace.h"
#include "core/workload/workload.h"

#include <filesystem>
#include <memory>
#include <mutex>

namespace sledscope {

/// Makes a scenario's workload, and keeps the last trace and the last workload, so that a moving
/// slider or a sweep neither rereads nor regenerates them. Threads may share one.
class WorkloadCache {
public:
    /// Throws InputError or Cancelled.
    std::shared_ptr<const Workload> workload(const Scenario& scenario, std::uint64_t capacity_bytes,
                                             const JobControl& control = {});
    /// Reads the file again only if it, or the way to read it, has changed.
    std::shared_ptr<const Trace> trace(const TraceSettings& settings,
                                       const JobControl& control = {});

    /// Whether the last workload was made from this trace, by a guess. Never waits for a read.
    bool has_guessed(const TraceSettings& settings);

private:
    struct WorkloadKey {
        WorkloadSettings workload;
        TraceSettings trace;
        std::shared_ptr<const Trace> source;
        std::uint64_t capacity_bytes = 0;

        bool operator==(const WorkloadKey&) const = default;
    };

    std::timed_mutex trace_mutex_;
    TraceSettings trace_settings_;
    std::filesystem::file_time_type trace_written_;
    std::shared_ptr<const Trace> trace_;

    std::mutex workload_mutex_;
    WorkloadKey workload_key_;
    std::shared_ptr<const Workload> workload_;
};

} // namespace sledscope
