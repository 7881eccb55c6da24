#pragma once

#include "app/document/document.h"
#include "app/document/playback.h"

#include <QDockWidget>

namespace sledscope {

class Inspector;
class ViewBoard;

/// Holds the request or the seek that the user has picked, and keeps it up to date.
class InspectorDock : public QDockWidget {
    Q_OBJECT
public:
    InspectorDock(Document& document, Playback& playback, ViewBoard& board,
                  QWidget* parent = nullptr);

    void inspect_request(RequestId request);
    void play_request(RequestId request);
    /// Plays the seek too.
    void inspect_seek(Position from, Position to);

signals:
    void selection_changed(std::optional<sledscope::RequestId> request);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    /// A request, or else a seek, or else nothing.
    void select(std::optional<RequestId> request, const std::optional<Leg>& seek = {});
    void restore();
    void refresh();
    void play();

    Document& document_;
    Playback& playback_;
    Inspector* inspector_;
    std::optional<RequestId> request_;
    std::optional<Leg> seek_;
};

} // namespace sledscope
