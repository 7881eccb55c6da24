#include "core/study/throughput.h"

#include <algorithm>
#include <cmath>

namespace sledscope {

std::optional<std::size_t> load_axis(const Sweep& sweep) {
    const auto found = std::ranges::find_if(sweep.axes(), &SweepAxis::is_load);
    if (found == sweep.axes().end()) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(found - sweep.axes().begin());
}

std::vector<ThroughputReading> throughput_at(const Sweep& sweep, std::span<const Outcome> outcomes,
                                             double response_ms) {
    using Kind = ThroughputReading::Kind;
    const auto axis = load_axis(sweep);
    if (!axis) {
        return {};
    }
    const Measure& response = measure("response_mean_ms");
    const Measure& throughput = measure("throughput_per_s");
    std::vector<ThroughputReading> readings;
    for (const std::vector<std::size_t>& line : sweep.lines_along(*axis)) {
        ThroughputReading reading{line.front()};
        double below_ms = 0;
        for (const std::size_t point : line) {
            const Outcome& here = outcomes[point];
            if (!here.is_feasible()) {
                continue;
            }
            const double load = to_number(sweep.value(point, *axis));
            if (here.mean(response) <= response_ms) {
                reading = {reading.point, Kind::at_least, here.mean(throughput), load};
                below_ms = here.mean(response);
                continue;
            }
            if (reading.kind == Kind::at_least) {
                const double share =
                    std::log(response_ms / below_ms) / std::log(here.mean(response) / below_ms);
                reading = {reading.point, Kind::crossing,
                           std::lerp(reading.throughput_per_s, here.mean(throughput), share),
                           std::lerp(reading.load, load, share)};
            }
            break;
        }
        readings.push_back(reading);
    }
    return readings;
}

} // namespace sledscope
