#pragma once

#include "core/study/comparison_plan.h"

#include <QCommandLineParser>

namespace sledscope {

/// The options that say what is compared, as opposed to how it is written.
void add_comparison_options(QCommandLineParser& parser);
/// A project whose ticked designs and workloads are just those to compare. Throws InputError.
Project compared_project_from(const QCommandLineParser& parser);

} // namespace sledscope
