#pragma once

#include "app/document/document.h"
#include "app/document/playback.h"

#include <QMainWindow>

class QTabWidget;

namespace sledscope {

class ExploreTab;
class FileSession;
class HeadlineBar;
class CompareTab;
class Pins;
class RaceTab;
class InspectorDock;
class ParameterPanel;
class PlaybackBar;
class PresetBar;

/// Lays the parts out, and connects them to the document and the playback cursor.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// `path` is the file that the document's scenario came from, if any.
    explicit MainWindow(Document& document, const QString& path = {});

    [[nodiscard]] Playback& playback() const { return *playback_; }
    [[nodiscard]] FileSession& files() const { return *files_; }
    [[nodiscard]] ExploreTab& explore() const { return *explore_; }
    [[nodiscard]] ParameterPanel& parameter_panel() const { return *panel_; }

private:
    void add_centre();
    void add_docks();
    void add_menus();
    void show_run();

    Document& document_;
    Playback* playback_;
    Pins* pins_;
    FileSession* files_;
    PresetBar* presets_;
    ParameterPanel* panel_;
    HeadlineBar* headline_;
    QTabWidget* tabs_;
    ExploreTab* explore_;
    CompareTab* compare_;
    RaceTab* race_;
    PlaybackBar* playback_bar_;
    QDockWidget* panel_dock_;
    InspectorDock* inspector_;
};

} // namespace sledscope
