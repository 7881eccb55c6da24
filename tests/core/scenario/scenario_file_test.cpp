#include "core/scenario/scenario_file.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

#include <QDir>

using namespace sledscope;
using namespace sledscope::test;

class ScenarioFileTest : public QObject {
    Q_OBJECT
private slots:
    void a_saved_scenario_reads_back_whole() {
        Dice dice(1);
        for (int i = 0; i < 30; ++i) {
            Scenario scenario = dice.scenario();
            scenario.trace.device = "a \"quoted\"\\ näme\n[power]";
            scenario.attachments = {{"study.vary", std::vector<Value>{"a=1,2", 0.5, true}},
                                    {"figure.seek-map.title", Value("A \"title\"")},
                                    {"figure.dpi", Value(std::int64_t{300})}};
            QVERIFY(scenario_from_toml(scenario_to_toml(scenario), "x", dice.scenario()) ==
                    scenario);
        }
    }

    void a_preset_supplies_what_is_left_out() {
        const Scenario scenario =
            scenario_from_toml("[device]\nbit_nm = 25\npreset = 'cmu-g1'", "x");
        QVERIFY(scenario == scenario_with("device.preset=cmu-g1 device.bit_nm=25"));
    }

    void the_trace_moves_with_its_scenario() {
        Scratch scratch;
        Scenario scenario = default_scenario();
        scenario.trace.path = scratch.write("old/traces/t.csv", "");
        save_scenario(scenario, scratch.path("old/s.toml").toStdString());
        QVERIFY(QDir().rename(scratch.path("old"), scratch.path("new")));
        const Scenario moved = load_scenario(scratch.path("new/s.toml").toStdString());
        QVERIFY(std::filesystem::equivalent(moved.trace.path,
                                            scratch.path("new/traces/t.csv").toStdString()));
    }

    void faults_name_the_line() {
        const auto read = [](const char* text) { return scenario_from_toml(text, "s.toml"); };
        VERIFY_REFUSED(read("format = 1\n[layout]\nactive_tip = 3"), "s.toml, line 3: There is no");
        VERIFY_REFUSED(read("[layout]\nactive_tips = [1]"), "line 2: layout.active_tips takes");
        VERIFY_REFUSED(read("\n[mechanic]\n"), "Did you mean [mechanics]?");
        VERIFY_REFUSED(read("[device]\ntips = = 3"), "line 2: This is not valid TOML");
        VERIFY_REFUSED(read("format = 2\n[new]\n"), "newer version");
    }

    void scenarios_are_told_from_traces() {
        Scratch scratch;
        QVERIFY(is_scenario_file(scratch.write("a.txt", "# mine\n[device]\ntips = 100\n")));
        QVERIFY(!is_scenario_file(scratch.write("b.txt", "0.5 0 100 8 1\n")));
    }
};

SLEDSCOPE_TEST(ScenarioFileTest);
#include "scenario_file_test.moc"
