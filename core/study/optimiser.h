#pragma once

#include "core/scenario/parameter.h"
#include "core/study/analytic.h"

#include <optional>

namespace sledscope {

/// Dramaliev and Madhyastha's search space: both ranges by 1 µm, and the active tips by 10.
namespace design_grid {
inline constexpr int least_range_um = 5;
inline constexpr int most_range_um = 80;
inline constexpr int range_count = most_range_um - least_range_um + 1;
inline constexpr int tips_step = 10;
inline constexpr int most_tips = 2560;
/// A capacity is a band this far above the one asked for. With only a floor, the search would
/// answer with a larger device.
inline constexpr double capacity_band = 0.025;
} // namespace design_grid

/// What a design must have. 0 leaves it free.
struct DesignLimits {
    std::int64_t active_tips = 0;
    double capacity_gb = 0;
    // The grid, which is the paper's unless these say otherwise.
    std::int64_t least_range_um = design_grid::least_range_um;
    std::int64_t most_range_um = design_grid::most_range_um;
    std::int64_t least_tips = design_grid::tips_step;
    std::int64_t most_tips = design_grid::most_tips;

    bool operator==(const DesignLimits&) const = default;
};

struct Design {
    double range_x_um = 0;
    double range_y_um = 0;
    std::int64_t active_tips = 0;

    bool operator==(const Design&) const = default;
};

struct Optimum {
    Design design;
    Estimate estimate;
    std::uint64_t capacity_bytes = 0;
    std::size_t designs_searched = 0;
    /// Those that can be built and are within the limits.
    std::size_t designs_allowed = 0;
    /// For each pair of ranges, row by row from the least y: the least service time over the
    /// allowed numbers of tips, or NaN if there is none.
    std::vector<double> service_map_ms;
    /// The least and the most of those ranges.
    Range ranges_um{design_grid::least_range_um, design_grid::most_range_um};
};

/// `scenario` with the design's ranges and active tips. The tips to a cluster stay as they are, so
/// the total follows the active ones.
Scenario with_design(Scenario scenario, const Design& design);

/// `limits`, with its grid widened to take in the scenario's own design.
DesignLimits including(DesignLimits limits, const Scenario& scenario);

/// Tries every design of the grid for the least estimated service time. Ties go to fewer tips, and
/// then to shorter ranges. Throws InputError if none is allowed.
Optimum optimise(const Scenario& scenario, AccessPattern pattern, DesignLimits limits = {});

} // namespace sledscope
