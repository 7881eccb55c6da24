#include "core/simulation/episode.h"
#include "core/simulation/simulate.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"

using namespace sledscope;
using namespace sledscope::test;

namespace {

constexpr double row_ms = 90 * 40e-6 / 28e-3;

/// Two reads of the first sector, the second `think_ms` after the first has finished.
Result with_gap(const QString& settings, double think_ms) {
    return simulate(scenario_with(settings), {{{0, 0, 512}, {think_ms, 0, 512}}, true, {}});
}

double access_uj(const QString& settings, Request request) {
    return 1000 * simulate(scenario_with(settings), {{request}, false, {}})
                      .summary.energy_mj[PowerState::access];
}

} // namespace

class PowerTest : public QObject {
    Q_OBJECT
private slots:
    void the_device_sleeps_only_after_a_longer_gap() {
        const Summary awake = with_gap("power.idle_timeout_ms=0", 0).summary;
        QCOMPARE(awake.time_ms[PowerState::startup], 0);
        const Summary idle = with_gap("power.idle_timeout_ms=10", 9).summary;
        VERIFY_NEAR(idle.energy_mj[PowerState::idle], 9 * 0.164, 1e-12);
        const Summary slept = with_gap("power.idle_timeout_ms=10", 14).summary;
        VERIFY_NEAR(slept.energy_mj[PowerState::idle], 10 * 0.164, 1e-12);
        VERIFY_NEAR(slept.energy_mj[PowerState::inactive], 4 * 0.05, 1e-12);
        VERIFY_NEAR(slept.energy_mj[PowerState::startup], 0.5 * 0.1, 1e-12);
    }

    void a_delayed_wake_up_counts_as_startup_wait() {
        const Result result = with_gap("power.idle_timeout_ms=0 power.wake_delay_ms=2", 5);
        VERIFY_NEAR(result.summary.time_ms[PowerState::inactive], 7, 1e-12);
        VERIFY_NEAR(latency_of(result, 1)[Phase::startup], 2.5, 1e-12);
        VERIFY_NEAR(latency_of(result, 1)[Phase::queue], 0, 1e-12);
    }

    void parking_is_never_interrupted() {
        const Result result = with_gap("power.idle_timeout_ms=0 power.park=centre", 0.1);
        // Going back to the centre is the first seek in reverse, and x decides both.
        const double park_ms = result.services[0].seek_ms;
        VERIFY_NEAR(result.summary.time_ms[PowerState::shutdown], park_ms, 1e-12);
        VERIFY_NEAR(latency_of(result, 1)[Phase::startup], park_ms - 0.1 + 0.5, 1e-12);
        QCOMPARE(result.services[1].seek_ms, park_ms);
    }

    void gating_decides_the_tips_that_are_on() {
        const Request metadata{0, 0, 1024, 20};
        VERIFY_NEAR(access_uj("power.tip_gating=none", metadata), row_ms * (100 + 1280), 1e-9);
        VERIFY_NEAR(access_uj("power.tip_gating=sector", metadata), row_ms * (100 + 128), 1e-9);
        // 20 bytes, at 8 to a tip.
        VERIFY_NEAR(access_uj("power.tip_gating=subsector", metadata), row_ms * (100 + 3), 1e-9);
    }

    void actuation_can_grow_with_displacement() {
        // The first row's middle lies at (-1250, -1175).
        const double sled_mw = 100 * (1 + 0.94 * 0.94) / 2;
        VERIFY_NEAR(access_uj("power.actuation=displacement", {0, 0, 512}), row_ms * (sled_mw + 64),
                    1e-9);
    }
};

SLEDSCOPE_TEST(PowerTest);
#include "power_test.moc"
