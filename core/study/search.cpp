#include "core/study/search.h"

#include "core/study/design_space.h"
#include "core/study/parallel.h"
#include "core/study/point_runner.h"
#include "core/study/verdict.h"
#include "core/support/error.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sledscope {
namespace {

using Candidate = DesignSpace::Candidate;
using Costs = std::vector<double>;

constexpr double infinity = std::numeric_limits<double>::infinity();

/// Turns a result into its rank among those seen, from 0 for the best to 1 for the worst. Results
/// span orders of magnitude, and the last per cent near the best matters as much as any.
class RankScale {
public:
    explicit RankScale(std::vector<double> costs) : sorted_(std::move(costs)) {
        std::ranges::sort(sorted_);
    }

    [[nodiscard]] double operator()(double cost) const {
        const auto [first, last] = std::ranges::equal_range(sorted_, cost);
        return static_cast<double>((first - sorted_.begin()) + (last - sorted_.begin())) / 2 /
               static_cast<double>(sorted_.size());
    }

private:
    std::vector<double> sorted_;
};

double cost_of(const Outcome& outcome, const Measure& objective) {
    return objective.goal == Goal::least ? outcome.mean(objective) : -outcome.mean(objective);
}

/// Picks a round's designs by what a forest, grown on the runs so far, expects of them.
class Chooser {
public:
    Chooser(const SweepResult& result, const Study& study, Chance& chance) : study_(study) {
        std::vector<std::size_t> points;
        for (std::size_t point = 0; point < result.sweep.size(); ++point) {
            if (result.outcomes[point].is_feasible()) {
                points.push_back(point);
            }
        }
        if (points.empty()) {
            return;
        }
        std::ranges::copy_if(study.require, std::back_inserter(limits_),
                             [](const Constraint& limit) { return !limit.measure->is_of_design; });
        for (std::size_t output = 0; output < study.objectives.size() + limits_.size(); ++output) {
            Costs costs;
            std::ranges::transform(points, std::back_inserter(costs), [&](std::size_t point) {
                return raw_cost(result.outcomes[point], output);
            });
            scales_.emplace_back(std::move(costs));
        }
        for (const std::size_t point : points) {
            Costs costs;
            for (std::size_t output = 0; output < scales_.size(); ++output) {
                costs.push_back(scales_[output](raw_cost(result.outcomes[point], output)));
            }
            samples_.push_back({result.sweep.places_of(point), std::move(costs)});
        }
        find_centres(result, points);
        std::vector<bool> is_ordered;
        for (const SweepAxis& axis : result.sweep.axes()) {
            is_ordered.push_back(axis.parameter->is_numeric());
        }
        forest_.emplace(samples_, std::move(is_ordered), chance);
    }

    /// The front, and the best of the rest.
    [[nodiscard]] std::span<const Places> centres() const { return centres_; }

    std::vector<const Candidate*> choose(std::vector<const Candidate*> offered, std::size_t count) {
        if (!forest_) {
            offered.resize(std::min(offered.size(), count));
            return offered;
        }
        std::vector<Forest::Guess> guesses;
        std::ranges::transform(offered, std::back_inserter(guesses),
                               [this](const Candidate* design) { return guess_at(*design); });
        std::vector<const Candidate*> chosen;
        while (chosen.size() < count) {
            // Some of a round trust the guess, and some hope for the best that its doubt allows.
            const double hope = 0.5 * static_cast<double>(chosen.size() % 4);
            std::optional<std::size_t> best;
            double best_promise = -infinity;
            for (std::size_t i = 0; i < offered.size(); ++i) {
                const double promise = promise_of(guesses[i], hope) - 100 * offered[i]->shortfall;
                if (promise > best_promise &&
                    std::ranges::find(chosen, offered[i]) == chosen.end()) {
                    best_promise = promise;
                    best = i;
                }
            }
            if (!best) {
                break;
            }
            chosen.push_back(offered[*best]);
            // The next should fill another gap of the front.
            front_.push_back(guesses[*best].means);
        }
        return chosen;
    }

private:
    /// The objectives come first, and then the constraints.
    [[nodiscard]] double raw_cost(const Outcome& outcome, std::size_t output) const {
        const std::size_t objectives = study_.objectives.size();
        return output < objectives ? cost_of(outcome, *study_.objectives[output])
                                   : limits_[output - objectives].excess_of(outcome);
    }

