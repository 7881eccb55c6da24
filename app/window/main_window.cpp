#include "app/window/main_window.h"

#include "app/compare/compare_tab.h"
#include "app/compare/race_tab.h"
#include "app/explore/explore_tab.h"
#include "app/explore/inspector_dock.h"
#include "app/export/export_session.h"
#include "app/files/file_session.h"
#include "app/papers/papers_tab.h"
#include "app/studies/studies_tab.h"
#include "app/window/headline_bar.h"
#include "app/window/playback_bar.h"
#include "app/window/preset_bar.h"
#include "app/window/run_banner.h"
#include "widgets/controls/parameter_panel.h"
#include "widgets/seek_map/seek_map_view.h"
#include "widgets/sled/sled_view.h"

#include <QMenuBar>
#include <QScreen>
#include <QTabWidget>

namespace sledscope {

MainWindow::MainWindow(Document& document, const QString& path)
    : document_(document),
      playback_(new Playback(this)),
      pins_(new Pins(this)),
      files_(new FileSession(document, *this, path)),
      presets_(new PresetBar(document)),
      panel_(new ParameterPanel),
      headline_(new HeadlineBar(document, *pins_)),
      tabs_(new QTabWidget),
      explore_(new ExploreTab(*playback_)),
      compare_(new CompareTab(document, *pins_)),
      race_(new RaceTab(document, *playback_)),
      playback_bar_(new PlaybackBar(*playback_)),
      panel_dock_(new QDockWidget(tr("Parameters"))),
      inspector_(new InspectorDock(*playback_)) {
    addToolBar(presets_);
    add_centre();
    add_docks();
    add_menus();
    // With room for the frame, whose size is not known until the window is shown.
    resize((screen()->availableSize() - QSize(4, 32)).boundedTo({1920, 1080}));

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

void MainWindow::add_centre() {
    tabs_->setObjectName("tabs");
    tabs_->setDocumentMode(true);
    tabs_->addTab(explore_, tr("&Explore"));
    compare_->setObjectName("compare");
    race_->setObjectName("race");
    tabs_->addTab(compare_, tr("&Compare"));
    tabs_->addTab(race_, tr("S&ide by side"));
    tabs_->addTab(new StudiesTab(document_), tr("&Studies"));
    tabs_->addTab(new PapersTab(document_), tr("&Papers"));
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        playback_bar_->setVisible(tabs_->currentWidget() == explore_ ||
                                  tabs_->currentWidget() == race_);
        if (tabs_->currentWidget() != explore_) {
            inspector_->close();
        }
    });

    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins(2, 4, 6, 6);
    layout->setSpacing(4);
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
    addDockWidget(Qt::RightDockWidgetArea, inspector_);
    inspector_->hide();

    SledView* sled = &explore_->sled_view();
    connect(sled, &SledView::request_clicked, inspector_, &InspectorDock::inspect_request);
    connect(&playback_bar_->timeline(), &TimelineView::request_clicked, inspector_,
            &InspectorDock::inspect_request);
    connect(&explore_->seek_map(), &SeekMapView::seek_requested, inspector_,
            &InspectorDock::inspect_seek);
    connect(inspector_, &InspectorDock::selection_changed, sled, &SledView::set_selected);
}

void MainWindow::add_menus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    files_->fill_menu(*file);
    file->addSeparator();
    const auto* exports = new ExportSession(document_, *playback_, *this);
    file->addActions(exports->actions());
    presets_->addSeparator();
    presets_->addActions(headline_->actions());
    auto* spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    presets_->addWidget(spacer);
    presets_->addActions(exports->actions().mid(0, 1));
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QMenu* edit = menuBar()->addMenu(tr("E&dit"));
    QAction* undo = document_.history().createUndoAction(this);
    undo->setShortcuts(QKeySequence::Undo);
    QAction* redo = document_.history().createRedoAction(this);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit->addActions({undo, redo});
    edit->addSeparator();
    edit->addAction(tr("&Find a parameter"), QKeySequence::Find, this, [this] {
        panel_dock_->show();
        panel_->focus_search();
    });
    edit->addAction(tr("Reset all to the &presets"), this, [this] {
        Scenario reset = preset_values(document_.scenario());
        reset.trace = document_.scenario().trace;
        reset.attachments = document_.scenario().attachments;
        document_.edit(reset, tr("Reset all"));
    });

    edit->addSeparator();
    edit->addActions(headline_->actions());

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addActions({panel_dock_->toggleViewAction(), inspector_->toggleViewAction()});
    menuBar()->addMenu(tr("Play&back"))->addActions(playback_bar_->actions());
}

void MainWindow::show_run() {
    if (const RunPointer& run = document_.run()) {
        panel_->show_result(run->result());
        if (!race_->has_own_run()) {
            playback_->set_run(run);
        }
    }
}

} // namespace sledscope
