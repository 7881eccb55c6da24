#include "app/compare/compare_tab.h"
#include "app/compare/race_tab.h"
#include "app/window/headline_bar.h"
#include "core/simulation/simulate.h"
#include "core/study/views.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"
#include "widgets/compare/comparison_picker.h"
#include "widgets/controls/headline.h"
#include "widgets/figures/figure_view.h"
#include "widgets/sled/sled_view.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

using namespace sledscope;
using namespace sledscope::test;

class CompareTest : public QObject {
    Q_OBJECT
    static constexpr const char* small = "workload.requests=500";

    static CompareTab& compare_in(WindowDriver& app, const ProjectChoice& choice) {
        app.document.edit_view(view_table::compare, {},
                               [&](ViewSettings& view) { set_choice(view, choice); });
        app.show_tab("compare");
        return app.find<CompareTab>();
    }

    static double alone(const QString& settings) {
        return simulate(scenario_with(settings)).summary.response_ms.mean;
    }

private slots:
    void edits_carry_over_only_by_the_switch() {
        WindowDriver app(scenario_with(small));
        app.find<QAction>("pin").trigger();
        const CompareTab& compare =
            compare_in(app, {.workloads = {"own", "snake-like"}, .devices = {"own", "cmu-g3"}});
        app.type_value("mechanics.spring_factor", "0.1");
        QTRY_VERIFY(!compare.is_busy());
        const auto& table = app.find<QTreeWidget>("compare_table");
        QCOMPARE(compare.rows().size(), 6);
        QCOMPARE(compare.rows()[5].summary->response_ms.mean,
                 alone("device.preset=cmu-g3 workload.preset=snake-like"));
        QCOMPARE(table.topLevelItem(0)->child(0)->text(0), "CMU G2, fcfs (Spring factor: 0.1)");
        QCOMPARE(table.topLevelItem(1)->child(2)->text(0), "CMU G3, fcfs");

        app.find<QCheckBox>("carry_edits").click();
        QTRY_VERIFY(!compare.is_busy());
        const QString snake = QString("workload.preset=snake-like ") + small;
        QCOMPARE(compare.rows()[5].summary->response_ms.mean,
                 alone("device.preset=cmu-g3 mechanics.spring_factor=0.1 " + snake));
        QCOMPARE(table.topLevelItem(1)->child(2)->text(0), "CMU G3, fcfs (Spring factor: 0.1)");
        QCOMPARE(compare.rows()[4].summary->response_ms.mean, alone(snake));
        QCOMPARE(table.topLevelItem(1)->child(1)->text(0), "Pin 1: CMU G2, fcfs");

        app.pick("scale", 1);
        QTRY_VERIFY(!compare.is_busy());
        const Bars& bars = std::get<Bars>(app.find<FigureView>("compare-latency").figure().content);
        QCOMPARE(bars.notes[3], "100%");
        QCOMPARE(bars.groups[3], bars.groups[5]);
        QCOMPARE(bars.categories[5], "CMU G3, fcfs*");
    }

    void an_added_trace_is_fitted_as_the_open_one_and_shows_its_notices() {
        const Scratch scratch;
        const QByteArray far = "time_ms,offset_bytes,size_bytes,op\n0,0,512,R\n1,5000000000,512,"
                               "R\n2,9000000000,512,W\n";
        Scenario scenario = scenario_with("trace.fit=scale");
        scenario.trace.path = scratch.write("a.csv", far);
        scratch.write("copy.csv", far);
        scratch.write("guessed.trace", "0.5 0 100 8 1\n1.5 0 200 8 0\n");
        WindowDriver app(scenario);
        CompareTab& compare = compare_in(app, {});
        compare.add_traces({scratch.path("copy.csv"), scratch.path("guessed.trace")});
        QTRY_VERIFY(!compare.is_busy());
        QCOMPARE(compare.rows().at(1).summary->response_ms.mean, app.summary().response_ms.mean);

        const auto note_of = [&](int row) {
            const int mark = app.find<QTreeWidget>("compare_table")
                                 .topLevelItem(row)
                                 ->child(0)
                                 ->text(1)
                                 .left(1)
                                 .toInt();
            return app.find<QListWidget>("compare_notes").item(mark - 1)->text();
        };
        VERIFY_CONTAINS(note_of(1), "scaled down");
        VERIFY_CONTAINS(note_of(2), "milliseconds");
        QVERIFY(app.find<QLabel>("banner").text().startsWith("Under the sliders:"));
    }

