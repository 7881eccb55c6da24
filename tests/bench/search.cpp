#include "core/study/sweep_plan.h"
#include "core/study/verdict.h"
#include "tests/bench/bench.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

#include <QFile>

#include <algorithm>
#include <numeric>
#include <random>

namespace sledscope::bench {

namespace {

using Costs = std::vector<double>;

struct Problem {
    QString name;
    Scenario scenario;
    Study study;
};

/// The volume below 1 in every cost that the points dominate, slice by slice.
double hypervolume(std::vector<Costs> points, std::size_t dimensions) {
    const std::size_t last = dimensions - 1;
    std::ranges::sort(points, {}, [=](const Costs& point) { return point[last]; });
    double volume = 0;
    for (auto point = points.begin(); point != points.end() && (*point)[last] < 1; ++point) {
        const double top = point + 1 == points.end() ? 1 : std::min(point[1][last], 1.0);
        volume += (top - (*point)[last]) *
                  (last == 0 ? 1 : hypervolume({points.begin(), point + 1}, last));
    }
    return volume;
}

std::vector<Costs> front_of(std::span<const Outcome> outcomes, const Study& study) {
    const Ranking ranking = rank(outcomes, study.objectives, study.require);
    std::vector<Costs> front;
    for (std::size_t point = 0; point < outcomes.size(); ++point) {
        if (ranking.standings[point] == Standing::pareto) {
            front.emplace_back();
            for (const Measure* objective : study.objectives) {
                front.back().push_back(outcomes[point].mean(*objective) *
                                       (objective->goal == Goal::least ? 1 : -1));
            }
        }
    }
    return front;
}

/// In per cent. For one objective it is the best as a share of what was found. For several it is
/// the share of the hypervolume, up to a tenth beyond the true front's extent.
double score_of(const std::vector<Costs>& found, const std::vector<Costs>& truth) {
    const std::size_t dimensions = truth[0].size();
    if (found.empty() || dimensions == 1) {
        return found.empty() ? 0 : 100 * truth[0][0] / found[0][0];
    }
    const auto volume_of = [&](std::vector<Costs> front) {
        for (std::size_t i = 0; i < dimensions; ++i) {
            const auto [least, most] =
                std::ranges::minmax(truth, {}, [=](const Costs& point) { return point[i]; });
            for (Costs& point : front) {
                point[i] = (point[i] - least[i]) / (1.1 * (most[i] - least[i]));
            }
        }
        return hypervolume(front, dimensions);
    };
    return 100 * volume_of(found) / volume_of(truth);
}

void race(const Problem& problem) {
    std::vector<Outcome> all = run_study(problem.scenario, problem.study).outcomes;
    const std::size_t size = all.size();
    // Neither rival spends a run on what cannot be built, or is not physical.
    std::erase_if(
        all, [](const Outcome& outcome) { return !outcome.is_feasible() || !outcome.is_physical; });
    const std::vector<Costs> truth = front_of(all, problem.study);
    const Ranking ranking = rank(all, problem.study.objectives, problem.study.require);
    Study search = problem.study;
    search.budget = std::ssize(all) * 7 / 100;
    QStringList searched;
    QStringList sampled;
    std::vector<double> times_ms;
    for (search.search_seed = 1; search.search_seed <= 5; ++search.search_seed) {
        std::vector<Outcome> tried;
        times_ms.push_back(time_ms([&] { tried = run_study(problem.scenario, search).outcomes; }));
        searched.append(QString::number(score_of(front_of(tried, search), truth), 'f', 2));
        tried.clear();
        std::ranges::sample(all, std::back_inserter(tried), search.budget,
                            std::mt19937_64(static_cast<std::uint64_t>(search.search_seed)));
        sampled.append(QString::number(score_of(front_of(tried, search), truth), 'f', 2));
    }
    print_row({problem.name, QString::number(size), QString::number(all.size()),
               QString::number(all.size() - ranking.count(Standing::excluded)),
               QString::number(search.budget), searched.join(", "), sampled.join(", "),
               number(percentile(times_ms, 0.5))});
}

Study study_with(std::vector<Variation> vary, std::initializer_list<const char*> objectives,
                 std::initializer_list<const char*> constraints) {
    Study study;
    study.vary = std::move(vary);
    study.objectives.clear();
    for (const char* objective : objectives) {
        study.objectives.push_back(&measure(objective));
    }
    std::ranges::transform(constraints, std::back_inserter(study.require), parse_constraint);
    return study;
}

Problem phones() {
    Problem problem{"Two phone traces", test::scenario_with("device.preset=ibm-millipede"),
                    study_with({{"layout.active_tips", "64:4096:x2"},
                                {"layout.sector_parallelism", "1:16:x2"},
                                {"layout.sector_bytes", "512:8192:x2"},
                                {"power.idle_timeout_ms", "0,0.5,1,2,5,10,20"},
                                {"scheduler.policy", "fcfs,sstf,clook,sptf"}},
                               {"energy_total_mj"},
                               {"response_p99_ms<=600", "capacity_bytes>=2.4 GiB"})};
    for (const char* name : {"nexus5_facebook.txt", "nexus5_email.txt"}) {
        StudyLoad load{name, problem.scenario.trace, problem.scenario.workload};
        load.trace.path = test::shared_file(QString("traces/") + name).toStdString();
        problem.study.loads.across.push_back(load);
    }
    return problem;
}

} // namespace

void race_searches() {
    print_row({"Problem", "Points", "Can be built", "Meet the constraints", "Budget", "Search (%)",
               "Random (%)", "A search (ms)"});
    if (QFile::exists(test::shared_file("traces"))) {
        race(phones());
    }
    race({"Priced mechanics",
          test::scenario_with("workload.requests=1000 workload.rate_per_s=300 power.scaling=coil"),
          study_with({{"mechanics.accel_x_m_s2", "200:2000:200"},
                      {"mechanics.accel_y_m_s2", "200:2000:200"},
                      {"mechanics.access_speed_mm_s", "10:55:5"},
                      {"layout.active_tips", "160:2560:x2"}},
                     {"energy_total_mj", "response_mean_ms"}, {"response_p99_ms<=10"})});
    race({"Travel, tightly constrained",
          test::scenario_with("device.preset=ucsc-2003 workload.preset=snake-like "
                              "workload.requests=1000 power.scaling=comb"),
          study_with({{"device.range_x_um", "20:96:4"},
                      {"device.range_y_um", "20:96:4"},
                      {"mechanics.access_speed_mm_s", "10:65:5"}},
                     {"energy_total_mj"}, {"capacity_bytes>=2.5 GB", "service_mean_ms<=0.9"})});
}

} // namespace sledscope::bench
