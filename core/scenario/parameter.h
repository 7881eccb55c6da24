#pragma once

#include "core/scenario/scenario.h"
#include "core/support/text.h"

#include <span>
#include <vector>

namespace sledscope {

enum class ValueType : std::uint8_t { real, integer, flag, choice, text };
enum class Scale : std::uint8_t { linear, log };

struct Range {
    double min = 0;
    double max = 0;

    bool operator==(const Range&) const = default;
};

struct Choice {
    std::string_view name;
    Text label;
    /// Another name that is accepted for this choice.
    std::string_view alias{};
};

/// The one declaration of a setting. Controls, files, --set, validation and the reference page
/// are all made from it.
struct Parameter {
    /// Reads and writes the setting's field, unchecked. Made by field(), in table/field.h.
    struct Field {
        ValueType type{};
        Value (*get)(const Scenario&, const Parameter&) = nullptr;
        void (*set)(Scenario&, const Parameter&, const Value&) = nullptr;
    };

    std::string_view key;
    Field field;
    Text label;
    std::string_view unit{};
    Range limits{};
    Range slider{};
    Scale scale = Scale::linear;
    /// For a field of enum type, in the enum's order.
    std::vector<Choice> choices{};
    /// Whether the setting has any effect in a scenario. Null means always.
    bool (*applies_if)(const Scenario&) = nullptr;
    Text help{};

    [[nodiscard]] ValueType type() const { return field.type; }
    [[nodiscard]] bool is_numeric() const {
        return type() == ValueType::real || type() == ValueType::integer;
    }
    [[nodiscard]] std::string_view section() const { return key.substr(0, key.find('.')); }
    [[nodiscard]] std::string_view name() const { return key.substr(key.find('.') + 1); }
    [[nodiscard]] bool applies(const Scenario& scenario) const {
        return applies_if == nullptr || applies_if(scenario);
    }

    [[nodiscard]] Value get(const Scenario& scenario) const { return field.get(scenario, *this); }
    /// Throws InputError for a value of the wrong type or outside the limits.
    void set(Scenario& scenario, const Value& value) const;
    /// `value` in this parameter's own type. Throws as set() does.
    [[nodiscard]] Value checked(const Value& value) const;
    /// Reads a value as typed on a command line. Throws as set() does.
    [[nodiscard]] Value parse(std::string_view text) const;
    /// "1 to 10", or the names of the choices.
    [[nodiscard]] Text allowed_values() const;
};

} // namespace sledscope