    void the_table_sorts_explains_failures_and_exports() {
        const Scratch scratch;
        WindowDriver app(scenario_with(small));
        CompareTab& compare = compare_in(app, {.devices = {"cmu-g1", "cmu-g3", "cheetah-4lp"}});
        compare.add_traces({scratch.path("missing.csv")});
        auto& table = app.find<QTreeWidget>("compare_table");
        QTRY_VERIFY(!compare.is_busy());
        table.header()->setSortIndicator(2, Qt::AscendingOrder);
        QTRY_VERIFY(!compare.is_busy());

        QCOMPARE(table.topLevelItemCount(), 2);
        VERIFY_CONTAINS(table.topLevelItem(0)->child(0)->text(0), "G3");
        VERIFY_CONTAINS(table.topLevelItem(0)->child(2)->text(0), "Cheetah");
        VERIFY_CONTAINS(table.topLevelItem(1)->child(2)->toolTip(1), "missing.csv: No such file");
        const Answers answers({scratch.path("t.md")});
        app.find<QPushButton>("export_table").click();
        VERIFY_CONTAINS(QString(read_bytes(scratch.path("t.md")).split('\n').at(2)), "CMU G3");

        table.setCurrentItem(table.topLevelItem(0)->child(0));
        QTest::keyClick(&table, Qt::Key_Return);
        QCOMPARE(app.document.scenario().device.preset, "cmu-g3");
        QCOMPARE(app.document.project().designs.at(0).device.preset, "cmu-g2");
    }

    void a_rival_that_cannot_run_says_why() {
        const Scratch scratch;
        scratch.write("t.trace", "0.5 0 100 8 1\n1.5 0 900 8 1\n");
        Scenario scenario = scenario_with("");
        scenario.trace.path = scratch.path("t.trace").toStdString();
        WindowDriver app(scenario);
        const auto written = std::filesystem::last_write_time(scenario.trace.path);
        scratch.write("t.trace", "0.5 0 100 8 1\n1.5 0 900\n");
        std::filesystem::last_write_time(scenario.trace.path, written + std::chrono::seconds(1));
        app.show_tab("race");
        auto& race = app.find<RaceTab>();
        QTRY_VERIFY(!race.is_busy());
        QVERIFY(std::ranges::any_of(race.findChildren<QLabel*>(), [](const QLabel* label) {
            return label->isVisible() && label->text().contains("t.trace, line");
        }));
    }

    void a_baseline_shows_what_differs() {
        WindowDriver app(scenario_with(small));
        QTest::keyClick(&app.window, Qt::Key_B, Qt::ControlModifier);
        app.type_value("device.tips", "12800");
        const Headline::Entry capacity = app.find<Headline>().entries().back();
        QCOMPARE(capacity.change, "▲100%");
        QCOMPARE(capacity.verdict, 1);
        VERIFY_CONTAINS(app.find<QLabel>("differences").text(), "Tips 6,400 → 12,800");
        app.find<QAction>("unpin").trigger();
        QCOMPARE(app.find<Headline>().entries().back().change, "");
        QCOMPARE(app.document.project().designs.size(), 2);
    }

    void a_baseline_runs_on_the_same_requests() {
        WindowDriver app(scenario_with(small));
        app.find<QAction>("pin").trigger();
        app.type_value("workload.rate_per_s", "900");
        VERIFY_CONTAINS(app.find<QLabel>("differences").text(), "Arrival rate");
        app.document.change({}, use_placed_requests);
        app.settle();
        QTRY_VERIFY(!app.find<HeadlineBar>().is_busy());
        VERIFY_CONTAINS(app.find<QLabel>("differences").text(), "nothing differs");
        QCOMPARE(app.find<Headline>().entries().front().change, "=");
    }

    void two_schedulers_play_the_same_requests() {
        WindowDriver app(scenario_with(small));
        app.show_tab("race");
        auto& race = app.find<RaceTab>();
        QTRY_VERIFY(!race.is_busy());
        app.window.playback().move_to(100);
        const SledFrame& left = race.view(0).frame();
        const SledFrame& right = race.view(1).frame();
        QCOMPARE(right.result().scenario.scheduler.policy, "sptf");
        QVERIFY(left.result().workload->requests == right.result().workload->requests);
        QVERIFY(left.time_ms == 100 && right.time_ms == 100);
    }

    void a_click_places_a_request() {
        WindowDriver app(scenario_with(small));
        app.show_tab("race");
        auto& race = app.find<RaceTab>();
        app.pick("race_source", 1);
        QTRY_VERIFY(!race.is_busy());
        SledView& view = race.view(0);
        const std::size_t before = view.frame().result().summary.requests;
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.region().to_pixel({-800, 800}).toPoint());
        app.settle();
        QTRY_VERIFY(!race.is_busy());
        const Result& placed = view.frame().result();
        QCOMPARE(placed.summary.requests, before + 1);
        const Position start =
            placed.device->start_of(placed.workload->requests.back().extent()).usual;
        VERIFY_NEAR(start.x, -800, 10);
        VERIFY_NEAR(start.y, 800, 55);
        QCOMPARE(std::get<Bars>(app.find<FigureView>("league").figure().content).categories.size(),
                 11);

        QCOMPARE(app.summary().requests, before + 1);

        app.document.history().undo();
        app.settle();
        QCOMPARE(app.summary().requests, before);
        app.pick("race_source", 0);
        QCOMPARE(app.summary().requests, 500);
    }
};

SLEDSCOPE_TEST(CompareTest);
#include "compare_test.moc"
