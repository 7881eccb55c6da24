#include "app/explore/explore_tab.h"
#include "app/explore/inspector_dock.h"
#include "app/export/animation_dialog.h"
#include "app/export/export_session.h"
#include "app/files/file_session.h"
#include "app/papers/papers_tab.h"
#include "core/scenario/scenario_file.h"
#include "tests/app/program.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"
#include "widgets/export/export_dialog.h"
#include "widgets/seek_map/seek_map_view.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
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
        driver.window.explore().seek_map().set_options({{-300, 200, Direction::down}});
        driver.find<InspectorDock>().inspect_request(7);

        ExportDialog& dialog = open_dialog(driver, name);
        driver.find<QComboBox>("unit").setCurrentIndex(1);
        driver.find<QDoubleSpinBox>("width_mm").setValue(5);
        driver.find<QCheckBox>("greyscale").click();
        retype(dialog, "title", "Mine");
        dialog.save_to(scratch.path("window.svg"));
        close_dialog(dialog);
        QVERIFY(read_bytes(scratch.path("window.svg")).contains("width=\"127mm\""));

        save_scenario(driver.document.scenario(), scratch.path("saved.toml").toStdString());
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
        QCOMPARE(figure_settings_of(driver.document.scenario(), "responses").y.max, 400);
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
        QCOMPARE(figure_settings_of(driver.document.scenario(), animation_name).seconds, 0.2);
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

        tab.choose("khatib-probes");
        QTRY_VERIFY_WITH_TIMEOUT(tab.shown(), 30000);
        VERIFY_CONTAINS(results(), "pda-like stands in");
        const FigureExport exported = driver.find<ExportSession>().figures().front();
        QCOMPARE(exported.name, "khatib-probes");
        QCOMPARE(exported.scenario.device.preset, "ibm-millipede");

        tab.supply_trace("pda", "absent.trace");
        QTRY_VERIFY(results().contains("absent.trace"));
        QVERIFY(!driver.find<QPushButton>("open_experiment").isEnabled());
        tab.supply_trace("pda", {});
        QTRY_VERIFY_WITH_TIMEOUT(tab.shown(), 30000);

        driver.find<QPushButton>("open_experiment").click();
        QCOMPARE(driver.document.scenario().layout.sector_bytes, 512);
        QCOMPARE(study_of(driver.document.scenario()).vary.at(0).key, "layout.active_tips");
        QVERIFY(tabs.currentWidget() != &tab);
    }
};

SLEDSCOPE_TEST(ExportTest);
#include "export_test.moc"
