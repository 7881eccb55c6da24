#pragma once

#include "core/project/project.h"
#include "core/scenario/scenario_file.h"

namespace sledscope {

/// From a project, a scenario, an exported figure or a packed project. A scenario gives one design
/// and one workload. `base` supplies what the file leaves out of the current ones. Throws
/// InputError.
Project load_project(const std::filesystem::path& path, const Scenario& base = default_scenario());

/// Every value, with the traces' paths as they are.
std::string project_to_toml(const Project& project);
/// For a file at `path`, to which they are made relative.
std::string project_to_toml(Project project, const std::filesystem::path& path);
void save_project(const Project& project, const std::filesystem::path& path);

/// Whether the file is a project or a scenario as plain TOML, and so may be saved over.
bool is_project_text(const std::filesystem::path& path);

} // namespace sledscope
