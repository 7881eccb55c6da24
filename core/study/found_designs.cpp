#include "core/study/found_designs.h"

#include "core/study/verdict.h"

namespace sledscope {

EntryId keep_design(Project& project, const Scenario& point, const std::string& name) {
    for (std::size_t i = 0; i < project.designs.size(); ++i) {
        if (const NamedDesign& known = project.designs[i];
            !known.name.empty() && NamedDesign(known).assign(point) == known) {
            return {EntryKind::design, i};
        }
    }
    const EntryId kept =
        duplicate_entry(project, {EntryKind::design, project.current_design}, name);
    project.designs[kept.index].assign(point);
    return kept;
}

Project with_best_designs(Project project, const SweepResult& result, const Study& study) {
    Scenario studied = project.scenario();
    attach_study(studied, study);
    project.attachments = studied.attachments;

    const Ranking ranking = rank_sweep(result, study);
    std::vector<EntryId> kept;
    for (std::size_t i = 0; i < ranking.best.size(); ++i) {
        const std::string workload = workload_at(result.sweep, ranking.best[i]);
        kept.push_back(keep_design(project, result.sweep.scenario_at(ranking.best[i]),
                                   "Best " + objective_at(study, i).key +
                                       (workload.empty() ? "" : " on " + workload)));
    }
    for (const std::size_t point : near_misses(result, study, ranking)) {
        kept.push_back(keep_design(project, result.sweep.scenario_at(point), "Nearest"));
    }
    if (!kept.empty()) {
        make_current(project, kept.front());
    }
    if (const auto first = std::ranges::find_if(project.workloads, &NamedWorkload::is_studied);
        first != project.workloads.end()) {
        project.current_workload = static_cast<std::size_t>(first - project.workloads.begin());
        // What a new project starts with was never asked for.
        if (project.workloads.front() == Project().workloads.front()) {
            remove_entry(project, {EntryKind::workload, 0});
        }
    }
    return project;
}

} // namespace sledscope
