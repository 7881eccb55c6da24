#pragma once

#include "app/document/latest_job.h"
#include "app/document/pins.h"
#include "core/scenario/parameter.h"
#include "core/workload/workload_cache.h"
#include "widgets/sled/sled_frame.h"

#include <QUndoGroup>
#include <QUndoStack>

namespace sledscope {

/// The scenario that is being worked on, its history, and the latest run that succeeded.
class Document : public QObject {
    Q_OBJECT
public:
    explicit Document(Scenario scenario, QObject* parent = nullptr);

    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    /// Null until the first run has finished. While a fault stands, it is that of an earlier
    /// scenario.
    [[nodiscard]] const RunPointer& run() const { return run_; }
    /// Why the scenario cannot run, or null.
    [[nodiscard]] const InputError* fault() const { return fault_ ? &*fault_ : nullptr; }
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }
    [[nodiscard]] bool is_dragging() const { return drag_ != 0; }
    /// What to do with a job that the scenario has left behind.
    [[nodiscard]] LatestJob::Stale stale_rule() const {
        return is_dragging() ? LatestJob::Stale::let_finish : LatestJob::Stale::cancel;
    }
    /// Clean when the scenario is as it was opened or saved.
    [[nodiscard]] QUndoStack& history() { return history_; }
    /// What Undo and Redo act on: history(), or that of a lesson.
    [[nodiscard]] QUndoGroup& active_history() { return histories_; }
    [[nodiscard]] Pins& pins() { return pins_; }
    /// For other background work on the same trace.
    [[nodiscard]] const std::shared_ptr<WorkloadCache>& cache() const { return cache_; }

    /// One step that can be undone. `description` names it in the Edit menu.
    void edit(Scenario scenario, const QString& description);
    void set(const Parameter& parameter, const Value& value);
    /// Edits between these two are one step.
    void begin_drag();
    void end_drag();

    /// From here until restore_own(), edits leave the user's scenario and its history untouched.
    void set_own_aside();
    void restore_own();
    /// The one to save: the same as scenario(), unless it has been set aside.
    [[nodiscard]] const Scenario& own_scenario() const { return own_ ? *own_ : scenario_; }

    /// Runs again, as after the trace's file has changed.
    void rerun();
    /// Gives up the run in progress, and says so as a fault.
    void cancel_run();

signals:
    void scenario_changed();
    void run_changed();
    void fault_changed();
    void own_restored();
    void busy_changed(bool is_busy);
    void progressed(double share);

private:
    class Step;

    void apply(const Scenario& scenario);
    void set_fault(std::optional<InputError> fault);

    Scenario scenario_;
    RunPointer run_;
    std::optional<InputError> fault_;
    std::optional<Scenario> own_;
    QUndoGroup histories_;
    QUndoStack history_;
    QUndoStack aside_history_;
    Pins pins_;
    /// Numbers the drag in progress; 0 if there is none.
    int drag_ = 0;
    int drags_ = 0;
    std::shared_ptr<WorkloadCache> cache_ = std::make_shared<WorkloadCache>();
    LatestJob job_;
};

/// Indexes a result for playback. Freeing a long one takes a while, so that is left to a pool
/// thread, whoever lets go of it last.
RunPointer share_run(Result result);

} // namespace sledscope
