#include "core/study/sweep_notices.h"

#include "core/workload/workload_cache.h"

#include <map>
#include <set>

namespace sledscope {

namespace {

/// The same for points that read and fit one trace in one way.
std::vector<std::size_t> trace_at(const Sweep& sweep, std::size_t point) {
    std::vector<std::size_t> places;
    for (std::size_t axis = 0; axis < sweep.axes().size(); ++axis) {
        if (sweep.axes()[axis].parameter->section() == "trace") {
            places.push_back(sweep.place(point, axis));
        }
    }
    return places;
}

} // namespace

std::string settings_text(const Sweep& sweep, std::size_t point,
                          std::optional<std::size_t> left_out) {
    std::string text;
    for (std::size_t axis = 0; axis < sweep.axes().size(); ++axis) {
        if (axis != left_out) {
            text.append(text.empty() ? "" : " ").append(sweep.axes()[axis].parameter->key);
            text.append("=").append(to_string(sweep.value(point, axis)));
        }
    }
    return text.empty() ? sweep.base().device.preset : text;
}

std::vector<Text> sweep_notices(const SweepResult& result, const Study& study) {
    const Sweep& sweep = result.sweep;
    std::vector<Text> notices = notices_of(result, study);
    std::set<std::pair<std::vector<std::size_t>, std::string>> told;
    for (std::size_t point = 0; point < sweep.size(); ++point) {
        for (const Text& notice : result.outcomes[point].notices) {
            if (told.emplace(trace_at(sweep, point), notice.pattern()).second) {
                notices.push_back(
                    Text::tr("With %1: %2").arg(settings_text(sweep, point)).arg(notice));
            }
        }
    }
    return notices;
}

void recall_notices(SweepResult& result, WorkloadCache& cache) {
    std::map<std::string, WorkloadCache> other_caches;
    std::map<std::pair<std::vector<std::size_t>, double>, std::vector<Text>> known;
    for (std::size_t point = 0; point < result.sweep.size(); ++point) {
        Outcome& outcome = result.outcomes[point];
        if (!outcome.is_feasible()) {
            continue;
        }
        const Scenario scenario = result.sweep.scenario_at(point);
        if (!scenario.uses_trace()) {
            continue;
        }
        const double capacity_bytes = outcome.mean(measure("capacity_bytes"));
        const auto [place, is_new] =
            known.try_emplace({trace_at(result.sweep, point), capacity_bytes});
        if (is_new) {
            const std::string& path = scenario.trace.path;
            place->second = (path == result.sweep.base().trace.path ? cache : other_caches[path])
                                .workload(scenario, static_cast<std::uint64_t>(capacity_bytes))
                                ->notices;
        }
        outcome.notices = place->second;
    }
}

} // namespace sledscope
