#pragma once

#include "app/document/document.h"

#include <QMainWindow>
#include <QPointer>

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
    /// Opens that dialog in any case.
    void import(const QString& path);
    /// The same dialog, for one of the project's workloads.
    void edit_reading(std::size_t workload);
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

signals:
    void opened(const QString& path);

private:
    /// As the project reads that file already, or else as a new trace starts.
    [[nodiscard]] TraceSettings settings_for(const QString& path) const;
    void show_dialog(const TraceSettings& settings,
                     const std::function<void(const TraceSettings&)>& accept);
    void use(const TraceSettings& settings);

    /// In the status bar, while the document's trace rests on a guess or cannot be read.
    void update_offer();

    Document& document_;
    QMainWindow& window_;
    TraceSettings pending_;
    /// The user has seen these in the dialog, and need not be asked to check them.
    TraceSettings checked_;
    QPointer<QWidget> progress_;
    QWidget* offer_;
    PlainLabel* reason_;
    LatestJob job_;
};

} // namespace sledscope
