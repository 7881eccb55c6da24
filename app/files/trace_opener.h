#pragma once

#include "app/document/document.h"

#include <QMainWindow>

class QProgressDialog;

namespace sledscope {

class PlainLabel;

/// Brings traces into a document. A trace is read before the scenario changes, so that one which
/// cannot be read leaves the present work as it is.
class TraceOpener : public QObject {
    Q_OBJECT
public:
    TraceOpener(Document& document, QMainWindow& window);

    /// Asks nothing if the trace can be read, and opens the import dialog if not.
    void open(const QString& path);
    void show_dialog(const TraceSettings& settings);
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

signals:
    void opened(const QString& path);

private:
    void use(const TraceSettings& settings);
    void show_progress(double share);
    /// In the status bar, while the document's trace rests on a guess or cannot be read.
    void update_offer();

    Document& document_;
    QMainWindow& window_;
    TraceSettings pending_;
    /// The user has seen these in the dialog, and need not be asked to check them.
    TraceSettings checked_;
    QProgressDialog* progress_ = nullptr;
    QWidget* offer_;
    PlainLabel* reason_;
    LatestJob job_;
};

} // namespace sledscope
