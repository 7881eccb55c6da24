#include "core/scenario/parameters.h"
#include "core/scenario/presets.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"

using namespace sledscope;
using namespace sledscope::test;

class ParametersTest : public QObject {
    Q_OBJECT
private slots:
    void each_key_changes_its_own_field_only() {
        const Scenario base = default_scenario();
        for (const Parameter& changed : parameters()) {
            Scenario scenario = base;
            std::vector<Value> others = {changed.slider.min, changed.slider.max};
            if (!changed.is_numeric()) {
                others = {true, false};
            }
            if (changed.type() == ValueType::choice) {
                others = {std::string(changed.choices[0].name),
                          std::string(changed.choices[1].name)};
            }
            changed.set(scenario, others[changed.checked(others[0]) == changed.get(base) ? 1 : 0]);
            for (const Parameter& entry : parameters()) {
                QVERIFY2((entry.get(scenario) != entry.get(base)) == (&entry == &changed),
                         std::string(changed.key).c_str());
            }
            QVERIFY(!changed.help.empty());
        }
    }

    void presets_are_valid_and_name_their_sources() {
        for (const PresetKind kind : {PresetKind::device, PresetKind::workload}) {
            for (const Preset& entry : presets(kind)) {
                QCOMPARE(refusal_of([&] { check_limits(entry.scenario); }), "");
                QVERIFY(!entry.title.empty() && !entry.source.empty());
                for (const auto& [key, reason] : entry.assumptions) {
                    QVERIFY2(parameter(key).applies(entry.scenario), key.c_str());
                }
            }
        }
    }

    void a_preset_replaces_only_its_own_sections() {
        const Scenario scenario = scenario_with("workload.seed=9 scheduler.policy=sptf "
                                                "mechanics.spring_factor=0.1 device.preset=cmu-g3");
        QCOMPARE(scenario.mechanics.spring_factor, 0.75);
        QCOMPARE(scenario.device.bit_nm, 30);
        QCOMPARE(scenario.workload.seed, 9);
        QCOMPARE(differences(scenario, preset_values(scenario)).size(), 2);
    }

    void faults_name_the_cause_and_the_cure() {
        VERIFY_REFUSED(scenario_with("mechanics.sprng_factor=0"), "mechanics.spring_factor?");
        VERIFY_REFUSED(scenario_with("device.active_tips=1"), "layout.active_tips?");
        VERIFY_REFUSED(scenario_with("device.preset=cmu_g3"), "cmu-g3?");
        VERIFY_REFUSED(scenario_with("scheduler.policy=SPTF"), "mean sptf?");
        VERIFY_REFUSED(scenario_with("mechanics.spring_factor=1"), "Use 0 to 0.999");
        VERIFY_REFUSED(scenario_with("device.tips=6400.5"), "not a whole number");
        VERIFY_REFUSED(scenario_with("device.bit_nm=nan"), "not a number");
        VERIFY_REFUSED(scenario_with("scheduler.merge=maybe"), "true, false");
    }

    void cscan_means_clook() {
        QCOMPARE(scenario_with("scheduler.policy=cscan").scheduler.policy, "clook");
    }
};

SLEDSCOPE_TEST(ParametersTest);
#include "parameters_test.moc"
