#pragma once

#include "core/study/sweep_plan.h"

// What a sweep or a search comes to.
namespace sledscope {

/// As rank(), but where the workload is an axis, each workload's points are ranked among
/// themselves. `best` then goes through the objectives once for each workload that has a front.
Ranking rank_sweep(const Sweep& sweep, std::span<const Outcome> outcomes, const Study& study);
inline Ranking rank_sweep(const SweepResult& result, const Study& study) {
    return rank_sweep(result.sweep, result.outcomes, study);
}
/// The objective that an entry of Ranking::best is best for.
inline const Measure& objective_at(const Study& study, std::size_t best) {
    return *study.objectives[best % study.objectives.size()];
}
/// The point's workload, by its file or its preset, if the workload is an axis. Otherwise empty.
std::string workload_at(const Sweep& sweep, std::size_t point);

/// The objectives on which the point is not the best, but lies within the two 95% intervals of it.
std::vector<const Measure*> ties_of(const Sweep& sweep, std::span<const Outcome> outcomes,
                                    const Study& study, const Ranking& ranking, std::size_t point);

/// The sum of the shares by which it breaks its constraints.
double shortfall_of(const Outcome& outcome, std::span<const Constraint> constraints);
/// Each constraint that it breaks, on which workload, and by how much. Empty if it breaks none.
Text breaches_of(const Sweep& sweep, const Outcome& outcome, const Study& study);
/// Each constraint that its mean meets but its 95% interval does not. Empty if there is none.
Text doubts_of(const Sweep& sweep, const Outcome& outcome, const Study& study);

/// For each workload that no design suits, the few that come nearest, nearest first.
std::vector<std::size_t> near_misses(const SweepResult& result, const Study& study,
                                     const Ranking& ranking);

} // namespace sledscope
