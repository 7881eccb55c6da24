#include "core/scenario/design_cost.h"
#include "core/scenario/parameters.h"
#include "core/scenario/scenario_file.h"
#include "core/simulation/episode.h"
#include "core/simulation/simulate.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"

using namespace sledscope;
using namespace sledscope::test;

namespace {

Scenario g2_with(const QString& settings) {
    return scenario_with("workload.requests=300 " + settings);
}

} // namespace

class DesignCostTest : public QObject {
    Q_OBJECT
private slots:
    void a_design_is_free_until_it_is_priced() {
        const Scenario strong = g2_with("mechanics.accel_x_m_s2=9000 device.tips=25600");
        QVERIFY(scaled_power(strong) == strong.power);
        QVERIFY(is_unpriced(parameter("mechanics.accel_x_m_s2"), strong));
        QVERIFY(!is_unpriced(parameter("power.idle_timeout_ms"), strong));
        QVERIFY(!is_unpriced(parameter("mechanics.accel_x_m_s2"), g2_with("power.scaling=comb")));
    }

    void every_preset_costs_what_it_states() {
        for (const Preset& device : presets(PresetKind::device)) {
            Scenario priced = device.scenario;
            priced.power.scaling = PowerScaling::coil;
            VERIFY_NEAR(scaled_power(priced).seek_mw, priced.power.seek_mw, 1e-9);
            VERIFY_NEAR(scaled_power(priced).tip_mw, priced.power.tip_mw, 1e-9);
        }
    }

    void a_comb_pays_for_its_force_and_a_coil_for_the_square() {
        // Twice the area and three times the mean acceleration, at four times the bit rate.
        const QString design = "device.preset=ibm-millipede device.tips=8192 "
                               "mechanics.accel_x_m_s2=390 mechanics.access_speed_mm_s=6.4 ";
        const PowerSettings comb = scaled_power(g2_with(design + "power.scaling=comb"));
        const PowerSettings coil = scaled_power(g2_with(design + "power.scaling=coil"));
        for (const auto power :
             {&PowerSettings::sled_mw, &PowerSettings::seek_mw, &PowerSettings::startup_mw}) {
            VERIFY_NEAR(comb.*power, 120 * 6, 1e-9);
            VERIFY_NEAR(coil.*power, 120 * 36, 1e-9);
        }
        VERIFY_NEAR(coil.tip_mw, 1, 1e-12);
        QCOMPARE(coil.inactive_mw, 5);
        VERIFY_NEAR(cost_of(g2_with(design + "power.scaling=comb")).peak_power_mw, 720 + 4096,
                    1e-9);
    }

    void a_priced_run_and_its_replay_draw_the_scaled_powers() {
        const Scenario priced =
            g2_with("device.tips=12800 mechanics.access_speed_mm_s=35 power.scaling=coil");
        Scenario stated = priced;
        stated.power = scaled_power(priced);
        stated.power.scaling = PowerScaling::none;
        const Result result = simulate(priced);
        const Result expected = simulate(stated);
        QVERIFY(stated.power.sled_mw > 3 * priced.power.sled_mw);
        QCOMPARE(result.summary.energy_mj.total(), expected.summary.energy_mj.total());
        QCOMPARE(replay(result, 7).ledger.energy_uj.total(),
                 replay(expected, 7).ledger.energy_uj.total());
        QVERIFY(scenario_from_toml(scenario_to_toml(priced), "saved") == priced);
    }

    void a_sled_that_overshoots_still_runs_and_says_so() {
        const Summary wild =
            simulate(g2_with("mechanics.access_speed_mm_s=200 mechanics.accel_y_m_s2=20")).summary;
        VERIFY_NEAR(wild.device.overshoot_um, 1000, 1e-9);
        VERIFY_NEAR(wild.device.media_area_mm2, 64, 1e-9);
        QVERIFY(!wild.is_physical);
        VERIFY_CONTAINS(QString::fromStdString(wild.notices.at(0).english()), "not physical");
        QVERIFY(simulate(g2_with("mechanics.access_speed_mm_s=20 mechanics.accel_y_m_s2=20"))
                    .summary.is_physical);
        QVERIFY(cost_of(g2_with("power.idle_tips=1000 layout.active_tips=640")).unphysical);
    }
};

SLEDSCOPE_TEST(DesignCostTest);
#include "design_cost_test.moc"
