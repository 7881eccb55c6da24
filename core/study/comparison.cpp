#include "core/study/comparison.h"

#include "core/project/edits.h"
#include "core/study/comparison_plan.h"

// A comparison of one scenario, as a project of one design.
namespace sledscope {
namespace {

std::vector<std::string> with_own_named(std::vector<std::string> names) {
    names.resize(std::max<std::size_t>(names.size(), 1));
    std::ranges::replace(names, std::string(), std::string(own_name));
    return names;
}

} // namespace

std::vector<ComparisonRow> plan_comparison(const Scenario& scenario,
                                           const ComparisonChoice& choice) {
    Project project(scenario);
    const bool has_only_traces = choice.workloads.empty() && !choice.trace_paths.empty();
    project.workloads[0].is_compared = !has_only_traces;
    adopt_comparison(project, {with_own_named(choice.workloads), with_own_named(choice.devices),
                               with_own_named(choice.policies), true});
    for (const std::string& path : choice.trace_paths) {
        const EntryId added = add_workload(
            project, path == scenario.trace.path ? scenario : with_new_trace(project, path));
        project.workloads[added.index].is_compared = true;
    }
    for (const Pin& pin : choice.pins) {
        project.designs.emplace_back().assign(pin.scenario).name = pin.name;
    }
    std::vector<ComparisonRow> rows = plan_comparison(project, ProjectChoice());
    for (ComparisonRow& row : rows) {
        row.scenario.attachments = scenario.attachments;
    }
    return rows;
}

void run_comparison(std::vector<ComparisonRow>& rows, TraceCaches& caches,
                    const std::stop_token& stop) {
    TraceCaches wanted;
    std::vector<std::shared_ptr<WorkloadCache>> of_rows;
    for (ComparisonRow& row : rows) {
        row.summary.reset();
        std::shared_ptr<WorkloadCache>& cache = caches[row.scenario.trace.path];
        cache = cache ? cache : std::make_shared<WorkloadCache>();
        wanted[row.scenario.trace.path] = cache;
        of_rows.push_back(cache);
    }
    caches = std::move(wanted);
    run_rows(rows, of_rows, stop);
}

} // namespace sledscope
