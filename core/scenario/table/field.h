#pragma once

#include "core/scenario/key_codec.h"

#include <algorithm>
#include <type_traits>

namespace sledscope::table {

template <typename T>
constexpr ValueType value_type_of() {
    return KeyCodec<T>::type;
}

template <auto Section, auto Member>
using FieldType = std::remove_cvref_t<decltype(std::declval<Scenario>().*Section.*Member)>;

/// Ties a parameter to scenario.*Section.*Member. Pass ValueType::choice for a string that must
/// be one of the parameter's choices.
template <auto Section, auto Member>
Parameter::Field field(ValueType type = value_type_of<FieldType<Section, Member>>()) {
    using T = FieldType<Section, Member>;
    const auto get = [](const Scenario& scenario, const Parameter& parameter) -> Value {
        return KeyCodec<T>::encode(scenario.*Section.*Member, parameter.choices);
    };
    const auto set = [](Scenario& scenario, const Parameter& parameter, const Value& value) {
        scenario.*Section.*Member = KeyCodec<T>::decode(value, parameter.choices);
    };
    return {type, get, set};
}

inline bool has_sled(const Scenario& scenario) {
    return scenario.has_sled();
}

} // namespace sledscope::table
