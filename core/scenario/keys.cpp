#include "core/scenario/keys.h"

#include "core/support/numbers.h"
#include "core/support/strings.h"

#include <cmath>

namespace sledscope {
namespace {

bool is_numeric(ValueType type) {
    return type == ValueType::real || type == ValueType::integer;
}

[[noreturn]] void refuse(const KeyRule& rule, const Text& pattern, const Value& value) {
    throw InputError(pattern.arg(rule.spelling).arg(to_string(value)).arg(rule.allowed_values()),
                     {std::string(rule.spelling)});
}

Value checked_number(const KeyRule& rule, const Value& value) {
    if (!std::holds_alternative<double>(value) && !std::holds_alternative<std::int64_t>(value)) {
        refuse(rule, Text::tr("%1: \"%2\" is not a number. Use %3."), value);
    }
    const double number = to_number(value);
    if (std::isnan(number) || number < rule.limits.min || number > rule.limits.max) {
        refuse(rule, Text::tr("%1: %2 is out of range. Use %3."), value);
    }
    if (rule.type == ValueType::real) {
        return number;
    }
    if (number != std::floor(number)) {
        refuse(rule, Text::tr("%1: %2 is not a whole number. Use %3."), value);
    }
    return static_cast<std::int64_t>(number);
}

Value checked_choice(const KeyRule& rule, const Value& value) {
    const std::string typed = to_string(value);
    std::vector<std::string_view> names;
    for (const Choice& choice : rule.choices) {
        if (typed == choice.name || (!typed.empty() && typed == choice.alias)) {
            return std::string(choice.name);
        }
        names.push_back(choice.name);
    }
    throw InputError(Text::tr("%1: there is no \"%2\". Did you mean %3? The choices are %4.")
                         .arg(rule.spelling)
                         .arg(typed)
                         .arg(nearest_name(typed, names))
                         .arg(rule.allowed_values()),
                     {std::string(rule.spelling)});
}

} // namespace

Value KeyRule::checked(const Value& value) const {
    switch (type) {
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

Value KeyRule::parse(std::string_view text) const {
    if (const auto number = parse_real(text); number && is_numeric(type)) {
        return checked(*number);
    }
    if (type == ValueType::flag && (text == "true" || text == "false")) {
        return text == "true";
    }
    return checked(std::string(text));
}

Text KeyRule::allowed_values() const {
    if (is_numeric(type)) {
        return Text::tr("%1 to %2").arg(limits.min).arg(limits.max);
    }
    if (type == ValueType::text) {
        return Text::tr("any text");
    }
    std::string names = type == ValueType::flag ? "true, false" : "";
    for (const Choice& choice : choices) {
        names.append(names.empty() ? "" : ", ").append(choice.name);
    }
    return Text::verbatim(names);
}

Value KeyRule::as_meant(const Value& value) const {
    const auto* text = std::get_if<std::string>(&value);
    if (text == nullptr || type == ValueType::text) {
        return checked(value);
    }
    const std::string_view typed = stripped(*text);
    return std::ranges::count(choices, typed, &Choice::alias) > 0 ? parse(typed)
                                                                  : parse(to_lower(typed));
}

KeyRule rule_of(const Parameter& parameter) {
    return {parameter.key, parameter.type(), parameter.limits, parameter.choices};
}

std::vector<Value> items_of(const Attachment& entry) {
    const auto* single = std::get_if<Value>(&entry);
    return single ? std::vector{*single} : std::get<std::vector<Value>>(entry);
}

const Value& single_value_of(const Attachment& entry, std::string_view spelling) {
    if (!std::holds_alternative<Value>(entry)) {
        throw InputError(Text::tr("%1 takes one value, not a list.").arg(spelling));
    }
    return std::get<Value>(entry);
}

} // namespace sledscope
