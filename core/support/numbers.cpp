#include "core/support/numbers.h"

#include <fast_float/fast_float.h>

#include <array>
#include <charconv>
#include <cmath>

namespace sledscope {
namespace {

std::string_view without_plus(std::string_view text) {
    return text.starts_with('+') && !text.starts_with("+-") ? text.substr(1) : text;
}

template <typename... Format>
std::string format(double value, Format... how) {
    std::array<char, 64> buffer{};
    char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, how...).ptr;
    return {buffer.data(), end};
}

bool reads_well_without_exponent(double value) {
    return std::abs(value) >= 1e-5 && std::abs(value) < 1e16;
}

} // namespace

std::optional<double> parse_real(std::string_view text) {
    text = without_plus(text);
    double value = 0;
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
    text = without_plus(text);
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) {
        return std::nullopt;
    }
    return value;
}

std::string format_exact(double value) {
    return reads_well_without_exponent(value) ? format(value, std::chars_format::fixed)
                                              : format(value);
}

std::string format_rounded(double value, int digits) {
    if (reads_well_without_exponent(value) && std::abs(value) >= std::pow(10.0, digits - 1)) {
        return format(value, std::chars_format::fixed, 0);
    }
    return format(value, std::chars_format::general, digits);
}

} // namespace sledscope
