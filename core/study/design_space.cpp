#include "core/study/design_space.h"

#include "core/simulation/summarise.h"
#include "core/study/verdict.h"
#include "core/support/error.h"

#include <algorithm>
#include <cmath>

namespace sledscope {

DesignSpace::DesignSpace(const Sweep& sweep, const Study& study) : sweep_(sweep) {
    std::ranges::copy_if(study.require, std::back_inserter(limits_),
                         [](const Constraint& limit) { return limit.measure->is_of_design; });
}

std::vector<const DesignSpace::Candidate*> DesignSpace::anywhere(std::size_t count,
                                                                 Chance& chance) {
    constexpr std::size_t tries_for_each = 20;
    constexpr double small_space = 100'000;
    const std::vector<SweepAxis>& axes = sweep_.axes();
    std::vector<const Candidate*> offered;
    Places places(axes.size());
    for (std::size_t tries = 0;
         tries < count * tries_for_each && (offered.size() < count || !can_meet_limits_); ++tries) {
        std::ranges::transform(axes, places.begin(), [&](const SweepAxis& axis) {
            return chance.below(axis.values.size());
        });
        offer(places, offered);
    }
    // Chance finds the last few of a small space badly.
    double size = 1;
    for (const SweepAxis& axis : axes) {
        size *= static_cast<double>(axis.values.size());
    }
    const bool is_short = offered.empty() || !can_meet_limits_;
    for (std::size_t point = 0;
         is_short && size <= small_space && point < static_cast<std::size_t>(size); ++point) {
        for (std::size_t axis = 0, rest = point; axis < axes.size();
             rest /= axes[axis++].values.size()) {
            places[axis] = rest % axes[axis].values.size();
        }
        offer(places, offered);
    }
    std::erase_if(offered, [this](const Candidate* design) {
        return can_meet_limits_ && design->shortfall > 0;
    });
    std::ranges::stable_sort(offered, {}, &Candidate::shortfall);
    offered.resize(std::min(offered.size(), count));
    return offered;
}

std::vector<const DesignSpace::Candidate*> DesignSpace::around(std::span<const Places> centres,
                                                               std::size_t count, Chance& chance) {
    std::vector<const Candidate*> offered;
    for (std::size_t tries = 0; tries < 3 * count && offered.size() < count && !centres.empty();
         ++tries) {
        Places places = centres[chance.below(centres.size())];
        // One move is likeliest, but a constraint may allow a parameter to move only with another.
        do {
            const std::size_t axis = chance.below(places.size());
            places[axis] = step_along(axis, places[axis], chance);
        } while (chance.share() < 0.5);
        offer(places, offered);
    }
    return offered;
}

const DesignSpace::Candidate* DesignSpace::design_at(const Places& places) {
    auto found = designs_.find(places);
    if (found == designs_.end()) {
        found = designs_.emplace(places, examine(places)).first;
    }
    return found->second ? &*found->second : nullptr;
}

std::optional<DesignSpace::Candidate> DesignSpace::examine(Places places) {
    const Scenario scenario = sweep_.scenario_with(places);
    // Designs that differ only in a parameter with no effect are one design.
    for (std::size_t axis = 0; axis < places.size(); ++axis) {
        const Parameter& varied = *sweep_.axes()[axis].parameter;
        const bool is_of_workload = varied.section() == "workload" || varied.section() == "trace";
        places[axis] = is_of_workload || varied.applies(scenario) ? places[axis] : 0;
    }
    try {
        const Summary summary = design_summary(scenario, *make_device(scenario));
        if (!summary.is_physical) {
            throw InputError(summary.notices.front());
        }
        Candidate design{std::move(places), {.status = Outcome::Status::feasible}};
        for (const Measure& entry : measures()) {
            design.known.means.push_back(entry.is_of_design ? entry.of(summary) : 0);
        }
        design.shortfall = shortfall_of(design.known, limits_);
        can_meet_limits_ = can_meet_limits_ || design.shortfall == 0;
        return design;
    } catch (const InputError& error) {
        last_fault_ = error.text();
        return std::nullopt;
    }
}

void DesignSpace::offer(const Places& places, std::vector<const Candidate*>& offered) {
    const Candidate* design = design_at(places);
    design = design != nullptr && design->places != places ? design_at(design->places) : design;
    if (design != nullptr && !tried_.contains(design->places) &&
        (design->shortfall == 0 || !can_meet_limits_) &&
        std::ranges::find(offered, design) == offered.end()) {
        offered.push_back(design);
    }
}

std::size_t DesignSpace::step_along(std::size_t axis, std::size_t from, Chance& chance) const {
    const std::size_t count = sweep_.axes()[axis].values.size();
    if (!sweep_.axes()[axis].parameter->is_numeric()) {
        return chance.below(count);
    }
    // As likely of any order of size, so that one rule serves a list of five and a continuous
    // range.
    const auto length =
        static_cast<std::size_t>(std::pow(static_cast<double>(count), chance.share()));
    return chance.share() < 0.5 ? from - std::min(length, from)
                                : std::min(from + length, count - 1);
}

} // namespace sledscope
