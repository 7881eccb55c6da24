#include "core/study/project_study.h"

#include "core/support/comma_list.h"
#include "core/support/files.h"

namespace sledscope {

Study with_traces_of(const Project& project, Study study) {
    study.traces.clear();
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
            study.traces.push_back({own->trace, own->workload});
            study.traces.back().trace.path = path;
        }
    }
    return study;
}

Study study_of(const Project& project) {
    return with_traces_of(project, study_of(project.scenario()));
}

} // namespace sledscope
