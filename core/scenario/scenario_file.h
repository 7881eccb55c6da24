#pragma once

#include "core/scenario/presets.h"

#include <filesystem>

namespace sledscope {

/// The newest version of the file format, which is the one written.
inline constexpr int scenario_format = 1;

/// Reads TOML over `base`. `origin` names the text in errors. Throws InputError.
Scenario scenario_from_toml(std::string_view text, std::string_view origin,
                            Scenario base = default_scenario());

/// Every value, so that a later change to a preset cannot change the scenario.
std::string scenario_to_toml(const Scenario& scenario);

/// For a file at `path`, to which the trace's path is made relative.
std::string scenario_to_toml(const Scenario& scenario, const std::filesystem::path& path);

/// From TOML in any common encoding, or from an exported figure.
Scenario load_scenario(const std::filesystem::path& path, Scenario base = default_scenario());
void save_scenario(const Scenario& scenario, const std::filesystem::path& path);

/// Tells a scenario from a trace, by how the file starts, or failing that by its name.
bool is_scenario_file(const std::filesystem::path& path);

} // namespace sledscope
