#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace sledscope::reading {

/// A time in the file's own unit. A double alone would round a clock that counts from 1601 or
/// 1970, so a large whole part is kept apart until the origin has been subtracted.
struct Stamp {
    std::int64_t whole = 0;
    double rest = 0;

    [[nodiscard]] double value() const { return static_cast<double>(whole) + rest; }
    [[nodiscard]] double since(std::int64_t origin) const {
        return static_cast<double>(whole - origin) + rest;
    }
};

/// From here on a time's whole part is kept apart. Smaller ones are read as the nearest double, so
/// that times written at full precision come back exactly.
inline constexpr std::int64_t large_time = 1'000'000'000;

inline constexpr auto powers_of_ten = [] {
    std::array<std::uint64_t, 20> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i) {
        powers[i] = 10 * powers[i - 1];
    }
    return powers;
}();

/// One field of a row. Splitting reads a plain number as it goes, so that most fields are looked at
/// only once; other spellings take the slow way.
struct Cell {
    static constexpr std::int8_t not_plain = -1;

    std::string_view text;
    /// Of a plain number, without its decimal mark.
    std::uint64_t digits = 0;
    std::int8_t decimals = not_plain;
    char decimal_mark = '.';

    /// Not negative. Takes 4096, 4,096, 4096.0, 4.096e3 and 0x1000.
    [[nodiscard]] std::optional<std::uint64_t> whole() const {
        return decimals == 0 ? digits : spelled_whole();
    }
    /// Any number, or an ISO 8601 date and time, in seconds.
    [[nodiscard]] std::optional<Stamp> stamp() const;

    /// Plain, less than large_time, and with digits that a double holds exactly.
    [[nodiscard]] bool is_small_number() const {
        return decimals != not_plain && digits <= std::uint64_t{1} << 53 &&
               (decimals > 9 || digits < large_time * scale());
    }
    [[nodiscard]] Stamp small_stamp() const { return {0, over_scale(digits)}; }

    [[nodiscard]] bool is_number() const { return decimals != not_plain || stamp() || whole(); }
    [[nodiscard]] bool is_date() const;
    /// As a spreadsheet shortens numbers of twelve digits or more: 1.28166E+17.
    [[nodiscard]] bool is_rounded() const;

private:
    [[nodiscard]] std::uint64_t scale() const {
        return powers_of_ten[static_cast<std::uint8_t>(decimals)];
    }
    [[nodiscard]] double over_scale(std::uint64_t value) const {
        return static_cast<double>(static_cast<std::int64_t>(value)) / static_cast<double>(scale());
    }
    [[nodiscard]] std::optional<std::uint64_t> spelled_whole() const;
};

/// Whether `text` could be a whole number with `separator` between its thousands.
bool is_grouped(std::string_view text, char separator);

} // namespace sledscope::reading
