#pragma once

#include "core/project/project.h"
#include "core/study/study.h"

namespace sledscope {

/// `study`, across the project's studied workloads, and told how it reads the files that are
/// varied.
Study with_workloads_of(const Project& project, Study study);
/// The project's own study, so told. Throws InputError.
Study study_of(const Project& project);

} // namespace sledscope
