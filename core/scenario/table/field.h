#pragma once

#include "core/scenario/parameter.h"

#include <algorithm>
#include <type_traits>

namespace sledscope::table {

template <typename T>
constexpr ValueType value_type_of() {
    if constexpr (std::is_enum_v<T>) {
        return ValueType::choice;
    } else if constexpr (std::is_same_v<T, double>) {
        return ValueType::real;
    } else if constexpr (std::is_same_v<T, std::int64_t>) {
        return ValueType::integer;
    } else if constexpr (std::is_same_v<T, bool>) {
        return ValueType::flag;
    } else {
        return ValueType::text;
    }
}

template <auto Section, auto Member>
using FieldType = std::remove_cvref_t<decltype(std::declval<Scenario>().*Section.*Member)>;

/// Ties a parameter to scenario.*Section.*Member. Pass ValueType::choice for a string that must
/// be one of the parameter's choices.
template <auto Section, auto Member>
Parameter::Field field(ValueType type = value_type_of<FieldType<Section, Member>>()) {
    using T = FieldType<Section, Member>;
    const auto get = [](const Scenario& scenario, const Parameter& parameter) -> Value {
        const T& value = scenario.*Section.*Member;
        if constexpr (std::is_enum_v<T>) {
            return std::string(parameter.choices.at(static_cast<std::size_t>(value)).name);
        } else {
            return value;
        }
    };
    const auto set = [](Scenario& scenario, const Parameter& parameter, const Value& value) {
        if constexpr (std::is_enum_v<T>) {
            const auto found =
                std::ranges::find(parameter.choices, std::get<std::string>(value), &Choice::name);
            scenario.*Section.*Member = static_cast<T>(found - parameter.choices.begin());
        } else {
            scenario.*Section.*Member = std::get<T>(value);
        }
    };
    return {type, get, set};
}

inline bool has_sled(const Scenario& scenario) {
    return scenario.has_sled();
}

} // namespace sledscope::table
