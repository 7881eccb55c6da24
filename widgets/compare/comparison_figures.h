#pragma once

#include "core/project/view_settings.h"
#include "core/study/comparison.h"
#include "widgets/figures/figure.h"

namespace sledscope {

// A stacked bar for each row, grouped by workload.
Figure compared_latency_figure(const std::vector<ComparisonRow>& rows,
                               ComparisonScale scale = ComparisonScale::absolute,
                               bool has_queue = true);
/// For each request, since workloads differ in length.
Figure compared_energy_figure(const std::vector<ComparisonRow>& rows,
                              ComparisonScale scale = ComparisonScale::absolute);

/// The mean response time under each of policies().
Figure league_figure(const std::vector<Summary>& league);

} // namespace sledscope
