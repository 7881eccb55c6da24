#pragma once

#include "core/project/edits.h"
#include "core/study/sweep_plan.h"

namespace sledscope {

/// Adds the design of a point under `name`, with a number if that is in use, unless the project
/// has it with a name already.
EntryId keep_design(Project& project, const Scenario& point, const std::string& name);

/// `project` with the study, and with the best design for each objective, or failing that with the
/// nearest. The first of them is current, on the first of the study's workloads.
Project with_best_designs(Project project, const SweepResult& result, const Study& study);

} // namespace sledscope
