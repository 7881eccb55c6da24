#include "core/scenario/value.h"

#include "core/support/numbers.h"

namespace sledscope {

std::string to_string(const Value& value) {
    if (const auto* real = std::get_if<double>(&value)) {
        return format_exact(*real);
    }
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        return std::to_string(*integer);
    }
    if (const auto* flag = std::get_if<bool>(&value)) {
        return *flag ? "true" : "false";
    }
    return std::get<std::string>(value);
}

double to_number(const Value& value) {
    const auto* integer = std::get_if<std::int64_t>(&value);
    return integer ? static_cast<double>(*integer) : std::get<double>(value);
}

} // namespace sledscope
