#pragma once

#include "core/support/error.h"
#include "core/support/job_control.h"

#include <QObject>

#include <optional>
#include <thread>

namespace sledscope {

/// Runs work off the GUI thread, one job at a time. The newest job wins: it replaces one that has
/// not started, and normally stops the one that has.
class LatestJob : public QObject {
    Q_OBJECT
public:
    /// Runs on the GUI thread, with the outcome.
    using Finish = std::function<void()>;
    /// Runs on another thread, so it must capture by value.
    using Work = std::function<Finish(const JobControl&)>;

    enum class Stale : std::uint8_t {
        cancel,
        /// For a drag, which would otherwise cancel every job and show nothing until it paused.
        let_finish
    };

    explicit LatestJob(QObject* parent = nullptr) : QObject(parent) {}

    void start(Work work, Stale stale = Stale::cancel);
    void cancel();
    [[nodiscard]] bool is_busy() const { return thread_.joinable(); }

signals:
    /// The work threw. Any fault is passed as an InputError, with keys if it had them.
    void failed(const sledscope::InputError& fault);
    void busy_changed(bool is_busy);
    void progressed(double share);

private:
    void launch();
    Finish attempt(const Work& work, const std::stop_token& stop);
    void conclude(const Finish& finish);

    Work next_;
    /// Last, so that it is stopped and joined first.
    std::jthread thread_;
};

} // namespace sledscope
