#include "core/scenario/parameters.h"
#include "core/scenario/presets.h"
#include "core/simulation/requests_csv.h"
#include "core/simulation/simulate.h"
#include "core/workload/formats/formats.h"
#include "core/workload/trace_selection.h"
#include "core/workload/workload_cache.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"
#include "tests/support/traces.h"

#include <set>

using namespace sledscope;
using namespace sledscope::test;

namespace {

/// Every fixture holds these four requests, at the times that its format can express.
QString fixture_requests(const QString& times = "0 1.5 4.25 250.125") {
    const QStringList at = times.split(' ');
    return QString("%1 R 1049088 4096; %2 W 1053184 8192; %3 R 35840512 512; %4 W 6144 65536")
        .arg(at[0], at[1], at[2], at[3]);
}

Trace read_fixture(const QString& name, const QString& settings = {}) {
    return read_trace(trace_settings(trace_fixture(name), settings));
}

QByteArray fixture(const QString& name) {
    return read_bytes(trace_fixture(name));
}

} // namespace

class TraceFormatsTest : public QObject {
    Q_OBJECT
private slots:
    void each_format_is_known_by_its_content_data() {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("device");
        QTest::addColumn<int>("skipped");
        QTest::addColumn<QString>("requests");
        const QString usual = fixture_requests();
        const QString whole_seconds = fixture_requests("0 0 1000 3000");
        const auto row = [](const char* file, const char* format, const char* device, int skipped,
                            const QString& requests) {
            QTest::newRow(file) << format << device << skipped << requests;
        };
        row("disksim.trace", "disksim", "0", 0, usual);
        row("disksim_ns.trace", "disksim", "0", 0, usual);
        row("disksim_bytes.trace", "disksim", "0", 0, usual);
        row("validate.trace", "disksim-validate", "0", 0, fixture_requests("0 1.5 2.75 0.5"));
        row("hp.srt", "hp-srt", "3", 0, usual);
        row("spc.csv", "spc", "3", 0, usual);
        row("blkparse.txt", "blkparse", "8,32", 2, usual);
        row("blktrace_big_endian.bin", "blktrace", "8,32", 0, usual);
        row("fio2.iolog", "fio", "/data/a", 1, fixture_requests("0 0 0 0"));
        row("fio3.iolog", "fio", "/data/my file", 1, usual);
        row("alibaba.csv", "alibaba", "41", 0, usual);
        row("tencent.csv", "tencent", "1207", 0, whole_seconds);
        row("systor.csv", "systor", "4", 1, usual);
        row("fiu.txt", "fiu", "6,0", 0, usual);
        row("cloudphysics.csv", "cloudphysics", "0", 1, whole_seconds);
        row("nexus5.txt", "nexus5", "0", 0, usual);
        row("named.csv", "csv", "vol a", 0, usual);
        row("ftrace.txt", "tracepoints", "8,32", 1, usual);
        row("perf_script.txt", "tracepoints", "8,32", 0, usual);
        row("biosnoop.txt", "biosnoop", "sdc", 0, usual);
        row("iosnoop.txt", "iosnoop", "8,32", 0, usual);
        row("iosnoop_dtrace.txt", "iosnoop", "sd2", 0, usual);
        row("xperf.csv", "xperf", "2", 1, usual);
        row("wpa.csv", "csv", "2", 0, usual);
        row("fio_lat.log", "fio-latency", "0", 1, fixture_requests("0 1 4 250"));
        row("opencas.csv", "opencas", "8388640", 1, usual);
        row("vscsi1.bin", "vscsi", "0", 1, usual);
        row("vscsi2.bin", "vscsi", "0", 1, usual);
        for (const char* file : {"msr.csv", "msr.csv.gz", "msr.csv.bz2", "msr.csv.xz",
                                 "msr.csv.zst", "msr.tar.gz", "msr.zip"}) {
            row(file, "msr", "web_2", 0, usual);
        }
    }

