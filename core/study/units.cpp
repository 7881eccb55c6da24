#include "core/study/units.h"

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/strings.h"

#include <array>

namespace sledscope {
namespace {

struct Unit {
    /// How the keys of its kind end.
    std::string_view ending;
    std::string_view name;
    double size;
};

constexpr auto units = std::to_array<Unit>({
    {"_bytes", "B", 1},        {"_bytes", "kB", 1e3},     {"_bytes", "MB", 1e6},
    {"_bytes", "GB", 1e9},     {"_bytes", "TB", 1e12},    {"_bytes", "KiB", 0x1p10},
    {"_bytes", "MiB", 0x1p20}, {"_bytes", "GiB", 0x1p30}, {"_bytes", "TiB", 0x1p40},
    {"_ms", "µs", 1e-3},       {"_ms", "us", 1e-3},       {"_ms", "ms", 1},
    {"_ms", "s", 1e3},         {"_ms", "min", 6e4},       {"_mj", "µJ", 1e-3},
    {"_mj", "uJ", 1e-3},       {"_mj", "mJ", 1},          {"_mj", "J", 1e3},
    {"_mj", "kJ", 1e6},        {"_mw", "mW", 1},          {"_mw", "W", 1e3},
    {"_um", "nm", 1e-3},       {"_um", "µm", 1},          {"_um", "um", 1},
    {"_um", "mm", 1e3},        {"_mm2", "mm²", 1},        {"_mm2", "mm2", 1},
    {"_mm2", "cm²", 100},      {"_mm2", "cm2", 100},      {"_per_s", "/s", 1},
    {"_mb_s", "MB/s", 1},      {"_mb_s", "GB/s", 1e3},    {"_mb_s", "MiB/s", 1.048576},
    {"_cv2", "σ²/μ²", 1},
});

} // namespace

double parse_quantity(std::string_view text, const Measure& measure, double bare_size) {
    text = stripped(text);
    if (const auto number = parse_real(text)) {
        return *number * bare_size;
    }
    std::string names;
    for (const Unit& unit : units) {
        if (!measure.key.ends_with(unit.ending)) {
            continue;
        }
        if (const auto number =
                text.ends_with(unit.name)
                    ? parse_real(stripped(text.substr(0, text.size() - unit.name.size())))
                    : std::nullopt) {
            return *number * unit.size;
        }
        names.append(names.empty() ? "" : ", ").append(unit.name);
    }
    throw InputError(
        Text::tr("\"%1\" is no value for %2. Write a number, with one of the units %3.")
            .arg(text)
            .arg(measure.key)
            .arg(names));
}

std::string quantity_text(double value, const Measure& measure) {
    constexpr int digits = 12;
    std::string text =
        format_rounded(value / measure.unit_size, digits).append(" ").append(measure.unit);
    for (const Unit& unit : units) {
        if (unit.name.ends_with("iB") && measure.key.ends_with(unit.ending) && value >= unit.size) {
            const std::string binary =
                format_rounded(value / unit.size, digits).append(" ").append(unit.name);
            text = binary.size() < text.size() ? binary : text;
        }
    }
    return text;
}

} // namespace sledscope
