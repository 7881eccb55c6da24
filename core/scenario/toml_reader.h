#pragma once

#include "core/scenario/presets.h"

#include <toml++/toml.h>

#include <functional>

// Private to the core: this is the only header that exposes the TOML library.
namespace sledscope {

/// `origin` names the file in errors. Throws InputError.
toml::table parse_toml(std::string_view text, std::string_view origin);

using PresetLoader = std::function<void(Scenario&, PresetKind, std::string_view name)>;

/// Applies the presets that `document` names, and then its values. Throws InputError.
void read_settings(const toml::table& document, std::string_view origin, Scenario& scenario,
                   const PresetLoader& load_preset);

} // namespace sledscope
