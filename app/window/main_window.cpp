#include "app/window/main_window.h"

#include "app/compare/compare_tab.h"
#include "app/compare/race_tab.h"
#include "app/explore/explore_tab.h"
#include "app/explore/inspector_dock.h"
#include "app/files/file_session.h"
#include "app/lessons/lesson_dock.h"
#include "app/papers/papers_tab.h"
#include "app/studies/studies_tab.h"
#include "app/window/headline_bar.h"
#include "app/window/playback_bar.h"
#include "app/window/preferences.h"
#include "app/window/preset_bar.h"
#include "app/window/run_banner.h"
#include "widgets/compare/comparison_picker.h"
#include "widgets/controls/parameter_panel.h"
#include "widgets/seek_map/seek_map_view.h"
#include "widgets/sled/sled_view.h"
#include "widgets/translated.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenuBar>
#include <QScreen>
#include <QTabWidget>

namespace sledscope {

namespace {

/// Space plays and pauses, but not at the cost of pressing the control that has the focus.
class SpaceForControls : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride ||
            static_cast<QKeyEvent*>(event)->key() != Qt::Key_Space) {
            return false;
        }
        const QWidget* focus = QApplication::focusWidget();
        event->setAccepted(focus != nullptr && (focus->inherits("QAbstractButton") ||
                                                focus->inherits("QAbstractItemView")));
        return true;
    }
};

} // namespace

MainWindow::MainWindow(Document& document, const QString& path, Preferences* preferences)
    : document_(document),
      preferences_(preferences),
      layout_(*this),
      playback_(new Playback(this)),
      files_(new FileSession(document, *this, path)),
      presets_(new PresetBar(document)),
      panel_(new ParameterPanel),
      headline_(new HeadlineBar(document, document.pins())),
      tabs_(new QTabWidget),
      explore_(new ExploreTab(*playback_)),
      compare_(new CompareTab(document, document.pins())),
      race_(new RaceTab(document, *playback_)),
      playback_bar_(new PlaybackBar(*playback_)),
      panel_dock_(new QDockWidget(tr("Parameters"))),
      inspector_(new InspectorDock(*playback_)),
      lessons_(new LessonDock(document)),
      presenting_(new QAction(tr("&Present"), this)) {
    addToolBar(presets_);
    add_centre();
    add_docks();
    add_file_menu();
    add_edit_menu();
    add_view_menu();
    menuBar()->addMenu(tr("Play&back"))->addActions(playback_bar_->actions());
    add_help_menu();
    // Shortcuts would stop working while the menus are hidden, unless the window has them too.
    addActions(menuBar()->actions());
    installEventFilter(new SpaceForControls(this));
    if (preferences_) {
        layout_.restore();
    }

    connect(presets_, &PresetBar::trace_wanted, files_, &FileSession::choose_and_open);
    connect(panel_, &ParameterPanel::edited, &document, &Document::set);
    connect(panel_, &ParameterPanel::drag_started, &document, &Document::begin_drag);
    connect(panel_, &ParameterPanel::drag_finished, &document, &Document::end_drag);
    connect(&document, &Document::scenario_changed, this,
            [this] { panel_->show_scenario(document_.scenario()); });
    connect(&document, &Document::run_changed, this, &MainWindow::show_run);
    connect(&document, &Document::fault_changed, this,
            [this] { panel_->show_fault(document_.fault()); });
    panel_->show_scenario(document.scenario());
    show_run();
    playback_->set_playing(true);
    explore_->sled_view().setFocus();
}

void MainWindow::wind_down() {
    lessons_->end();
    inspector_->close();
    const bool was_presenting = presenting_->isChecked();
    presenting_->setChecked(false);
    if (preferences_ && !was_presenting) {
        layout_.save();
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    wind_down();
    QMainWindow::closeEvent(event);
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        presenting_->setChecked(false);
    }
    QMainWindow::keyPressEvent(event);
}

