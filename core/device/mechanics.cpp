#include "core/device/mechanics.h"

namespace sledscope {
namespace {

/// Keeps rounding from lifting a lower bound above the exact value that it bounds.
constexpr double bound_margin_ms = 1e-9;
constexpr double unlimited_bits = 1e9;

Axis make_axis(const DeviceSettings& device, const MechanicsSettings& settings, double range_um,
               double accel_m_s2, double speed_mm_s) {
    const double bits_per_um = 1000 / device.bit_nm;
    // 1 m/s² is 1 µm/ms², and 1 mm/s is 1 µm/ms.
    const double spring_factor = settings.model == SeekModel::spring ? settings.spring_factor : 0;
    const double omega_squared = spring_factor * accel_m_s2 / (range_um / 2);
    return Axis::of(accel_m_s2 * bits_per_um, omega_squared, speed_mm_s * bits_per_um);
}

} // namespace

Mechanics::Mechanics(const DeviceSettings& device, const MechanicsSettings& settings)
    : x_(make_axis(device, settings, device.range_x_um, settings.accel_x_m_s2, 0)),
      y_(make_axis(device, settings, device.range_y_um, settings.accel_y_m_s2,
                   settings.access_speed_mm_s)),
      has_springs_(settings.model == SeekModel::spring),
      settle_ms_(has_springs_ ? 1000 * settings.settle_constants /
                                    (2 * std::numbers::pi * settings.resonance_hz)
                              : settings.settle_ms),
      fixed_turnaround_ms_(settings.turnaround_ms),
      column_switch_ms_(settings.column_switch_ms) {}

struct SeekBatch {
    template <bool sprung>
    static Targets::Times times(const Mechanics& mechanics, Position from, const Targets& targets) {
        Targets::Times times{};
        // Unrolled, the loop would not be turned into vector instructions.
#pragma GCC unroll 1
        for (std::size_t i = 0; i < Targets::capacity; ++i) {
            times[i] = Seek{mechanics.move_x<sprung>(from.x, targets.x[i]),
                            mechanics.move_y<sprung>(from, targets.y[i], targets.heading[i])}
                           .total_ms();
        }
        return times;
    }
};

namespace {

// The loader picks among these copies, so the program still runs on any x86-64.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
[[gnu::flatten, gnu::target_clones("default", "avx2", "avx512f")]]
#endif
Targets::Times seek_times(const Mechanics& mechanics, Position from, const Targets& targets) {
    return mechanics.has_springs() ? SeekBatch::times<true>(mechanics, from, targets)
                                   : SeekBatch::times<false>(mechanics, from, targets);
}

} // namespace

Targets::Times Mechanics::seek_ms(Position from, const Targets& targets) const {
    return seek_times(*this, from, targets);
}

std::int32_t Mechanics::reach_x(double time_ms) const {
    const double travel_ms = time_ms - settle_ms_;
    if (travel_ms < -bound_margin_ms) {
        return 0;
    }
    const double squared = std::min(travel_ms * travel_ms, 1e30);
    // Push and braking add up to at most 2a + ω²d, so a move of d takes t² ≥ 8d / (2a + ω²d).
    const double divisor = has_springs_ ? 4 - x_.omega_squared * squared / 2 : 2 * std::numbers::pi;
    const double bits = divisor > 0 ? x_.acceleration * squared / divisor : unlimited_bits;
    return static_cast<std::int32_t>(std::min(bits + 0.5, unlimited_bits));
}

double Mechanics::switch_ms(Position from, Position to) const {
    const std::int32_t columns = std::abs(to.x - from.x);
    return columns > 1 ? seek(from, to).total_ms()
                       : move_y(from, to).total_ms() + columns * column_switch_ms_;
}

} // namespace sledscope
