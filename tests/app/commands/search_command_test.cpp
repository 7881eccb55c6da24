#include "tests/app/program.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>

using namespace sledscope::test;

namespace {

ProgramOutput run(const Scratch& folder, const QString& line) {
    return run_program(QProcess::splitCommand(line), folder.path({}));
}

constexpr const char* small_search = "search --study search --budget 24 --set "
                                     "workload.requests=100 --across random --across snake-like ";

} // namespace

class SearchCommandTest : public QObject {
    Q_OBJECT
private slots:
    void one_command_does_the_tuning_job() {
        SKIP_WITHOUT_SHARED("traces/nexus5_email.txt");
        const Scratch folder;
        const QStringList traces = {shared_file("traces/nexus5_facebook.txt"),
                                    shared_file("traces/nexus5_email.txt")};
        const ProgramOutput answer =
            run(folder, QString("search --study search --device ibm-millipede --budget 60 "
                                "--objectives energy_total_mj --across \"%1\" --across \"%2\" "
                                "--require \"response_p99_ms<=1 s\" --require "
                                "\"capacity_bytes>=2.4 GiB\" --save best.toml")
                            .arg(traces[0], traces[1]));
        QCOMPARE(answer.exit_code, 0);
        VERIFY_CONTAINS(answer.out.section('\n', 0, 0), "response_p99_ms@nexus5_email.txt");
        for (const char* trace : {"nexus5_facebook.txt", "nexus5_email.txt"}) {
            const QJsonObject best =
                run(folder, QString("run best.toml --json --slowest 3 --workload ") + trace).json();
            QVERIFY(best["response_ms"]["p99"].toDouble() <= 1000);
            QVERIFY(best["device"]["capacity_bytes"].toDouble() >= 2.4 * (1 << 30));
            QCOMPARE(best["slowest"].toArray().size(), 3);
            QCOMPARE(best["slowest"][0]["response_ms"], best["response_ms"]["max"]);
            QVERIFY(best["tail"]["threshold_ms"].toDouble() >=
                    best["response_ms"]["p99"].toDouble());
        }
    }

    void a_search_is_the_same_on_any_cores_and_after_a_break() {
        const Scratch folder;
        const ProgramOutput whole = run(folder, small_search + QString("--jobs 1"));
        QCOMPARE(whole.out.count('\n'), 25);
        QCOMPARE(run(folder, small_search + QString("--jobs 3")).out, whole.out);
        folder.write("part.csv", whole.out.section('\n', 0, 9).toUtf8() + '\n');
        QCOMPARE(run(folder, small_search + QString("--out part.csv")).exit_code, 0);
        QCOMPARE(QString(read_bytes(folder.path("part.csv"))), whole.out);
        QCOMPARE(run(folder, small_search + QString("--out part.csv --seed 2")).exit_code, 2);
    }

    void when_nothing_will_do_the_nearest_are_named() {
        const Scratch folder;
        const ProgramOutput answer =
            run(folder, small_search + QString("--require response_p99_ms<=1us"));
        QCOMPARE(answer.exit_code, 0);
        VERIFY_CONTAINS(answer.err, "too much");
        VERIFY_CONTAINS(run(folder, small_search + QString("--require capacity_bytes>=2ms")).err,
                        "GiB");
        VERIFY_CONTAINS(run(folder, small_search + QString("--across nothing")).err, "nothing");
    }
};

SLEDSCOPE_TEST(SearchCommandTest);
#include "search_command_test.moc"
