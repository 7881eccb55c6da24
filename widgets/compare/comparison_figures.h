#pragma once

#include "core/study/comparison.h"
#include "widgets/figures/figure.h"

namespace sledscope {

enum class ComparisonScale : std::uint8_t {
    absolute,
    /// Against the first bar of the same workload.
    relative,
    /// Each bar against its own total.
    shares
};

// A stacked bar for each row, grouped by workload.
Figure compared_latency_figure(const std::vector<ComparisonRow>& rows,
                               ComparisonScale scale = ComparisonScale::absolute,
                               bool has_queue = true);
/// For each request, since workloads differ in length.
Figure compared_energy_figure(const std::vector<ComparisonRow>& rows,
                              ComparisonScale scale = ComparisonScale::absolute);

} // namespace sledscope
