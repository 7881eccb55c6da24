#include "app/compare/compare_tab.h"
#include "app/compare/race_tab.h"
#include "core/simulation/simulate.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"
#include "widgets/compare/comparison_picker.h"
#include "widgets/compare/comparison_table.h"
#include "widgets/controls/headline.h"
#include "widgets/figures/figure_view.h"
#include "widgets/sled/sled_view.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>

using namespace sledscope;
using namespace sledscope::test;

class CompareTest : public QObject {
    Q_OBJECT
    static constexpr const char* small = "workload.requests=500";

private slots:
    void every_row_follows_the_sliders_except_a_pin() {
        WindowDriver app(scenario_with(small));
        app.find<QAction>("pin").trigger();
        app.show_tab("compare");
        auto& compare = app.find<CompareTab>();
        compare.picker().set_choice({.workloads = {"", "snake-like"}, .devices = {"", "cmu-g3"}});
        app.type_value("mechanics.spring_factor", "0.1");
        QTRY_VERIFY(!compare.is_busy());
        QCOMPARE(compare.rows().size(), 6);
        const auto alone = [](const QString& settings) {
            return simulate(scenario_with(settings + ' ' + small)).summary.response_ms.mean;
        };
        QCOMPARE(
            compare.rows()[4].summary->response_ms.mean,
            alone("device.preset=cmu-g3 workload.preset=snake-like mechanics.spring_factor=0.1"));
        QCOMPARE(compare.rows()[5].summary->response_ms.mean, alone("workload.preset=snake-like"));

        app.find<QComboBox>("scale").setCurrentIndex(1);
        const Bars& bars = std::get<Bars>(app.find<FigureView>("compare-latency").figure().content);
        QCOMPARE(bars.notes[3], "100%");
        QCOMPARE(bars.groups[3], bars.groups[5]);
    }

    void the_table_sorts_by_number_and_explains_failures() {
        const Scratch scratch;
        WindowDriver app(scenario_with(small));
        app.show_tab("compare");
        auto& compare = app.find<CompareTab>();
        compare.picker().set_choice({.devices = {"cmu-g1", "cmu-g3", "cheetah-4lp"}});
        compare.picker().add_trace(scratch.path("missing.csv"));
        QTRY_VERIFY(!compare.is_busy());
        auto& table = app.find<ComparisonTable>();
        table.sortByColumn(2, Qt::AscendingOrder);
        QCOMPARE(table.topLevelItemCount(), 6);
        VERIFY_CONTAINS(table.topLevelItem(0)->text(1), "G3");
        VERIFY_CONTAINS(table.topLevelItem(2)->text(1), "Cheetah");
        VERIFY_CONTAINS(table.topLevelItem(5)->text(table.columnCount() - 1), "missing.csv");
        table.setCurrentItem(table.topLevelItem(0));
        QTest::keyClick(&table, Qt::Key_Return);
        QCOMPARE(app.document.scenario().device.preset, "cmu-g3");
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
        race.set_placing(true);
        QTRY_VERIFY(!race.is_busy());
        SledView& view = race.view(0);
        const std::size_t before = view.frame().result().summary.requests;
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.region().to_pixel({-800, 800}).toPoint());
        QTRY_VERIFY(!race.is_busy());
        const Result& placed = view.frame().result();
        QCOMPARE(placed.summary.requests, before + 1);
        const Position start =
            placed.device->start_of(placed.workload->requests.back().extent()).usual;
        VERIFY_NEAR(start.x, -800, 10);
        VERIFY_NEAR(start.y, 800, 55);
        QCOMPARE(std::get<Bars>(app.find<FigureView>("league").figure().content).categories.size(),
                 11);

        app.show_tab("explore");
        QVERIFY(app.window.playback().run() == app.document.run());
    }
};

SLEDSCOPE_TEST(CompareTest);
#include "compare_test.moc"
