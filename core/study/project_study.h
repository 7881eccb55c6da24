#pragma once

#include "core/project/project.h"
#include "core/study/study.h"

namespace sledscope {

/// `study`, told how the project reads each of the files that it varies.
Study with_traces_of(const Project& project, Study study);
/// The project's own study, so told. Throws InputError.
Study study_of(const Project& project);

} // namespace sledscope
