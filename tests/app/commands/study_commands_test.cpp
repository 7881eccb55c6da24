#include "core/study/csv.h"
#include "tests/app/program.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>

using namespace sledscope::test;

namespace {

constexpr const char* small_sweep =
    "sweep --set workload.requests=100 --vary scheduler.policy=fcfs,sptf "
    "--vary layout.active_tips=10,640:2560:x2 --seeds 2 --require capacity_bytes>=3e9 ";

} // namespace

class StudyCommandsTest : public QObject {
    Q_OBJECT

    ProgramOutput run(const QString& line) {
        return run_program(QProcess::splitCommand(line), scratch_->path({}));
    }
    ProgramOutput sweep(const QString& more) { return run(small_sweep + more); }

    std::optional<Scratch> scratch_;

private slots:
    void init() { scratch_.emplace(); }

    void a_sweep_prints_a_ranked_row_for_each_combination() {
        const ProgramOutput answer = sweep("--jobs 1");
        QCOMPARE(answer.exit_code, 0);
        QCOMPARE(sweep("--jobs 7").out, answer.out);
        const QStringList lines = answer.out.trimmed().split('\n');
        QCOMPARE(lines.size(), 9);
        QVERIFY(lines[0].startsWith("scheduler.policy,layout.active_tips,feasible,pareto,"
                                    "response_mean_ms,response_mean_ms_ci95,energy_total_mj"));
        QVERIFY(lines[1].startsWith("fcfs,10,false,false,,"));
        const std::string infeasible = lines[1].toStdString() + '\n';
        std::string_view line = infeasible;
        const std::vector<std::string> cells = sledscope::take_csv_line(line);
        QCOMPARE(cells.size(), lines[0].split(',').size());
        VERIFY_CONTAINS(
            cells.at(static_cast<std::size_t>(lines[0].split(',').indexOf("reason"))).c_str(),
            "cannot read 20 sectors at once");
        QVERIFY(lines[7].startsWith("sptf,1280,true,true,"));
        // 2,560 tips are quicker, but leave part of the tips unused, and so break the constraint.
        QVERIFY(lines[8].startsWith("sptf,2560,true,false,"));
        const QJsonObject json = sweep("--json").json();
        QCOMPARE(json["best"].toObject()["response_mean_ms"].toInt(), 6);
        QCOMPARE(json["points"].toArray()[7].toObject()["meets_constraints"], false);
    }

    void shards_merge_into_the_same_table() {
        const QString whole = sweep({}).out;
        for (const char* part : {"0", "1", "2", "3"}) {
            QCOMPARE(sweep(QString("--shard %1/3 --out %1.csv").arg(part)).exit_code, 0);
        }
        QCOMPARE(sweep("--merge 0.csv 1.csv 2.csv").out, whole);
        QCOMPARE(sweep("--merge 3.csv --merge 2.csv 1.csv").out, whole);
        QCOMPARE(sweep("--merge .").out, whole);

        const ProgramOutput partial = sweep("--merge 1.csv 2.csv");
        QCOMPARE(partial.exit_code, 2);
        VERIFY_CONTAINS(partial.err, "only 5 of the 8 points");
        VERIFY_CONTAINS(sweep("--merge . --set power.tip_mw=2").err, "not made by this sweep");
    }

    void an_interrupted_sweep_resumes() {
        const QByteArray whole = sweep({}).out.toUtf8();
        // A changed cell shows that a kept row is not run again.
        const auto marked = [](QByteArray text) { return text.replace("10 active", "Ten active"); };
        scratch_->write("out.csv", marked(whole).left(whole.indexOf("sptf,10,") - 20));
        VERIFY_CONTAINS(sweep("--out out.csv").err, "already holds 3 of the 8 points");
        const QByteArray resumed = read_bytes(scratch_->path("out.csv"));
        QCOMPARE(resumed.count("Ten active"), 1);
        QCOMPARE(marked(resumed), marked(whole));
    }

    void another_file_is_not_overwritten_unasked() {
        scratch_->write("notes.csv", "mine\n");
        const ProgramOutput answer = sweep("--out notes.csv");
        QCOMPARE(answer.exit_code, 2);
        VERIFY_CONTAINS(answer.err, "--overwrite");
        QCOMPARE(read_bytes(scratch_->path("notes.csv")), "mine\n");
        QCOMPARE(sweep("--out notes.csv --overwrite").exit_code, 0);
        QCOMPARE(read_bytes(scratch_->path("notes.csv")), sweep({}).out.toUtf8());
    }

