#pragma once

#include "core/study/sweep.h"

namespace sledscope {

/// The throughput at which one line of a load sweep reaches a mean response time.
struct ThroughputReading {
    enum class Kind : std::uint8_t {
        /// Between two points, linear in the logarithm of the response time.
        crossing,
        /// Even the heaviest load is quicker, and this is its throughput.
        at_least,
        /// Even the lightest load is slower, or the line has no points yet.
        unreached
    };

    /// The line's lightest point. Its other axes say which line this is.
    std::size_t point = 0;
    Kind kind = Kind::unreached;
    double throughput_per_s = 0;
    /// The value of the load axis there.
    double load = 0;
};

/// The first axis that is the arrival rate or the time scale.
std::optional<std::size_t> load_axis(const Sweep& sweep);

/// One for each of Sweep::lines_along() the load axis; none if there is no such axis.
std::vector<ThroughputReading> throughput_at(const Sweep& sweep, std::span<const Outcome> outcomes,
                                             double response_ms);

} // namespace sledscope
