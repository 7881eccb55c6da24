#include "app/compare/compare_tab.h"
#include "app/compare/race_tab.h"
#include "app/explore/explore_tab.h"
#include "app/explore/inspector_dock.h"
#include "app/files/file_session.h"
#include "app/files/recovery.h"
#include "app/papers/papers_tab.h"
#include "app/window/headline_bar.h"
#include "core/project/project_file.h"
#include "core/simulation/simulate.h"
#include "core/study/study.h"
#include "core/study/views.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/project_edits.h"
#include "tests/support/test_files.h"
#include "tests/support/traces.h"
#include "widgets/controls/headline.h"
#include "widgets/seek_map/seek_map_view.h"
#include "widgets/sled/sled_view.h"
#include "widgets/timeline/timeline_view.h"

#include <QInputDialog>
#include <QMessageBox>
#include <QToolButton>

using namespace sledscope;
using namespace sledscope::test;

namespace {

Scenario short_run() {
    return scenario_with("workload.requests=300");
}

/// Without where the user is looking, which no edit changes.
Project work_in(Project project) {
    project.stage = {};
    for (const std::string_view table :
         {view_table::sled, view_table::timeline, view_table::race_left, view_table::race_right}) {
        project.set_view(table, {.policies = project.view(table).policies});
    }
    return project;
}

QTreeWidgetItem& item_in_picker(WindowDriver& app, const QString& text) {
    return *app.find<ComparisonPicker>()
                .findItems(text, Qt::MatchEndsWith | Qt::MatchRecursive)
                .constFirst();
}

void choose_from_menu(WindowDriver& app, const char* button, const char* action) {
    QMenu* menu = app.find<QToolButton>(button).menu();
    emit menu->aboutToShow();
    menu->findChild<QAction*>(action)->trigger();
    app.settle();
}

/// Two pins, two added traces, some ticks, placed requests, a rival and a real trace.
void do_a_days_work(WindowDriver& app) {
    app.find<QAction>("pin").trigger();
    app.type_value("mechanics.spring_factor", "0.3");
    app.find<QAction>("pin").trigger();
    app.type_value("mechanics.spring_factor", "0.1");
    app.find<PapersTab>().supply_trace("snake", trace_fixture("fiu.txt"));
    app.show_tab("race");
    app.pick("race_source", 2);
    QTRY_VERIFY(!app.find<RaceTab>().is_busy());
    SledView& view = app.find<RaceTab>().view(0);
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.region().to_pixel({-800, 800}).toPoint());
    app.pick("race_source", 0);
    app.show_tab("compare");
    app.find<CompareTab>().add_traces({trace_fixture("msr.csv"), trace_fixture("spc.csv")});
    item_in_picker(app, "Pin 1").setCheckState(0, Qt::Unchecked);
    for (const char* ticked : {"CMU G3", "sdf"}) {
        item_in_picker(app, ticked).setCheckState(0, Qt::Checked);
    }
    app.settle();
    QTRY_VERIFY(!app.find<CompareTab>().is_busy());
}

