#pragma once

#include "core/scenario/parameter.h"

#include <algorithm>
#include <type_traits>

namespace sledscope {

/// How a field of type T is held as a Value. An enum follows the order of its key's choices.
/// Specialise it for a type that is written as text.
template <typename T>
struct KeyCodec {
    static constexpr ValueType type = [] {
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
    }();

    static Value encode(const T& field, std::span<const Choice> choices) {
        if constexpr (std::is_enum_v<T>) {
            return std::string(choices[static_cast<std::size_t>(field)].name);
        } else {
            return field;
        }
    }

    static T decode(const Value& checked, std::span<const Choice> choices) {
        if constexpr (std::is_enum_v<T>) {
            const auto found =
                std::ranges::find(choices, std::get<std::string>(checked), &Choice::name);
            return static_cast<T>(found - choices.begin());
        } else {
            return std::get<T>(checked);
        }
    }
};

} // namespace sledscope
