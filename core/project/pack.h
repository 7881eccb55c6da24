#pragma once

#include "core/project/project.h"
#include "core/support/job_control.h"

#include <filesystem>

namespace sledscope {

/// Writes a project and every trace that it names as one zip archive, which load_project() opens
/// as it is. Throws InputError for a trace that is not there, Error, or Cancelled.
void pack_project(Project project, const std::filesystem::path& path,
                  const JobControl& control = {});

} // namespace sledscope
