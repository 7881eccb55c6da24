#pragma once

#include "core/simulation/episode.h"

namespace sledscope {

class Sled;

/// What happened in a stretch of a run.
struct Slice {
    ByState time_ms;
    std::size_t most_waiting = 0;
};

/// Answers what a run was doing at any instant, in about logarithmic time. Building one reads the
/// whole result, so that belongs on the thread that simulated it.
class Timeline {
public:
    explicit Timeline(Result result);

    [[nodiscard]] const Result& result() const { return result_; }
    /// Null if the device is a disk or a flash card.
    [[nodiscard]] const Sled* sled() const { return sled_; }
    [[nodiscard]] double duration_ms() const { return result_.summary.duration_ms; }
    [[nodiscard]] const Histogram& response_histogram() const { return response_histogram_; }

    [[nodiscard]] std::size_t service_of(RequestId request) const {
        return service_indices_[request];
    }
    /// The service under way, or else the next to begin; after the end, the last.
    [[nodiscard]] std::size_t service_at(double time_ms) const;
    [[nodiscard]] Episode episode_at(double time_ms) const {
        return replay(result_, service_at(time_ms));
    }

    /// Requests that have arrived and have not been chosen.
    [[nodiscard]] std::size_t waiting_count(double time_ms) const;
    /// The oldest `limit` of them.
    [[nodiscard]] std::vector<RequestId> waiting(double time_ms, std::size_t limit) const;

    /// Cuts a stretch into `count` equal slices.
    [[nodiscard]] std::vector<Slice> slices(double begin_ms, double end_ms,
                                            std::size_t count) const;

private:
    /// A summary of consecutive services, and of the requests with the same numbers.
    struct Block {
        /// From the start of the run to the finish of the service before this block.
        ByState time_before_ms;
        std::uint32_t most_waiting = 0;
        /// The latest place at which any of these requests was served.
        std::uint32_t last_service = 0;
    };
    static constexpr std::size_t block_size = 32;

    void index_blocks();
    void add_times(ByState& time_ms, std::size_t service, double until_ms) const;
    [[nodiscard]] std::size_t arrived_by(double time_ms) const;
    [[nodiscard]] std::size_t chosen_by(double time_ms) const;
    [[nodiscard]] std::size_t most_waiting(std::size_t first_service,
                                           std::size_t end_service) const;

    Result result_;
    const Sled* sled_;
    Histogram response_histogram_;
    std::vector<std::uint32_t> service_indices_;
    std::vector<Block> blocks_;
};

} // namespace sledscope
