#pragma once

#include "core/scenario/parameter.h"

namespace sledscope {

inline constexpr std::size_t most_sweep_points = 1'000'000;

/// What a sweep can vary: the two presets, as choices, and then every parameter.
std::span<const Parameter* const> sweepable_parameters();

/// Throws InputError, naming the nearest key, if there is none.
const Parameter& sweepable_parameter(std::string_view key);

/// A parameter and the values that a sweep gives it.
struct SweepAxis {
    const Parameter* parameter = nullptr;
    std::vector<Value> values;

    [[nodiscard]] bool is_preset() const { return parameter->name() == "preset"; }
    /// Its values are workloads, which nobody can choose as they can a design.
    [[nodiscard]] bool names_workload() const {
        return parameter->key == "workload.preset" || parameter->key == "trace.path";
    }
    [[nodiscard]] bool is_load() const;
    /// A value for people: a choice's label, or a number without its unit.
    [[nodiscard]] Text label_of(std::size_t place) const;
};

/// Reads a list with commas, whose items are values, FROM:TO:STEP or FROM:TO:xFACTOR; or `all`
/// for every choice. Throws InputError.
SweepAxis parse_axis(std::string_view key, std::string_view values);

/// The same for a search, where FROM:TO with no step is every whole number between, or else a
/// continuous range, in steps too fine to matter.
SweepAxis parse_search_axis(std::string_view key, std::string_view values);
/// Values for parse_axis() that span the parameter's slider.
std::string suggested_values(const Parameter& parameter);

/// Whether the parameter sets how fast requests arrive.
bool is_load_key(std::string_view key);

} // namespace sledscope
