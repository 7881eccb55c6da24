#pragma once

#include "app/document/playback.h"
#include "widgets/timeline/timeline_view.h"

class QBoxLayout;

namespace sledscope {

/// The transport buttons, the speed and the timeline. Its actions are those of the Playback menu.
class PlaybackBar : public QWidget {
    Q_OBJECT
public:
    explicit PlaybackBar(Playback& playback, QWidget* parent = nullptr);

    [[nodiscard]] TimelineView& timeline() const { return *timeline_; }

private:
    void add_transport(QBoxLayout& row);
    void add_speed(QBoxLayout& row);

    Playback& playback_;
    TimelineView* timeline_;
};

} // namespace sledscope
