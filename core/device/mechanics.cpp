#include "core/device/mechanics.h"

#include "core/support/vector_clones.h"

namespace sledscope {
namespace {

Axis make_axis(const DeviceSettings& device, const MechanicsSettings& settings, double range_um,
               double accel_m_s2, double speed_mm_s) {
    const double bits_per_um = 1000 / device.bit_nm;
    // 1 m/s² is 1 µm/ms², and 1 mm/s is 1 µm/ms.
    const double spring_factor = settings.model == SeekModel::spring ? settings.spring_factor : 0;
    const double omega_squared = spring_factor * accel_m_s2 / (range_um / 2);
    return {accel_m_s2 * bits_per_um, omega_squared, speed_mm_s * bits_per_um};
}

} // namespace

Mechanics::Mechanics(const DeviceSettings& device, const MechanicsSettings& settings)
    : x_(make_axis(device, settings, device.range_x_um, settings.accel_x_m_s2, 0)),
      y_(make_axis(device, settings, device.range_y_um, settings.accel_y_m_s2,
                   settings.access_speed_mm_s)),
      both_{Pair{x_.acceleration, y_.acceleration}, Pair{x_.omega_squared, y_.omega_squared},
            Pair{x_.speed, y_.speed}},
      has_springs_(settings.model == SeekModel::spring),
      settle_ms_(has_springs_ ? 1000 * settings.settle_constants /
                                    (2 * std::numbers::pi * settings.resonance_hz)
                              : settings.settle_ms),
      fixed_turnaround_ms_(settings.turnaround_ms),
      column_switch_ms_(settings.column_switch_ms),
      bounds_(x_, y_, has_springs_, settle_ms_) {}

struct SeekBatch {
    template <bool sprung>
    static Costs times(const Mechanics& mechanics, Position from, const Targets& targets) {
        Costs costs;
        // Unrolled, the loop would not be turned into vector instructions.
#pragma GCC unroll 1
        for (std::size_t i = 0; i < Targets::capacity; ++i) {
            const auto travel_ms = [](const Axis& axis, double start, double end) {
                return sprung ? axis.spring_seek_ms(start, end)
                              : axis.sinusoidal_seek_ms(start, end);
            };
            const double x_ms = travel_ms(mechanics.x_, from.x, targets.x[i]);
            const double y_ms = travel_ms(mechanics.y_, from.y, targets.y[i]);
            costs.x_travel_ms[i] = x_ms;
            costs.y_travel_ms[i] = y_ms;
            costs.total[i] =
                Seek{mechanics.with_settle(x_ms, from.x, targets.x[i]),
                     mechanics.with_turns<sprung>(y_ms, from, targets.y[i], targets.heading[i])}
                    .total_ms();
        }
        return costs;
    }
};

namespace {

SLEDSCOPE_VECTOR_CLONES
Costs seek_times(const Mechanics& mechanics, Position from, const Targets& targets) {
    return mechanics.has_springs() ? SeekBatch::times<true>(mechanics, from, targets)
                                   : SeekBatch::times<false>(mechanics, from, targets);
}

} // namespace

Costs Mechanics::seek_ms(Position from, const Targets& targets) const {
    return seek_times(*this, from, targets);
}

double Mechanics::switch_ms(Position from, Position to) const {
    const std::int32_t columns = std::abs(to.x - from.x);
    return columns > 1 ? seek(from, to).total_ms()
                       : move_y(from, to).total_ms() + columns * column_switch_ms_;
}

} // namespace sledscope
