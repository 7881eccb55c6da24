#pragma once

#include "app/document/document.h"

#include <QWidget>

class QMenu;

namespace sledscope {

/// Opening and saving for a window: its File menu, recent files, drag and drop, and its title.
class FileSession : public QObject {
    Q_OBJECT
public:
    /// `path` is the file that the document's scenario came from, if any.
    FileSession(Document& document, QWidget& window, const QString& path);

    void fill_menu(QMenu& menu);

    /// A scenario or a trace, told apart by content. Opening can be undone.
    void open(const QString& path);
    void choose_and_open();
    /// These return whether the scenario was saved.
    bool save();
    bool save_as();
    bool save_to(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fill_recent(QMenu& menu);
    void report(const QString& title, const Text& cause);
    void update_title();

    Document& document_;
    QWidget& window_;
    /// Of the scenario; empty until it has been opened or saved.
    QString path_;
};

} // namespace sledscope
