#pragma once

#include "app/files/packer.h"
#include "app/files/recovery.h"
#include "app/files/trace_opener.h"

class QMenu;

namespace sledscope {

/// Opening and saving for a window: its File menu, recent files, drag and drop, its title, and the
/// questions that keep work from being lost.
class FileSession : public QObject {
    Q_OBJECT
public:
    /// `path` is the file that the document's project came from, if any.
    FileSession(Document& document, QMainWindow& window, const QString& path);

    void fill_menu(QMenu& menu);

    /// A project, a lesson or a trace, told apart by content. Opening can be undone. A trace is
    /// read in the background, and reaches the document once is_busy() is false again.
    void open(const QString& path);
    [[nodiscard]] bool is_busy() const { return traces_.is_busy() || packer_.is_busy(); }
    [[nodiscard]] TraceOpener& traces() { return traces_; }
    [[nodiscard]] Packer& packer() { return packer_; }
    /// Tells what the file that was opened asks for in vain.
    void report_notices(const std::vector<Text>& notices);

    void choose_and_open();
    /// These return whether the project was saved.
    bool save();
    bool save_as();
    bool save_to(const QString& path);

signals:
    void lesson_wanted(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void open_project_file(const QString& path);
    void choose_and_import();
    /// Asks about unsaved changes. False if the user would rather stay.
    bool may_leave_project();
    /// What is to be asked when the window has just opened.
    void greet();
    bool offer_lost_draft();

    void fill_recent(QMenu& menu);
    void report(const QString& title, const Text& cause);
    void update_title();

    Document& document_;
    QMainWindow& window_;

    /// Whether the window opened on a project, a figure or an archive.
    bool is_from_a_file_ = false;
    TraceOpener traces_;
    Packer packer_;
    Recovery recovery_;
};

} // namespace sledscope
