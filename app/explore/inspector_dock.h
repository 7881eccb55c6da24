#pragma once

#include "app/document/playback.h"

#include <QDockWidget>

namespace sledscope {

class Inspector;

/// Holds the request or the seek that the user has picked, and keeps it up to date.
class InspectorDock : public QDockWidget {
    Q_OBJECT
public:
    explicit InspectorDock(Playback& playback, QWidget* parent = nullptr);

    void inspect_request(RequestId request);
    /// Plays the seek too.
    void inspect_seek(Position from, Position to);

signals:
    void selection_changed(std::optional<sledscope::RequestId> request);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void select(std::optional<RequestId> request);
    void refresh();
    void play();

    Playback& playback_;
    Inspector* inspector_;
    std::optional<RequestId> request_;
    std::optional<Leg> seek_;
};

} // namespace sledscope
