#include "core/scenario/parameters.h"
#include "core/scenario/presets.h"
#include "core/simulation/simulate.h"
#include "core/study/search.h"
#include "core/study/sensitivity.h"
#include "core/study/sweep_notices.h"
#include "core/study/throughput.h"
#include "core/study/units.h"
#include "core/study/verdict.h"
#include "core/support/job_control.h"
#include "core/workload/workload_cache.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

#include <algorithm>
#include <set>

using namespace sledscope;
using namespace sledscope::test;

namespace {

Scenario small_run() {
    return scenario_with("workload.requests=200");
}

StudyLoad load_of(const char* name, const QString& settings) {
    const Scenario scenario = scenario_with("workload.requests=200 " + settings);
    return {name, scenario.trace, scenario.workload};
}

Study study_varying(std::vector<Variation> vary, const char* objective) {
    Study study;
    study.vary = std::move(vary);
    study.objectives = {&measure(objective)};
    return study;
}

Study across_two() {
    Study study = study_varying({{"layout.active_tips", "320:2560:x2"}}, "energy_total_mj");
    study.loads.across = {load_of("small", "workload.size_kib=4 workload.rate_per_s=20"),
                          load_of("large", "workload.size_kib=256 workload.rate_per_s=100")};
    return study;
}

Study search_of(std::int64_t budget) {
    Study study = study_varying({{"layout.active_tips", "320:2560:x2"},
                                 {"power.idle_timeout_ms", "0:20"},
                                 {"scheduler.policy", "all"}},
                                "energy_total_mj");
    study.objectives.push_back(&measure("response_mean_ms"));
    study.budget = budget;
    return study;
}

std::vector<Places> places_of(const SweepResult& result) {
    std::vector<Places> all;
    all.reserve(result.sweep.size());
    for (std::size_t point = 0; point < result.sweep.size(); ++point) {
        all.push_back(result.sweep.places_of(point));
    }
    return all;
}

QString notices_text(const SweepResult& result, const Study& study) {
    QString all;
    for (const Text& notice : sweep_notices(result, study)) {
        all += QString::fromStdString(notice.english());
    }
    return all;
}

Scenario server_trace() {
    Scenario scenario = default_scenario();
    scenario.trace.path = shared_file("traces/msr_hm_0.csv").toStdString();
    return scenario;
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT
private slots:
    void constraints_take_units() {
        QCOMPARE(parse_constraint("capacity_bytes>=2.4 GiB").limit, 2.4 * (1 << 30));
        QCOMPARE(parse_constraint("capacity_bytes>=2.4GB").limit, 2.4e9);
        QCOMPARE(parse_constraint("response_p99_ms<=0.15 s").limit, 150);
        QCOMPARE(parse_constraint("energy_total_mj<=5").limit, 5);
        VERIFY_REFUSED(parse_constraint("capacity_bytes>=2 ms"), "GiB");
        QCOMPARE(quantity_text(2.4 * (1 << 30), measure("capacity_bytes")), "2.4 GiB");
        for (const Measure& entry : measures()) {
            VERIFY_NEAR(parse_quantity(quantity_text(1234.5, entry), entry), 1234.5, 1e-6);
        }
    }

    void workloads_are_combined_from_their_own_runs() {
        Study study = across_two();
        const Measure& energy = measure("energy_total_mj");
        const auto alone = [](const char* settings) {
            return simulate(scenario_with(QString("workload.requests=200 layout.active_tips=640 ") +
                                          settings))
                .summary.energy_mj.total();
        };
        const double small = alone("workload.size_kib=4 workload.rate_per_s=20");
        const double large = alone("workload.size_kib=256 workload.rate_per_s=100");
        for (const auto& [combine, expected] : {std::pair(Combine::worst, std::max(small, large)),
                                                std::pair(Combine::mean, (small + large) / 2),
                                                std::pair(Combine::sum, small + large)}) {
            study.loads.combine = combine;
            const Outcome outcome = run_study(small_run(), study).outcomes.at(1);
            QCOMPARE(outcome.mean(energy), expected);
            QCOMPARE(outcome.parts.at(0).mean(energy), small);
            QCOMPARE(outcome.mean(measure("capacity_bytes")),
                     outcome.parts[1].mean(measure("capacity_bytes")));
        }
    }

    void a_constraint_holds_on_every_workload_or_names_the_one_that_breaks_it() {
        Study study = across_two();
        study.loads.combine = Combine::mean;
        const SweepResult result = run_study(small_run(), study);
        const Measure& tail = measure("response_p99_ms");
        const Outcome& quickest = result.outcomes.back();
        study.require = {{&tail, false, quickest.parts[1].mean(tail) - 0.5}};
        QVERIFY(quickest.mean(tail) < study.require[0].limit);
        const Ranking ranking = rank_sweep(result, study);
        QVERIFY(ranking.best.empty());
        QCOMPARE(near_misses(result, study, ranking), (std::vector<std::size_t>{3, 2, 1}));
        const QString breach =
            QString::fromStdString(breaches_of(result.sweep, quickest, study).english());
        VERIFY_CONTAINS(breach, "on large");
        VERIFY_CONTAINS(breach, "0.5 ms too much");
    }

    void a_varied_workload_is_ranked_by_itself() {
        const Study study = study_varying(
            {{"workload.preset", "random,tpcd-like"}, {"layout.active_tips", "640,1280"}},
            "service_mean_ms");
        const SweepResult result = run_study(small_run(), study);
        QCOMPARE(rank_sweep(result, study).best, (std::vector<std::size_t>{1, 3}));
        Study search = study;
        search.budget = 4;
        VERIFY_REFUSED(run_study(small_run(), search), "not workloads");
    }

    void a_search_depends_on_its_seed_and_not_on_the_jobs() {
        Study study = search_of(40);
        const SweepResult one = run_study(small_run(), study, {.jobs = 1});
        const std::vector<Places> places = places_of(one);
        QCOMPARE(std::set(places.begin(), places.end()).size(), 40);
        QVERIFY(places_of(run_study(small_run(), study, {.jobs = 5})) == places);
        QCOMPARE(one.outcomes[39].mean(measure("energy_total_mj")),
                 simulate(one.sweep.scenario_at(39)).summary.energy_mj.total());
        study.search_seed = 2;
        QVERIFY(places_of(run_study(small_run(), study)) != places);
    }

    void a_cancelled_search_resumes_to_the_same_end() {
        const Study study = search_of(40);
        WorkloadCache cache;
        SweepResult begun(plan_sweep(small_run(), study, cache));
        std::stop_source stop;
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, continue_search(begun, study, cache, {.stop = stop.get_token()}, [&] {
                if (begun.sweep.size() > 10) {
                    stop.request_stop();
                }
            }));
        SweepResult resumed(plan_sweep(small_run(), study, cache));
        resumed.outcomes = begun.outcomes;
        std::size_t runs = 0;
        continue_search(resumed, study, cache,
                        {.on_point = [&](std::size_t, const Outcome&) { ++runs; }});
        QCOMPARE(runs, 40 - begun.sweep.size());
        QVERIFY(places_of(resumed) == places_of(run_study(small_run(), study)));
    }

