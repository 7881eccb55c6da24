#include "widgets/format.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace sledscope {
namespace {

int decimals_for(double value, int digits) {
    const double rounded = QString::number(std::abs(value), 'e', digits - 1).toDouble();
    constexpr int most_decimals = 9;
    return rounded == 0 ? 0
                        : std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(rounded))),
                                     0, most_decimals);
}

} // namespace

QString format_number(double value, int digits) {
    return QLocale().toString(value, 'f', decimals_for(value, digits));
}

QString format_compact(double value, int digits) {
    return QLocale().toString(QString::number(value, 'f', decimals_for(value, digits)).toDouble() +
                                  0.0,
                              'f', QLocale::FloatingPointShortest);
}

QString format_count(std::uint64_t count) {
    return QLocale().toString(static_cast<qulonglong>(count));
}

QString format_percent(double share) {
    if (share > 0 && share < 5e-4) {
        return '<' + format_percent(1e-3);
    }
    return QLocale().toString(100 * share, 'f', std::abs(share) < 0.0995 && share != 0 ? 1 : 0) +
           '%';
}

QString with_unit(const QString& number, const QString& unit) {
    return unit.isEmpty() ? number : number + QChar::Nbsp + unit;
}

QString format_time(double time_ms, int digits) {
    return std::abs(time_ms) < 10'000 ? with_unit(format_number(time_ms, digits), "ms")
                                      : with_unit(format_number(time_ms / 1000, digits), "s");
}

EnergyUnit energy_unit_for(double energy_mj) {
    if (energy_mj != 0 && std::abs(energy_mj) < 1) {
        return {"µJ", 1000};
    }
    return std::abs(energy_mj) < 1000 ? EnergyUnit{"mJ", 1} : EnergyUnit{"J", 0.001};
}

QString format_energy(double energy_mj, int digits) {
    const EnergyUnit unit = energy_unit_for(energy_mj);
    return with_unit(format_number(energy_mj * unit.per_mj, digits), unit.name);
}

QString format_capacity(std::uint64_t bytes) {
    const auto exact = static_cast<double>(bytes);
    return exact < 1e9 ? with_unit(format_number(exact / 1e6), "MB")
                       : with_unit(format_number(exact / 1e9), "GB");
}

QString format_size(double bytes) {
    constexpr double kib = 1024;
    if (bytes < kib) {
        return with_unit(format_compact(bytes), "B");
    }
    return bytes < kib * kib ? with_unit(format_compact(bytes / kib, 3), "KiB")
                             : with_unit(format_compact(bytes / kib / kib, 3), "MiB");
}

} // namespace sledscope
