#pragma once

#include "core/scenario/parameter.h"

namespace sledscope {

/// A table of a scenario file, and a group of controls in the window.
struct Section {
    std::string_view name;
    Text label;
};

std::span<const Section> sections();

/// Every parameter, section by section.
std::span<const Parameter> parameters();

/// Throws InputError, naming the nearest key, if there is none.
const Parameter& parameter(std::string_view key);

/// Does what --set KEY=TEXT does. `device.preset` and `workload.preset` load a preset.
void assign(Scenario& scenario, std::string_view key, std::string_view text);

/// Throws InputError for the first value outside its limits. Whether the values fit together is
/// found when the device is made.
void check_limits(const Scenario& scenario);

/// The parameters whose values differ, and which matter in at least one of the two.
std::vector<const Parameter*> differences(const Scenario& a, const Scenario& b);

} // namespace sledscope
