#include "app/studies/sweep_runner.h"

#include "core/study/search.h"

namespace sledscope {
namespace {

constexpr int redraw_pause_ms = 100;
/// A sweep that ends within this is shown whole, in place of the one before.
constexpr int patience_ms = 700;
/// Ranking and drawing more would hold up the GUI thread.
constexpr std::size_t most_shown_points = 20'000;

bool have_same_parameters(const Sweep& a, const Sweep& b) {
    return a.is_listed() == b.is_listed() &&
           std::ranges::equal(a.axes(), b.axes(), {}, &SweepAxis::parameter, &SweepAxis::parameter);
}

/// What a study's points depend on.
auto runs_of(const Study& s) {
    const auto aims = std::tuple(s.objectives, s.require, s.search_seed);
    return std::tuple(s.vary, s.seeds, s.keep, s.reference, s.loads, s.budget,
                      s.budget > 0 ? std::optional(aims) : std::nullopt);
}

void require_drawable(std::size_t points) {
    if (points > most_shown_points) {
        throw InputError(Text::tr("This study has %1 points, and the window draws up to %2. Take "
                                  "longer steps, search with a smaller budget, or save the project "
                                  "and run it with \"sledscope sweep\".")
                             .arg(points)
                             .arg(most_shown_points));
    }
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
    const bool can_resume = incoming_ && planned_request_ == request_ && !is_finished();
    start(LatestJob::Stale::cancel,
          can_resume ? std::make_shared<SweepResult>(*incoming_) : nullptr);
}

void SweepRunner::cancel() {
    job_.cancel();
}

double SweepRunner::finished_share() const {
    if (!incoming_) {
        return 0;
    }
    const std::size_t planned = incoming_->sweep.is_listed()
                                    ? static_cast<std::size_t>(study_.budget)
                                    : incoming_->sweep.size();
    return static_cast<double>(incoming_->finished_points()) /
           static_cast<double>(std::max<std::size_t>(planned, 1));
}

bool SweepRunner::has_points_of(const Scenario& scenario, const Study& study) const {
    // A trace's automatic loads reach down to the response time that is asked for.
    const bool finds_knee = (scenario.uses_trace() || !study.loads.across.empty()) &&
                            std::ranges::count(study.vary, "auto", &Variation::values) > 0;
    if (runs_of(study) != runs_of(study_) ||
        (finds_knee && study.response_ms != study_.response_ms)) {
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
            announce_soon();
        });
    };
    job_.start(
        [this, post, on_point, begun = std::move(begun), request = request_, scenario = scenario_,
         study = study_,
         cache = caches_->of(scenario_.trace)](const JobControl& control) -> LatestJob::Finish {
            SweepResult result(plan_sweep(scenario, study, *cache, control.stop));
            require_drawable(std::max(result.sweep.size(), static_cast<std::size_t>(study.budget)));
            result.reference = evaluate_reference(result.sweep, study, *cache, control.stop);
            post(
                [this, request, known = begun ? *begun : result] { receive_plan(request, known); });
            if (begun) {
                result.outcomes = begun->outcomes;
            }
            if (result.sweep.is_listed()) {
                continue_search(result, study, *cache, {.stop = control.stop},
                                [&] { post([this, so_far = result] { receive_round(so_far); }); });
            } else {
                continue_sweep(result.sweep, result.outcomes, *cache,
                               {.stop = control.stop, .on_point = on_point});
            }
            return [this, request] {
                finished_request_ = request;
                was_quick_ = !age_.hasExpired(patience_ms);
                shown_ = incoming_;
                announce();
            };
        },
        stale);
}

void SweepRunner::receive_plan(int request, const SweepResult& planned) {
    planned_request_ = request;
    is_growing_ = false;
    fault_.reset();
    incoming_ = study_.vary.empty() ? nullptr : std::make_shared<SweepResult>(planned);
    age_.start();
    if (!shown_ || !incoming_ || !have_same_parameters(shown_->sweep, planned.sweep)) {
        shown_ = incoming_;
    }
    announce();
}

void SweepRunner::receive_round(SweepResult so_far) {
    // A resumed search first goes through the rounds that it had done.
    if (incoming_ && so_far.sweep.size() > incoming_->sweep.size()) {
        so_far.outcomes.resize(so_far.sweep.size());
        const bool is_shown = shown_ == incoming_;
        incoming_ = std::make_shared<SweepResult>(std::move(so_far));
        // What is shown is replaced only as it is announced, since its readers hold its ranking.
        is_growing_ = is_growing_ || is_shown;
        announce_soon();
    }
}

void SweepRunner::announce_soon() {
    if (incoming_ && !pause_.isActive()) {
        // Drawing takes longer with more points, and must leave time for the user.
        pause_.start(redraw_pause_ms + static_cast<int>(incoming_->sweep.size() / 10));
    }
}

void SweepRunner::announce() {
    pause_.stop();
    if (!is_busy() && planned_request_ != request_) {
        incoming_ = nullptr; // It was cancelled before it had a plan, so no point is current.
    }
    if (!is_busy() || (incoming_ && (is_growing_ || age_.hasExpired(patience_ms)))) {
        shown_ = incoming_;
    }
    emit changed();
}

} // namespace sledscope
