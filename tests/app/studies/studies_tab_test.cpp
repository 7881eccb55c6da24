#include "app/studies/studies_tab.h"
#include "core/scenario/parameters.h"
#include "core/scenario/scenario_file.h"
#include "core/study/study.h"
#include "tests/app/studies/tab_driver.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "widgets/studies/point_chart.h"
#include "widgets/studies/point_table.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

using namespace sledscope;
using namespace sledscope::test;

class StudiesTabTest : public QObject {
    Q_OBJECT
private slots:
    void one_click_draws_the_schedulers_under_load() {
        TabDriver bench("workload.requests=3000");
        bench.click("study_load");
        WAIT_FOR_STATUS(bench, "85 points");
        const QStringList names = bench.legend();
        QCOMPARE(names.size(), 6);
        QVERIFY2(names[0].contains(QRegularExpression("^FCFS: 1,?3\\d\\d./s$")),
                 qPrintable(names[0]));
        QCOMPARE(names[5], "Saturated");
        QCOMPARE(std::get<Plot>(bench.chart(2).figure().content).y.label, "Fairness (σ²/μ²)");

        // The last point is SPTF under the heaviest load. Loading it leaves the sweep as it is.
        click_mark(bench.chart(), 84);
        QCOMPARE(bench.document.scenario().scheduler.policy, "sptf");
        QCOMPARE(bench.document.scenario().workload.rate_per_s, 2550);
        QCOMPARE(bench.text("job_status"), "85 points");
        bench.document.history().undo();
        QCOMPARE(bench.document.scenario().scheduler.policy, "fcfs");

        bench.document.set(parameter("mechanics.settle_constants"), 3.0);
        QCOMPARE(bench.text("job_status"), "Running…");
        QTRY_VERIFY_WITH_TIMEOUT(bench.text("job_status").endsWith("points"), 20'000);
        QVERIFY(bench.legend()[0] != names[0]);
    }

    void the_layout_space_has_three_linked_views_and_the_flash_card() {
        TabDriver bench({});
        bench.click("study_layout");
        bench.document.set(parameter("workload.requests"), 500.0);
        WAIT_FOR_STATUS(bench, "175 points");
        for (const int number : {1, 2, 3}) {
            QCOMPARE(bench.chart(number).marks().size(), 155);
            QVERIFY(bench.legend(number).contains("CompactFlash card"));
        }
        QTest::keyClick(&bench.chart(1), Qt::Key_End);
        QVERIFY(bench.chart(1).pointed());
        QCOMPARE(bench.chart(3).pointed(), bench.chart(1).pointed());
        VERIFY_CONTAINS(bench.text("point_detail"), "Active tips: 64");
        QTest::keyClick(&bench.chart(1), Qt::Key_Return);
        QCOMPARE(bench.document.scenario().layout.active_tips, 64);

        const auto& best = bench.find<PointTable>("best_points");
        QCOMPARE(cell(best, 0, 6), "2.130");
        QCOMPARE(cell(best, 3, 0), "CompactFlash card");
        bench.click("add_constraint");
        bench.type("limit", "2.7");
        QCOMPARE(cell(best, 0, 6), "2.703");
        QVERIFY(bench.legend().contains("Breaks a constraint"));
        bench.type("limit", "9");
        VERIFY_CONTAINS(bench.text("sweep_notices"), "No point meets");

        QCOMPARE(bench.find<QPushButton>("show_infeasible").text(), "20 infeasible");
        bench.click("show_infeasible");
        const auto& all = bench.find<PointTable>("all_points");
        QCOMPARE(cell(all, 19, 0), "Infeasible");
        QCOMPARE(cell(all, 20, 0), "Breaks a constraint");
        VERIFY_CONTAINS(bench.text("point_detail"), "does not fit in a track");
    }

    void a_study_is_built_by_hand_and_saved_with_the_scenario() {
        TabDriver bench("workload.requests=200 workload.rate_per_s=100");
        bench.click("add_parameter");
        bench.pick("vary_parameter", "device.preset");
        bench.type("vary_values", "cmu-g1,cmu-g3");
        bench.click("add_parameter");
        bench.pick("vary_parameter", "layout.active_tips", 1);
        bench.type("vary_values", "5,640:2560:x2", 1);
        bench.type("seeds", "3");
        bench.pick("result", "service_mean_ms");
        WAIT_FOR_STATUS(bench, "8 points");
        QCOMPARE(bench.legend(), QStringList({"cmu-g1", "cmu-g3"}));
        QVERIFY(std::get<Plot>(bench.chart().figure().content).series.back().y_error[1] > 0);

        bench.click("view_heatmap");
        const Heatmap map = *std::get<Plot>(bench.chart().figure().content).heatmap;
        QVERIFY(map.columns == 4 && map.rows == 2 && std::isnan(map.values[4]));
        click_mark(bench.chart(), 7);
        QCOMPARE(bench.document.scenario().device.preset, "cmu-g3");
        QCOMPARE(bench.document.scenario().layout.active_tips, 2560);

        const Study saved =
            study_of(scenario_from_toml(scenario_to_toml(bench.document.scenario()), "saved"));
        QVERIFY(saved.vary[1] == Variation({"layout.active_tips", "5,640:2560:x2"}));
        QCOMPARE(saved.seeds, 3);
        QCOMPARE(saved.view, StudyView::heatmap);

        bench.click("remove_parameter");
        WAIT_FOR_STATUS(bench, "4 points");
        QCOMPARE(bench.find<QLineEdit>("vary_values").text(), "5,640:2560:x2");
    }

    void points_appear_as_they_finish_and_a_sweep_can_be_cancelled() {
        // Far more work than the test waits for.
        TabDriver bench("workload.requests=100000", "vary = ['workload.seed=1:9000:1']");
        QTRY_VERIFY_WITH_TIMEOUT(!bench.chart().marks().empty(), 20'000);
        QCOMPARE(bench.find<QPushButton>("job_button").text(), "Cancel");
        bench.click("job_button");
        QTRY_VERIFY(bench.text("job_status").startsWith("Stopped at"));
        const std::size_t kept = bench.chart().marks().size();
        QVERIFY(kept > 0 && kept < 9000);
        bench.click("job_button");
        QCOMPARE(bench.text("job_status"), "Running…");
        QVERIFY(bench.chart().marks().size() >= kept);
        QTRY_VERIFY_WITH_TIMEOUT(bench.chart().marks().size() > kept, 20'000);
    }

    void a_bad_study_is_explained_and_can_be_mended() {
        TabDriver bench("workload.requests=50", "vary = ['device.bit_nm=<b>9']");
        const auto& notices = *bench.tab.findChild<QLabel*>("sweep_notices");
        QTRY_VERIFY(notices.text().contains("\"<b>9\" is not a number"));
        QCOMPARE(notices.textFormat(), Qt::PlainText);
        bench.type("vary_values", "10:90:0.001");
        QTRY_VERIFY(notices.text().contains("sledscope sweep"));
        bench.type("vary_values", "30,40");
        WAIT_FOR_STATUS(bench, "2 points");
        QVERIFY(notices.text().startsWith("Mechanics are free"));
        bench.document.set(parameter("power.scaling"), std::string("comb"));
        QTRY_VERIFY(notices.isHidden());

        TabDriver mistyped({}, "seed = 3");
        VERIFY_CONTAINS(mistyped.text("sweep_notices"), "Did you mean study.seeds");
    }

    void the_formula_follows_the_sliders() {
        TabDriver bench("workload.preset=tpcd-like");
        bench.show_page("formula");
        VERIFY_CONTAINS(bench.text("caveats"), "packed layout");
        bench.click("paper_device");
        const auto& graph = bench.find<FigureView>("dependency-graph");
        const auto said = [&] { return graph.accessibleDescription().replace(QChar::Nbsp, ' '); };
        QTRY_VERIFY(said().contains("Service time: 1.31 ms"));
        VERIFY_CONTAINS(bench.find<FigureView>("formula-bars").figure().title, "0.2% below");
        bench.document.set(parameter("device.range_x_um"), 10.0);
        QTRY_VERIFY(said().contains("Seek in x: 0.513 ms"));
        bench.document.set(parameter("device.kind"), "flash");
        QTRY_VERIFY(said().contains("has none"));
    }

    void one_click_simulates_the_optimisers_winner() {
        TabDriver bench("device.preset=ucsc-2003 workload.preset=snake-like");
        bench.show_page("optimiser");
        QTest::keyClicks(&bench.find<QWidget>("capacity_gb"), "2\r");
        QTRY_VERIFY(bench.text("winner").contains("9 µm in x and 22 µm in y"));
        bench.click("simulate_winner");
        QCOMPARE(bench.document.scenario().layout.active_tips, 2560);
        QTRY_VERIFY(!bench.find<QPushButton>("simulate_winner").isEnabled());
        VERIFY_NEAR(bench.document.run()->result().summary.service_ms.mean / 0.414, 1, 0.15);

        bench.type("capacity_gb", "0");
        bench.type("active_tips", "320");
        QTRY_VERIFY(bench.text("winner").contains("5 µm in x and 32 µm in y"));
        bench.type("capacity_gb", "900");
        QTRY_VERIFY(
            bench.find<FigureView>("optimum-map").accessibleDescription().contains("the largest"));
    }

    void the_tornado_ranks_parameters_and_loads_a_value() {
        TabDriver bench("workload.requests=300");
        bench.show_page("sensitivity");
        bench.pick("sensitivity_result", "capacity_bytes");
        auto& chart = bench.find<PointChart>("tornado");
        QTRY_VERIFY(!chart.marks().empty());
        QCOMPARE(std::get<Plot>(chart.figure().content).y.categories.back(), "Bit size");
        VERIFY_CONTAINS(bench.text("swing_detail"), "Command overhead");
        click_mark(chart, chart.marks().front().id);
        QCOMPARE(bench.document.scenario().device.bit_nm, 36);
    }

    void in_a_small_window_a_point_reaches_the_headline() {
        WindowDriver driver(scenario_from_toml("[study]\nvary = ['device.bit_nm=20,40']\nview = "
                                               "'tradeoffs'\nreference = 'compactflash'",
                                               "test", scenario_with("workload.requests=100")));
        driver.show_tab("studies");
        auto& chart = driver.find<PointChart>("sweep-chart-2");
        QTRY_COMPARE(chart.marks().size(), 2);
        click_mark(chart, 0);
        driver.settle();
        VERIFY_CONTAINS(driver.headline(5), "14.08");
        QCOMPARE(driver.window.size(), QSize(1366, 740));
    }

    void every_control_has_a_name() {
        const TabDriver bench({}, "vary = ['device.tips=6400']\nrequire = ['capacity_bytes>=1']");
        int controls = 0;
        for (const QWidget* widget : bench.tab.findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const bool is_part = widget->objectName().isEmpty() ||
                                 widget->objectName().startsWith("qt_") ||
                                 widget->objectName().startsWith("Scroll");
            if (!is_part && widget->focusPolicy() != Qt::NoFocus) {
                ++controls;
                QVERIFY2(!widget->accessibleName().isEmpty() ||
                             (button && button->text().size() > 1),
                         qPrintable(widget->objectName()));
            }
        }
        QVERIFY(controls > 30);
    }
};

SLEDSCOPE_TEST(StudiesTabTest);
#include "studies_tab_test.moc"
