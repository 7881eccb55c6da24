#pragma once

#include <string>
#include <string_view>

// What is done to a scenario's text before the TOML library sees it.
namespace sledscope {

inline constexpr int max_toml_depth = 16;

/// The library recurses once for each dot in a key, without a limit. Throws InputError.
void check_nesting(std::string_view text, std::string_view origin);

/// Mends what people type where its meaning is plain: decimal commas, True, words without quotes or
/// in curly ones, comments after ; or //, and a title. Lines keep their numbers. Throws InputError
/// for a comma that could as well separate thousands.
std::string mended_toml(std::string_view text, std::string_view origin);

} // namespace sledscope
