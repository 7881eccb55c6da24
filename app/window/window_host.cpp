#include "app/window/window_host.h"

#include "app/lessons/lesson_dock.h"
#include "app/window/memory_policy.h"

namespace sledscope {

WindowHost::WindowHost(Document& document, const QString& path)
    : document_(document), window_(std::make_unique<MainWindow>(document, path, &preferences_)) {
    reuse_freed_memory();
    window_->show();
    // Queued, because the menu that asked for the change belongs to the old window.
    connect(&preferences_, &Preferences::language_changed, this, &WindowHost::rebuild,
            Qt::QueuedConnection);
}

void WindowHost::rebuild() {
    const std::optional<Lesson> lesson = window_->lessons().lesson();
    const std::size_t step = window_->lessons().step();
    window_->wind_down();

    window_.reset();
    window_ = std::make_unique<MainWindow>(document_, QString(), &preferences_);
    window_->show();
    if (lesson) {
        window_->lessons().begin(*lesson, step);
    }
}

} // namespace sledscope
