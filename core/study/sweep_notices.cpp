#include "core/study/sweep_notices.h"

#include "core/study/point_runner.h"
#include "core/support/files.h"
#include "core/workload/workload_cache.h"

#include <algorithm>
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

template <typename AnyOutcome>
AnyOutcome& part_of(AnyOutcome& outcome, std::size_t load) {
    return *(outcome.parts.empty() ? &outcome : &outcome.parts[load]);
}

std::size_t load_count(const Sweep& sweep) {
    return std::max<std::size_t>(sweep.loads().across.size(), 1);
}

/// Names the point only if the trace's other points do not all have the same to say.
Text with_subject(const SweepResult& result, std::size_t point, std::size_t load,
                  const Text& notice) {
    const Sweep& sweep = result.sweep;
    const std::vector<std::size_t> trace = trace_at(sweep, point);
    const std::string words = notice.english();
    bool is_of_every_point = true;
    for (std::size_t other = 0; other < sweep.size() && is_of_every_point; ++other) {
        const Outcome& outcome = result.outcomes[other];
        is_of_every_point =
            !outcome.is_feasible() || trace_at(sweep, other) != trace ||
            std::ranges::count(part_of(outcome, load).notices, words, &Text::english) > 0;
    }
    std::string subject = sweep.loads().across.empty() ? "" : sweep.loads().across[load].name;
    for (std::size_t axis = 0; axis < sweep.axes().size(); ++axis) {
        const Parameter& varied = *sweep.axes()[axis].parameter;
        const std::string value = to_string(sweep.value(point, axis));
        if (varied.key == "trace.path") {
            subject.append(subject.empty() ? "" : " ")
                .append(to_utf8(path_from_utf8(value).filename()));
        } else if (varied.section() == "trace" || (!is_of_every_point && !sweep.is_listed())) {
            subject.append(subject.empty() ? "" : " ").append(varied.key).append("=").append(value);
        }
    }
    // A search's points are in no order that would make one worth naming.
    const Text told =
        sweep.is_listed() && !is_of_every_point ? Text::tr("For example: %1").arg(notice) : notice;
    return subject.empty() ? told : Text::tr("With %1: %2").arg(subject).arg(told);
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
    for (std::size_t load = 0; load < load_count(sweep); ++load) {
        std::set<std::pair<Places, std::string>> told;
        for (std::size_t point = 0; point < sweep.size(); ++point) {
            for (const Text& notice : part_of(result.outcomes[point], load).notices) {
                if (told.emplace(trace_at(sweep, point), notice.pattern()).second) {
                    notices.push_back(with_subject(result, point, load, notice));
                }
            }
        }
    }
    return notices;
}

void recall_notices(SweepResult& result, WorkloadCache& cache) {
    const Sweep& sweep = result.sweep;
    PointRunner runner(sweep, cache);
    for (std::size_t part = 0; part < load_count(sweep); ++part) {
        const StudyLoad* load =
            sweep.loads().across.empty() ? nullptr : &sweep.loads().across[part];
        std::map<std::pair<Places, double>, std::vector<Text>> known;
        for (std::size_t point = 0; point < sweep.size(); ++point) {
            Outcome& outcome = result.outcomes[point];
            const Scenario scenario = sweep.scenario_with(sweep.places_of(point), load);
            if (!outcome.is_feasible() || !scenario.uses_trace()) {
                continue;
            }
            const double capacity_bytes = outcome.mean(measure("capacity_bytes"));
            const auto [place, is_new] =
                known.try_emplace({trace_at(sweep, point), capacity_bytes});
            if (is_new) {
                place->second = runner.cache_for(scenario.trace, load)
                                    .workload(scenario, static_cast<std::uint64_t>(capacity_bytes))
                                    ->notices;
            }
            part_of(outcome, part).notices = place->second;
        }
    }
}

} // namespace sledscope