    void a_search_leaves_out_what_is_not_physical_and_a_sweep_marks_it() {
        Study study =
            study_varying({{"mechanics.access_speed_mm_s", "10:310:50"}}, "transfer_mean_ms");
        const SweepResult swept = run_study(small_run(), study);
        QCOMPARE(std::ranges::count(swept.outcomes, true, &Outcome::is_physical), 3);
        VERIFY_CONTAINS(notices_text(swept, study), "Mechanics are free");
        study.budget = 50;
        const SweepResult found = run_study(small_run(), study);
        QCOMPARE(found.sweep.size(), 3);
        QVERIFY(std::ranges::all_of(found.outcomes, &Outcome::is_physical));
        QVERIFY(
            !notices_text(
                 run_study(scenario_with("workload.requests=200 power.scaling=comb"), study), study)
                 .contains("are free"));
    }

    void seeds_shift_a_trace_only_if_asked_and_show_ties() {
        SKIP_WITHOUT_SHARED("traces/msr_hm_0.csv");
        Study study =
            study_varying({{"mechanics.settle_constants", "1,1.001,20"}}, "response_mean_ms");
        study.seeds = 4;
        QCOMPARE(run_study(server_trace(), study).outcomes[0].interval(*study.objectives[0]), 0);
        study.loads.shifts_traces = true;
        const SweepResult result = run_study(server_trace(), study);
        QVERIFY(result.outcomes[0].interval(*study.objectives[0]) > 0);
        const Ranking ranking = rank_sweep(result, study);
        QCOMPARE(ties_of(result.sweep, result.outcomes, study, ranking, 1).size(), 1);
        QVERIFY(ties_of(result.sweep, result.outcomes, study, ranking, 2).empty());
        const Outcome& best = result.outcomes[0];
        const Measure& response = *study.objectives[0];
        for (const double intervals : {0.9, 1.1}) {
            study.require = {
                {&response, false, best.mean(response) + intervals * best.interval(response)}};
            QCOMPARE(doubts_of(result.sweep, best, study).empty(), intervals > 1);
        }
    }

    void a_load_study_finds_the_knee_of_a_bursty_trace() {
        SKIP_WITHOUT_SHARED("traces/msr_hm_0.csv");
        for (const double response_ms : {50.0, 5.0}) {
            Study study;
            study.vary = {{"workload.time_scale", "auto"}};
            study.response_ms = response_ms;
            const SweepResult result = run_study(server_trace(), study);
            QCOMPARE(std::ranges::count(result.sweep.axes()[0].values, Value(1.0)), 1);
            QCOMPARE(throughput_at(result.sweep, result.outcomes, response_ms).at(0).kind,
                     ThroughputReading::Kind::crossing);
        }
    }

    void sensitivity_ranks_coarse_whole_numbers_apart() {
        WorkloadCache cache;
        const Sensitivity found =
            sensitivity_of(scenario_with("device.preset=ibm-millipede layout.sector_parallelism=2"),
                           across_two().loads, 10, cache);
        QCOMPARE(found.present.parts.size(), 2);
        const std::vector<const Swing*> ranked = found.ranked_by(measure("response_mean_ms"));
        const auto is_fine = [](const Swing* swing) { return swing->coarse_percent == 0; };
        QVERIFY(!is_fine(ranked.back()));
        QVERIFY(std::ranges::is_partitioned(ranked, is_fine));
    }

    void the_optimiser_can_take_in_the_present_design() {
        const Scenario millipede = scenario_with("device.preset=ibm-millipede");
        const DesignLimits limits =
            including({.active_tips = 4096, .capacity_gb = 2.13}, millipede);
        QCOMPARE(limits.most_range_um, 100);
        QCOMPARE(optimise(millipede, {4096, 4096}, limits).capacity_bytes, 2'129'920'000);
        VERIFY_REFUSED(optimise(millipede, {4096, 4096}, {.capacity_gb = 2.129}), "widen the grid");
    }
};

SLEDSCOPE_TEST(SearchTest);
#include "search_test.moc"
