#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Nothing here depends on the locale.
namespace sledscope {

/// The whole of `text` as a finite number.
std::optional<double> parse_real(std::string_view text);
std::optional<std::int64_t> parse_integer(std::string_view text);

/// The shortest text that reads back as the same number.
std::string format_exact(double value);
/// At most `digits` significant digits, but never fewer than the whole part has.
std::string format_rounded(double value, int digits);

} // namespace sledscope
