#include "app/files/file_session.h"
#include "core/scenario/parameters.h"
#include "core/scenario/scenario_file.h"
#include "tests/app/program.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"
#include "widgets/controls/parameter_panel.h"
#include "widgets/controls/slider_scale.h"
#include "widgets/figures/figure_view.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMimeData>
#include <QScrollArea>
#include <QScrollBar>
#include <QSignalSpy>
#include <QToolButton>

using namespace sledscope;
using namespace sledscope::test;

class SlidersTest : public QObject {
    Q_OBJECT
private slots:
    void a_drag_changes_the_result_and_is_one_step_to_undo() {
        WindowDriver app;
        const QString before = app.headline(0);
        const QString bars_before = app.find<FigureView>("latency").accessibleDescription();
        app.drag_slider("mechanics.accel_x_m_s2", 0.9);
        QVERIFY(app.document.scenario().mechanics.accel_x_m_s2 > 2000);
        QVERIFY(app.document.run()->result().scenario == app.document.scenario());
        QVERIFY(app.headline(0).section(' ', 0, 0).toDouble() <
                before.section(' ', 0, 0).toDouble());
        QVERIFY(app.find<FigureView>("latency").accessibleDescription() != bars_before);
        QVERIFY(app.row("mechanics.accel_x_m_s2").is_changed());
        QCOMPARE(app.document.history().count(), 1);

        const QString after = app.headline(0);
        QTest::keyClick(&app.window, Qt::Key_Z, Qt::ControlModifier);
        app.settle();
        QCOMPARE(app.headline(0), before);
        QCOMPARE(app.row("mechanics.accel_x_m_s2").findChild<QLineEdit*>()->text(), "803.6");
        QTest::keyClick(&app.window, Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        app.settle();
        QCOMPARE(app.headline(0), after);
    }

    void results_come_during_a_drag() {
        WindowDriver app;
        const QSignalSpy runs(&app.document, &Document::run_changed);
        app.document.begin_drag();
        for (int rate = 100; runs.size() < 3; ++rate) {
            app.document.set(parameter("workload.rate_per_s"), 1.0 * rate);
            QCoreApplication::processEvents();
        }
        app.document.end_drag();
        app.settle();
        QVERIFY(app.document.run()->result().scenario == app.document.scenario());
    }

    void typing_takes_a_comma_and_reset_goes_back() {
        WindowDriver app;
        app.type_value("mechanics.spring_factor", "0,25");
        QCOMPARE(app.document.scenario().mechanics.spring_factor, 0.25);
        app.type_value("mechanics.spring_factor", "7");
        QCOMPARE(app.document.scenario().mechanics.spring_factor, 0.25);
        VERIFY_CONTAINS(app.row("mechanics.spring_factor").findChild<QLabel*>("fault")->text(),
                        "0 to 0.999");
        QTest::mouseClick(app.row("mechanics.spring_factor").findChild<QToolButton*>("reset"),
                          Qt::LeftButton);
        QVERIFY(app.document.scenario() == default_scenario());
        QVERIFY(app.row("mechanics.spring_factor").findChild<QLabel*>("fault")->isHidden());
    }

    void the_keys_move_a_slider() {
        WindowDriver app;
        auto* slider = app.row("layout.sector_parallelism").findChild<QSlider*>();
        for (int i = 0; i < 3; ++i) {
            QTest::keyClick(slider, Qt::Key_Right);
        }
        app.settle();
        const std::int64_t parallelism = app.document.scenario().layout.sector_parallelism;
        QVERIFY(parallelism > 20);
        VERIFY_CONTAINS(app.find<QLabel>("derived layout").text(),
                        QString("sector %1 ").arg(1280 / parallelism));
    }

    void an_impossible_layout_is_explained_and_the_result_stays() {
        WindowDriver app;
        const RunPointer good = app.document.run();
        app.drag_slider("layout.active_tips", 1);
        const RunPointer last_good = app.document.run();
        QVERIFY(last_good && last_good->result().scenario.layout.active_tips < 6400);
        const auto* fault = app.row("layout.active_tips").findChild<QLabel*>("fault");
        QVERIFY(fault->isVisible());
        VERIFY_CONTAINS(fault->text(), "only 6400");
        VERIFY_CONTAINS(app.find<QLabel>("banner").text(), "last good result");
        app.document.history().undo();
        app.settle();
        QVERIFY(!fault->isVisible());
        QCOMPARE(app.summary().response_ms.mean, good->result().summary.response_ms.mean);
    }

    void the_wheel_scrolls_past_unfocused_controls() {
        WindowDriver app;
        const QScrollBar* bar =
            app.window.parameter_panel().findChild<QScrollArea*>()->verticalScrollBar();
        for (QWidget* control : std::initializer_list<QWidget*>{
                 app.row("mechanics.model").findChild<QComboBox*>(),
                 app.row("mechanics.spring_factor").findChild<QSlider*>()}) {
            const int before = bar->value();
            turn_wheel(*control, control->rect().center(), -1);
            QVERIFY(bar->value() > before);
        }
        QVERIFY(app.document.scenario() == default_scenario());
    }

    void search_finds_a_folded_parameter() {
        WindowDriver app;
        QTest::keyClicks(&app.find<QLineEdit>("search"), "wake");
        QVERIFY(app.find<ParameterRow>("power.wake_delay_ms").isVisible());
        QVERIFY(!app.find<ParameterRow>("mechanics.spring_factor").isVisible());
    }

    void every_slider_position_is_a_legal_rising_value() {
        for (const Parameter& entry : parameters()) {
            if (!entry.is_numeric()) {
                continue;
            }
            const SliderScale scale(entry);
            for (int position = 1; position <= scale.last_position(); ++position) {
                QCOMPARE(
                    refusal_of([&] { static_cast<void>(entry.checked(scale.value_at(position))); }),
                    "");
                QVERIFY2(scale.value_at(position) >= scale.value_at(position - 1),
                         std::string(entry.key).c_str());
            }
        }
    }

    void a_saved_scenario_opens_by_drag_and_drop() {
        const Scratch scratch;
        WindowDriver app;
        app.type_value("mechanics.resonance_hz", "500");
        const Scenario saved = app.document.scenario();
        QVERIFY(app.window.isWindowModified());
        QVERIFY(app.window.files().save_to(scratch.path("mine.toml")));
        QVERIFY(!app.window.isWindowModified());

        WindowDriver other;
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(scratch.path("mine.toml"))});
        QDragEnterEvent enter({700, 300}, Qt::CopyAction, &files, {}, {});
        QDropEvent drop({700, 300}, Qt::CopyAction, &files, {}, {});
        QCoreApplication::sendEvent(&other.window, &enter);
        QCoreApplication::sendEvent(&other.window, &drop);
        QTRY_VERIFY(other.document.scenario() == saved);
        VERIFY_CONTAINS(other.window.windowTitle(), "mine.toml");
    }

    void the_window_and_the_command_agree_on_a_real_trace() {
        SKIP_WITHOUT_SHARED("traces/msr_hm_0.csv")
        Scenario scenario = default_scenario();
        scenario.trace.path = shared_file("traces/msr_hm_0.csv").toStdString();
        WindowDriver app(scenario);
        const ProgramOutput output =
            run_program({"run", "--trace", shared_file("traces/msr_hm_0.csv")});
        QCOMPARE(app.summary().requests, 7016);
        for (std::size_t entry = 0; entry < 6; ++entry) {
            VERIFY_CONTAINS(output.out, app.headline(entry).section(' ', 0, 0));
        }
        VERIFY_CONTAINS(app.find<QLabel>("banner").text(), "wrapped");
    }
};

SLEDSCOPE_TEST(SlidersTest);
#include "sliders_test.moc"
