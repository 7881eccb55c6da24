#pragma once

#include "core/study/measures.h"
#include "core/support/job_control.h"

namespace sledscope {

class WorkloadCache;

/// What a study keeps of one configuration's runs.
struct Outcome {
    enum class Status : std::uint8_t { pending, infeasible, feasible };

    Status status = Status::pending;
    /// Under at least half of the seeds.
    bool is_saturated = false;
    /// Why an infeasible configuration cannot be built or run.
    Text reason{};
    /// By Measure::index, over the seeds. Empty unless feasible.
    std::vector<double> means{};
    /// Half the width of each mean's 95% interval. Empty with one seed.
    std::vector<double> intervals{};
    /// What was done to the trace.
    std::vector<Text> notices{};
    bool is_physical = true;
    /// Across several workloads: that of each, from which `means` are combined.
    std::vector<Outcome> parts{};

    [[nodiscard]] bool is_pending() const { return status == Status::pending; }
    [[nodiscard]] bool is_feasible() const { return status == Status::feasible; }
    [[nodiscard]] double mean(const Measure& of) const { return means[of.index]; }
    [[nodiscard]] double interval(const Measure& of) const {
        return intervals.empty() ? 0 : intervals[of.index];
    }
};

/// Runs `scenario` under its own seed and the `seeds` - 1 that follow it, which shift a trace.
/// Throws InputError only for a trace that cannot be read, since that is no fault of the
/// configuration; or Cancelled.
Outcome evaluate(Scenario scenario, std::int64_t seeds, WorkloadCache& cache,
                 const std::stop_token& stop = {});

/// Half the width of Student's 95% interval for the mean of two or more `samples`.
double interval_95(std::span<const double> samples);

} // namespace sledscope
