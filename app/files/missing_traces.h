#pragma once

#include "core/project/project.h"

class QString;
class QWidget;

namespace sledscope {

/// Asks for each of the project's traces that is not where it says. One that the user does without
/// stays in the project, but leaves the sliders and the comparison. False if the user gives up.
bool find_missing_traces(Project& project, QWidget& window, const QString& folder);

} // namespace sledscope
