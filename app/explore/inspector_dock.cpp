#include "app/explore/inspector_dock.h"

#include "widgets/inspector.h"

namespace sledscope {

InspectorDock::InspectorDock(Playback& playback, QWidget* parent)
    : QDockWidget(tr("Details"), parent), playback_(playback), inspector_(new Inspector) {
    setObjectName("inspector");
    setWidget(inspector_);
    connect(inspector_, &Inspector::play_requested, this, &InspectorDock::play);
    connect(&playback, &Playback::run_changed, this, &InspectorDock::refresh);
    connect(&playback, &Playback::moved, this, [this] {
        const bool is_on_its_clock = seek_.has_value() == playback_.trial().has_value();
        inspector_->show_time(is_on_its_clock ? playback_.shown_ms() : -1);
    });
}

void InspectorDock::inspect_request(RequestId request) {
    select(request);
    refresh();
    show();
    raise();
}

void InspectorDock::inspect_seek(Position from, Position to) {
    playback_.play_trial(from, to);
    if (playback_.trial()) {
        select(std::nullopt);
        seek_ = playback_.trial();
        refresh();
        show();
        raise();
    }
}

void InspectorDock::closeEvent(QCloseEvent* event) {
    select(std::nullopt);
    refresh();
    QDockWidget::closeEvent(event);
}

void InspectorDock::select(std::optional<RequestId> request) {
    request_ = request;
    seek_.reset();
    emit selection_changed(request);
}

void InspectorDock::refresh() {
    const RunPointer& run = playback_.run();
    if (seek_ && run->sled()) {
        seek_ = trial_seek(*run, seek_->from, seek_->to);
        inspector_->show_seek(*run, *seek_);
    } else if (request_ && *request_ < run->result().services.size()) {
        inspector_->show_request(*run, *request_);
    } else {
        inspector_->show_nothing();
    }
}

void InspectorDock::play() {
    if (seek_) {
        playback_.play_trial(seek_->from, seek_->to);
    } else if (request_) {
        const Timeline& run = *playback_.run();
        playback_.move_to(run.result().services[run.service_of(*request_)].start_ms);
        playback_.set_playing(true);
    }
}

} // namespace sledscope
