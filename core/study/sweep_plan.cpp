#include "core/study/sweep_plan.h"

#include "core/scenario/design_cost.h"
#include "core/scenario/parameters.h"
#include "core/scenario/presets.h"
#include "core/simulation/simulate.h"
#include "core/study/point_runner.h"
#include "core/study/search.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/workload/statistics.h"
#include "core/workload/workload_cache.h"

#include <algorithm>
#include <cmath>

namespace sledscope {
namespace {

bool is_automatic(const Variation& variation) {
    return is_load_key(variation.key) && variation.values == "auto";
}

/// The largest of 1, 1.5, 2, 3, 4 and 5, times a power of ten, that is at most `limit`.
double round_step(double limit) {
    const double power = std::pow(10.0, std::floor(std::log10(limit)));
    for (const double step : {5.0, 4.0, 3.0, 2.0, 1.5}) {
        if (step * power <= limit) {
            return step * power;
        }
    }
    return power;
}

/// A real trace's bursts queue long before its mean load fills the device, and its knee may lie
/// below the load that was recorded. So its loads go by ratios, from where bursts have stopped
/// queueing, and take in the recorded one.
SweepAxis loads_of_a_trace(Scenario probe, double full_load, double response_ms,
                           WorkloadCache& cache, const std::stop_token& stop) {
    constexpr int lowest_power = -12;
    const int highest = std::clamp(static_cast<int>(std::ceil(std::log2(1.5 * full_load))), 0, 29);
    int lowest =
        std::clamp(static_cast<int>(std::floor(std::log2(full_load / 8))), lowest_power, 0);
    for (; lowest > lowest_power; --lowest) {
        probe.workload.time_scale = std::ldexp(1.0, lowest);
        const Summary summary = simulate(probe, cache, {stop}).summary;
        const bool is_quick = response_ms > 0 && summary.response_ms.mean <= response_ms / 2;
        if (is_quick || summary.latency_ms[Phase::queue] <= summary.service_ms.mean) {
            break;
        }
    }
    SweepAxis axis{&parameter("workload.time_scale"), {}};
    // A reading is interpolated, and a trace's curve has kinks, so the steps are as fine as can be
    // drawn.
    const int steps = highest - lowest <= 14 ? 4 : 2;
    for (int power = lowest; power < highest; ++power) {
        for (int step = 0; step < steps; ++step) {
            axis.values.emplace_back(std::ldexp(1.0 + 1.0 * step / steps, power));
        }
    }
    axis.values.emplace_back(std::ldexp(1.0, highest));
    return axis;
}

SweepAxis automatic_load(Scenario probe, std::string_view key, double response_ms,
                         WorkloadCache& cache, const std::stop_token& stop) {
    const bool scales_time = probe.uses_trace() || key == "workload.time_scale";
    probe.scheduler = {};
    const Result result = simulate(probe, cache, {stop});
    double full_load = 1000 / result.summary.service_ms.mean / probe.workload.time_scale;
    if (scales_time) {
        probe.workload.time_scale = 1;
        const auto workload = cache.workload(probe, result.summary.device.capacity_bytes, {stop});
        full_load = 1000 / result.summary.service_ms.mean / statistics_of(*workload).rate_per_s;
    }
    if (!std::isfinite(full_load)) {
        throw InputError(Text::tr("This workload has no gaps between its requests, so its load "
                                  "cannot be varied. Vary another parameter."));
    }
    if (probe.uses_trace()) {
        return loads_of_a_trace(probe, full_load, response_ms, cache, stop);
    }
    const std::string step = format_rounded(round_step(full_load / 8), 3);
    return parse_axis(scales_time ? "workload.time_scale" : key,
                      step + ":" + format_rounded(1.9 * full_load, 3) + ":" + step);
}

bool varies_workload(const Sweep& sweep) {
    return std::ranges::any_of(sweep.axes(), [](const SweepAxis& axis) {
        return axis.parameter->section() == "workload" || axis.parameter->section() == "trace";
    });
}

} // namespace

Sweep plan_sweep(const Scenario& scenario, const Study& study, WorkloadCache& cache,
                 const std::stop_token& stop) {
    std::vector<SweepAxis> axes;
    for (const Variation& variation : study.vary) {
        if (!is_automatic(variation)) {
            axes.push_back((study.budget > 0 ? parse_search_axis : parse_axis)(variation.key,
                                                                               variation.values));
        }
    }
    const Sweep loadless = Sweep::listed(scenario, axes, 1, study.keep, study.loads);
    const Scenario first = loadless.scenario_with(
        Places(axes.size()), study.loads.across.empty() ? nullptr : study.loads.across.data());
    for (std::size_t i = 0; i < study.vary.size(); ++i) {
        if (is_automatic(study.vary[i])) {
            axes.insert(axes.begin() + static_cast<std::ptrdiff_t>(i),
                        automatic_load(first, study.vary[i].key, study.response_ms, cache, stop));
        }
    }
    return study.budget > 0
               ? Sweep::listed(scenario, std::move(axes), study.seeds, study.keep, study.loads)
               : Sweep(scenario, std::move(axes), study.seeds, study.keep, study.loads);
}

Outcome evaluate_reference(const Sweep& sweep, const Study& study, WorkloadCache& cache,
                           const std::stop_token& stop) {
    if (study.reference.empty() || varies_workload(sweep)) {
        return {};
    }
    Scenario scenario = sweep.scenario_with(Places(sweep.axes().size()));
    apply_preset(scenario, PresetKind::device, study.reference);
    const Sweep alone(scenario, {}, study.seeds, study.keep, study.loads);
    return PointRunner(alone, cache).run(alone, 0, stop);
}

std::size_t SweepResult::finished_points() const {
    return outcomes.size() -
           static_cast<std::size_t>(std::ranges::count_if(outcomes, &Outcome::is_pending));
}

SweepResult run_study(const Scenario& scenario, const Study& study, const SweepControl& control) {
    WorkloadCache cache;
    SweepResult result(plan_sweep(scenario, study, cache, control.stop));
    result.reference = evaluate_reference(result.sweep, study, cache, control.stop);
    if (result.sweep.is_listed()) {
        continue_search(result, study, cache, control);
    } else {
        continue_sweep(result.sweep, result.outcomes, cache, control);
    }
    return result;
}

std::vector<Text> notices_of(const SweepResult& result, const Study& study) {
    std::vector<Text> notices = result.sweep.notices();
    if (study.response_ms > 0 && std::ranges::none_of(result.sweep.axes(), &SweepAxis::is_load)) {
        notices.push_back(Text::tr("No throughput is read off, because the load is not varied. "
                                   "Vary workload.rate_per_s, with the values \"auto\"."));
    }
    if (!study.reference.empty() && varies_workload(result.sweep)) {
        notices.push_back(Text::tr("The reference device is left out, because the workload is "
                                   "varied. Vary device.preset instead."));
    }
    const auto is_free = [&](const SweepAxis& axis) {
        return is_unpriced(*axis.parameter, result.sweep.base());
    };
    const auto is_scaling = [](const SweepAxis& axis) {
        return axis.parameter->key == "power.scaling";
    };
    if (std::ranges::any_of(result.sweep.axes(), is_free) &&
        std::ranges::none_of(result.sweep.axes(), is_scaling)) {
        notices.push_back(free_mechanics_notice());
    }
    if (const auto count = std::ranges::count(result.outcomes, false, &Outcome::is_physical);
        count > 0) {
        notices.push_back(
            Text::tr("Designs that are not physical: %1. The table marks them.").arg(count));
    }
    if (study.loads.combine != Combine::worst && study.loads.across.empty()) {
        notices.push_back(
            Text::tr("Nothing is combined, because the study is not run across workloads."));
    }
    return notices;
}

} // namespace sledscope
