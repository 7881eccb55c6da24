#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// An exported figure carries its scenario as XMP metadata, which PDF, SVG and PNG all keep as plain
// text. One search therefore finds it in any of them.
namespace sledscope {

/// The XMP packet for a scenario, with the program's version.
std::string figure_metadata(std::string_view scenario_toml);

/// Whether the file starts as a PDF, an SVG or a PNG does. Throws InputError if it is unreadable.
bool is_figure_file(const std::filesystem::path& path);

/// The TOML that a figure carries. Throws InputError if it has none.
std::string read_figure_scenario(const std::filesystem::path& path);

} // namespace sledscope
