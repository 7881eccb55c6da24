#pragma once

#include "core/scenario/parameter.h"
#include "core/simulation/result.h"

#include <optional>
#include <stop_token>

namespace sledscope {

/// Some of a run's requests. With neither range, it is the slowest 1%.
struct Selection {
    std::optional<Range> arrival_ms{};
    std::optional<Range> response_ms{};

    bool operator==(const Selection&) const = default;
};

struct SelectedRequests {
    std::size_t count = 0;
    /// The quickest of them took this long.
    double threshold_ms = 0;
    /// From the first of their arrivals to the last.
    Range arrival_ms;
    /// Means over them. Merged requests share the energy of their service.
    ByPhase latency_ms;
    ByState energy_mj;
    /// How many others began service while one of them waited, on average, and the mean size of
    /// those.
    double served_ahead = 0;
    double ahead_size_bytes = 0;
};

/// Throws Cancelled.
SelectedRequests summarise_selection(const Result& result, const Selection& selection,
                                     const std::stop_token& stop = {});
/// The places among the services of its `count` slowest, slowest first. Ties go to the first
/// served.
std::vector<std::size_t> slowest_of(const Result& result, const Selection& selection,
                                    std::size_t count);
/// One that holds every request.
Selection whole_run();

/// Response times by the time of arrival, in equal stretches. One with no arrival has NaN.
struct ResponseHistory {
    std::vector<double> middle_ms;
    std::vector<double> mean_ms;
    std::vector<double> longest_ms;
};

ResponseHistory response_history(const Result& result);

} // namespace sledscope
