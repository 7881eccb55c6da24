#include "core/simulation/simulate.h"
#include "core/study/optimiser.h"
#include "core/workload/workload_cache.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"

using namespace sledscope;
using namespace sledscope::test;

namespace {

/// The request and run lengths and the optima are the paper's. The times are those of an
/// independent implementation of its equations.
struct Case {
    const char* workload;
    AccessPattern pattern;
    double default_ms;
    Design at_320_tips;
    double at_320_tips_ms;
    Design at_2_gb;
    double at_2_gb_ms;
};

constexpr double kib = 1024;
constexpr std::array<Case, 4> cases = {{
    {"cello99-like", {6.8 * kib, 7.2 * kib}, 0.982, {5, 29, 320}, 0.781, {9, 22, 2560}, 0.501},
    {"cello92-like", {6.4 * kib, 6.5 * kib}, 0.995, {5, 27, 320}, 0.781, {9, 22, 2560}, 0.518},
    {"tpcd-like", {29.3 * kib, 252 * kib}, 1.305, {5, 80, 320}, 1.070, {5, 40, 2560}, 0.216},
    // NOLINTNEXTLINE(modernize-use-std-numbers): 0.693 ms is near ln 2 by chance.
    {"snake-like", {6.8 * kib, 8.9 * kib}, 0.849, {5, 32, 320}, 0.693, {9, 22, 2560}, 0.414},
}};

Scenario ucsc() {
    return scenario_with("device.preset=ucsc-2003");
}

} // namespace

class AnalyticTest : public QObject {
    Q_OBJECT
private slots:
    void the_eight_optima_and_twelve_service_times() {
        for (const Case& c : cases) {
            VERIFY_NEAR(estimate(analytic_device(ucsc()), c.pattern).service_ms, c.default_ms,
                        5e-4);

            const Optimum by_tips = optimise(ucsc(), c.pattern, {.active_tips = 320});
            QVERIFY2(by_tips.design == c.at_320_tips, c.workload);
            VERIFY_NEAR(by_tips.estimate.service_ms, c.at_320_tips_ms, 5e-4);

            const Optimum by_capacity = optimise(ucsc(), c.pattern, {.capacity_gb = 2});
            QVERIFY2(by_capacity.design == c.at_2_gb, c.workload);
            VERIFY_NEAR(by_capacity.estimate.service_ms, c.at_2_gb_ms, 5e-4);
            QCOMPARE(by_capacity.designs_searched, 76 * 76 * 256);
        }
    }

    void simulation_is_within_15_percent_on_the_stand_ins() {
        WorkloadCache cache;
        for (const Case& c : cases) {
            const Scenario scenario =
                scenario_with(QString("device.preset=ucsc-2003 workload.preset=") + c.workload);
            const double formula_ms =
                estimate(analytic_device(scenario), access_pattern(scenario, cache)).service_ms;
            VERIFY_NEAR(simulate(scenario, cache).summary.service_ms.mean / formula_ms, 1, 0.15);
            QVERIFY(analytic_caveats(scenario).empty());
        }
        QCOMPARE(analytic_caveats(scenario_with("scheduler.policy=sptf")).size(), 3);
    }

    void the_search_agrees_with_building_every_design() {
        for (const auto& [device, limits] : {std::pair("cmu-g2", DesignLimits{640, 0.4}),
                                             std::pair("ibm-millipede", DesignLimits{100, 0.01}),
                                             std::pair("ucsc-2003", DesignLimits{333, 1})}) {
            const Scenario base = scenario_with(QString("device.preset=") + device);
            double least_ms = 1e9;
            std::size_t allowed = 0;
            for (int cell = 0; cell < 76 * 76; ++cell) {
                const auto [y, x] = std::div(cell, 76);
                const Scenario design = with_design(base, {5.0 + x, 5.0 + y, limits.active_tips});
                double gb = 0;
                refusal_of([&] {
                    gb = static_cast<double>(make_device(design)->figures().capacity_bytes) / 1e9;
                });
                if (gb >= limits.capacity_gb && gb <= limits.capacity_gb * 1.025) {
                    ++allowed;
                    least_ms = std::min(
                        least_ms, estimate(analytic_device(design), cases[0].pattern).service_ms);
                }
            }
            const Optimum found = optimise(base, cases[0].pattern, limits);
            QCOMPARE(found.designs_allowed, allowed);
            QCOMPARE(found.estimate.service_ms, least_ms);
        }
    }

    void what_cannot_be_estimated_is_explained() {
        VERIFY_REFUSED(analytic_device(scenario_with("device.preset=compactflash")), "has none");
        VERIFY_REFUSED(estimate(analytic_device(ucsc()), {2 * kib, kib}), "Give a longer run");
        VERIFY_REFUSED(optimise(ucsc(), cases[0].pattern, {.capacity_gb = 500}),
                       "the largest holds 65.536 GB");
        VERIFY_REFUSED(optimise(scenario_with(""), cases[0].pattern, {.active_tips = 5}),
                       "can be built");
    }
};

SLEDSCOPE_TEST(AnalyticTest);
#include "analytic_test.moc"
