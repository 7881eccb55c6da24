#pragma once

#include <string_view>

namespace sledscope {

std::string_view version();

} // namespace sledscope
