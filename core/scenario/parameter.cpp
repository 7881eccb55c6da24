#include "core/scenario/parameter.h"

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/suggest.h"

#include <algorithm>
#include <cmath>

namespace sledscope {
namespace {

[[noreturn]] void refuse(const Parameter& parameter, const Text& pattern, const Value& value) {
    throw InputError(
        pattern.arg(parameter.key).arg(to_string(value)).arg(parameter.allowed_values()),
        {std::string(parameter.key)});
}

Value checked_number(const Parameter& parameter, const Value& value) {
    if (!std::holds_alternative<double>(value) && !std::holds_alternative<std::int64_t>(value)) {
        refuse(parameter, Text::tr("%1: \"%2\" is not a number. Use %3."), value);
    }
    const double number = to_number(value);
    if (std::isnan(number) || number < parameter.limits.min || number > parameter.limits.max) {
        refuse(parameter, Text::tr("%1: %2 is out of range. Use %3."), value);
    }
    if (parameter.type() == ValueType::real) {
        return number;
    }
    if (number != std::floor(number)) {
        refuse(parameter, Text::tr("%1: %2 is not a whole number. Use %3."), value);
    }
    return static_cast<std::int64_t>(number);
}

Value checked_choice(const Parameter& parameter, const Value& value) {
    const std::string typed = to_string(value);
    std::vector<std::string_view> names;
    for (const Choice& choice : parameter.choices) {
        if (typed == choice.name || (!typed.empty() && typed == choice.alias)) {
            return std::string(choice.name);
        }
        names.push_back(choice.name);
    }
    throw InputError(Text::tr("%1: there is no \"%2\". Did you mean %3? The choices are %4.")
                         .arg(parameter.key)
                         .arg(typed)
                         .arg(nearest_name(typed, names))
                         .arg(parameter.allowed_values()),
                     {std::string(parameter.key)});
}

} // namespace

void Parameter::set(Scenario& scenario, const Value& value) const {
    field.set(scenario, *this, checked(value));
}

Value Parameter::checked(const Value& value) const {
    switch (type()) {
    case ValueType::real:
    case ValueType::integer: return checked_number(*this, value);
    case ValueType::choice: return checked_choice(*this, value);
    case ValueType::text: return to_string(value);
    case ValueType::flag: break;
    }
    if (!std::holds_alternative<bool>(value)) {
        refuse(*this, Text::tr("%1: \"%2\" is neither on nor off. Use %3."), value);
    }
    return value;
}

Value Parameter::parse(std::string_view text) const {
    if (const auto number = parse_real(text); number && is_numeric()) {
        return checked(*number);
    }
    if (type() == ValueType::flag && (text == "true" || text == "false")) {
        return text == "true";
    }
    return checked(std::string(text));
}

Text Parameter::allowed_values() const {
    if (is_numeric()) {
        return Text::tr("%1 to %2").arg(limits.min).arg(limits.max);
    }
    if (type() == ValueType::text) {
        return Text::tr("any text");
    }
    std::string names = type() == ValueType::flag ? "true, false" : "";
    for (const Choice& choice : choices) {
        names.append(names.empty() ? "" : ", ").append(choice.name);
    }
    return Text::verbatim(names);
}

} // namespace sledscope