void MainWindow::add_centre() {
    tabs_->setObjectName("tabs");
    tabs_->setAccessibleName(tr("Views"));
    tabs_->setDocumentMode(true);
    compare_->setObjectName("compare");
    race_->setObjectName("race");
    tabs_->addTab(explore_, tr("&Explore"));
    tabs_->addTab(compare_, tr("&Compare"));
    tabs_->addTab(race_, tr("S&ide by side"));
    tabs_->addTab(new StudiesTab(document_), tr("&Studies"));
    tabs_->addTab(new PapersTab(document_), tr("&Papers"));
    // The pages give way, so that no hidden one can make the window larger than the screen.
    tabs_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        playback_bar_->setVisible(tabs_->currentWidget() == explore_ ||
                                  tabs_->currentWidget() == race_);
        if (tabs_->currentWidget() != explore_) {
            inspector_->close();
        }
    });

    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins(2, 4, 6, 4);
    layout->setSpacing(3);
    layout->addWidget(headline_);
    layout->addWidget(tabs_, 1);
    layout->addWidget(new RunBanner(document_, centre));
    layout->addWidget(playback_bar_);
    setCentralWidget(centre);
}

void MainWindow::add_docks() {
    panel_dock_->setObjectName("parameters");
    panel_dock_->setWidget(panel_);
    panel_dock_->setTitleBarWidget(new QWidget);
    addDockWidget(Qt::LeftDockWidgetArea, panel_dock_);
    for (QDockWidget* dock : std::initializer_list<QDockWidget*>{lessons_, inspector_}) {
        addDockWidget(Qt::RightDockWidgetArea, dock);
        dock->hide();
    }

    SledView* sled = &explore_->sled_view();
    connect(sled, &SledView::request_clicked, inspector_, &InspectorDock::inspect_request);
    connect(&playback_bar_->timeline(), &TimelineView::request_clicked, inspector_,
            &InspectorDock::inspect_request);
    connect(&explore_->seek_map(), &SeekMapView::seek_requested, inspector_,
            &InspectorDock::inspect_seek);
    connect(inspector_, &InspectorDock::selection_changed, sled, &SledView::set_selected);
    connect(lessons_, &LessonDock::step_ready, this, &MainWindow::show_lesson_step);
    connect(lessons_, &LessonDock::ended, this, [this] { panel_->highlight({}); });
}

void MainWindow::present(bool is_presenting) {
    menuBar()->setVisible(!is_presenting);
    if (is_presenting) {
        before_presenting_ = saveGeometry();
        showFullScreen();
    }
    preferences_->present_at(is_presenting ? screen()->size().height() : 0);
    if (!is_presenting) {
        showNormal();
        restoreGeometry(before_presenting_);
    }
    // Later, once the docks' least widths have followed the font.
    QTimer::singleShot(100, this, [this, is_presenting] {
        const int width = (is_presenting ? 17 : 20) * fontMetrics().height();
        resizeDocks({panel_dock_, lessons_, inspector_}, {width, width, width}, Qt::Horizontal);
    });
}

void MainWindow::show_run() {
    if (const RunPointer& run = document_.run()) {
        panel_->show_result(run->result());
        if (!race_->has_own_run()) {
            playback_->set_run(run);
        }
    }
}

void MainWindow::show_lesson_step(const LessonStep& step) {
    if (step.view == LessonView::compare) {
        compare_->picker().set_choice({.devices = step.devices});
        tabs_->setCurrentWidget(compare_);
    } else if (step.view == LessonView::side_by_side || step.view == LessonView::placing) {
        race_->set_placing(step.view == LessonView::placing);
        race_->set_rival(step.rival.empty() ? "sptf" : to_qstring(step.rival));
        tabs_->setCurrentWidget(race_);
    } else {
        explore_->show_page(to_qstring(name_of(step.view)));
        tabs_->setCurrentWidget(explore_);
    }
    panel_dock_->setVisible(panel_dock_->isVisible() || !step.highlight.empty());
    panel_->highlight(step.highlight);
    playback_->move_to(step.start_ms);
    playback_->set_playing(true);
    if (step.seek) {
        explore_->seek_map().set_options(
            {.origin = step.seek->first, .arrival = step.seek->second.direction});
        inspector_->inspect_seek(step.seek->first, step.seek->second);
        resizeDocks({lessons_, inspector_}, {height() / 3, 2 * height() / 3}, Qt::Vertical);
    } else {
        inspector_->close();
    }
}

} // namespace sledscope
