#pragma once

#include "core/scenario/scenario.h"
#include "core/support/text.h"

#include <map>
#include <span>

namespace sledscope {

enum class PresetKind : std::uint8_t { device, workload };

struct Preset {
    std::string name;
    Text title;
    Text source;
    /// The values that are ours, not the source's: by key, the reason for each.
    std::map<std::string, Text, std::less<>> assumptions;
    /// The default scenario with this preset applied.
    Scenario scenario;
};

/// The default one comes first.
std::span<const Preset> presets(PresetKind kind);

/// Throws InputError, naming the nearest preset, if there is none.
const Preset& preset(PresetKind kind, std::string_view name);

/// A device preset replaces [device], [mechanics], [layout] and [power]; a workload preset
/// replaces [workload].
void apply_preset(Scenario& scenario, PresetKind kind, std::string_view name);

/// cmu-g2 under the random workload, first come first served.
Scenario default_scenario();

/// What `scenario` would be if nothing but its presets and its trace had been chosen.
Scenario preset_values(const Scenario& scenario);

} // namespace sledscope
