#include "core/project/edits.h"
#include "core/project/names.h"
#include "core/project/pack.h"
#include "core/project/project_file.h"
#include "core/simulation/simulate.h"
#include "core/study/opened_project.h"
#include "core/study/study.h"
#include "core/support/archive.h"
#include "tests/support/checks.h"
#include "tests/support/project_edits.h"
#include "tests/support/test_files.h"
#include "tests/support/traces.h"

#include <QDir>

using namespace sledscope;
using namespace sledscope::test;

namespace {

std::vector<std::string> keys_of(const std::vector<EntryName>& names) {
    std::vector<std::string> keys;
    std::ranges::transform(names, std::back_inserter(keys), &EntryName::key);
    return keys;
}

QString notices_of(const QByteArray& text) {
    const Scratch scratch;
    QStringList lines;
    for (const Text& notice : open_project(scratch.write("p.toml", text)).notices) {
        lines.append(QString::fromStdString(notice.english()));
    }
    return lines.join('\n');
}

std::vector<double> responses_of(const Project& project) {
    std::vector<double> means_ms;
    means_ms.reserve(project.workloads.size());
    for (const NamedWorkload& workload : project.workloads) {
        means_ms.push_back(
            simulate(scenario_of(project.design(), workload)).summary.response_ms.mean);
    }
    return means_ms;
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT

private slots:
    void any_sequence_of_edits_survives_saving() {
        const Scratch scratch;
        const std::string file = scratch.write("sub/p.toml", "");
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            Dice dice(seed);
            Project project;
            for (int step = 1; step <= 40; ++step) {
                edit_at_random(project, dice, scratch.path("traces").toStdString());
                if (step % 8 == 0) {
                    save_project(project, file);
                    QVERIFY2(load_project(file) == project, project_to_toml(project).c_str());
                    QVERIFY(load_scenario(file) == project.scenario());
                }
            }
        }
    }

    void a_scenario_is_one_design_on_one_workload() {
        const std::string file =
            project_file("tests/fixtures/format-1/replayed.toml").toStdString();
        QVERIFY(load_project(file) == Project(load_scenario(file)));
    }

    void a_project_can_be_written_by_hand() {
        const Scratch scratch;
        const std::string file = scratch.write(
            "mine", "[[designs]]\nname = 'Quick'\ndevice.preset = 'cmu-g3'\n[[Designs]]\n");
        const std::string good = scratch.write(
            "good", "[[designs]]\nname = 'Quick'\ndevice.preset = 'cmu-g3'\n"
                    "[[designs]]\nscheduler.policy = sptf\n[[workloads]]\ntrace.path = "
                    "'t.csv'\n[[workloads]]\ncurrent = true\nworkload.preset = 'pda-like'\n");
        QVERIFY(is_scenario_file(good));
        const Project project = load_project(good);
        QCOMPARE(keys_of(names_of(project.designs)),
                 (std::vector<std::string>{"Quick", "cmu-g2 sptf"}));
        QCOMPARE(project.workloads.at(0).trace.path, scratch.path("t.csv").toStdString());
        QVERIFY(project.scenario() ==
                scenario_with("device.preset=cmu-g3 workload.preset=pda-like"));
        QVERIFY(load_scenario(good) == project.scenario());
        VERIFY_REFUSED(load_project(file), "is set twice");
    }

    void faults_name_the_line_and_the_cure() {
        const Scratch scratch;
        const auto load = [&](const char* text) {
            return load_project(scratch.write("p.toml", text));
        };
        VERIFY_REFUSED(load("[[designs]]\nnme = 'a'"),
                       "line 2: There is no key designs.nme. Did you mean designs.name?");
        VERIFY_REFUSED(load("[[designs]]\n[[designs]]\ndevice.tip = 1"),
                       "line 3: There is no parameter");
        VERIFY_REFUSED(load("[[designs]]\n[designs.trace]\npath = 'a'"),
                       "designs.trace does not belong here");
        VERIFY_REFUSED(load("[[design]]\nname = 'a'"), "A project has [[designs]]");
        VERIFY_REFUSED(load("[designs]\nname = 'a'"), "double brackets");
        VERIFY_REFUSED(load("[[designs]]\ncurrent = true\n[[designs]]\ncurrent = true"),
                       "line 4: Only one");
        VERIFY_REFUSED(load("[baseline]\ndesign = 2"), "Use 1 to 1");
        VERIFY_REFUSED(load("[stage]\ntab = 'compar'"), "Did you mean compare?");
        VERIFY_REFUSED(load("[view.sled]\nzom = 2"), "Did you mean view.sled.zoom?");
        VERIFY_REFUSED(load("[workload]\nplaced = [[0.1, 7]]"), "from -0.5 to 0.5");
    }