    void find_centres(const SweepResult& result, const std::vector<std::size_t>& points) {
        const Ranking ranking =
            rank({result.outcomes.data(), result.sweep.size()}, study_.objectives, study_.require);
        std::vector<std::pair<double, std::size_t>> others;
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (ranking.standings[points[i]] == Standing::pareto) {
                front_.push_back(samples_[i].outputs);
                centres_.push_back(samples_[i].inputs);
            }
        }
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (ranking.standings[points[i]] != Standing::pareto) {
                const Forest::Guess sure{samples_[i].outputs, Costs(scales_.size())};
                others.emplace_back(shortfall_of(result.outcomes[points[i]], study_.require) *
                                            (front_.empty() ? 100 : 0) -
                                        promise_of(sure, 0),
                                    i);
            }
        }
        std::ranges::sort(others);
        constexpr std::size_t runners_up = 12;
        for (std::size_t i = 0; i < std::min(others.size(), runners_up); ++i) {
            centres_.push_back(samples_[others[i].second].inputs);
        }
    }

    [[nodiscard]] Forest::Guess guess_at(const Candidate& design) const {
        Forest::Guess guess = forest_->guess(design.places);
        for (std::size_t i = 0; i < study_.objectives.size(); ++i) {
            if (study_.objectives[i]->is_of_design) {
                guess.means[i] = scales_[i](raw_cost(design.known, i));
                guess.doubts[i] = 0;
            }
        }
        return guess;
    }

    /// How far it would stand out from the front, less how far it would break the constraints.
    [[nodiscard]] double promise_of(const Forest::Guess& guess, double hope) const {
        const auto hoped = [&](std::size_t output) {
            return guess.means[output] - hope * guess.doubts[output];
        };
        const std::size_t objectives = study_.objectives.size();
        double lead = front_.empty() ? 0 : infinity;
        for (const Costs& rival : front_) {
            double over_rival = -infinity;
            for (std::size_t i = 0; i < objectives; ++i) {
                over_rival = std::max(over_rival, rival[i] - hoped(i));
            }
            lead = std::min(lead, over_rival);
        }
        for (std::size_t i = objectives; i < scales_.size(); ++i) {
            lead -= 3 * std::max(hoped(i) - scales_[i](0), 0.0);
        }
        return lead;
    }

    const Study& study_;
    std::vector<Constraint> limits_;
    std::vector<RankScale> scales_;
    std::vector<Forest::Sample> samples_;
    std::optional<Forest> forest_;
    std::vector<Costs> front_;
    std::vector<Places> centres_;
};

} // namespace

void continue_search(SweepResult& result, const Study& study, WorkloadCache& cache,
                     const SweepControl& control, const std::function<void()>& on_round) {
    Sweep& sweep = result.sweep;
    if (std::ranges::any_of(sweep.axes(), &SweepAxis::names_workload)) {
        throw InputError(Text::tr("A search chooses designs, not workloads. Run it across the "
                                  "workloads, and do not vary them."));
    }
    const auto budget = static_cast<std::size_t>(study.budget);
    // It must not depend on the number of cores.
    const std::size_t round_size = std::max<std::size_t>(8, budget / 40);
    const std::size_t scouts = std::max<std::size_t>(budget / 8, 4);
    Chance chance(static_cast<std::uint64_t>(study.search_seed));
    DesignSpace space(sweep, study);
    PointRunner runner(sweep, cache);
    std::mutex mutex;
    result.outcomes.resize(budget);
    while (sweep.size() < budget) {
        throw_if_cancelled(control.stop);
        const std::size_t first = sweep.size();
        const std::size_t count = std::min(first == 0 ? scouts : round_size, budget - first);
        Chooser chooser(result, study, chance);
        std::vector<const Candidate*> offered =
            space.anywhere(std::max<std::size_t>(2 * count, 100), chance);
        std::ranges::copy(
            space.around(chooser.centres(), std::max<std::size_t>(4 * count, 400), chance),
            std::back_inserter(offered));
        const std::vector<const Candidate*> chosen = chooser.choose(std::move(offered), count);
        if (chosen.empty()) {
            break;
        }
        for (const Candidate* design : chosen) {
            space.mark_tried(*design);
            sweep.add_point(design->places);
        }
        for_each_in_parallel(chosen.size(), control.jobs, control.stop,
                             [&](std::size_t index, const std::stop_token& stop) {
                                 if (Outcome& outcome = result.outcomes[first + index];
                                     outcome.is_pending()) {
                                     outcome = runner.run(sweep, first + index, stop);
                                     if (control.on_point) {
                                         const std::scoped_lock lock(mutex);
                                         control.on_point(first + index, outcome);
                                     }
                                 }
                             });
        if (on_round) {
            on_round();
        }
    }
    result.outcomes.resize(sweep.size());
    if (sweep.size() == 0) {
        throw InputError(
            Text::tr("The search found no design that can be built and is physical. %1")
                .arg(space.last_fault()));
    }
}

} // namespace sledscope
