#pragma once

#include <QString>

#include <cstdint>

// How figures are written for people, in the window and on the command line alike.
namespace sledscope {

/// Rounded to `digits` significant digits, which are all shown. The whole part is never rounded.
QString format_number(double value, int digits = 4);
/// The same without trailing zeros, for axis ticks and settings.
QString format_compact(double value, int digits = 4);
QString format_count(std::uint64_t count);
QString format_percent(double share);

/// A number and its unit, kept on one line.
QString with_unit(const QString& number, const QString& unit);
/// In ms, or in s if long.
QString format_time(double time_ms, int digits = 4);

struct EnergyUnit {
    QString name;
    double per_mj = 1;
};
/// µJ, mJ or J, whichever suits.
EnergyUnit energy_unit_for(double energy_mj);
QString format_energy(double energy_mj, int digits = 4);
/// In decimal units, as devices are sold.
QString format_capacity(std::uint64_t bytes);
/// In binary units, as requests are sized.
QString format_size(double bytes);

} // namespace sledscope
