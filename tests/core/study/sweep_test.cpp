#include "core/scenario/scenario_file.h"
#include "core/simulation/simulate.h"
#include "core/study/sensitivity.h"
#include "core/study/study_presets.h"
#include "core/study/sweep_plan.h"
#include "core/study/throughput.h"
#include "core/workload/workload_cache.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"

using namespace sledscope;
using namespace sledscope::test;

namespace {

QString values_of(std::string_view key, std::string_view text) {
    QStringList values;
    for (const Value& value : parse_axis(key, text).values) {
        values.append(QString::fromStdString(to_string(value)));
    }
    return values.join(' ');
}

Scenario ready_made(std::string_view name, std::int64_t requests) {
    Scenario scenario = default_scenario();
    apply_study_preset(scenario, name);
    scenario.workload.requests = requests;
    return scenario;
}

Sweep plan(const Scenario& scenario) {
    WorkloadCache cache;
    return plan_sweep(scenario, study_of(scenario), cache);
}

const Measure& response() {
    return measure("response_mean_ms");
}

} // namespace

class SweepTest : public QObject {
    Q_OBJECT
private slots:
    void axes_take_lists_ranges_and_choices() {
        QCOMPARE(values_of("mechanics.spring_factor", "0:0.4:0.1"), "0 0.1 0.2 0.3 0.4");
        QCOMPARE(values_of("layout.active_tips", "10, 64:300:x2,9:5:-2"), "10 64 128 256 9 7 5");
        QCOMPARE(values_of("scheduler.policy", "cscan,sptf"), "clook sptf");
        QCOMPARE(values_of("scheduler.merge", "all"), "false true");
        QCOMPARE(values_of("trace.path", "c:/a.trace,b"), "c:/a.trace b");
        VERIFY_CONTAINS(values_of("device.preset", "all"), "ibm-millipede");
        for (const Parameter* entry : sweepable_parameters()) {
            const auto count = parse_axis(entry->key, suggested_values(*entry)).values.size();
            QVERIFY2(count >= 2 && count <= 25, entry->key.data());
        }
    }

    void bad_axes_are_explained() {
        VERIFY_REFUSED(parse_axis("layout.active_tip", "1"), "Did you mean layout.active_tips");
        VERIFY_REFUSED(parse_axis("device.preset", "cmu-g4"), "Did you mean");
        VERIFY_REFUSED(parse_axis("device.tips", " "), "needs values");
        VERIFY_REFUSED(parse_axis("device.tips", "1:5"), "is not a range");
        VERIFY_REFUSED(parse_axis("device.tips", "1:5:0.5"), "not a whole number");
        VERIFY_REFUSED(parse_axis("device.tips", "0:5:1"), "out of range");
        for (const char* range : {"5:1:1", "1:5:0", "1:5:x1", "1:5:x0", "1:5:x-2"}) {
            VERIFY_REFUSED(parse_axis("device.tips", range), "never get");
        }
        VERIFY_REFUSED(parse_axis("device.bit_nm", "1:1000:1e-9"), "more than a million");
        const SweepAxis wide = parse_axis("device.bit_nm", "1:1000:0.5");
        VERIFY_REFUSED(Sweep(default_scenario(), {wide, wide}), "varied twice");
        VERIFY_REFUSED(Sweep(default_scenario(), {wide, parse_axis("device.tips", "1:999:1")}),
                       "to a million");
    }

    void each_point_is_a_plain_run_whatever_the_jobs() {
        const Sweep sweep(
            scenario_with("workload.requests=300"),
            {parse_axis("scheduler.policy", "fcfs,sptf"), parse_axis("device.bit_nm", "30:50:10")});
        const auto alone = run_sweep(sweep, {.jobs = 1});
        const auto together = run_sweep(sweep, {.jobs = 5});
        QCOMPARE(alone.size(), 6);
        for (std::size_t point = 0; point < alone.size(); ++point) {
            QCOMPARE(alone[point].means, together[point].means);
            QCOMPARE(sweep.find(sweep.scenario_at(point)), point);
        }
        const Scenario fifth =
            scenario_with("workload.requests=300 scheduler.policy=sptf device.bit_nm=40");
        QVERIFY(alone[4].mean(response()) == simulate(fifth).summary.response_ms.mean);
        QVERIFY(!sweep.find(scenario_with("workload.requests=301")));
        QVERIFY(sweep.covers(scenario_with("workload.requests=300 device.bit_nm=77")));
        QVERIFY(!sweep.covers(scenario_with("workload.requests=300 power.tip_mw=2")));
    }

