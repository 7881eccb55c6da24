#include "tests/app/program.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace sledscope::test;

namespace {

ProgramOutput run(const QString& line) {
    return run_program(line.split(' ', Qt::SkipEmptyParts));
}

} // namespace

class CommandsTest : public QObject {
    Q_OBJECT
private slots:
    void run_prints_the_promised_fields() {
        const ProgramOutput output = run("run --json --set workload.requests=300");
        QCOMPARE(output.exit_code, 0);
        const QJsonObject json = output.json();
        QCOMPARE(json["format"].toInt(), 1);
        QCOMPARE(json["requests"].toInt(), 300);
        QVERIFY(json["notices"].isArray() && json["duration_ms"].isDouble() &&
                json["throughput_per_s"].isDouble());
        const QString spread = "mean sd cv2 p50 p95 p99 max";
        const QMap<QString, QString> promised = {
            {"response_ms", spread},
            {"service_ms", spread},
            {"seek_ms", spread},
            {"transfer_ms", spread},
            {"latency_breakdown_ms",
             "queue startup overhead seek_x settle seek_y turnaround media switch"},
            {"energy_mj", "total access seek idle inactive startup shutdown"},
            {"device",
             "capacity_bytes cylinders rows_per_track row_bits tips_per_sector peak_mb_s"}};
        for (const QString& group : promised.keys()) {
            for (const QString& field : promised[group].split(' ')) {
                QVERIFY2(json[group][field].isDouble(), qPrintable(group + '.' + field));
            }
        }
        VERIFY_CONTAINS(output.out, "\"capacity_bytes\": 3456000000");
    }

    void later_sources_override_earlier_ones() {
        const Scratch scratch;
        const QString file = QString::fromStdString(scratch.write(
            "s.toml", "[layout]\nsector_parallelism = 25\n[workload]\nrequests = 50\n"));
        const QJsonObject json = run_program({"run", file, "--json", "--device", "cmu-g3", "--set",
                                              "workload.requests=60"})
                                     .json();
        QCOMPARE(json["device"]["tips_per_sector"].toInt(), 3200 / 25);
        QCOMPARE(json["requests"].toInt(), 60);
    }

    void requests_are_written_in_the_order_of_arrival() {
        const Scratch scratch;
        const QJsonObject json =
            run_program({"run", "--json", "--requests-csv", scratch.path("r.csv"), "--set",
                         "workload.requests=200", "--set", "scheduler.policy=sptf"})
                .json();
        const auto rows = read_csv(scratch.path("r.csv"));
        QCOMPARE(rows.size(), 200);
        double response_ms = 0;
        for (qsizetype i = 0; i < rows.size(); ++i) {
            const auto number = [&](const char* name) { return rows[i][name].toDouble(); };
            QCOMPARE(rows[i]["index"].toInt(), i);
            VERIFY_NEAR(number("finish_ms") - number("start_ms"),
                        number("seek_ms") + number("transfer_ms"), 1e-9);
            response_ms += (number("finish_ms") - number("arrival_ms")) / 200;
        }
        VERIFY_NEAR(response_ms, json["response_ms"]["mean"].toDouble(), 1e-9);
    }

    void seek_takes_negative_positions() {
        const QJsonObject json =
            run("seek --from -100,0,1 --to 100,-50,1 --json --set mechanics.spring_factor=0")
                .json();
        VERIFY_NEAR(json["x_ms"].toDouble(),
                    2000 * std::sqrt(8e-6 / 803.6) + 1000 / (2 * std::numbers::pi * 739), 1e-12);
        QCOMPARE(json["seek_ms"], json["x_ms"]);
        QCOMPARE(json["turnarounds"].toInt(), 2);
    }

    void lists_give_units_and_sources() {
        VERIFY_CONTAINS(run("params").out, "mechanics.accel_x_m_s2 = 803.6 m/s²  (0.1 to 1000000)");
        VERIFY_CONTAINS(run("presets").out, "Assumed power.idle_tips");
        QVERIFY(run("presets --json").json()["devices"].toArray().size() >= 8);
        VERIFY_CONTAINS(run("--help").out, "presets");
    }

    void the_manuals_parameter_page_is_current() {
        // To renew it: sledscope params --markdown > docs/parameters.md
        QCOMPARE(QString::fromUtf8(read_bytes(project_file("docs/parameters.md"))),
                 run("params --markdown").out);
    }

    void bad_input_exits_with_2_and_a_cure_data() {
        QTest::addColumn<QString>("cure");
        QTest::newRow("rnu") << "command run?";
        QTest::newRow("run --jsno") << "--json?";
        QTest::newRow("run --device cmu-g4") << "Did you mean cmu-g";
        QTest::newRow("run --set layout.active_tips") << "KEY=VALUE";
        QTest::newRow("run --set layout.active_tips=9000") << "make fewer active";
        QTest::newRow("run --trace missing.csv") << "missing.csv";
        QTest::newRow("run a.toml b.toml") << "one argument too many";
        QTest::newRow("seek --from 0,0,1") << "--to needs X,Y,DIR";
        QTest::newRow("seek --from 0,0,1 --to 9999,0,1") << "±1250";
        QTest::newRow("seek --from 0,0,1 --to 1,0,1 --device compactflash") << "no sled";
    }

    void bad_input_exits_with_2_and_a_cure() {
        QFETCH(const QString, cure);
        const ProgramOutput output = run(QTest::currentDataTag());
        QCOMPARE(output.exit_code, 2);
        QCOMPARE(output.out, "");
        VERIFY_CONTAINS(output.err, cure);
    }

    void other_failures_exit_with_1() {
        const Scratch scratch;
        QCOMPARE(run_program({"run", "--requests-csv", scratch.path("missing/r.csv")}).exit_code,
                 1);
#ifdef Q_OS_LINUX
        const ProgramOutput output = run("");
        QCOMPARE(output.exit_code, 1);
        VERIFY_CONTAINS(output.err, "no display");
#endif
    }

    void only_drawing_needs_the_graphics_module() {
        const Scratch scratch;
        const QString alone = scratch.path("sledscope");
        QVERIFY(QFile::copy(built_program(), alone));
        QCOMPARE(run_program({"run", "--json"}, {}, alone).out, run("run --json").out);
        QVERIFY(!read_bytes(alone).contains("libQt6Gui"));
        const ProgramOutput output = run_program({"figure", "seek-map"}, {}, alone);
        QCOMPARE(output.exit_code, 1);
        VERIFY_CONTAINS(output.err, "libsledscope_graphics.so is missing");
    }
};

SLEDSCOPE_TEST(CommandsTest);
#include "commands_test.moc"
