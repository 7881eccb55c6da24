#pragma once

#include "core/workload/workload.h"

namespace sledscope {

/// What a sequence of requests is like, whatever device serves it. Means of nothing are 0.
struct WorkloadStatistics {
    std::uint64_t requests = 0;
    std::uint64_t reads = 0;
    std::uint64_t total_bytes = 0;
    std::uint64_t max_end_byte = 0;
    /// From the first arrival to the last. In a closed loop: the sum of the think times.
    double duration_ms = 0;
    double rate_per_s = 0;
    /// σ²/μ² of the gaps between requests: 1 for Poisson arrivals, and more for bursts.
    double gap_cv2 = 0;
    /// Dramaliev and Madhyastha's r.
    double mean_request_bytes = 0;
    /// Their r_l. A run goes on while each request starts where the one before it ended.
    double run_length_bytes = 0;
    double read_fraction = 0;
    /// The share of requests that continue a run.
    double sequential_fraction = 0;
    /// The share of requests that need only some of their bytes.
    double metadata_fraction = 0;
};

WorkloadStatistics statistics_of(const Workload& workload);

} // namespace sledscope