    void a_varied_preset_keeps_what_the_user_set() {
        const std::vector<std::string> keep = {"layout.direction"};
        const Sweep sweep(scenario_with("workload.requests=77"),
                          {parse_axis("device.tips", "12800"),
                           parse_axis("device.preset", "cmu-g1"),
                           parse_axis("workload.preset", "tpcd-like")},
                          1, keep);
        QVERIFY(sweep.scenario_at(0) ==
                scenario_with("device.preset=cmu-g1 workload.preset=tpcd-like device.tips=12800 "
                              "workload.requests=77 layout.direction=alternating"));
        QCOMPARE(
            sweep.notices().at(0).english(),
            "Every preset runs with your own layout.direction=alternating, workload.requests=77.");
    }

    void an_axis_without_effect_is_noted() {
        const SweepAxis aging = parse_axis("scheduler.aging", "1,2");
        QCOMPARE(Sweep(default_scenario(), {aging}).notices().size(), 1);
        QVERIFY(Sweep(default_scenario(), {aging, parse_axis("scheduler.policy", "all")})
                    .notices()
                    .empty());
    }

    void seeds_give_students_intervals() {
        VERIFY_NEAR(interval_95(std::array{1.0, 2.0, 3.0}), 4.3027 / std::sqrt(3), 1e-4);
        const std::array ten = {1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0};
        VERIFY_NEAR(interval_95(ten), 2.2622 / 3, 1e-4);

        const Scenario base = scenario_with("workload.requests=200");
        const auto apart = run_sweep({base, {parse_axis("workload.seed", "1,2")}});
        const Outcome both = run_sweep({base, {}, 2}).front();
        const double a = apart[0].mean(response());
        const double b = apart[1].mean(response());
        QCOMPARE(both.mean(response()), (a + b) / 2);
        VERIFY_NEAR(both.interval(response()), 12.7062 * std::abs(a - b) / 2, 1e-9);
        QCOMPARE(both.interval(measure("capacity_bytes")), 0);
    }

    void a_sweep_stops_when_asked_and_goes_on_later() {
        const Sweep sweep(scenario_with("workload.requests=50"),
                          {parse_axis("workload.seed", "1:20:1")});
        std::vector<Outcome> outcomes(sweep.size());
        WorkloadCache cache;
        std::stop_source source;
        int runs = 0;
        const auto on_point = [&](std::size_t, const Outcome&) {
            if (++runs == 3) {
                source.request_stop();
            }
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, continue_sweep(sweep, outcomes, cache,
                                                           {1, {}, source.get_token(), on_point}));
        QCOMPARE(runs, 3);
        continue_sweep(sweep, outcomes, cache, {.on_point = on_point});
        QCOMPARE(runs, 20);
    }

    void a_missing_trace_is_an_error_not_an_infeasible_point() {
        const Sweep sweep(scenario_with("trace.path=no-such-file"),
                          {parse_axis("device.bit_nm", "30:50:5")});
        VERIFY_REFUSED(run_sweep(sweep, {.jobs = 3}), "no-such-file");
    }

