#pragma once

#include "core/study/sweep_plan.h"

namespace sledscope {

/// KEY=VALUE for each axis but `left_out`.
std::string settings_text(const Sweep& sweep, std::size_t point,
                          std::optional<std::size_t> left_out = {});

/// As notices_of(), with what was done to each trace. Of notices that differ only in their
/// numbers, as when the capacity is varied, each trace gives its first.
std::vector<Text> sweep_notices(const SweepResult& result, const Study& study);

/// A sweep's table holds no notices. This works them out again for points that were read from
/// one, once for each trace and capacity. Throws InputError.
void recall_notices(SweepResult& result, WorkloadCache& cache);

} // namespace sledscope