    void what_has_no_effect_gets_a_notice_and_is_kept() {
        VERIFY_CONTAINS(notices_of("[figure.latncy]\nwidth_mm = 90"), "Did you mean latency?");
        VERIFY_CONTAINS(notices_of("[figure.latency]\nwidht_mm = 90"), "figure.latency.width_mm?");
        VERIFY_CONTAINS(notices_of("[figure.latency]\nzoom = 2"), "zoom has no effect on latency");
        VERIFY_CONTAINS(notices_of("[figure]\ndpi = 90"), "dpi under [figure] has no effect");
        VERIFY_CONTAINS(notices_of("[study]\nseed = 3"), "study.seeds?");
        VERIFY_CONTAINS(notices_of("[view.comapre]\nqueue = true"), "Did you mean compare?");
        VERIFY_CONTAINS(notices_of("[view.compare]\ndevices = 'cmu-g4'"), "no device preset");
        VERIFY_CONTAINS(notices_of("[view.race-right]\npolicies = 'stpf'"), "stpf");
        VERIFY_CONTAINS(notices_of("[[workloads]]\npaper_trace = 'snak'"), "Did you mean snake?");
        VERIFY_CONTAINS(notices_of("[[designs]]\nname = 'A'\n[[designs]]\nname = 'A'"),
                        "given twice");
        VERIFY_CONTAINS(notices_of("[trace]\nfit = 'scale'\n[[workloads]]\ntrace.path = 'a'"),
                        "has no trace.path");
        QCOMPARE(notices_of("[figure.latency]\nwidth_mm = 90\n[view.layout]\nin_bytes = true"), "");

        const Scratch scratch;
        const Project mistyped =
            open_project(scratch.write("p.toml", "[figure.latncy]\ndpi = 90")).project;
        VERIFY_CONTAINS(QString::fromStdString(project_to_toml(mistyped)),
                        "[figure.latncy]\ndpi = 90");
    }

    void names_stay_apart_and_follow_what_they_name() {
        Project project;
        project.designs.push_back(project.design());
        QCOMPARE(keys_of(names_of(project.designs)),
                 (std::vector<std::string>{"cmu-g2 fcfs", "cmu-g2 fcfs (2)"}));
        move_sliders(project, scenario_with("device.preset=cmu-g3"));
        QCOMPARE(design_named(project, "CMU G3, fcfs"), 0);
        VERIFY_REFUSED(rename_entry(project, {EntryKind::design, 0}, "cmu-g2 FCFS"), "in use");
        VERIFY_REFUSED(design_named(project, "cmu-g1 fcfs"),
                       "It has \"cmu-g3 fcfs\", \"cmu-g2 fcfs\".");
    }

    void other_requests_never_replace_a_trace_or_placed_ones() {
        Project project;
        use_workload(project, with_new_trace(project, "a.csv"));
        use_workload(project, with_new_trace(project, "b.csv"));
        use_placed_requests(project);
        move_sliders(project, scenario_with("workload.preset=pda-like"));
        move_sliders(project, scenario_with("workload.preset=snake-like"));
        QCOMPARE(keys_of(names_of(project.workloads)),
                 (std::vector<std::string>{"a.csv", "b.csv", "placed", "snake-like"}));
    }

    void a_pack_holds_every_trace_and_opens_where_it_lies() {
        const Scratch scratch;
        Project project;
        const QByteArray spc = read_bytes(trace_fixture("spc.csv"));
        for (const std::string& trace :
             {scratch.write("in/a/t.csv", read_bytes(trace_fixture("msr.csv.gz"))),
              scratch.write("in/b/t.csv", spc), scratch.write("in/größe.csv", spc),
              trace_fixture("sdc.blktrace.1").toStdString()}) {
            use_workload(project, with_new_trace(project, trace));
        }
        Scenario studied = project.scenario();
        Study study;
        study.vary = {{"trace.path", scratch.write("in/studied.csv", spc)}};
        attach_study(studied, study);
        project.attachments = studied.attachments;
        const std::vector<double> before = responses_of(project);

        pack_project(project, scratch.path("p.zip").toStdString());
        QVERIFY(QDir(scratch.path("in")).removeRecursively());
        const std::string moved =
            scratch.write("elsewhere/any name", read_bytes(scratch.path("p.zip")));
        QVERIFY(is_scenario_file(moved) && !is_project_text(moved));
        Project opened = load_project(moved);
        QCOMPARE(responses_of(opened), before);
        QCOMPARE(keys_of(names_of(opened.workloads)), keys_of(names_of(project.workloads)));
        QVERIFY(can_reread(study_of(opened.scenario()).vary.at(0).values));

        // Packed over itself, it must leave the traces of the open project where they are.
        remove_entry(opened, {EntryKind::workload, 0});
        pack_project(opened, moved);
        QCOMPARE(responses_of(opened), std::vector(before.begin() + 1, before.end()));
        save_project(opened, scratch.path("copy.toml").toStdString());
        QVERIFY(load_project(scratch.path("copy.toml").toStdString()) == opened);
    }

    void a_pack_that_cannot_be_whole_is_refused() {
        const Scratch scratch;
        Project project;
        use_workload(project, with_new_trace(project, scratch.path("t.csv").toStdString()));
        const std::string pack = scratch.write("p.zip", "old");
        VERIFY_REFUSED(pack_project(project, pack), "t.csv is missing");
        QCOMPARE(read_bytes(scratch.path("p.zip")), "old");
        const std::string trace = scratch.write("t.csv", read_bytes(trace_fixture("msr.csv")));
        VERIFY_REFUSED(pack_project(project, trace), "one of the project's traces");

        pack_project(project, pack);
        QByteArray bytes = read_bytes(scratch.path("p.zip"));
        bytes[bytes.indexOf("traces/t.csv") + 100] ^= '\x55';
        VERIFY_REFUSED(simulate(load_scenario(scratch.write("damaged.zip", bytes))),
                       "cannot be unpacked");
        QVERIFY(!is_scenario_file(trace_fixture("msr.zip").toStdString()));
    }
};

SLEDSCOPE_TEST(ProjectFileTest);
#include "project_file_test.moc"