    void khatibs_design_space() {
        const Sweep sweep = plan(ready_made("layout", 200));
        const auto outcomes = run_sweep(sweep);
        QCOMPARE(outcomes.size(), 175);
        QCOMPARE(std::ranges::count_if(outcomes, &Outcome::is_feasible), 155);
        const auto at = [&](std::int64_t tips, std::int64_t sectors, std::int64_t bytes) {
            Scenario scenario = sweep.base();
            scenario.layout.active_tips = tips;
            scenario.layout.sector_parallelism = sectors;
            scenario.layout.sector_bytes = bytes;
            return outcomes.at(sweep.find(scenario).value());
        };
        const auto gib = [](const Outcome& o) {
            return o.mean(measure("capacity_bytes")) / 0x1p30;
        };
        VERIFY_NEAR(gib(at(4096, 16, 4096)), 2.594, 0.0005);
        VERIFY_NEAR(gib(at(4096, 1, 4096)), 1.984, 0.0005);
        VERIFY_NEAR(gib(at(2048, 16, 2048)), 2.594, 0.0005);
        VERIFY_NEAR(gib(at(2048, 1, 4096)), 2.270, 0.0005);
        VERIFY_CONTAINS(at(64, 4, 8192).reason.english().c_str(), "4611 bits does not fit");
        VERIFY_CONTAINS(at(4096, 1, 512).reason.english().c_str(), "needs 8");

        WorkloadCache cache;
        const Outcome card = evaluate_reference(sweep, study_of(sweep.base()), cache);
        QCOMPARE(card.mean(measure("capacity_bytes")), 2e9);
    }

    void a_generated_workload_keeps_its_shape_as_capacity_changes() {
        const Sweep sweep(scenario_with("workload.requests=300"),
                          {parse_axis("device.tips", "6400,25600")});
        const auto small = simulate(sweep.scenario_at(0)).workload->requests;
        const auto large = simulate(sweep.scenario_at(1)).workload->requests;
        for (std::size_t i = 0; i < small.size(); ++i) {
            QCOMPARE(large[i].arrival_ms, small[i].arrival_ms);
            QCOMPARE(large[i].size_bytes, small[i].size_bytes);
            VERIFY_NEAR(static_cast<double>(large[i].offset_bytes),
                        4 * static_cast<double>(small[i].offset_bytes), 4 * 512);
        }
    }

    void the_load_study_runs_into_saturation() {
        const Scenario scenario = ready_made("load", 3000);
        const auto [sweep, outcomes, reference] = run_study(scenario, study_of(scenario));
        QVERIFY(reference.is_pending());
        const auto lines = sweep.lines_along(load_axis(sweep).value());
        QVERIFY(!outcomes[lines.front().front()].is_saturated);
        QVERIFY(outcomes[lines.front().back()].is_saturated);
        const auto readings = throughput_at(sweep, outcomes, 20);
        QCOMPARE(readings.size(), 5);
        // FCFS cannot serve more than one request in a mean service time, 0.746 ms.
        VERIFY_NEAR(readings.front().throughput_per_s, 1300, 60);
        QVERIFY(readings.back().throughput_per_s > 1.3 * readings.front().throughput_per_s);
    }

    void throughput_is_read_between_points() {
        const Sweep sweep(default_scenario(), {parse_axis("workload.rate_per_s", "300,100")});
        std::vector<Outcome> outcomes(2, {.status = Outcome::Status::feasible,
                                          .means = std::vector<double>(measures().size())});
        outcomes[1].means[response().index] = 1;
        outcomes[1].means[measure("throughput_per_s").index] = 100;
        outcomes[0].means[response().index] = 100;
        outcomes[0].means[measure("throughput_per_s").index] = 200;
        using Kind = ThroughputReading::Kind;
        QCOMPARE(throughput_at(sweep, outcomes, 10).front().throughput_per_s, 150);
        QCOMPARE(throughput_at(sweep, outcomes, 10).front().load, 200);
        QCOMPARE(throughput_at(sweep, outcomes, 0.5).front().kind, Kind::unreached);
        QCOMPARE(throughput_at(sweep, outcomes, 500).front().kind, Kind::at_least);
    }

