#include "core/study/outcome.h"

#include "core/simulation/simulate.h"
#include "core/support/error.h"
#include "core/workload/workload_cache.h"

#include <cmath>

namespace sledscope {
namespace {

double student_t_975(std::size_t freedom) {
    constexpr std::array few = {12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469, 2.3646};
    if (freedom <= few.size()) {
        return few[freedom - 1];
    }
    // Fisher's expansion about the normal quantile, which is good to 0.0001 from here on.
    const double x = 1 / static_cast<double>(freedom);
    return 1.959964 + x * (2.372271 + x * (2.822499 + x * (2.555850 + x * 1.589534)));
}

/// Taken about the first sample, so that equal samples give exactly their value.
double mean_of(std::span<const double> samples) {
    double sum = 0;
    for (const double sample : samples) {
        sum += sample - samples.front();
    }
    return samples.front() + sum / static_cast<double>(samples.size());
}

} // namespace

double interval_95(std::span<const double> samples) {
    const double mean = mean_of(samples);
    double squares = 0;
    for (const double sample : samples) {
        squares += (sample - mean) * (sample - mean);
    }
    const auto count = static_cast<double>(samples.size());
    return student_t_975(samples.size() - 1) * std::sqrt(squares / (count - 1) / count);
}

Outcome evaluate(Scenario scenario, std::int64_t seeds, WorkloadCache& cache,
                 const std::stop_token& stop) {
    if (scenario.uses_trace()) {
        cache.trace(scenario.trace, {stop});
    }
    Outcome outcome{.status = Outcome::Status::feasible};
    std::vector<std::vector<double>> samples(measures().size());
    std::int64_t saturated_runs = 0;
    try {
        for (std::int64_t run = 0; run < seeds;
             ++run, ++scenario.workload.seed, ++scenario.trace.shift_seed) {
            const Result result = simulate(scenario, cache, {stop});
            for (const Measure& entry : measures()) {
                samples[entry.index].push_back(entry.of(result.summary));
            }
            saturated_runs += result.summary.is_saturated ? 1 : 0;
            outcome.notices = result.workload->notices;
            outcome.is_physical = result.summary.is_physical;
        }
    } catch (const InputError& error) {
        return {.status = Outcome::Status::infeasible, .reason = error.text()};
    }
    outcome.is_saturated = 2 * saturated_runs >= seeds;
    for (const std::vector<double>& runs : samples) {
        outcome.means.push_back(mean_of(runs));
        if (seeds > 1) {
            outcome.intervals.push_back(interval_95(runs));
        }
    }
    return outcome;
}

} // namespace sledscope
