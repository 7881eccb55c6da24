#include "core/workload/reading/cell.h"

#include "core/support/numbers.h"
#include "core/support/strings.h"

#include <algorithm>
#include <charconv>
#include <chrono>

namespace sledscope::reading {
namespace {

/// Leaves room to subtract any time from any other.
constexpr std::int64_t largest_time = std::int64_t{1} << 62;

bool is_digits(std::string_view text) {
    return std::ranges::all_of(text, is_digit);
}

std::size_t exponent_at(std::string_view text) {
    return std::min(text.find('e'), text.find('E'));
}

/// A number's digits on either side of its decimal mark, once the exponent has been applied.
struct Spelling {
    bool is_negative = false;
    std::string whole;
    std::string fraction;
};

std::optional<Spelling> spelling_of(std::string_view text, char decimal_mark) {
    constexpr std::int64_t largest_exponent = 40;
    const bool is_negative = text.starts_with('-');
    text.remove_prefix(is_negative || text.starts_with('+') ? 1 : 0);
    const std::size_t e = exponent_at(text);
    const auto exponent = e == std::string_view::npos ? 0 : parse_integer(text.substr(e + 1));
    std::string_view fraction = text.substr(0, e);
    const std::string_view whole = take_until(fraction, decimal_mark);
    if (!is_digits(fraction)) {
        return std::nullopt;
    }
    std::string digits(whole);
    for (const std::string_view blank : {"\xc2\xa0", "\xe2\x80\xaf"}) {
        for (std::size_t at = digits.find(blank); at < largest_exponent; at = digits.find(blank)) {
            digits.replace(at, blank.size(), 1, ' ');
        }
    }
    for (const char separator : {',', '.', '\'', ' '}) {
        if (is_grouped(digits, separator)) {
            std::erase(digits, separator);
        }
    }
    if (!exponent || *exponent > largest_exponent || *exponent < -largest_exponent ||
        !is_digits(digits) || (digits.empty() && fraction.empty())) {
        return std::nullopt;
    }
    const std::int64_t point = std::ssize(digits) + *exponent;
    digits.insert(0, static_cast<std::size_t>(std::max<std::int64_t>(0, 1 - point)), '0');
    digits.append(fraction);
    const auto cut = static_cast<std::size_t>(std::max<std::int64_t>(1, point));
    digits.resize(std::max(digits.size(), cut), '0');
    return Spelling{is_negative, digits.substr(0, cut), digits.substr(cut)};
}

std::optional<std::uint64_t> parse_unsigned(std::string_view text, int base) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value)
                                                                    : std::nullopt;
}

std::optional<Stamp> spelled_stamp(const Spelling& number) {
    const auto whole = parse_integer(number.whole);
    if (!whole || *whole >= largest_time) {
        return std::nullopt;
    }
    const bool is_large = *whole >= large_time;
    const double rest =
        parse_real((is_large ? "0" : number.whole) + "." + number.fraction + "0").value_or(0);
    const Stamp stamp{is_large ? *whole : 0, rest};
    return number.is_negative ? Stamp{-stamp.whole, -stamp.rest} : stamp;
}

/// How far ahead of UTC `zone` is: nothing, Z, +05:30 or -0100.
std::optional<std::int64_t> zone_seconds(std::string_view zone) {
    if (zone.empty() || zone == "Z") {
        return 0;
    }
    std::string digits(zone);
    std::erase(digits, ':');
    const auto hhmm = digits.size() == 5 ? parse_integer(digits) : std::nullopt;
    return hhmm ? std::optional(*hhmm / 100 * 3600 + *hhmm % 100 * 60) : std::nullopt;
}

std::optional<Stamp> date_stamp(std::string_view text) {
    const auto number = [&](std::size_t at, std::size_t length) {
        return static_cast<unsigned>(parse_integer(text.substr(at, length)).value_or(0));
    };
    const std::chrono::year_month_day day{std::chrono::year(static_cast<int>(number(0, 4))),
                                          std::chrono::month(number(5, 2)),
                                          std::chrono::day(number(8, 2))};
    const std::size_t zone_at = std::min(text.find_first_of("Z+-", 19), text.size());
    std::string seconds(text.substr(17, zone_at - 17));
    std::ranges::replace(seconds, ',', '.');
    const auto rest = parse_real(seconds);
    const auto zone = zone_seconds(text.substr(zone_at));
    if (!day.ok() || !rest || !zone) {
        return std::nullopt;
    }
    const std::int64_t days = std::chrono::sys_days(day).time_since_epoch().count();
    return Stamp{((days * 24 + number(11, 2)) * 60 + number(14, 2)) * 60 - *zone, *rest};
}

} // namespace

bool is_grouped(std::string_view text, char separator) {
    const std::size_t first = text.find(separator);
    if (first == 0 || first > 3 || text[0] == '0' || (text.size() - first) % 4 != 0) {
        return false;
    }
    for (std::size_t i = 0; i < text.size(); ++i) {
        if ((text.size() - i) % 4 == 0 ? text[i] != separator : !is_digit(text[i])) {
            return false;
        }
    }
    return true;
}

std::optional<std::uint64_t> Cell::spelled_whole() const {
    if (text.starts_with("0x") || text.starts_with("0X")) {
        return parse_unsigned(text.substr(2), 16);
    }
    const auto number = spelling_of(text, decimal_mark);
    if (!number || number->is_negative || is_rounded() ||
        number->fraction.find_first_not_of('0') != std::string::npos) {
        return std::nullopt;
    }
    return parse_unsigned(number->whole, 10);
}

std::optional<Stamp> Cell::stamp() const {
    if (is_small_number()) {
        return small_stamp();
    }
    if (decimals != not_plain && digits < largest_time && digits / scale() >= large_time) {
        return Stamp{static_cast<std::int64_t>(digits / scale()), over_scale(digits % scale())};
    }
    if (is_date()) {
        return date_stamp(text);
    }
    const auto number = spelling_of(text, decimal_mark);
    return number && !is_rounded() ? spelled_stamp(*number) : std::nullopt;
}

bool Cell::is_date() const {
    constexpr std::string_view shape = "0000-00-00T00:00:00";
    return std::ranges::equal(text.substr(0, shape.size()), shape, [](char c, char wanted) {
        return wanted == '0' ? is_digit(c) : c == wanted || (wanted == 'T' && c == ' ');
    });
}

bool Cell::is_rounded() const {
    constexpr std::size_t longest_mantissa = 7;
    constexpr std::int64_t least_exponent = 11;
    const std::size_t e = exponent_at(text);
    return e > 2 && e <= longest_mantissa && is_digit(text[0]) &&
           (text[1] == '.' || text[1] == ',') &&
           parse_integer(text.substr(e + 1)).value_or(0) >= least_exponent;
}

} // namespace sledscope::reading
