#pragma once

#include "core/project/project.h"
#include "tests/support/scenarios.h"

namespace sledscope::test {

/// Any one edit that a user can make to a project. Traces are named in `folder`, but not made.
void edit_at_random(Project& project, Dice& dice, const std::string& folder);

} // namespace sledscope::test
