#include "core/study/sweep.h"

#include "core/scenario/parameters.h"
#include "core/scenario/presets.h"
#include "core/study/parallel.h"
#include "core/support/error.h"
#include "core/workload/workload_cache.h"

#include <algorithm>

namespace sledscope {

Sweep::Sweep(Scenario base, std::vector<SweepAxis> axes, std::int64_t seeds,
             std::vector<std::string> keep)
    : base_(std::move(base)),
      axes_(std::move(axes)),
      seeds_(seeds),
      keep_(std::move(keep)),
      strides_(axes_.size()) {
    bool varies_workload = false;
    for (std::size_t i = axes_.size(); i-- > 0;) {
        const Parameter* varied = axes_[i].parameter;
        if (std::ranges::count(axes_, varied, &SweepAxis::parameter) > 1) {
            throw InputError(
                Text::tr("%1 is varied twice. Give all its values in one list.").arg(varied->key));
        }
        strides_[i] = size_;
        size_ *= axes_[i].values.size();
        if (size_ == 0 || size_ > most_sweep_points) {
            throw InputError(Text::tr("A sweep holds from one point to a million. Take longer "
                                      "steps, or vary fewer parameters."));
        }
        varies_workload = varies_workload || varied->key == "workload.preset";
    }
    if (std::ranges::any_of(axes_, &SweepAxis::is_preset)) {
        kept_ = differences(base_, preset_values(base_));
        for (const std::string& key : keep_) {
            kept_.push_back(&parameter(key));
        }
        note_kept_values();
    }
    if (seeds_ > 1 && !varies_workload && scenario_at(0).uses_trace()) {
        seeds_ = 1;
        notices_.push_back(Text::tr("A trace has no seed, so each point is run once."));
    }
    note_idle_axes();
}

void Sweep::note_kept_values() {
    const auto varies = [&](std::string_view key) {
        return std::ranges::any_of(
            axes_, [&](const SweepAxis& axis) { return axis.parameter->key == key; });
    };
    std::string settings;
    for (const Parameter& entry : parameters()) {
        const bool is_of_a_preset =
            entry.section() != "scheduler" && entry.section() != "trace" &&
            varies(entry.section() == "workload" ? "workload.preset" : "device.preset");
        if (is_of_a_preset && !varies(entry.key) && std::ranges::count(kept_, &entry) > 0) {
            settings.append(settings.empty() ? "" : ", ").append(entry.key).append("=");
            settings.append(to_string(entry.get(base_)));
        }
    }
    if (!settings.empty()) {
        notices_.push_back(Text::tr("Every preset runs with your own %1.").arg(settings));
    }
}

void Sweep::note_idle_axes() {
    // Whether a parameter applies depends on choices and on zeros, so a range's ends suffice.
    std::vector<std::size_t> samples = {0};
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        const std::size_t known = samples.size();
        const std::size_t count = axes_[axis].values.size();
        const bool ends_suffice = axes_[axis].parameter->is_numeric();
        for (std::size_t at = ends_suffice ? std::max<std::size_t>(count - 1, 1) : 1; at < count;
             ++at) {
            for (std::size_t i = 0; i < known; ++i) {
                samples.push_back(samples[i] + at * strides_[axis]);
            }
        }
    }
    for (const SweepAxis& axis : axes_) {
        const auto applies = [&](std::size_t at) {
            return axis.parameter->applies(scenario_at(at));
        };
        if (std::ranges::none_of(samples, applies)) {
            notices_.push_back(
                Text::tr("%1 has no effect with this device, scheduler and workload.")
                    .arg(axis.parameter->key));
        }
    }
}

Scenario Sweep::scenario_at(std::size_t point) const {
    Scenario scenario = base_;
    const auto set_axes = [&](bool are_presets) {
        for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
            if (axes_[axis].is_preset() == are_presets) {
                axes_[axis].parameter->set(scenario, value(point, axis));
            }
        }
    };
    set_axes(true);
    for (const Parameter* entry : kept_) {
        if (entry->section() != "trace") {
            entry->set(scenario, entry->get(base_));
        }
    }
    set_axes(false);
    const auto known = std::ranges::find(traces_, scenario.trace.path,
                                         [](const KnownTrace& one) { return one.trace.path; });
    if (known != traces_.end()) {
        scenario.trace = known->trace;
        scenario.workload = known->workload;
        for (const std::string& key : keep_) {
            if (const Parameter& entry = parameter(key);
                entry.section() == "trace" || entry.section() == "workload") {
                entry.set(scenario, entry.get(base_));
            }
        }
        set_axes(false);
    }
    return scenario;
}

std::optional<std::size_t> Sweep::find(const Scenario& scenario) const {
    std::size_t point = 0;
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        const std::vector<Value>& values = axes_[axis].values;
        const auto found = std::ranges::find(values, axes_[axis].parameter->get(scenario));
        if (found == values.end()) {
            return std::nullopt;
        }
        point += strides_[axis] * static_cast<std::size_t>(found - values.begin());
    }
    return differences(scenario, scenario_at(point)).empty() ? std::optional(point) : std::nullopt;
}

bool Sweep::covers(const Scenario& scenario) const {
    Scenario start = scenario;
    start.attachments = base_.attachments;
    Sweep other(std::move(start), axes_, seeds_, keep_);
    other.know_traces(traces_);
    return other.scenario_at(0) == scenario_at(0) &&
           other.scenario_at(size_ - 1) == scenario_at(size_ - 1);
}

std::vector<std::vector<std::size_t>> Sweep::lines_along(std::size_t axis) const {
    std::vector<std::size_t> places(axes_[axis].values.size());
    std::iota(places.begin(), places.end(), 0);
    if (axes_[axis].parameter->is_numeric()) {
        std::ranges::stable_sort(places, {},
                                 [&](std::size_t at) { return to_number(axes_[axis].values[at]); });
    }
    std::vector<std::vector<std::size_t>> lines;
    for (std::size_t first = 0; first < size_; ++first) {
        if (place(first, axis) == 0) {
            for (std::size_t& point : lines.emplace_back(places)) {
                point = first + point * strides_[axis];
            }
        }
    }
    return lines;
}

std::vector<Outcome> run_sweep(const Sweep& sweep, const SweepControl& control) {
    std::vector<Outcome> outcomes(sweep.size());
    WorkloadCache cache;
    continue_sweep(sweep, outcomes, cache, control);
    return outcomes;
}

void continue_sweep(const Sweep& sweep, std::span<Outcome> outcomes, WorkloadCache& cache,
                    const SweepControl& control) {
    std::mutex mutex;
    // A cache holds one trace, and a sweep may vary the file.
    std::map<std::string, WorkloadCache> other_caches;
    const auto cache_for = [&](const std::string& path) -> WorkloadCache& {
        const std::scoped_lock lock(mutex);
        return path == sweep.base().trace.path ? cache : other_caches[path];
    };
    const auto run_point = [&](std::size_t point, const std::stop_token& stop) {
        if (!outcomes[point].is_pending() || !control.shard.holds(point)) {
            return;
        }
        const Scenario scenario = sweep.scenario_at(point);
        outcomes[point] = evaluate(scenario, sweep.seeds(), cache_for(scenario.trace.path), stop);
        if (control.on_point) {
            const std::scoped_lock lock(mutex);
            control.on_point(point, outcomes[point]);
        }
    };
    for_each_in_parallel(sweep.size(), control.jobs, control.stop, run_point);
}

} // namespace sledscope