    void the_front_is_what_nothing_allowed_dominates() {
        const Study study;
        const std::array limits = {parse_constraint("capacity_bytes >= 2")};
        Dice dice(5);
        for (int round = 0; round < 30; ++round) {
            std::vector<Outcome> all(40, {.status = Outcome::Status::feasible});
            for (Outcome& one : all) {
                one.means = {1.0 * dice.whole(0, 5), 1.0 * dice.whole(0, 5),
                             1.0 * dice.whole(0, 5)};
            }
            const Ranking ranking = rank(all, study.objectives, limits);
            for (std::size_t i = 0; i < all.size(); ++i) {
                const auto& a = all[i].means;
                const bool is_beaten = std::ranges::any_of(all, [&](const Outcome& other) {
                    const auto& b = other.means;
                    return b[0] <= a[0] && b[1] <= a[1] && b[2] >= a[2] && a != b;
                });
                QCOMPARE(ranking.standings[i] == Standing::pareto, a[2] >= 2 && !is_beaten);
                QCOMPARE(ranking.standings[i] == Standing::excluded, a[2] < 2);
                QVERIFY(a[2] < 2 || all[ranking.best[1]].means[1] <= a[1]);
                QVERIFY(all[ranking.best[2]].means[2] >= a[2]);
            }
        }
        VERIFY_REFUSED(parse_constraint("capacity_bytes=2"), "not a constraint");
        VERIFY_REFUSED(parse_constraint("capacity>=2"), "Did you mean capacity_bytes");
    }

    void a_study_is_saved_with_its_scenario() {
        const Study study{.vary = {{"scheduler.policy", "fcfs,sptf"}, {"device.tips", "64:99:5"}},
                          .seeds = 4,
                          .keep = {"device.bit_nm"},
                          .reference = "cheetah-4lp",
                          .objectives = {&measure("seek_mean_ms")},
                          .require = {parse_constraint("energy_total_mj<=0.1")},
                          .response_ms = 20,
                          .view = StudyView::table,
                          .results = {&measure("response_cv2")},
                          .optimize = {320, 2},
                          .sensitivity = {&measure("peak_mb_s"), 2.5}};
        Scenario scenario = default_scenario();
        attach_study(scenario, study);
        QVERIFY(study_of(scenario_from_toml(scenario_to_toml(scenario), "saved")) == study);
        attach_study(scenario, {});
        QVERIFY(scenario.attachments.empty());

        const auto read = [](const std::string& line) {
            return study_of(scenario_from_toml("[study]\n" + line, "typed"));
        };
        VERIFY_REFUSED(read("seed = 3"), "Did you mean study.seeds");
        VERIFY_REFUSED(read("seeds = 0"), "study.seeds: 0 is out of range. Use 1 to");
        VERIFY_REFUSED(read("objectives = []"), "at least one result");
        VERIFY_REFUSED(read("vary = [3]"), "no equals sign");
    }

    void every_ready_made_study_runs_without_complaint() {
        QVERIFY(study_presets().size() >= 5);
        for (const StudyPreset& entry : study_presets()) {
            Scenario scenario = scenario_with("workload.size_kib=9");
            apply_study_preset(scenario, entry.name);
            QVERIFY(!entry.title.empty() && !entry.source.empty() &&
                    plan(scenario).notices().empty());
            const Scenario brief = ready_made(entry.name, 20);
            QVERIFY(std::ranges::count_if(run_study(brief, study_of(brief)).outcomes,
                                          &Outcome::is_feasible) >= 10);
        }
        VERIFY_REFUSED(ready_made("layouts", 1), "Did you mean layout");
    }

    void sensitivity_ranks_what_matters() {
        WorkloadCache cache;
        const Sensitivity all = sensitivity_of(scenario_with("workload.requests=300"), 10, cache);
        const Measure& capacity = measure("capacity_bytes");
        const Swing& widest = *all.ranked_by(capacity).front();
        QCOMPARE(widest.parameter->key, "device.bit_nm");
        QVERIFY(widest.low.value == Value(36.0) && widest.high.value == Value(44.0));
        QCOMPARE(widest.low.outcome.mean(capacity),
                 simulate(scenario_with("workload.requests=1 device.bit_nm=36"))
                     .summary.device.capacity_bytes);
        for (const Swing* swing : all.ranked_by(measure("service_mean_ms"))) {
            QVERIFY2(swing->parameter->section() != "power", swing->parameter->key.data());
        }
        QVERIFY(std::ranges::count(all.left_out, "device.overhead_ms", &Parameter::key) == 1);
        VERIFY_REFUSED(sensitivity_of(scenario_with("device.tips=64"), 10, cache), "only 64");
    }
};

SLEDSCOPE_TEST(SweepTest);
#include "sweep_test.moc"