    void saved_and_ready_made_studies_run() {
        scratch_->write("mine.toml", "[workload]\nrequests = 50\n"
                                     "[study]\nvary = [\"device.preset=cmu-g1,cheetah-4lp\"]\n");
        VERIFY_CONTAINS(run("sweep mine.toml").out, "\ncheetah-4lp,true,");
        VERIFY_CONTAINS(run("sweep --study layout --set workload.requests=20").err,
                        "Points: 175. Feasible: 155.");
        const QJsonObject load =
            run("sweep --study load --set workload.requests=999 --json").json();
        QCOMPARE(load["throughput_at"].toArray().size(), 5);
        QVERIFY(run("sweep mine.toml --sensitivity capacity_bytes")
                    .out.split('\n')
                    .value(1)
                    .startsWith("device.bit_nm,36,44,"));
    }

    void studies_run_on_a_trace() {
        const auto write_trace = [&](const char* name, int gap_ms) {
            QByteArray lines;
            for (int i = 0; i < 400; ++i) {
                lines +=
                    QString("%1.0 0 %2 8 1\n").arg(i * gap_ms).arg(i * 7919 % 400 * 9000).toUtf8();
            }
            scratch_->write(name, lines);
        };
        write_trace("a.trace", 20);
        write_trace("=b.trace", 10);
        const QJsonObject load = run("sweep a.trace --study load --json").json();
        const QJsonArray points = load["points"].toArray();
        QVERIFY(points.first().toObject().contains("workload.time_scale"));
        QCOMPARE(points.first().toObject()["saturated"], false);
        QCOMPARE(points[points.size() / 5 - 1].toObject()["saturated"], true);

        const QString layout = "sweep --study layout --trace a.trace --seeds 3 --out layout.csv";
        const ProgramOutput first = run(layout);
        VERIFY_CONTAINS(first.err, "Feasible: 155.");
        VERIFY_CONTAINS(read_bytes(scratch_->path("layout.csv")), "response_mean_ms_ci95");
        write_trace("a.trace", 21);
        VERIFY_CONTAINS(run(layout).err, "not made by this sweep");

        VERIFY_CONTAINS(run("sweep --vary trace.path=a.trace,=b.trace").out, "\n'=b.trace,true,");
        QCOMPARE(run("analytic a.trace --json").json()["run_bytes"], 4096);
    }

    void the_formula_and_its_optimiser() {
        const QString snake = " --device ucsc-2003 --request-kib 6.8 --run-kib 8.9 --json";
        VERIFY_NEAR(run("analytic" + snake).json()["service_ms"].toDouble(), 0.849, 5e-4);
        QCOMPARE(run("optimize --active-tips 320" + snake).json()["range_y_um"], 32);

        const QJsonObject best = run("optimize --device ucsc-2003 --workload tpcd-like --json "
                                     "--capacity-gb 2 --simulate --save best.toml")
                                     .json();
        QCOMPARE(best["range_y_um"], 40);
        QCOMPARE(best["active_tips"], 2560);
        QCOMPARE(run("run best.toml --json").json()["service_ms"].toObject()["mean"],
                 best["simulated_service_ms"]);
    }

    void bad_input_is_explained() {
        for (const auto& [line, part] : std::initializer_list<std::pair<QString, QString>>{
                 {"sweep", "nothing to vary"},
                 {"sweep --vary tips=1,2", "Did you mean device.tips"},
                 {"sweep --study lode", "Did you mean load"},
                 {"sweep --study load --jobs 0", "--jobs takes a number from 1"},
                 {"sweep --study load --shard 4/3", "--shard takes I/N"},
                 {"sweep --study load --seeds 1.5", "whole number"},
                 {"sweep --study load --objectives energy", "Did you mean energy_"},
                 {"sweep --study load --shard 1/2 --merge .", "does not go with"},
                 {"analytic --device cheetah-4lp", "has none"},
                 {"analytic --request-kib 8 --run-kib 4", "Give a longer run"},
                 {"optimize --capacity-gb 900", "the largest holds"}}) {
            const ProgramOutput answer = run(line);
            VERIFY_CONTAINS(answer.err, part);
            QCOMPARE(answer.exit_code, 2);
            QVERIFY(answer.out.isEmpty());
        }
    }
};

SLEDSCOPE_TEST(StudyCommandsTest);
#include "study_commands_test.moc"
