#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sledscope {

/// One line, quoted as RFC 4180 has it. A cell that a spreadsheet would take for a formula gets an
/// apostrophe in front.
std::string csv_line(std::span<const std::string> cells);

/// Removes one line from the start of `text` and returns its cells, as they were before
/// csv_line(). Returns none if the line is unfinished.
std::vector<std::string> take_csv_line(std::string_view& text);

} // namespace sledscope
