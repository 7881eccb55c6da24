#include "core/study/point_runner.h"

#include <algorithm>
#include <cmath>

namespace sledscope {

Outcome PointRunner::run(const Sweep& sweep, std::size_t point, const std::stop_token& stop) {
    const auto run_on = [&](const StudyLoad* load) {
        const Scenario scenario = sweep.scenario_with(sweep.places_of(point), load);
        const bool is_fixed = scenario.uses_trace() && !sweep.loads().shifts_traces;
        Outcome outcome =
            evaluate(scenario, is_fixed ? 1 : sweep.seeds(), cache_for(scenario.trace, load), stop);
        outcome.intervals.resize(sweep.seeds() > 1 ? outcome.means.size() : 0);
        return outcome;
    };
    if (sweep.loads().across.empty()) {
        return run_on(nullptr);
    }
    std::vector<Outcome> parts;
    for (const StudyLoad& load : sweep.loads().across) {
        parts.push_back(run_on(&load));
    }
    return combined(std::move(parts), sweep.loads().combine);
}

WorkloadCache& PointRunner::cache_for(const TraceSettings& trace, const StudyLoad* load) {
    const std::scoped_lock lock(mutex_);
    return load == nullptr && trace.path == own_path_
               ? own_cache_
               : caches_[{load ? load->name : "", trace.path}];
}

Outcome combined(std::vector<Outcome> parts, Combine how) {
    if (const auto failed = std::ranges::find_if_not(parts, &Outcome::is_feasible);
        failed != parts.end()) {
        return *failed;
    }
    Outcome all = parts.front();
    all.notices.clear();
    all.is_saturated = std::ranges::any_of(parts, &Outcome::is_saturated);
    for (const Measure& entry : measures()) {
        const Outcome& worst = *std::ranges::max_element(parts, {}, [&](const Outcome& part) {
            return entry.goal == Goal::least ? part.mean(entry) : -part.mean(entry);
        });
        double mean = worst.mean(entry);
        double interval = worst.interval(entry);
        if (how != Combine::worst && !entry.is_of_design) {
            const double divisor = how == Combine::mean ? static_cast<double>(parts.size()) : 1;
            mean = 0;
            interval = 0;
            for (const Outcome& part : parts) {
                mean += part.mean(entry) / divisor;
                interval = std::hypot(interval, part.interval(entry) / divisor);
            }
        }
        all.means[entry.index] = mean;
        if (!all.intervals.empty()) {
            all.intervals[entry.index] = interval;
        }
    }
    all.parts = std::move(parts);
    return all;
}

} // namespace sledscope
