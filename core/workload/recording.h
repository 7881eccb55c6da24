#pragma once

#include <filesystem>
#include <vector>

namespace sledscope {

/// The files that are read when `path` is. blktrace writes NAME.blktrace.CPU for each CPU, so
/// these are `path` and its siblings, in one order whichever of them is opened. Of a CPU's plain
/// and packed copies, one is taken.
std::vector<std::filesystem::path> files_of_recording(const std::filesystem::path& path);

} // namespace sledscope
