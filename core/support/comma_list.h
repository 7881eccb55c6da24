#pragma once

#include <span>
#include <string>
#include <vector>

namespace sledscope {

/// The items of a list with commas, stripped. A comma within an item is written \, as in a\,b.csv.
/// There is always at least one.
std::vector<std::string> split_list(std::string_view list);
std::string join_list(std::span<const std::string> items);

} // namespace sledscope
