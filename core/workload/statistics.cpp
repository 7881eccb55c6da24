#include "core/workload/statistics.h"

#include <algorithm>

namespace sledscope {
namespace {

double ratio(auto part, auto whole) {
    return whole > 0 ? static_cast<double>(part) / static_cast<double>(whole) : 0;
}

class Tally {
public:
    explicit Tally(bool is_closed_loop) : is_closed_loop_(is_closed_loop) {}

    void add(const Request& request) {
        const bool is_first = sums_.requests == 0;
        const double gap_ms = is_closed_loop_ ? request.arrival_ms : request.arrival_ms - last_ms_;
        if (!is_first) {
            sums_.duration_ms += gap_ms;
            gap_squares_ += gap_ms * gap_ms;
        }
        runs_ += is_first || request.offset_bytes != last_end_ ? 1 : 0;
        partly_needed_ += request.needed_bytes != 0 ? 1 : 0;
        last_ms_ = request.arrival_ms;
        last_end_ = request.extent().end_bytes();

        ++sums_.requests;
        sums_.reads += request.is_read ? 1 : 0;
        sums_.total_bytes += request.size_bytes;
        sums_.max_end_byte = std::max(sums_.max_end_byte, last_end_);
    }

    [[nodiscard]] WorkloadStatistics result() const {
        WorkloadStatistics all = sums_;
        if (all.duration_ms > 0) {
            const auto gaps = static_cast<double>(all.requests - 1);
            all.rate_per_s = 1000 * gaps / all.duration_ms;
            all.gap_cv2 =
                std::max(0.0, gaps * gap_squares_ / (all.duration_ms * all.duration_ms) - 1);
        }
        all.mean_request_bytes = ratio(all.total_bytes, all.requests);
        all.run_length_bytes = ratio(all.total_bytes, runs_);
        all.read_fraction = ratio(all.reads, all.requests);
        all.sequential_fraction = ratio(all.requests - runs_, all.requests);
        all.metadata_fraction = ratio(partly_needed_, all.requests);
        return all;
    }

private:
    bool is_closed_loop_;
    WorkloadStatistics sums_;
    std::uint64_t runs_ = 0;
    std::uint64_t partly_needed_ = 0;
    double gap_squares_ = 0;
    double last_ms_ = 0;
    std::uint64_t last_end_ = 0;
};

} // namespace

WorkloadStatistics statistics_of(const Workload& workload) {
    Tally tally(workload.is_closed_loop);
    for (const Request& request : workload.requests) {
        tally.add(request);
    }
    return tally.result();
}

} // namespace sledscope
