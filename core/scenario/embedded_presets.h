#pragma once

#include <span>
#include <string_view>

namespace sledscope {

/// A file of presets/, built into the program.
struct EmbeddedPreset {
    std::string_view folder;
    std::string_view name;
    std::string_view toml;
};

std::span<const EmbeddedPreset> embedded_presets();

} // namespace sledscope