    void each_format_is_known_by_its_content() {
        QFETCH(const QString, format);
        const QByteArray bytes = fixture(QTest::currentDataTag());
        const Trace trace = read_text(bytes);
        QCOMPARE(trace.format, format.toStdString());
        QTEST(requests_of(trace), "requests");
        QCOMPARE(trace.devices.size(), 1);
        QTEST(QString::fromStdString(trace.devices[0]), "device");
        QTEST(static_cast<int>(trace.skipped), "skipped");
        QCOMPARE(trace.has_guess, format == "disksim" || bytes.contains("STIME"));
        QVERIFY(read_text(bytes, "format=" + format).records == trace.records);
    }

    void each_format_is_a_choice() {
        std::set<std::string_view> names = {"auto"};
        for (const auto& format : reading::text_formats()) {
            names.insert(format.name);
        }
        for (const auto& format : reading::binary_formats()) {
            names.insert(format.name);
        }
        for (const Choice& choice : parameter("trace.format").choices) {
            QCOMPARE(names.erase(choice.name), 1);
        }
        QVERIFY(names.empty());
    }

    void any_file_of_a_blktrace_brings_its_siblings() {
        for (const char* file : {"sdc.blktrace.0", "sdc.blktrace.1", "sdc.blktrace.2"}) {
            const Trace trace = read_fixture(file);
            QCOMPARE(requests_of(trace), fixture_requests());
            QCOMPARE(joined(trace.notices),
                     "The files of 3 CPUs were read together.\n"
                     "Flushes, trims and requests of no size were skipped: 1.");
        }
        VERIFY_CONTAINS(joined(read_text(fixture("sdc.blktrace.1")).notices), "one CPU only");
    }

    void blkparse_falls_back_on_later_events() {
        QByteArray text = fixture("blkparse.txt");
        const Trace issued = read_text(text.replace(" Q ", " I "));
        QCOMPARE(requests_of(issued), fixture_requests());
        VERIFY_CONTAINS(joined(issued.notices), "no Q events");
        VERIFY_REFUSED(read_text(text, "event=queued"), "trace.event=auto");
        VERIFY_CONTAINS(joined(read_text(text.replace("812  D ", "812  I ")).notices),
                        "its C events");
        VERIFY_REFUSED(read_text(text.replace(" C ", " I ")), "no reads or writes among");
        // A capture may begin with the end of a request that was queued before it.
        const QByteArray late = "8,32 1 0 0.000000000 0 C R 64 + 8 [0]\n" + fixture("blkparse.txt");
        QCOMPARE(requests_of(read_text(late)), fixture_requests());
        QCOMPARE(read_text(late, "event=completed").records.size(), 5);
    }

    void fio_waits_last_until_a_time() {
        const Trace trace = read_text("fio version 2 iolog\na read 0 512\na wait 25 0\n"
                                      "a syncfs 0 0\na write 512 512\na wait 40 0\na wait 30 0\n"
                                      "a read 0 512\n");
        QCOMPARE(requests_of(trace), "0 R 0 512; 25 W 512 512; 40 R 0 512");
        QVERIFY(!trace.is_closed_loop && trace.skipped == 1);
        VERIFY_CONTAINS(joined(trace.notices), "as fio replays it");
        QVERIFY(read_fixture("fio2.iolog").is_closed_loop);
        VERIFY_REFUSED(read_text("fio version 4 iolog\n"), "does not start with");
    }

    void appended_runs_of_fio_follow_each_other() {
        const QByteArray run = "fio version 3 iolog\n5 a open\n1000 a read 0 512\n3000 a close\n";
        const Trace trace = read_text(run + run + run);
        QCOMPARE(requests_of(trace), "0 R 0 512; 3 R 0 512; 6 R 0 512");
        VERIFY_CONTAINS(joined(trace.notices), "3 runs of fio");
        VERIFY_REFUSED(read_text(run + fixture("fio2.iolog")),
                       "line 5: A log of version 2 follows");
    }

