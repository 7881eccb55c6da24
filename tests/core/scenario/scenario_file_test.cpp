#include "core/scenario/scenario_file.h"
#include "core/simulation/simulate.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

#include <QDir>
#include <QStringEncoder>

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
        VERIFY_REFUSED(read("format = 3\n[new]\n"), "newer version");
    }

    void a_scenario_as_people_save_it_gives_the_clean_result() {
        const Scratch scratch;
        const QByteArray clean = "format = 1\n[device]\npreset = \"cmu-g1\"\nbit_nm = 42.5\n"
                                 "[scheduler]\npolicy = \"sptf\"\nmerge = true\n";
        const Scenario expected = scenario_with("device.preset=cmu-g1 device.bit_nm=42.5 "
                                                "scheduler.policy=sptf scheduler.merge=true");
        const auto with = [&](const char* before, const char* after) {
            return QByteArray(clean).replace(before, after);
        };
        const QByteArray utf16 =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(clean));
        for (const QByteArray& text :
             {"\xef\xbb\xbf" + clean, utf16, "# Gr\xfcn\n" + clean, with("\n", "\r\n"),
              with("\n", "\r"), clean.toUpper(), with("42.5", "42,5 ; nm"), with("42.5", "'42.5'"),
              with("\"", ""), with("\"sptf\"", "“sptf”"),
              "My first design\n\n; a remark\n" + clean}) {
            const std::string path = scratch.write("any name.txt", text);
            QVERIFY2(is_scenario_file(path), text);
            QVERIFY2(load_scenario(path) == expected, text);
        }
    }

    void doubtful_and_outsize_scenarios_are_refused() {
        const Scratch scratch;
        const auto load = [&](const QByteArray& text) {
            return load_scenario(scratch.write("s.toml", text));
        };
        VERIFY_REFUSED(load("[device]\ntips = 6,400"), "line 2: The comma in 6,400 could mark");
        VERIFY_REFUSED(load("[device]\ntips = 1\nTips = 2"), "device.tips is set twice");
        VERIFY_REFUSED(load("\n"), "is empty");
        VERIFY_REFUSED(load(QByteArray("'a,'.").repeated(100'000) + "a = 1"), "nested more than");
        VERIFY_REFUSED(load("a = " + QByteArray(1000, '[')), "nested more than");
        VERIFY_REFUSED(load(QByteArray(20'000'000, '#')), "larger than the limit");
    }

    /// These files and figures must never change: they stand for scenarios that users have saved.
    void format_1_still_gives_the_same_results() {
        const auto pinned = read_csv(project_file("tests/fixtures/format-1/results.csv"));
        QCOMPARE(pinned.size(), 2);
        for (const auto& row : pinned) {
            const QString file = project_file("tests/fixtures/format-1/" + row["file"]);
            const Summary summary = simulate(load_scenario(file.toStdString())).summary;
            QCOMPARE(summary.requests, row["requests"].toULongLong());
            VERIFY_NEAR(summary.response_ms.mean / row["response_mean_ms"].toDouble(), 1, 1e-8);
            VERIFY_NEAR(summary.response_ms.p99 / row["response_p99_ms"].toDouble(), 1, 1e-8);
            VERIFY_NEAR(summary.energy_mj.total() / row["energy_total_mj"].toDouble(), 1, 1e-8);
        }
    }

    void scenarios_are_told_from_traces() {
        Scratch scratch;
        QVERIFY(is_scenario_file(scratch.write("a.txt", "# mine\n[device]\ntips = 100\n")));
        QVERIFY(!is_scenario_file(scratch.write("b.txt", "# format=5\n0.5 0 100 8 1\n")));
        QVERIFY(!is_scenario_file(scratch.write("c.toml", "0.5 0 100 8 1\n1.5 0 100 8 1\n")));
        QVERIFY(is_scenario_file(scratch.write("d.TOML", "[mechanic]\n")));
    }
};

SLEDSCOPE_TEST(ScenarioFileTest);
#include "scenario_file_test.moc"
