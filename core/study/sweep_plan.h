#pragma once

#include "core/study/study.h"
#include "core/study/sweep.h"

namespace sledscope {

/// The sweep that `study` asks for. A load of `auto` is found by one run: it goes from light to
/// about twice what first come, first served can carry, as a time scale if there is a trace. With a
/// budget it is listed, and has no points until it is searched. Throws InputError or Cancelled.
Sweep plan_sweep(const Scenario& scenario, const Study& study, WorkloadCache& cache,
                 const std::stop_token& stop = {});

/// The study's reference device under the sweep's workload. Pending if the study has none, or if
/// the workload is varied, so that no one run can stand beside all points.
Outcome evaluate_reference(const Sweep& sweep, const Study& study, WorkloadCache& cache,
                           const std::stop_token& stop = {});

/// A sweep with what is known of it. Points that are yet to run, or belong to other shards, are
/// pending.
struct SweepResult {
    explicit SweepResult(Sweep planned) : sweep(std::move(planned)), outcomes(sweep.size()) {}

    Sweep sweep;
    std::vector<Outcome> outcomes;
    Outcome reference;

    [[nodiscard]] std::size_t finished_points() const;
    [[nodiscard]] bool is_whole() const { return finished_points() == outcomes.size(); }
};

/// Plans and runs `study`, with its reference device.
SweepResult run_study(const Scenario& scenario, const Study& study,
                      const SweepControl& control = {});

/// The sweep's own notices, and any for parts of `study` that do not suit it.
std::vector<Text> notices_of(const SweepResult& result, const Study& study);

} // namespace sledscope
