#pragma once

#include "app/files/recovery.h"
#include "app/files/trace_opener.h"

class QMenu;

namespace sledscope {

/// Opening and saving for a window: its File menu, recent files, drag and drop, its title, and the
/// questions that keep work from being lost.
class FileSession : public QObject {
    Q_OBJECT
public:
    /// `path` is the file that the document's scenario came from, if any.
    FileSession(Document& document, QMainWindow& window, const QString& path);

    void fill_menu(QMenu& menu);

    /// A scenario or a trace, told apart by content. Opening can be undone. A trace is read in the
    /// background, and reaches the document once is_busy() is false again.
    void open(const QString& path);
    [[nodiscard]] bool is_busy() const { return traces_.is_busy(); }
    /// Of the scenario; empty until it has been opened or saved.
    [[nodiscard]] const QString& path() const { return path_; }
    void choose_and_open();
    /// These return whether the scenario was saved.
    bool save();
    bool save_as();
    bool save_to(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void open_scenario(const QString& path);
    void choose_and_import();
    /// Asks about unsaved changes. False if the user would rather stay.
    bool may_leave_scenario();
    /// If the scenario's trace is not where it says, asks for it. False if the user gives up.
    bool find_trace(Scenario& scenario, const QString& folder);
    /// What is to be asked when the window has just opened.
    void greet();
    bool offer_lost_draft();

    void set_path(const QString& path);
    void fill_recent(QMenu& menu);
    void report(const QString& title, const Text& cause);
    void update_title();

    Document& document_;
    QMainWindow& window_;
    QString path_;
    TraceOpener traces_;
    Recovery recovery_;
};

} // namespace sledscope
