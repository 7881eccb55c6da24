#pragma once

#include <span>
#include <vector>

namespace sledscope {

/// Of all the values, not of a sample. A percentile is the least value that has at least that
/// share of the values at or below it.
struct Distribution {
    double mean = 0;
    double sd = 0;
    /// The squared coefficient of variation, σ²/μ². Of response times, lower is fairer.
    double cv2 = 0;
    double p50 = 0;
    double p95 = 0;
    double p99 = 0;
    double max = 0;
};

/// `values` must not be empty or negative.
Distribution distribution_of(std::span<const double> values);

/// Counts in bins of equal width on a log scale.
struct Histogram {
    /// One more than there are bins.
    std::vector<double> edges;
    std::vector<double> counts;
};

/// `values` must not be empty, and must be positive.
Histogram log_histogram(std::span<const double> values, int bins);

} // namespace sledscope
