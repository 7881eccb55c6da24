#pragma once

#include <span>
#include <string_view>

namespace sledscope {

/// The name that `typed` most probably meant. `names` must not be empty.
std::string_view nearest_name(std::string_view typed, std::span<const std::string_view> names);

} // namespace sledscope
