#include "app/studies/sweep_page.h"
#include "tests/app/studies/tab_driver.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

#include <QMenu>

using namespace sledscope;
using namespace sledscope::test;

class TuningTest : public QObject {
    Q_OBJECT
private slots:
    void the_best_design_for_two_traces_is_found_and_kept() {
        SKIP_WITHOUT_SHARED("traces/nexus5_email.txt");
        TabDriver bench("device.preset=ibm-millipede");
        bench.find<SweepPage>("sweep").add_traces(
            {shared_file("traces/nexus5_facebook.txt"), shared_file("traces/nexus5_email.txt")});
        bench.click("study_search");
        bench.type("budget", "60");
        bench.click("add_constraint");
        QCOMPARE(bench.tab.focusWidget()->objectName(), "limit");
        bench.type("limit", "2.4 parsecs");
        VERIFY_CONTAINS(bench.text("limit_fault"), "GiB");
        bench.type("limit", "2.4 GiB");
        bench.click("add_constraint");
        bench.pick("limit_result", "response_p99_ms", 1);
        bench.type("limit", "1 s", 1);
        WAIT_FOR_STATUS(bench, "60 points");
        QCOMPARE(bench.chart().figure().title, "Worst of 2 workloads");
        QVERIFY(std::get<Plot>(bench.chart().figure().content).y.range.value_or(Range{0, 1e9}).max <
                1500);

        auto& best = bench.find<PointTable>("best_points");
        QTest::mouseClick(best.viewport(), Qt::LeftButton, {},
                          best.visualRect(best.model()->index(0, 0)).center());
        const Project& project = bench.document.project();
        QCOMPARE(project.design().name, "Best: Energy");
        QCOMPARE(project.designs.size(), 2);
        QCOMPARE(bench.text("job_status"), "60 points");
        VERIFY_CONTAINS(bench.text("point_detail"), "nexus5_email.txt — ");
        QTRY_VERIFY(!bench.document.is_busy());
        const Summary& summary = bench.document.run()->result().summary;
        QVERIFY(project.workload().is_studied);
        QVERIFY(summary.response_ms.p99 <= 1000);
        QVERIFY(static_cast<double>(summary.device.capacity_bytes) >= 2.4 * (1 << 30));

        bench.type("limit", "1", 1);
        WAIT_FOR_STATUS(bench, "60 points");
        VERIFY_CONTAINS(bench.text("sweep_notices"),
                        "too much: Response time, p99 on nexus5_facebook");
        QCOMPARE(cell(best, 0, 0), "Nearest");
        VERIFY_CONTAINS(cell(best, 0, best.model()->columnCount() - 1), "too much");
    }

    void a_search_is_cancelled_and_resumed() {
        TabDriver bench(
            "workload.requests=20000",
            "vary=['power.idle_timeout_ms=0:20', 'layout.active_tips=320:2560:x2']\nbudget=400");
        QTRY_VERIFY_WITH_TIMEOUT(!bench.chart().marks().empty(), 20'000);
        bench.click("job_button");
        QTRY_VERIFY(bench.text("job_status").startsWith("Stopped at"));
        QVERIFY(bench.chart().marks().size() < 400);
        QVERIFY(!bench.board.results.sweep);
        bench.click("job_button");
        WAIT_FOR_STATUS(bench, "400 points");
        QCOMPARE(bench.chart().marks().size(), 400);
    }

    void designs_that_are_not_physical_are_marked_in_every_view() {
        TabDriver bench(
            "workload.requests=100",
            "vary=['mechanics.access_speed_mm_s=20,300', 'layout.active_tips=640,1280']");
        WAIT_FOR_STATUS(bench, "4 points");
        for (const char* view : {"view_curves", "view_heatmap", "view_tradeoffs"}) {
            bench.click(view);
            QVERIFY2(bench.legend().contains("Not physical"), view);
        }
        bench.click("view_table");
        const auto& all = bench.find<PointTable>("all_points");
        QCOMPARE(cell(all, 3, all.model()->columnCount() - 1), "Not physical");
        VERIFY_CONTAINS(bench.text("sweep_notices"), "Mechanics are free");
    }

    void a_new_search_forgets_what_was_pointed_at() {
        TabDriver bench("workload.requests=100", "vary=['power.idle_timeout_ms=0:20']\nbudget=20");
        WAIT_FOR_STATUS(bench, "20 points");
        QTest::keyClick(&bench.chart(), Qt::Key_End);
        QVERIFY(bench.chart().pointed());
        bench.type("search_seed", "2");
        WAIT_FOR_STATUS(bench, "20 points");
        QVERIFY(!bench.chart().pointed());
    }

    void a_cancelled_run_can_be_started_again() {
        WindowDriver app;
        app.document.rerun();
        app.document.cancel_run();
        auto& again = app.find<QPushButton>("run_again");
        QTRY_VERIFY(again.isVisible());
        again.click();
        QTRY_VERIFY(app.document.fault() == nullptr && !again.isVisible());
    }

    void schedulers_are_picked_from_a_menu() {
        TabDriver bench("workload.requests=100", "vary=['scheduler.policy=fcfs,sptf']");
        WAIT_FOR_STATUS(bench, "2 points");
        QMenu* menu = bench.find<QPushButton>("pick_values").menu();
        emit menu->aboutToShow();
        menu->actions().at(1)->trigger();
        QCOMPARE(bench.find<QLineEdit>("vary_values").text(), "fcfs,sstf,sptf");
    }

    void a_ready_made_study_asks_before_it_resets_sliders() {
        TabDriver bench("workload.requests=100 mechanics.spring_factor=0.1");
        const Scenario tuned = bench.document.scenario();
        const Answers answers({"Cancel", "My settings", "The study's settings"});
        bench.click("study_layout");
        QVERIFY(bench.document.scenario() == tuned);
        bench.click("study_layout");
        QCOMPARE(bench.document.scenario().mechanics.spring_factor, 0.1);
        QCOMPARE(study_of(bench.document.scenario()).vary.size(), 3);
        bench.click("study_layout");
        QVERIFY(answers.are_given());
        QCOMPARE(bench.document.scenario().device.preset, "ibm-millipede");
    }

    void the_optimiser_widens_its_ranges_and_its_winner_can_be_undone() {
        WindowDriver app(scenario_with("device.preset=ibm-millipede workload.requests=200"));
        app.show_page("optimiser");
        auto& include = app.find<QPushButton>("include_present");
        QTest::mouseClick(&include, Qt::LeftButton);
        QVERIFY(include.isHidden());
        QCOMPARE(study_of(app.document.scenario()).optimize.most_range_um, 100);

        const Scenario before = app.document.scenario();
        auto& simulate = app.find<QPushButton>("simulate_winner");
        QTRY_VERIFY(simulate.isEnabled());
        simulate.setFocus();
        QTest::mouseClick(&simulate, Qt::LeftButton);
        QTRY_VERIFY(!simulate.isEnabled());
        QVERIFY(app.document.scenario() != before);
        QTest::keyClick(app.window.focusWidget(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(app.document.scenario() == before);

        auto& most = app.find<QWidget>("most_range_um");
        most.setFocus();
        QTest::keyClick(&most, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&most, "150\r");
        QVERIFY(app.document.scenario() != before);
        QTest::keyClick(&most, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(app.document.scenario() == before);
    }
};

SLEDSCOPE_TEST(TuningTest);
#include "tuning_test.moc"
