#include "core/study/sensitivity.h"

#include "core/scenario/design_cost.h"
#include "core/scenario/parameters.h"
#include "core/study/parallel.h"
#include "core/study/point_runner.h"
#include "core/support/error.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace sledscope {
namespace {

/// The seed and the length of a run belong to the measurement, not to what is measured.
bool is_of_interest(const Parameter& entry, const Scenario& scenario) {
    return entry.is_numeric() && entry.applies(scenario) && entry.section() != "trace" &&
           entry.key != "workload.seed" && entry.key != "workload.requests" &&
           !entry.key.starts_with("power.reference_") &&
           (entry.key != "workload.time_scale" || scenario.uses_trace());
}

Value moved(const Parameter& entry, double value, double share) {
    double change = value * share;
    if (entry.type() == ValueType::integer) {
        change = std::copysign(std::max(1.0, std::round(std::abs(change))), share);
    }
    const double tidy = parse_real(format_rounded(value + change, 12)).value_or(value);
    return entry.checked(std::clamp(tidy, entry.limits.min, entry.limits.max));
}

} // namespace

std::vector<const Swing*> Sensitivity::ranked_by(const Measure& result) const {
    const auto width = [&](const Swing* swing) {
        const auto at = [&](const Swing::End& end) {
            return (end.outcome.is_feasible() ? end.outcome : present).mean(result);
        };
        const auto [least, most] =
            std::minmax({at(swing->low), at(swing->high), present.mean(result)});
        return most - least;
    };
    // Moving arrivals changes the rounding of every sum, even where it changes nothing else.
    const double noise = 1e-9 * std::abs(present.mean(result));
    std::vector<const Swing*> ranked;
    for (const Swing& swing : swings) {
        if (width(&swing) > noise) {
            ranked.push_back(&swing);
        }
    }
    std::ranges::stable_sort(ranked, std::greater(), [&](const Swing* swing) {
        return std::pair(swing->coarse_percent == 0, width(swing));
    });
    return ranked;
}

Sensitivity sensitivity_of(const Scenario& scenario, double step_percent, WorkloadCache& cache,
                           const JobControl& control, unsigned jobs) {
    return sensitivity_of(scenario, {}, step_percent, cache, control, jobs);
}

Sensitivity sensitivity_of(const Scenario& scenario, const SweepLoads& loads, double step_percent,
                           WorkloadCache& cache, const JobControl& control, unsigned jobs) {
    const auto alone = [&](const Scenario& design) {
        return Sweep(design, {}, 1, {}, {loads.across, loads.combine});
    };
    PointRunner runner(alone(scenario), cache);
    Sensitivity all{runner.run(alone(scenario), 0, control.stop), {}, {}};
    if (!all.present.is_feasible()) {
        throw InputError(all.present.reason);
    }
    for (const Parameter& entry : parameters()) {
        if (!is_of_interest(entry, scenario) ||
            (entry.section() == "workload" && !loads.across.empty())) {
            continue;
        }
        if (const double value = to_number(entry.get(scenario)); value == 0) {
            all.left_out.push_back(&entry);
        } else {
            all.swings.push_back({&entry,
                                  {moved(entry, value, -step_percent / 100)},
                                  {moved(entry, value, step_percent / 100)}});
            if (entry.type() == ValueType::integer && 100 / value > 1.5 * step_percent) {
                all.swings.back().coarse_percent = 100 / value;
            }
        }
    }

    const std::size_t runs = 2 * all.swings.size();
    std::mutex mutex;
    double finished = 0;
    for_each_in_parallel(runs, jobs, control.stop, [&](std::size_t i, const std::stop_token& stop) {
        Swing& swing = all.swings[i / 2];
        Swing::End& end = i % 2 == 0 ? swing.low : swing.high;
        Scenario changed = scenario;
        swing.parameter->set(changed, end.value);
        end.outcome = runner.run(alone(changed), 0, stop);
        if (control.progress) {
            const std::scoped_lock lock(mutex);
            control.progress(++finished / static_cast<double>(runs));
        }
    });
    return all;
}

std::vector<Text> notices_of(const Sensitivity& sensitivity, const Scenario& scenario,
                             const SweepLoads& loads) {
    std::vector<Text> notices = sensitivity.present.notices;
    const std::vector<Outcome>& parts = sensitivity.present.parts;
    for (std::size_t part = 0; part < std::min(parts.size(), loads.across.size()); ++part) {
        for (const Text& notice : parts[part].notices) {
            notices.push_back(Text::tr("With %1: %2").arg(loads.across[part].name).arg(notice));
        }
    }
    if (std::ranges::any_of(sensitivity.swings, [&](const Swing& swing) {
            return is_unpriced(*swing.parameter, scenario);
        })) {
        notices.push_back(free_mechanics_notice());
    }
    return notices;
}

} // namespace sledscope
