#include "core/study/project_study.h"

#include "core/project/names.h"
#include "core/support/comma_list.h"
#include "core/support/files.h"

namespace sledscope {

Study with_workloads_of(const Project& project, Study study) {
    study.loads.known_traces.clear();
    study.loads.across.clear();
    const std::vector<EntryName> names = names_of(project.workloads);
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (const NamedWorkload& entry = project.workloads[i]; entry.is_studied) {
            study.loads.across.push_back({names[i].key, entry.trace, entry.workload});
        }
    }
    const auto varied = std::ranges::find(study.vary, "trace.path", &Variation::key);
    for (const std::string& path :
         varied == study.vary.end() ? std::vector<std::string>() : split_list(varied->values)) {
        const auto is_that_file = [&](const NamedWorkload& entry) {
            std::error_code ignored;
            return entry.is_trace() &&
                   (entry.trace.path == path ||
                    std::filesystem::equivalent(path_from_utf8(entry.trace.path),
                                                path_from_utf8(path), ignored));
        };
        // The current workload is the sweep's base already.
        const auto own = std::ranges::find_if(project.workloads, is_that_file);
        if (own != project.workloads.end() && !is_that_file(project.workload())) {
            study.loads.known_traces.push_back({path, own->trace, own->workload});
            study.loads.known_traces.back().trace.path = path;
        }
    }
    return study;
}

Study study_of(const Project& project) {
    return with_workloads_of(project, study_of(project.scenario()));
}

} // namespace sledscope
