#include "app/document/latest_job.h"

#include "core/support/stop_scope.h"

#include <utility>

namespace sledscope {

void LatestJob::start(Work work, Stale stale) {
    next_ = std::move(work);
    if (!is_busy()) {
        launch();
        emit busy_changed(true);
    } else if (stale == Stale::cancel) {
        thread_.request_stop();
    }
}

void LatestJob::cancel() {
    next_ = nullptr;
    thread_.request_stop();
}

void LatestJob::launch() {
    thread_ = std::jthread([this,
                            work = std::exchange(next_, nullptr)](const std::stop_token& stop) {
        QMetaObject::invokeMethod(
            this, [this, finish = attempt(work, stop)] { conclude(finish); }, Qt::QueuedConnection);
    });
}

LatestJob::Finish LatestJob::attempt(const Work& work, const std::stop_token& stop) {
    const auto failure = [this](const InputError& fault) {
        return [this, fault] { emit failed(fault); };
    };
    const auto report = [this](double share) {
        QMetaObject::invokeMethod(
            this, [this, share] { emit progressed(share); }, Qt::QueuedConnection);
    };
    try {
        const StopScope scope(stop);
        return work({stop, report});
    } catch (const Cancelled&) {
        return nullptr;
    } catch (const InputError& error) {
        return failure(error);
    } catch (const Error& error) {
        return failure(InputError(error.text()));
    } catch (const std::bad_alloc&) {
        return failure(InputError(Text::tr("There is not enough memory. Try fewer requests.")));
    } catch (const std::exception& error) {
        return failure(InputError(Text::verbatim(error.what())));
    }
}

void LatestJob::conclude(const Finish& finish) {
    const bool is_wanted = finish && !thread_.get_stop_token().stop_requested();
    thread_.join();
    // The next job starts first, so that it runs while this outcome is being drawn.
    if (next_) {
        launch();
    }
    if (is_wanted) {
        finish();
    }
    if (!is_busy()) {
        emit busy_changed(false);
    }
}

} // namespace sledscope
