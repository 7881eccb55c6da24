#include "core/study/papers/in_project.h"

#include "core/project/edits.h"
#include "core/study/study.h"

namespace sledscope {

std::map<std::string, TraceSettings> paper_traces_in(const Project& project) {
    std::map<std::string, TraceSettings> traces;
    for (const NamedWorkload& entry : project.workloads) {
        if (entry.is_trace() && !entry.paper_trace.empty()) {
            traces[entry.paper_trace] = entry.trace;
        }
    }
    return traces;
}

void supply_traces(Bench& bench, const Project& project) {
    for (const auto& [name, trace] : paper_traces_in(project)) {
        bench.supply(name, trace);
    }
}

void use_experiment(Project& project, const Findings& findings) {
    // What a new project starts with is nobody's work.
    if (project.designs == Project().designs) {
        project.designs.front().assign(findings.scenario);
    }

    if (project.workloads == Project().workloads) {
        project.workloads.front().assign(findings.scenario);
    }
    use_scenario(project, findings.scenario);
    if (!findings.scenario.attachments.empty()) {
        Scenario studied = project.scenario();
        attach_study(studied, study_of(findings.scenario));
        project.attachments = studied.attachments;
    }
}

} // namespace sledscope
