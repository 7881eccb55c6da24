#include "core/study/sweep_plan.h"

#include "core/scenario/presets.h"
#include "core/simulation/simulate.h"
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

SweepAxis automatic_load(Scenario probe, std::string_view key, WorkloadCache& cache,
                         const std::stop_token& stop) {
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
            axes.push_back(parse_axis(variation.key, variation.values));
        }
    }
    const auto sweep_of = [&](std::int64_t seeds) {
        Sweep sweep(scenario, axes, seeds, study.keep);
        sweep.know_traces(study.traces);
        return sweep;
    };
    const Scenario first = sweep_of(1).scenario_at(0);
    for (std::size_t i = 0; i < study.vary.size(); ++i) {
        if (is_automatic(study.vary[i])) {
            axes.insert(axes.begin() + static_cast<std::ptrdiff_t>(i),
                        automatic_load(first, study.vary[i].key, cache, stop));
        }
    }
    return sweep_of(study.seeds);
}

Outcome evaluate_reference(const Sweep& sweep, const Study& study, WorkloadCache& cache,
                           const std::stop_token& stop) {
    if (study.reference.empty() || varies_workload(sweep)) {
        return {};
    }
    Scenario scenario = sweep.scenario_at(0);
    apply_preset(scenario, PresetKind::device, study.reference);
    return evaluate(scenario, sweep.seeds(), cache, stop);
}

std::size_t SweepResult::finished_points() const {
    return outcomes.size() -
           static_cast<std::size_t>(std::ranges::count_if(outcomes, &Outcome::is_pending));
}

SweepResult run_study(const Scenario& scenario, const Study& study, const SweepControl& control) {
    WorkloadCache cache;
    SweepResult result(plan_sweep(scenario, study, cache, control.stop));
    result.reference = evaluate_reference(result.sweep, study, cache, control.stop);
    continue_sweep(result.sweep, result.outcomes, cache, control);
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
    return notices;
}

} // namespace sledscope
