#pragma once

#include "app/document/document.h"
#include "app/document/playback.h"

#include <QWidget>

namespace sledscope {

/// Exporting the figures of a window.
class ExportSession : public QObject {
    Q_OBJECT
public:
    ExportSession(Document& document, Playback& playback, QWidget& window);

    /// For the File menu. The first is for the toolbar too.
    [[nodiscard]] const QList<QAction*>& actions() const { return actions_; }

private:
    QList<QAction*> actions_;
};

} // namespace sledscope
