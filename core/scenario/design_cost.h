#pragma once

#include "core/scenario/parameter.h"
#include "core/support/text.h"

#include <optional>

// What a design costs, which takes no run to tell.
namespace sledscope {

struct DesignCost {
    double media_area_mm2 = 0;
    /// That of the hungriest state, with all active tips on.
    double peak_power_mw = 0;
    /// How far the sled runs on in y before it has turned.
    double overshoot_um = 0;
    /// Why the design could not work as it is simulated, if it could not.
    std::optional<Text> unphysical{};
};

DesignCost cost_of(const Scenario& scenario);
/// The powers that a run draws: those that are stated, priced by power.scaling.
PowerSettings scaled_power(const Scenario& scenario);
/// Makes the scenario's own design the one that its powers are stated for.
void set_power_reference(Scenario& scenario);

/// Whether changing it would cost power in a real device, but is free in this scenario.
bool is_unpriced(const Parameter& parameter, const Scenario& scenario);
/// What a study that varies such a parameter must say.
Text free_mechanics_notice();

} // namespace sledscope