    void disksim_flags_are_hex() {
        QCOMPARE(requests_of(read_text("0.5\t0\t1\t1\t1b\n1.5 0 1 1 a\n2.5 0 1 1 11\n")),
                 "0 R 512 512; 1 W 512 512; 2 R 512 512");
    }

    void exported_requests_read_back_exactly() {
        const Scratch scratch;
        Scenario scenario = scenario_with("workload.requests=500 workload.rate_per_s=900");
        const Result generated = simulate(scenario);
        scenario.trace.path = scratch.path("requests.csv").toStdString();
        write_requests_csv(generated, scenario.trace.path);
        const Result replayed = simulate(scenario);
        QVERIFY(replayed.workload->requests == generated.workload->requests);
        QCOMPARE(joined(replayed.summary.notices), "");
    }

    void real_samples_give_the_expected_counts_data() {
        SKIP_WITHOUT_SHARED("traces/expected.csv")
        QTest::addColumn<QMap<QString, QString>>("row");
        for (const auto& row : read_csv(shared_file("traces/expected.csv"))) {
            QTest::newRow(qPrintable(row["file"])) << row;
        }
    }

    void real_samples_give_the_expected_counts() {
        using Row = QMap<QString, QString>;
        QFETCH(const Row, row);
        Scenario scenario = default_scenario();
        scenario.trace = trace_settings(shared_file("traces/" + row["file"]));
        WorkloadCache cache;
        const Trace& trace = *cache.trace(scenario.trace);
        const TraceStatistics found = statistics_of(trace, select_requests(trace, scenario.trace));
        QCOMPARE(found.requests, row["requests"].toULongLong());
        QCOMPARE(found.reads, row["reads"].toULongLong());
        QCOMPARE(found.writes(), row["writes"].toULongLong());
        QCOMPARE(found.total_bytes, row["total_bytes"].toULongLong());
        QCOMPARE(found.max_end_byte, row["max_end_byte"].toULongLong());
        QCOMPARE(found.devices, row["devices"].toULongLong());
        QCOMPARE(trace.skipped, row["skipped"].toULongLong());
        const double duration_s = row["duration_s"].toDouble();
        VERIFY_NEAR(found.duration_ms / 1000, duration_s, 1e-9 + 1e-15 * duration_s);
        QCOMPARE(joined(trace.notices).contains("jump"), row["file"].contains("clockjump"));
        QCOMPARE(simulate(scenario, cache).summary.requests, found.requests);
    }

    void awkward_inputs_give_the_expected_counts_data() {
        SKIP_WITHOUT_SHARED("inputs/expected.csv")
        QTest::addColumn<QStringList>("row");
        // The last column is prose, with commas.
        for (const QByteArray& line :
             read_bytes(shared_file("inputs/expected.csv")).trimmed().split('\n').mid(1)) {
            const QStringList row = QString::fromUtf8(line).split(',');
            QTest::newRow(qPrintable(row[0])) << row;
        }
    }

    void awkward_inputs_give_the_expected_counts() {
        QFETCH(const QStringList, row);
        const TraceSettings settings = trace_settings(shared_file("inputs/" + row[0]));
        if (row[1].isEmpty()) {
            VERIFY_REFUSED(read_trace(settings), "without an offset");
            return;
        }
        const Trace trace = read_trace(settings);
        const TraceStatistics found = statistics_of(trace, select_requests(trace, settings));
        QCOMPARE(found.requests, row[1].toULongLong());
        QCOMPARE(found.reads, row[2].toULongLong());
        QCOMPARE(found.total_bytes, row[3].toULongLong());
        VERIFY_NEAR(found.duration_ms / 1000, row[4].toDouble(), 1e-9);
    }
};

SLEDSCOPE_TEST(TraceFormatsTest);
#include "trace_formats_test.moc"
