#pragma once

#include "core/scenario/scenario.h"
#include "core/support/text.h"

#include <span>

namespace sledscope {

/// A file of presets/studies.
struct StudyPreset {
    std::string_view name;
    Text title;
    Text source;
    std::string_view toml;
};

std::span<const StudyPreset> study_presets();

/// Replaces the study, and whichever settings the preset names. A trace stays. Throws InputError,
/// naming the nearest preset, if there is none.
void apply_study_preset(Scenario& scenario, std::string_view name);

} // namespace sledscope
