#pragma once

#include "app/document/latest_job.h"
#include "core/study/sweep_plan.h"
#include "core/workload/workload_caches.h"

#include <QElapsedTimer>
#include <QTimer>

namespace sledscope {

/// Keeps a sweep or a search up to date in the background, and hands over its points as they
/// finish.
class SweepRunner : public QObject {
    Q_OBJECT
public:
    explicit SweepRunner(std::shared_ptr<WorkloadCaches> caches, QObject* parent = nullptr);

    /// Runs the study's sweep, unless its points would be those already in hand.
    void follow(const Scenario& scenario, const Study& study, LatestJob::Stale stale);
    /// Goes on with a cancelled sweep, or starts a finished one afresh.
    void run_again();
    void cancel();

    /// What to draw, or null. A quick rerun replaces it only when whole, so that it does not
    /// flicker.
    [[nodiscard]] const std::shared_ptr<SweepResult>& result() const { return shown_; }
    [[nodiscard]] const std::optional<InputError>& fault() const { return fault_; }
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }
    /// Whether the newest one ran to its end.
    [[nodiscard]] bool is_finished() const { return finished_request_ == request_ && !is_busy(); }
    /// Of the newest sweep, which may not be the one shown yet.
    [[nodiscard]] double finished_share() const;

signals:
    /// A few times a second at most, while points come in.
    void changed();

private:
    [[nodiscard]] bool has_points_of(const Scenario& scenario, const Study& study) const;
    void start(LatestJob::Stale stale, std::shared_ptr<const SweepResult> begun = {});
    void receive_plan(int request, const SweepResult& planned);
    void receive_round(SweepResult so_far);
    void announce_soon();
    void announce();

    std::shared_ptr<WorkloadCaches> caches_;
    Scenario scenario_;
    Study study_;
    int request_ = 0;
    int planned_request_ = -1;
    int finished_request_ = -1;
    std::shared_ptr<SweepResult> shown_;
    std::shared_ptr<SweepResult> incoming_;
    std::optional<InputError> fault_;
    QElapsedTimer age_;
    bool was_quick_ = false;
    /// Whether the search that comes in is shown round by round.
    bool is_growing_ = false;
    QTimer pause_;
    /// Last, so that its thread ends before what it posts to.
    LatestJob job_;
};

} // namespace sledscope
