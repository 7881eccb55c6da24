#include "tests/app/program.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"
#include "tests/support/traces.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>

using namespace sledscope::test;

class TraceInfoTest : public QObject {
    Q_OBJECT
private slots:
    void json_has_the_promised_fields() {
        const QJsonObject info =
            run_program({"trace-info", "--json", trace_fixture("fio3.iolog")}).json();
        const QJsonObject expected = {{"format", "fio"},
                                      {"requests", 4},
                                      {"reads", 2},
                                      {"writes", 2},
                                      {"total_bytes", 78336},
                                      {"duration_s", 0.250125},
                                      {"max_end_byte", 35841024},
                                      {"devices", 1},
                                      {"skipped", 1},
                                      {"mean_request_bytes", 19584},
                                      {"run_length_bytes", 26112}};
        for (const QString& key : expected.keys()) {
            QCOMPARE(info[key], expected[key]);
        }
        QCOMPARE(info["notices"].toArray().size(), 1);
    }

    void the_readable_form_shows_units_and_rows() {
        const ProgramOutput output = run_program(
            {"trace-info", trace_fixture("disksim.trace"), "--set", "trace.time_unit=s"});
        VERIFY_CONTAINS(output.out, "times in seconds, offsets in 512-byte sectors");
        VERIFY_CONTAINS(output.out.simplified().remove(','), "2 1500.0000 0 write 1053184 8192");
        VERIFY_CONTAINS(output.err, "guessed: offsets in");
    }

    void a_packed_trace_runs_from_standard_input() {
        QProcess process;
        process.setStandardInputFile(trace_fixture("msr.csv.zst"));
        process.start(QCoreApplication::applicationDirPath() + "/sledscope",
                      {"run", "-", "--json"});
        QVERIFY(process.waitForFinished());
        QCOMPARE(QJsonDocument::fromJson(process.readAllStandardOutput())["requests"], 4);
    }

    void bad_input_gives_no_result() {
        const Scratch scratch;
        scratch.write("t", "0.5 0 100 8 1\n1.5 0 100\n");
        const ProgramOutput output = run_program({"trace-info", "--json", scratch.path("t")});
        QCOMPARE(output.exit_code, 2);
        QCOMPARE(output.out, "");
        VERIFY_CONTAINS(output.err, "t, line 2: ");
        QCOMPARE(run_program({"trace-info"}).exit_code, 2);
    }
};

SLEDSCOPE_TEST(TraceInfoTest);
#include "trace_info_test.moc"