QStringList rows_in(WindowDriver& app) {
    QStringList rows;
    if (QTest::qWaitFor([&] { return !app.find<CompareTab>().is_busy(); })) {
        for (const ComparisonRow& row : app.find<CompareTab>().rows()) {
            rows.append(QString::fromStdString(row.design_key + row.workload_key) +
                        QString::number(row.summary->response_ms.mean, 'g', 17));
        }
    }
    return rows;
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private slots:
    void any_sequence_of_edits_is_saved_and_undoes_back_to_the_start() {
        const Scratch scratch;
        const std::string file = scratch.path("p.toml").toStdString();
        for (std::uint64_t seed = 1; seed <= 10; ++seed) {
            Dice dice(seed);
            Document document(short_run());
            std::vector<Project> states = {document.project()};
            while (states.size() <= 30) {
                const bool is_drag = dice.whole(0, 3) == 0;
                if (is_drag) {
                    document.begin_drag();
                }
                for (int move = 0; move < (is_drag ? 3 : 1); ++move) {
                    document.change({}, [&](Project& project) {
                        edit_at_random(project, dice, scratch.path("traces").toStdString());
                    });
                    document.note_view(view_table::sled,
                                       [&](ViewSettings& view) { view.time_ms = dice.real(0, 9); });
                }
                document.end_drag();
                states.resize(static_cast<std::size_t>(document.history().count()) + 1,
                              work_in(document.project()));
            }
            save_project(document.project(), file);
            QVERIFY(load_project(file) == document.project());

            const Project last = document.project();
            for (auto state = states.rbegin() + 1; state != states.rend(); ++state) {
                document.history().undo();
                QVERIFY(work_in(document.project()) == *state);
            }
            QVERIFY(document.history().isClean());
            document.history().setIndex(document.history().count());
            QVERIFY(document.project() == last);
        }
    }

    void a_days_work_is_asked_about_saved_and_undone() {
        const Scratch scratch;
        WindowDriver app(short_run());
        do_a_days_work(app);
        const QStringList rows = rows_in(app);
        QCOMPARE(rows.size(), 3 * 3 * 2);
        {
            const Answers answers({"Save", scratch.path("p.toml")});
            QVERIFY(app.window.close() && answers.are_given());
        }

        WindowDriver again;
        again.open_file(scratch.path("p.toml"));
        QVERIFY(again.find<CompareTab>().isVisible() && !again.window.isWindowModified());
        QCOMPARE(rows_in(again), rows);
        QVERIFY(work_in(again.document.project()) == work_in(app.document.project()));
        QCOMPARE(again.document.project().workloads.at(2).workload.placed.size(), 6);
        QTRY_VERIFY(!again.find<HeadlineBar>().is_busy());
        QCOMPARE(again.find<Headline>().entries().front().change,
                 app.find<Headline>().entries().front().change);

        app.document.history().setIndex(0);
        Project start = work_in(app.document.project());
        QVERIFY(choice_of(start.view(view_table::compare)) == ProjectChoice());
        start.views.clear();
        QVERIFY(start == Project(short_run()));
    }

    void a_days_work_survives_a_crash_and_packs() {
        const Scratch scratch;
        QStringList rows;
        {
            WindowDriver app(short_run());
            do_a_days_work(app);
            rows = rows_in(app);
            const auto draft = [] {
                return QDir(Recovery::folder()).entryInfoList({"*.toml"}).value(0).filePath();
            };
            QTRY_VERIFY(!draft().isEmpty() && read_bytes(draft()).contains("own,sdf"));
            QVERIFY(QFile::copy(draft(), Recovery::folder() + "/lost.toml"));
        }
        const Answers answers({"Restore", scratch.path("p.zip")});
        Document document(default_scenario());
        MainWindow restored(document);
        QTRY_COMPARE(document.project().stage.tab, Tab::compare);
        restored.findChild<QAction*>("pack")->trigger();
        QTRY_VERIFY(!restored.files().is_busy());
        VERIFY_CONTAINS(restored.findChild<QMessageBox*>()->text(), "p.zip");
        restored.findChild<QMessageBox*>()->accept();
        WindowDriver unpacked;
        unpacked.open_file(scratch.path("p.zip"));
        QCOMPARE(rows_in(unpacked), rows);
        QVERIFY(unpacked.document.path().isEmpty());
    }

    void the_views_come_back_where_they_were() {
        const Scratch scratch;
        WindowDriver app(short_run());
        app.show_page("layout");
        QTest::keyClicks(&app.find<QLineEdit>("address"), "1639");
        app.find<QAction>("zones").trigger();
        QTest::keyClick(&app.window.explore().seek_map().canvas(), Qt::Key_Right,
                        Qt::ShiftModifier);
        QCOMPARE(app.document.history().count(), 3);
        QVERIFY(app.window.files().save_to(scratch.path("p.toml")));
        app.window.playback().move_to(80);
        app.window.playback().set_speed(0.01);
        QTest::keyClick(&app.window.explore().sled_view(), Qt::Key_Plus);
        QTest::keyClick(&app.find<TimelineView>(), Qt::Key_Plus);
        app.find<InspectorDock>().inspect_request(7);
        QVERIFY(!app.window.isWindowModified()); // Looking around is no edit.
        QVERIFY(app.window.files().save());

        WindowDriver again(scenario_with("device.preset=ucsc-2003 workload.requests=20"));
        again.open_file(scratch.path("p.toml"));
        QCOMPARE(again.find<QLineEdit>("address").text(), "1639");
        QVERIFY(again.find<QLineEdit>("address").isVisible());
        QVERIFY(again.window.explore().seek_map().options() ==
                app.window.explore().seek_map().options());
        QVERIFY(again.window.explore().sled_view().viewport() ==
                app.window.explore().sled_view().viewport());
        QCOMPARE(again.window.playback().time_ms(), 80);
        QCOMPARE(again.window.playback().speed(), 0.01);
        QCOMPARE(again.find<TimelineView>().window_ms().min,
                 app.find<TimelineView>().window_ms().min);
        QCOMPARE(again.find<TimelineView>().window_ms().max,
                 app.find<TimelineView>().window_ms().max);
        QVERIFY(again.find<InspectorDock>().isVisible());

        // Undo takes back the edits, and leaves the cursor.
        app.document.history().setIndex(0);
        QVERIFY(app.window.explore().seek_map().options() == SeekMapOptions());
        QCOMPARE(app.find<QLineEdit>("address").text(), "");
        QCOMPARE(app.window.playback().time_ms(), 80);
    }

    void a_design_is_named_duplicated_put_under_the_sliders_and_deleted() {
        WindowDriver app(short_run());
        choose_from_menu(app, "design_menu", "rename");
        app.find<QInputDialog>().setTextValue("<b>Mine");
        app.find<QInputDialog>().accept();
        choose_from_menu(app, "design_menu", "duplicate");
        app.pick("design_entries", 1);
        app.type_value("mechanics.spring_factor", "0.2");
        const Project& project = app.document.project();
        QCOMPARE(app.find<QComboBox>("design_entries").currentText(), "Copy of <b>Mine");
        QCOMPARE(project.designs.at(0).mechanics.spring_factor, 0.75);
        QCOMPARE(project.designs.at(1).mechanics.spring_factor, 0.2);

        choose_from_menu(app, "design_menu", "delete");
        QCOMPARE(project.designs.size(), 1);
        QCOMPARE(app.summary().response_ms.mean, simulate(short_run()).summary.response_ms.mean);
    }

    void undoing_an_opening_never_saves_over_the_opened_file() {
        const Scratch scratch;
        const QByteArray other = "[workload]\nrequests = 9\n";
        scratch.write("other.toml", other);
        WindowDriver app(short_run());
        QVERIFY(app.window.files().save_to(scratch.path("mine.toml")));
        app.open_file(scratch.path("other.toml"));
        app.document.history().undo();
        QVERIFY(app.window.windowTitle().startsWith("mine.toml") && app.window.files().save());
        QCOMPARE(read_bytes(scratch.path("other.toml")), other);
    }

    void one_answer_finds_traces_that_moved_together() {
        const Scratch scratch;
        scratch.write("p.toml", "[[workloads]]\ntrace.path = 'gone.csv'\n[[workloads]]\ntrace.path "
                                "= 'msr.csv'\n[[workloads]]\ntrace.path = 'spc.csv'\n");
        WindowDriver app(short_run());
        const Answers answers({"Open without", "Locate", trace_fixture("msr.csv")});
        app.open_file(scratch.path("p.toml"));
        const Project& project = app.document.project();
        QVERIFY(!project.workloads.at(0).is_compared && project.current_workload != 0);
        QCOMPARE(project.workloads.at(2).trace.path, trace_fixture("spc.csv").toStdString());
        QVERIFY(app.document.fault() == nullptr);
    }

    void a_studys_traces_are_picked_from_a_dialog() {
        Scenario scenario = short_run();
        scenario.attachments["study.vary"] = Value(std::string("trace.path="));
        WindowDriver app(scenario);
        app.show_page("sweep");
        const Answers answers({trace_fixture("disksim.trace")});
        app.find<QPushButton>("add_varied_traces").click();
        QCOMPARE(study_of(app.document.scenario()).vary.at(0).values,
                 trace_fixture("disksim.trace").toStdString());
        QTRY_VERIFY(app.find<QLabel>("sweep_notices").text().contains("milliseconds"));
    }

    void a_ready_made_study_leaves_a_tuned_design() {
        WindowDriver app(short_run());
        app.type_value("mechanics.spring_factor", "0.2");
        app.show_page("sweep");
        const Answers answers({"The study's settings", "Discard"});
        app.find<QPushButton>("study_layout").click();
        QCOMPARE(app.document.scenario().device.preset, "ibm-millipede");
        QCOMPARE(app.document.project().designs.at(0).mechanics.spring_factor, 0.2);

        app.find<QAction>("new").trigger();
        QVERIFY(work_in(app.document.project()) == Project() && !app.window.isWindowModified());
    }

    void a_mistyped_table_is_told_on_opening() {
        const Scratch scratch;
        scratch.write("p.toml", "[workload]\nrequests = 9\n[figure.latncy]\nwidth_mm = 90\n");
        WindowDriver app(short_run());
        app.open_file(scratch.path("p.toml"));
        VERIFY_CONTAINS(app.find<QMessageBox>().text(), "Did you mean latency?");
        QCOMPARE(app.summary().requests, 9);
    }
};

SLEDSCOPE_TEST(ProjectTest);
#include "project_test.moc"
