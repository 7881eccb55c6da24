#include "core/workload/workload_cache.h"

#include "core/support/archive.h"
#include "core/support/byte_stream.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/workload/generator.h"
#include "core/workload/placed_requests.h"
#include "core/workload/trace_fit.h"

namespace sledscope {

std::shared_ptr<const Workload> WorkloadCache::workload(const Scenario& scenario,
                                                        std::uint64_t capacity_bytes,
                                                        const JobControl& control) {
    if (scenario.uses_placed()) {
        return std::make_shared<const Workload>(
            placed_workload(scenario, scenario.workload.placed));
    }
    const WorkloadKey key{scenario.workload, scenario.trace,
                          scenario.uses_trace() ? trace(scenario.trace, control) : nullptr,
                          capacity_bytes};
    {
        const std::scoped_lock lock(workload_mutex_);
        if (workload_ && key == workload_key_) {
            return workload_;
        }
    }
    auto made = std::make_shared<const Workload>(
        key.source
            ? fit_trace(*key.source, scenario.trace, scenario.workload.time_scale, capacity_bytes)
            : generate_workload(scenario.workload, capacity_bytes, control.stop));
    const std::scoped_lock lock(workload_mutex_);
    workload_key_ = key;
    workload_ = made;
    return made;
}

std::shared_ptr<const Trace> WorkloadCache::trace(const TraceSettings& settings,
                                                  const JobControl& control) {
    const TraceSettings reading = reading_part(settings);
    const std::filesystem::path path = path_from_utf8(settings.path);

    // A pipe can be read only once, and a file that has gone is better remembered than lost.
    const bool can_change = can_reread(path);
    const auto written = written_at(path);

    std::unique_lock lock(trace_mutex_, std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(10))) {
        throw_if_cancelled(control.stop);
    }
    if (!trace_ || reading != trace_settings_ || (can_change && written != trace_written_)) {
        if (trace_ && reading.path == trace_settings_.path && is_pipe(path)) {
            throw InputError(Text::tr("A trace from a pipe cannot be read again in another way. "
                                      "Save it to a file first."),
                             {"trace.path"});
        }
        trace_ = std::make_shared<const Trace>(read_trace(reading, control));
        trace_settings_ = reading;
        trace_written_ = written;
    }
    return trace_;
}

bool WorkloadCache::has_guessed(const TraceSettings& settings) {
    const std::scoped_lock lock(workload_mutex_);
    return workload_key_.source && workload_key_.source->has_guess &&
           workload_key_.trace == settings;
}

} // namespace sledscope
