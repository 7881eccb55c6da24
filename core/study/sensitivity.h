#pragma once

#include "core/study/sweep.h"

namespace sledscope {

/// What happens when one parameter moves down and up, and all others stay.
struct Swing {
    struct End {
        Value value;
        Outcome outcome{};
    };

    const Parameter* parameter = nullptr;
    End low;
    End high;
    /// For a whole number too small to move by the step: the per cent that it moved by. Otherwise
    /// 0.
    double coarse_percent = 0;
};

struct Sensitivity {
    Outcome present;
    std::vector<Swing> swings;
    /// Parameters that are zero, and so cannot be moved by a share of themselves.
    std::vector<const Parameter*> left_out;

    /// The swings that change `result`, widest first. An infeasible end counts as no change.
    /// Coarse ones come after all the others.
    [[nodiscard]] std::vector<const Swing*> ranked_by(const Measure& result) const;
};

/// Moves each number of the device, the scheduler and the workload by `step_percent`, within its
/// limits, and a whole number by at least 1. Throws InputError if `scenario` itself cannot run.
Sensitivity sensitivity_of(const Scenario& scenario, double step_percent, WorkloadCache& cache,
                           const JobControl& control = {}, unsigned jobs = 0);

/// The same across workloads, where only the design is moved.
Sensitivity sensitivity_of(const Scenario& scenario, const SweepLoads& loads, double step_percent,
                           WorkloadCache& cache, const JobControl& control = {}, unsigned jobs = 0);
/// What was done to the traces, and whether mechanics are free.
std::vector<Text> notices_of(const Sensitivity& sensitivity, const Scenario& scenario,
                             const SweepLoads& loads);

} // namespace sledscope
