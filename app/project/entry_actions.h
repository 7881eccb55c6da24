#pragma once

#include "app/document/document.h"
#include "core/project/edits.h"

class QMenu;

namespace sledscope {

class TraceOpener;

/// What a user can do to one of the project's designs or workloads, wherever it is listed.
class EntryActions : public QObject {
    Q_OBJECT

public:
    EntryActions(Document& document, TraceOpener& traces, QWidget& window);

    /// Replaces what the menu holds.
    void fill(QMenu& menu, EntryId entry);
    void put_under_sliders(EntryId entry);
    /// Asks for the name.
    void rename(EntryId entry);
    void remove(EntryId entry);

private:
    [[nodiscard]] QString label_of(EntryId entry) const;
    /// Says why, if the project refuses.
    void attempt(const QString& description, const std::function<void(Project&)>& how);

    Document& document_;
    TraceOpener& traces_;
    QWidget& window_;
};

} // namespace sledscope
