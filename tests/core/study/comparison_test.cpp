#include "core/project/edits.h"
#include "core/project/names.h"
#include "core/simulation/simulate.h"
#include "core/study/comparison_export.h"
#include "core/study/comparison_plan.h"
#include "core/study/comparison_table.h"
#include "core/study/csv.h"
#include "core/study/project_study.h"
#include "core/study/sweep_notices.h"
#include "core/support/comma_list.h"
#include "core/support/markup.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

using namespace sledscope;
using namespace sledscope::test;

namespace {

const QByteArray far_trace =
    "time_ms,offset_bytes,size_bytes,op\n0,0,512,R\n1,5000000000,512,R\n2,9000000000,512,W\n";

std::vector<ComparisonRow> compared(const Project& project, const ProjectChoice& choice) {
    std::vector<ComparisonRow> rows = plan_comparison(project, choice);
    WorkloadCaches caches;
    run_comparison(rows, caches);
    return rows;
}

QString all_of(const std::vector<Text>& texts) {
    QStringList lines;
    for (const Text& text : texts) {
        lines.append(QString::fromStdString(text.english()));
    }
    return lines.join('\n');
}

} // namespace

class ComparisonTest : public QObject {
    Q_OBJECT

private slots:
    void each_row_equals_the_single_run() {
        const Scratch scratch;
        Dice dice(4);
        Project project(dice.scenario());
        for (int i = 0; i < 3; ++i) {
            use_scenario(project, dice.scenario());
        }
        use_workload(project, with_new_trace(project, scratch.write("t.csv", far_trace)));
        // The same file, read in another way.
        project
            .workloads[duplicate_entry(project, {EntryKind::workload, project.current_workload},
                                       "Slow")
                           .index]
            .trace.time_unit = TimeUnit::s;

        const std::vector<ComparisonRow> rows = compared(project, {});
        QCOMPARE(rows.size(), project.designs.size() * project.workloads.size());
        for (const ComparisonRow& row : rows) {
            const Summary alone =
                simulate(scenario_of(project.designs[design_named(project, row.design_key)],
                                     project.workloads[*find_name(names_of(project.workloads),
                                                                  row.workload_key)]))
                    .summary;
            QCOMPARE(all_of(row.summary->notices), all_of(alone.notices));
            for (const Measure& entry : measures()) {
                QVERIFY2(entry.of(*row.summary) == entry.of(alone), entry.key.c_str());
            }
        }
    }

    void a_preset_is_stock_unless_it_says_otherwise() {
        const Project project(
            scenario_with("power.idle_timeout_ms=0 workload.requests=50 workload.rate_per_s=5"));
        const ComparisonRow stock = compared(project, {.devices = {"cheetah-4lp"}}).at(0);
        QVERIFY(
            stock.scenario ==
            scenario_with("device.preset=cheetah-4lp workload.requests=50 workload.rate_per_s=5"));
        QCOMPARE(design_label(stock).english(), "Cheetah 4LP disk, fcfs");

        const ComparisonRow edited =
            compared(project, {.devices = {"cheetah-4lp"}, .carries_edits = true}).at(0);
        QVERIFY(edited.summary->response_ms.mean > stock.summary->response_ms.mean);
        QCOMPARE(design_label(edited).english(), "Cheetah 4LP disk, fcfs (Idle timeout: 0 ms)");
        QCOMPARE(workload_label(edited).english(), "Random (2 changes)");
        VERIFY_CONTAINS(all_of(ComparisonTable({&edited, 1}).notes),
                        "Random differs from its preset. Arrival rate: 5 /s; Requests: 50.");
    }

    void the_released_interface_fits_an_added_trace_as_the_open_one() {
        const Scratch scratch;
        Scenario scenario = scenario_with("trace.fit=scale");
        scenario.trace.path = scratch.write("a.csv", far_trace);
        std::vector<ComparisonRow> rows = plan_comparison(
            scenario, ComparisonChoice{
                          .trace_paths = {scenario.trace.path, scratch.write("b.csv", far_trace)},
                          .pins = {{"Pin", scenario_with("device.preset=cmu-g3")}}});
        TraceCaches caches;
        run_comparison(rows, caches);
        QCOMPARE(rows.size(), 4);
        QCOMPARE(rows[2].summary->response_ms.mean, rows[0].summary->response_ms.mean);
        QCOMPARE(rows[3].scenario.device.preset, "cmu-g3");
    }

    void a_sweep_tells_of_every_trace() {
        const Scratch scratch;
        Study study;
        study.vary = {
            {"trace.path",
             join_list(std::array{scratch.write("far.csv", far_trace),
                                  scratch.write("a,b.trace", "0.5 0 100 8 1\n1.5 0 200 8 0\n")})},
            {"device.bit_nm", "40,41,42"}};
        const QString told = all_of(sweep_notices(run_study(default_scenario(), study), study));
        QCOMPARE(told.count("wrapped around"), 1);
        QVERIFY(told.contains(QRegularExpression("a,b.trace[^\n]*milliseconds")));
    }

    void a_sweep_reads_each_of_the_projects_traces_in_its_own_way() {
        const Scratch scratch;
        Project project;
        use_workload(project, with_new_trace(project, scratch.write("a.csv", far_trace)));
        use_workload(project, with_new_trace(project, scratch.write("b.csv", far_trace)));
        project.workloads[0].trace.fit = TraceFit::scale;
        project.workloads[1].trace.max_requests = 2;
        Study study;
        study.vary = {{"trace.path", join_list(trace_paths(project))}};
        const SweepResult swept = run_study(project.scenario(), with_workloads_of(project, study));
        const std::vector<ComparisonRow> rows = compared(project, {});
        for (const std::size_t i : {0U, 1U}) {
            QCOMPARE(swept.outcomes.at(i).mean(measure("energy_total_mj")),
                     rows.at(i).summary->energy_mj.total());
        }
    }

    void a_users_words_stay_words_in_every_table() {
        Project project(scenario_with("workload.requests=20"));
        project.designs[0].name = "=1|b & 50% \\x_{y} <i>";
        const std::vector<ComparisonRow> rows = compared(project, {});
        const auto text = [&](TableFormat format) {
            return QString::fromStdString(comparison_text(rows, format));
        };
        VERIFY_CONTAINS(text(TableFormat::csv), "\n'=1|b & 50% \\x_{y} <i>,random,");
        VERIFY_CONTAINS(text(TableFormat::markdown),
                        R"(| =1\|b \& 50% \\x\_{y} \<i\>: CMU G2, fcfs |)");
        VERIFY_CONTAINS(
            text(TableFormat::latex),
            R"(=1\textbar{}b \& 50\% \textbackslash{}x\_\{y\} \textless{}i\textgreater{})");
        QVERIFY(text(TableFormat::latex).contains("\\toprule") &&
                !text(TableFormat::latex).contains("σ"));
        QCOMPARE(latex_text("[a]--*\nb≤π"), R"({[}a{]}-{}-{*} b$\le$$\pi$)");

        const std::string csv = comparison_text(rows, TableFormat::csv);
        std::string_view rest = csv;
        const std::vector<std::string> header = take_csv_line(rest);
        const auto column = static_cast<std::size_t>(std::ranges::find(header, "response_mean_ms") -
                                                     header.begin());
        QVERIFY(QString::fromStdString(take_csv_line(rest).at(column)).toDouble() ==
                rows[0].summary->response_ms.mean);
    }
};

SLEDSCOPE_TEST(ComparisonTest);
#include "comparison_test.moc"
