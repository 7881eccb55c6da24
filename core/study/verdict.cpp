#include "core/study/verdict.h"

#include "core/support/files.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace sledscope {
namespace {

Places workload_places(const Sweep& sweep, std::size_t point) {
    Places places;
    for (std::size_t axis = 0; axis < sweep.axes().size(); ++axis) {
        if (sweep.axes()[axis].names_workload()) {
            places.push_back(sweep.place(point, axis));
        }
    }
    return places;
}

std::map<Places, std::vector<std::size_t>> points_by_workload(const Sweep& sweep) {
    std::map<Places, std::vector<std::size_t>> groups;
    for (std::size_t point = 0; point < sweep.size(); ++point) {
        groups[workload_places(sweep, point)].push_back(point);
    }
    return groups;
}

std::string amount(double value, const Measure& measure) {
    return format_rounded(value / measure.unit_size, 4).append(" ").append(measure.unit);
}

/// As in "Energy on disk.csv".
Text label_on(const Measure& result, const Sweep& sweep, std::size_t part) {
    return Text::tr("%1 on %2").arg(result.label).arg(sweep.loads().across[part].name);
}

} // namespace

Ranking rank_sweep(const Sweep& sweep, std::span<const Outcome> outcomes, const Study& study) {
    if (std::ranges::none_of(sweep.axes(), &SweepAxis::names_workload)) {
        return rank(outcomes, study.objectives, study.require);
    }
    Ranking all{std::vector<Standing>(outcomes.size()), {}};
    for (const auto& [workload, points] : points_by_workload(sweep)) {
        std::vector<Outcome> own;
        std::ranges::transform(points, std::back_inserter(own),
                               [&](std::size_t point) { return outcomes[point]; });
        const Ranking ranking = rank(own, study.objectives, study.require);
        for (std::size_t i = 0; i < points.size(); ++i) {
            all.standings[points[i]] = ranking.standings[i];
        }
        for (const std::size_t best : ranking.best) {
            all.best.push_back(points[best]);
        }
    }
    return all;
}

std::string workload_at(const Sweep& sweep, std::size_t point) {
    std::string name;
    for (std::size_t axis = 0; axis < sweep.axes().size(); ++axis) {
        if (sweep.axes()[axis].names_workload()) {
            name.append(name.empty() ? "" : " ")
                .append(to_utf8(path_from_utf8(to_string(sweep.value(point, axis))).filename()));
        }
    }
    return name;
}

std::vector<const Measure*> ties_of(const Sweep& sweep, std::span<const Outcome> outcomes,
                                    const Study& study, const Ranking& ranking, std::size_t point) {
    std::vector<const Measure*> ties;
    for (std::size_t i = 0; sweep.seeds() > 1 && ranking.standings[point] > Standing::excluded &&
                            i < ranking.best.size();
         ++i) {
        const std::size_t best = ranking.best[i];
        const Measure& objective = objective_at(study, i);
        const double doubt =
            outcomes[point].interval(objective) + outcomes[best].interval(objective);
        if (best != point && doubt > 0 &&
            std::abs(outcomes[point].mean(objective) - outcomes[best].mean(objective)) <= doubt &&
            workload_places(sweep, best) == workload_places(sweep, point)) {
            ties.push_back(&objective);
        }
    }
    return ties;
}

double shortfall_of(const Outcome& outcome, std::span<const Constraint> constraints) {
    double sum = 0;
    for (const Constraint& limit : constraints) {
        sum += std::max(limit.excess_of(outcome), 0.0) /
               (limit.limit == 0 ? 1 : std::abs(limit.limit));
    }
    return sum;
}

Text breaches_of(const Sweep& sweep, const Outcome& outcome, const Study& study) {
    Text all;
    for (const Constraint& limit : study.require) {
        if (!outcome.is_feasible() || limit.is_met_by(outcome)) {
            continue;
        }
        const double excess = limit.excess_of(outcome);
        const Measure& result = *limit.measure;
        Text subject = result.label;
        for (std::size_t part = 0; part < outcome.parts.size() && !result.is_of_design; ++part) {
            if (limit.excess_of(outcome.parts[part]) == excess) {
                subject = label_on(result, sweep, part);
            }
        }
        const Text one = (limit.is_floor ? Text::tr("%3 too little: %1 is %2")
                                         : Text::tr("%3 too much: %1 is %2"))
                             .arg(subject)
                             .arg(amount(limit.limit + (limit.is_floor ? -excess : excess), result))
                             .arg(amount(excess, result));
        all = all.empty() ? one : Text::tr("%1; %2").arg(all).arg(one);
    }
    return all;
}

Text doubts_of(const Sweep& sweep, const Outcome& outcome, const Study& study) {
    const std::span<const Outcome> parts =
        outcome.parts.empty() ? std::span(&outcome, 1) : std::span(outcome.parts);
    Text all;
    for (const Constraint& limit : study.require) {
        const Measure& result = *limit.measure;
        for (std::size_t part = 0;
             outcome.is_feasible() && limit.is_met_by(outcome) && part < parts.size(); ++part) {
            // A table that was read back has only the interval of the whole.
            const double interval =
                (parts[part].intervals.empty() ? outcome : parts[part]).interval(result);
            if (limit.excess_of(parts[part]) + interval > 0) {
                const Text one =
                    Text::tr("May break a constraint: %1 is %2 ± %3")
                        .arg(parts.size() > 1 ? label_on(result, sweep, part) : result.label)
                        .arg(amount(parts[part].mean(result), result))
                        .arg(amount(interval, result));
                all = all.empty() ? one : Text::tr("%1; %2").arg(all).arg(one);
            }
        }
    }
    return all;
}

std::vector<std::size_t> near_misses(const SweepResult& result, const Study& study,
                                     const Ranking& ranking) {
    constexpr std::size_t few = 3;
    std::vector<std::size_t> nearest;
    for (auto [workload, points] : points_by_workload(result.sweep)) {
        if (std::ranges::any_of(points, [&](std::size_t point) {
                return ranking.standings[point] == Standing::pareto;
            })) {
            continue;
        }
        std::erase_if(points, [&](std::size_t point) {
            return ranking.standings[point] != Standing::excluded;
        });
        const auto shortfall = [&](std::size_t point) {
            return shortfall_of(result.outcomes[point], study.require);
        };
        // Of those that miss by just as much, the best on the first objective is enough.
        std::ranges::stable_sort(points, {}, [&](std::size_t point) {
            const Measure& first = *study.objectives.front();
            return std::pair(shortfall(point), result.outcomes[point].mean(first) *
                                                   (first.goal == Goal::least ? 1 : -1));
        });
        points.erase(std::ranges::unique(points, {}, shortfall).begin(), points.end());
        points.resize(std::min(points.size(), few));
        nearest.insert(nearest.end(), points.begin(), points.end());
    }
    return nearest;
}

} // namespace sledscope
