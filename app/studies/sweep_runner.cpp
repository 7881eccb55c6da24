#include "app/studies/sweep_runner.h"

namespace sledscope {
namespace {

constexpr int redraw_pause_ms = 100;
/// A sweep that ends within this is shown whole, in place of the one before.
constexpr int patience_ms = 700;
/// Ranking and drawing more would hold up the GUI thread.
constexpr std::size_t most_shown_points = 20'000;

bool have_same_parameters(const Sweep& a, const Sweep& b) {
    return std::ranges::equal(a.axes(), b.axes(), {}, &SweepAxis::parameter, &SweepAxis::parameter);
}

} // namespace

SweepRunner::SweepRunner(std::shared_ptr<WorkloadCaches> caches, QObject* parent)
    : QObject(parent), caches_(std::move(caches)) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &SweepRunner::announce);
    connect(&job_, &LatestJob::busy_changed, this, &SweepRunner::announce);
    connect(&job_, &LatestJob::failed, this, [this](const InputError& fault) {
        fault_ = fault;
        shown_ = incoming_ = nullptr;
    });
}

void SweepRunner::follow(const Scenario& scenario, const Study& study, LatestJob::Stale stale) {
    if (has_points_of(scenario, study)) {
        return;
    }
    scenario_ = scenario;
    study_ = study;
    const bool can_finish = was_quick_ && !age_.hasExpired(patience_ms);
    start(can_finish ? stale : LatestJob::Stale::cancel);
}

void SweepRunner::run_again() {
    const bool can_resume = incoming_ && planned_request_ == request_ && !incoming_->is_whole();
    start(LatestJob::Stale::cancel,
          can_resume ? std::make_shared<SweepResult>(*incoming_) : nullptr);
}

void SweepRunner::cancel() {
    job_.cancel();
}

double SweepRunner::finished_share() const {
    return incoming_ ? static_cast<double>(incoming_->finished_points()) /
                           static_cast<double>(incoming_->sweep.size())
                     : 0;
}

bool SweepRunner::has_points_of(const Scenario& scenario, const Study& study) const {
    const auto runs_of = [](const Study& s) {
        return std::tie(s.vary, s.seeds, s.keep, s.reference, s.traces);
    };
    if (runs_of(study) != runs_of(study_)) {
        return false;
    }
    return study.vary.empty() || scenario == scenario_ ||
           (incoming_ && planned_request_ == request_ && incoming_->sweep.covers(scenario));
}

void SweepRunner::start(LatestJob::Stale stale, std::shared_ptr<const SweepResult> begun) {
    ++request_;
    fault_.reset();
    if (study_.vary.empty()) {
        job_.cancel();
        shown_ = incoming_ = nullptr;
        return;
    }
    const auto post = [this](auto call) {
        QMetaObject::invokeMethod(this, std::move(call), Qt::QueuedConnection);
    };
    const auto on_point = [this, post](std::size_t point, const Outcome& outcome) {
        post([this, point, outcome] {
            if (incoming_) {
                incoming_->outcomes[point] = outcome;
            }
            if (incoming_ && !pause_.isActive()) {
                // Drawing takes longer with more points, and must leave time for the user.
                pause_.start(redraw_pause_ms + static_cast<int>(incoming_->sweep.size() / 10));
            }
        });
    };
    job_.start(
        [this, post, on_point, begun = std::move(begun), request = request_, scenario = scenario_,
         study = study_,
         cache = caches_->of(scenario_.trace)](const JobControl& control) -> LatestJob::Finish {
            SweepResult result =
                begun ? *begun : SweepResult(plan_sweep(scenario, study, *cache, control.stop));
            if (result.sweep.size() > most_shown_points) {
                throw InputError(
                    Text::tr("This sweep has %1 points, and the window draws up to %2. Take longer "
                             "steps, or save the scenario and run it with \"sledscope sweep\".")
                        .arg(result.sweep.size())
                        .arg(most_shown_points));
            }
            result.reference = evaluate_reference(result.sweep, study, *cache, control.stop);
            post([this, request, result] { receive_plan(request, result); });
            continue_sweep(result.sweep, result.outcomes, *cache,
                           {.stop = control.stop, .on_point = on_point});
            return [this] {
                was_quick_ = !age_.hasExpired(patience_ms);
                shown_ = incoming_;
                announce();
            };
        },
        stale);
}

void SweepRunner::receive_plan(int request, const SweepResult& planned) {
    planned_request_ = request;
    fault_.reset();
    incoming_ = study_.vary.empty() ? nullptr : std::make_shared<SweepResult>(planned);
    age_.start();
    if (!shown_ || !incoming_ || !have_same_parameters(shown_->sweep, planned.sweep)) {
        shown_ = incoming_;
    }
    announce();
}

void SweepRunner::announce() {
    pause_.stop();
    if (!is_busy() && planned_request_ != request_) {
        incoming_ = nullptr; // It was cancelled before it had a plan, so no point is current.
    }
    if (!is_busy() || (incoming_ && age_.hasExpired(patience_ms))) {
        shown_ = incoming_;
    }
    emit changed();
}

} // namespace sledscope
