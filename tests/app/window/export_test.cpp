#include "app/compare/compare_tab.h"
#include "app/compare/race_tab.h"
#include "app/explore/explore_tab.h"
#include "app/explore/inspector_dock.h"
#include "app/export/animation_dialog.h"
#include "app/export/export_session.h"
#include "app/files/file_session.h"
#include "app/papers/papers_tab.h"
#include "core/project/project_file.h"
#include "tests/app/program.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"
#include "tests/support/traces.h"
#include "widgets/export/export_dialog.h"
#include "widgets/seek_map/seek_map_view.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTextBrowser>

using namespace sledscope;
using namespace sledscope::test;

namespace {

Scenario short_run() {
    return scenario_with("workload.requests=400 scheduler.policy=sptf");
}

ExportDialog& open_dialog(WindowDriver& driver, const QString& figure) {
    driver.find<QAction>("export").trigger();
    driver.find<QComboBox>("figure").setCurrentText(figure);
    return driver.find<ExportDialog>();
}

void close_dialog(QDialog& dialog) {
    dialog.accept();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void retype(ExportDialog& dialog, const char* name, const QString& text) {
    auto* edit = dialog.findChild<QLineEdit*>(name);
    edit->selectAll();
    QTest::keyClicks(edit, text);
}

template <typename Content>
std::vector<Content> marks_of(const Sheet& sheet) {
    std::vector<Content> found;
    for (const Sheet::Mark& mark : sheet.marks) {
        if (const auto* content = std::get_if<Content>(&mark.content)) {
            found.push_back(*content);
        }
    }
    return found;
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void the_command_line_makes_the_figure_that_the_dialog_made_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"sled", "seek-map", "timeline", "responses", "velocity"}) {
            QTest::newRow(name) << name;
        }
    }
    void the_command_line_makes_the_figure_that_the_dialog_made() {
        const QFETCH(QString, name);
        const Scratch scratch;
        WindowDriver driver(short_run());
        driver.window.playback().move_to(41.7);
        driver.document.edit_view(view_table::seek_map, {},
                                  [](ViewSettings& view) { view.from = {-300, 200, true}; });
        driver.find<InspectorDock>().inspect_request(7);

        ExportDialog& dialog = open_dialog(driver, name);
        driver.find<QComboBox>("unit").setCurrentIndex(1);
        driver.find<QDoubleSpinBox>("width_mm").setValue(5);
        driver.find<QCheckBox>("greyscale").click();
        retype(dialog, "title", "Mine");
        dialog.save_to(scratch.path("window.svg"));
        close_dialog(dialog);
        QVERIFY(read_bytes(scratch.path("window.svg")).contains("width=\"127mm\""));

        save_project(driver.document.project(), scratch.path("saved.toml").toStdString());
        run_program({"figure", name, "saved.toml", "--out", "line.svg"}, scratch.path({}));
        QCOMPARE(read_bytes(scratch.path("line.svg")), read_bytes(scratch.path("window.svg")));
    }

    void the_preview_follows_the_controls_and_explains_a_fault() {
        WindowDriver driver(short_run());
        ExportDialog& dialog = open_dialog(driver, "responses");
        const auto shows = [&](const QString& text) {
            return std::ranges::count(marks_of<Sheet::Words>(driver.find<ProofView>().sheet()),
                                      text, &Sheet::Words::text) > 0;
        };
        retype(dialog, "y_label", "Share");
        retype(dialog, "y_max", "400");
        QVERIFY(shows("Share") && shows("400"));
        retype(dialog, "x_min", "-1");
        VERIFY_CONTAINS(driver.find<QLabel>("export_message").text(), "must start above 0");
        driver.find<QCheckBox>("x_log").click();
        QCOMPARE(driver.find<QLabel>("export_message").text(), "");
        QVERIFY(dialog.minimumSizeHint().width() < 1366 && dialog.minimumSizeHint().height() < 700);

        close_dialog(dialog);
        QCOMPARE(figure_settings_of(driver.document.project().attachments, "responses").y.max, 400);
        driver.document.history().undo();
        close_dialog(open_dialog(driver, "energy"));
        QVERIFY(driver.document.scenario().attachments.empty());
    }

    void all_figures_are_saved_at_once() {
        const Scratch scratch;
        WindowDriver driver(short_run());
        const std::vector<FigureExport> figures = driver.find<ExportSession>().figures();
        open_dialog(driver, "sled").save_all_to(scratch.path("all"));
        const QStringList known = run_program({"figure", "--list"}).out.split('\n');
        QVERIFY(figures.size() >= 10);
        for (const FigureExport& figure : figures) {
            const QString name = QString::fromStdString(figure.name);
            QVERIFY2(known.contains(name), qPrintable(name));
            QVERIFY(read_bytes(scratch.path("all/" + name + ".pdf")).startsWith("%PDF"));
        }
    }

    void the_end_of_the_left_run_stops_no_export() {
        WindowDriver driver(
            scenario_with("workload.requests=400 workload.rate_per_s=4000 scheduler.policy=sptf"));
        driver.show_tab("race");
        driver.document.edit_view(view_table::race_right, {},
                                  [](ViewSettings& view) { view.policies = "fcfs"; });
        QTRY_VERIFY(!driver.find<RaceTab>().is_busy());
        Playback& playback = driver.window.playback();
        playback.move_to(driver.summary().duration_ms);
        playback.advance(10 / playback.speed());
        QVERIFY(playback.time_ms() > driver.summary().duration_ms);
        const std::vector<FigureExport> figures = driver.find<ExportSession>().figures();
        QCOMPARE(figures.at(0).name, "race-left");
        QCOMPARE(figures.at(1).name, "race-right");
        QCOMPARE(figures.at(1).settings.time_ms, playback.time_ms());
        QCOMPARE(std::ranges::count(figures, "sled", &FigureExport::name), 1);

        const Scratch scratch;
        QVERIFY(driver.window.files().save_to(scratch.path("race.toml")));
        WindowDriver again(short_run());
        again.open_file(scratch.path("race.toml"));
        QCOMPARE(again.window.playback().time_ms(), playback.time_ms());
    }

    void a_figure_that_cannot_be_made_stops_no_other() {
        Scenario scenario = short_run();
        scenario.attachments["figure.sizes.widht_mm"] = Value(90.0);
        WindowDriver driver(scenario);
        QCOMPARE(open_dialog(driver, "energy").findChild<QComboBox*>("figure")->currentText(),
                 "energy");
        close_dialog(driver.find<ExportDialog>());
        driver.show_page("workload");
        driver.find<QWidget>("sizes").setFocus();
        driver.find<QAction>("export").trigger();
        VERIFY_CONTAINS(driver.find<QLabel>("export_message").text(), "figure.sizes.width_mm?");
    }

    void a_compared_figure_is_remade_from_its_own_file() {
        const Scratch scratch;
        WindowDriver driver(short_run());
        driver.find<QAction>("pin").trigger();
        driver.type_value("power.idle_timeout_ms", "0");
        driver.show_tab("compare");
        auto& compare = driver.find<CompareTab>();
        compare.add_traces({trace_fixture("msr.csv")});
        driver.find<QCheckBox>("queue").click();
        driver.pick("scale", 1);
        QTRY_VERIFY(!compare.is_busy());
        open_dialog(driver, "compare-latency").save_to(scratch.path("window.svg"));
        QVERIFY(read_bytes(scratch.path("window.svg")).contains(">Pin 1<"));
        run_program({"figure", "compare-latency", "window.svg", "--out", "line.svg"},
                    scratch.path({}));
        QCOMPARE(read_bytes(scratch.path("line.svg")), read_bytes(scratch.path("window.svg")));
    }

    void opening_a_figure_shows_that_figure_data() {
        QTest::addColumn<QString>("line");
        for (const char* line :
             {"seek-map --from-x-bits -700 --zones", "sled --request 30 --zoom 4",
              "timeline --begin-ms 100 --end-ms 120", "position", "velocity --to-x-bits 400",
              "place --offset-bytes 999999488", "state-shares",
              "compare-energy --devices own,cheetah-4lp --set power.idle_timeout_ms=0",
              "race-right --policies sdf --time-ms 50", "optimum-map"}) {
            QTest::newRow(line) << line;
        }
    }

    void opening_a_figure_shows_that_figure() {
        const QFETCH(QString, line);
        const QString name = line.section(' ', 0, 0);
        const Scratch scratch;
        run_program(
            QProcess::splitCommand("figure " + line + " --set workload.requests=300 --out a.svg"),
            scratch.path({}));
        WindowDriver driver(short_run());
        driver.open_file(scratch.path("a.svg"));
        QTRY_VERIFY(!driver.find<CompareTab>().is_busy() && !driver.find<RaceTab>().is_busy());
        QVERIFY(driver.find<QWidget>(name).isVisible());
        QVERIFY(!driver.window.playback().is_playing());

        // What the window now shows exports as the same picture.
        driver.find<QAction>("export").trigger();
        QCOMPARE(driver.find<QComboBox>("figure").currentText(), name);
        driver.find<ExportDialog>().save_to(scratch.path("b.svg"));
        const auto picture = [&](const char* file) {
            return QString(read_bytes(scratch.path(file)))
                .remove(QRegularExpression("<sledscope:scenario>[^<]*"));
        };
        QCOMPARE(picture("b.svg"), picture("a.svg"));
    }

    void an_opened_figure_restores_its_scenario_and_is_never_saved_over() {
        const Scratch scratch;
        run_program({"figure", "energy", "--set", "mechanics.spring_factor=0.3", "--out", "a.pdf"},
                    scratch.path({}));
        WindowDriver driver(short_run());
        driver.window.files().open(scratch.path("a.pdf"));
        QTRY_COMPARE(driver.document.scenario().mechanics.spring_factor, 0.3);
        QVERIFY(!driver.window.windowTitle().contains("a.pdf"));
    }

    void a_context_menu_copies_on_white_whatever_the_theme() {
        WindowDriver driver(short_run());
        driver.window.setPalette(Theme::dark().palette());
        auto& view = driver.find<FigureView>("energy");
        QContextMenuEvent click(QContextMenuEvent::Keyboard, {}, {});
        QApplication::sendEvent(&view, &click);
        const QList<QAction*> actions = view.findChild<QMenu*>()->actions();
        actions.at(1)->trigger();
        const QMimeData* copied = QApplication::clipboard()->mimeData();
        QVERIFY(copied->data("image/svg+xml").contains("Energy of the run"));
        QVERIFY(copied->data("application/pdf").startsWith("%PDF"));
        QCOMPARE(QApplication::clipboard()->image().pixelColor(2, 2), QColor(Qt::white));
        actions.at(2)->trigger();
        QVERIFY(QApplication::clipboard()->text().startsWith("bar,part,Energy"));
    }

    void greyscale_keeps_every_colour_apart() {
        constexpr int colours = 11;
        std::vector<QImage> swatches;
        for (int i = 0; i < colours; ++i) {
            const auto paint = [i](QPainter& painter, const QRectF& room, const FigureStyle&) {
                painter.fillRect(room, series_colour(i));
            };
            const Sheet sheet = lay_out({{}, Drawing{paint}}, {20, 20, 8, 0, "serif", true});
            const QImage swatch = sheet_image(sheet, {150, 150});
            QVERIFY(swatch.allGray());
            for (const QImage& other : swatches) {
                int unlike = 0;
                for (int at = 0; at < 100 * 100; ++at) {
                    const QPoint pixel(25 + at % 100, 25 + at / 100);
                    const int step = qGray(swatch.pixel(pixel)) - qGray(other.pixel(pixel));
                    unlike += std::abs(step) > 30 ? 1 : 0;
                }
                QVERIFY(unlike > 1000);
            }
            swatches.push_back(swatch);
        }
    }

    void words_that_collide_or_run_off_are_found() {
        const auto paint = [](QPainter& painter, const QRectF& room, const FigureStyle&) {
            painter.drawText(QPointF(50, 50), "clear");
            painter.drawText(QPointF(50, 100), "first");
            painter.drawText(QPointF(60, 105), "second");
            painter.drawText(QPointF(room.right() - 10, 50), "beyond");
            painter.setClipRect(QRectF(0, 0, 70, 300));
            painter.drawText(QPointF(50, 200), "clipped");
        };
        QCOMPARE(crowded_words(lay_out({{}, Drawing{paint}}, {})),
                 QStringList({"second", "beyond", "clipped"}));
    }

    void an_animation_is_written_in_the_background() {
        const Scratch scratch;
        WindowDriver driver(short_run());
        driver.window.playback().move_to(20);
        driver.find<QAction>("export_animation").trigger();
        auto& dialog = driver.find<AnimationDialog>();
        driver.find<QDoubleSpinBox>("seconds").setValue(0.2);
        QSignalSpy saved(&dialog, &AnimationDialog::saved);
        dialog.save_to(scratch.path("f.svg"));
        QVERIFY(saved.wait(30000));
        QVERIFY(read_bytes(scratch.path("f-0001.svg")).contains(">20.000"));
        QVERIFY(QFile::exists(scratch.path("f-0005.svg")));
        QCOMPARE(figure_settings_of(driver.document.project().attachments, "animation").seconds,
                 0.2);
    }

    void the_papers_tab_computes_when_asked_and_opens_an_experiment() {
        WindowDriver driver(short_run());
        auto& tab = driver.find<PapersTab>();
        QVERIFY(!tab.is_busy() && !tab.shown());
        auto& tabs = driver.find<QTabWidget>("tabs");
        tabs.setCurrentWidget(&tab);
        QTRY_VERIFY_WITH_TIMEOUT(tab.shown(), 30000);
        const auto results = [&] { return driver.find<QTextBrowser>("results").toPlainText(); };
        VERIFY_CONTAINS(results(), "Differs");
        VERIFY_CONTAINS(results(), "no request reads less");

        driver.document.note_stage([](Stage& stage) { stage.experiment = "khatib-probes"; });
        QTRY_VERIFY_WITH_TIMEOUT(tab.shown(), 30000);
        VERIFY_CONTAINS(results(), "pda-like stands in");
        const FigureExport exported = driver.find<ExportSession>().figures().front();
        QCOMPARE(exported.name, "khatib-probes");
        QCOMPARE(exported.project.design().device.preset, "ibm-millipede");

        tab.supply_trace("pda", "absent.trace");
        QTRY_VERIFY(results().contains("absent.trace"));
        QVERIFY(!driver.find<QPushButton>("open_experiment").isEnabled());
        driver.document.history().undo();
        QTRY_VERIFY_WITH_TIMEOUT(tab.shown(), 30000);

        driver.find<QPushButton>("open_experiment").click();
        QCOMPARE(driver.document.scenario().layout.sector_bytes, 512);
        QCOMPARE(study_of(driver.document.scenario()).vary.at(0).key, "layout.active_tips");
        QVERIFY(tabs.currentWidget() != &tab);
    }
};

SLEDSCOPE_TEST(ExportTest);
#include "export_test.moc"
