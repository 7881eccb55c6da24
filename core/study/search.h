#pragma once

#include "core/study/sweep_plan.h"

namespace sledscope {

/// Adds up to `study.budget` points to the listed sweep of `result`, which has none yet, and runs
/// them. Outcomes that it holds already are those of an earlier run of the same search, and are not
/// run again. The points depend on the study's seed, and not on the number of jobs. `on_round` is
/// called when some have been added and run. Throws InputError or Cancelled.
void continue_search(SweepResult& result, const Study& study, WorkloadCache& cache,
                     const SweepControl& control = {}, const std::function<void()>& on_round = {});

} // namespace sledscope
