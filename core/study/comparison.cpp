#include "core/study/comparison.h"

#include "core/scenario/parameters.h"
#include "core/scenario/presets.h"
#include "core/simulation/simulate.h"
#include "core/study/parallel.h"
#include "core/support/error.h"
#include "core/support/files.h"

#include <algorithm>

namespace sledscope {
namespace {

std::vector<std::string> or_own(std::vector<std::string> names) {
    names.resize(std::max<std::size_t>(names.size(), 1));
    return names;
}

Scenario with_preset(const Scenario& scenario, PresetKind kind, const std::string& name) {
    Scenario changed = scenario;
    if (name.empty()) {
        return changed;
    }
    apply_preset(changed, kind, name);
    for (const Parameter* entry : differences(scenario, preset_values(scenario))) {
        entry->set(changed, entry->get(scenario));
    }
    if (kind == PresetKind::workload) {
        changed.trace = {};
    }
    return changed;
}

std::vector<Scenario> workloads_of(const Scenario& scenario, const ComparisonChoice& choice) {
    std::vector<Scenario> found;
    const auto add = [&](const Scenario& one) {
        if (std::ranges::find(found, one) == found.end()) {
            found.push_back(one);
        }
    };
    for (const std::string& name :
         choice.trace_paths.empty() ? or_own(choice.workloads) : choice.workloads) {
        add(with_preset(scenario, PresetKind::workload, name));
    }
    for (const std::string& path : choice.trace_paths) {
        Scenario traced = scenario;
        if (path != scenario.trace.path) {
            traced.trace = {};
            traced.trace.path = path;
        }
        add(traced);
    }
    return found;
}

Text workload_name(const Scenario& scenario) {
    return scenario.uses_trace()
               ? Text::verbatim(to_utf8(path_from_utf8(scenario.trace.path).filename()))
               : preset(PresetKind::workload, scenario.workload.preset).title;
}

Text configuration_name(const Scenario& scenario) {
    return Text::tr("%1, %2")
        .arg(preset(PresetKind::device, scenario.device.preset).title)
        .arg(scenario.scheduler.policy);
}

} // namespace

std::vector<ComparisonRow> plan_comparison(const Scenario& scenario,
                                           const ComparisonChoice& choice) {
    std::vector<ComparisonRow> rows;
    std::size_t group = 0;
    for (const Scenario& load : workloads_of(scenario, choice)) {
        const auto loaded = [&](Scenario configuration) {
            configuration.workload = load.workload;
            configuration.trace = load.trace;
            return configuration;
        };
        for (const std::string& device : or_own(choice.devices)) {
            for (const std::string& policy : or_own(choice.policies)) {
                Scenario one = loaded(with_preset(scenario, PresetKind::device, device));
                one.scheduler.policy = policy.empty() ? scenario.scheduler.policy : policy;
                if (std::ranges::find(rows, one, &ComparisonRow::scenario) == rows.end()) {
                    rows.push_back({group, workload_name(load), configuration_name(one), one});
                }
            }
        }
        for (const Pin& pin : choice.pins) {
            rows.push_back(
                {group, workload_name(load), Text::verbatim(pin.name), loaded(pin.scenario)});
        }
        ++group;
    }
    return rows;
}

void run_comparison(std::vector<ComparisonRow>& rows, TraceCaches& caches,
                    const std::stop_token& stop) {
    TraceCaches wanted;
    for (const ComparisonRow& row : rows) {
        std::shared_ptr<WorkloadCache>& cache = caches[row.scenario.trace.path];
        cache = cache ? cache : std::make_shared<WorkloadCache>();
        wanted[row.scenario.trace.path] = cache;
    }
    caches = std::move(wanted);
    for_each_in_parallel(
        rows.size(), 0, stop, [&](std::size_t index, const std::stop_token& row_stop) {
            ComparisonRow& row = rows[index];
            try {
                row.summary =
                    simulate(row.scenario, *caches.at(row.scenario.trace.path), {row_stop}).summary;
            } catch (const InputError& error) {
                row.fault = error.text();
            }
        });
}

} // namespace sledscope
