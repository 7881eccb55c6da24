#pragma once

#include <string>

namespace sledscope {

// Each gives `text` on one line, written so that the language shows it as it is.
std::string markdown_text(std::string_view text);
std::string latex_text(std::string_view text);

} // namespace sledscope
