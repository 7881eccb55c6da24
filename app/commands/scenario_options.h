#pragma once

#include "core/scenario/scenario.h"

#include <QCommandLineParser>

namespace sledscope {

/// --device, --workload, --trace and --set.
void add_scenario_options(QCommandLineParser& parser);
void add_scenario_argument(QCommandLineParser& parser);
void add_json_option(QCommandLineParser& parser);

/// The presets, then `file` (a scenario or a trace) if there is one, then --trace and --set.
/// Throws InputError.
Scenario scenario_from(const QCommandLineParser& parser, const QString& file);

/// As above, with the first argument as the file.
Scenario scenario_from(const QCommandLineParser& parser);

/// Splits KEY=VALUE. `option` names the flag in the error.
std::pair<std::string, std::string> split_assignment(const QString& text, std::string_view option);

} // namespace sledscope
