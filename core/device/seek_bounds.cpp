#include "core/device/seek_bounds.h"

#include "core/support/vector_clones.h"

namespace sledscope {
namespace {

using Edges = SeekBounds::Edges;

using Limits = std::array<std::int32_t, Edges::count>;

/// Longer than any seek, and short enough to square.
constexpr double endless_ms = 1e9;
/// Added to every time, as a share of it. It is far more than single precision loses below.
constexpr double margin = 1e-3;
/// A row can end half a bit past the travel, where very stiff springs outpull the actuators.
constexpr float least_force = 1e-4F;
constexpr auto unlimited_bits = static_cast<float>(Reach::unlimited_bits);

SLEDSCOPE_VECTOR_CLONES
Reach limits_of(const Edges& edges, Position from, float x_ms, float y_ms) {
    const auto x = static_cast<float>(from.x);
    const auto y = static_cast<float>(from.y);
    const auto heading = static_cast<float>(sign(from.direction));
    Limits limits{};
#pragma GCC unroll 1
    for (std::size_t i = 0; i < Edges::count; ++i) {
        const float a = edges.acceleration[i];
        const float omega_squared = edges.omega_squared[i];
        const float v = edges.speed[i];
        const float way_x = edges.way_x[i];
        const float way_y = edges.way_y[i];
        const float most_ms = std::abs(way_x) * x_ms + std::abs(way_y) * y_ms;
        const float outward = way_x * x + way_y * y;
        // Push and braking add up to at most 2a + ω²d, so d ≤ vt + (2a + ω²d) t² / 8 anywhere. The
        // braking is never stronger than at that distance, nor the push than at the start. Both are
        // kept as inverses, which are 0 where the distance has no bound.
        const float divisor = std::max(1 - omega_squared / 8 * (most_ms * most_ms), 0.0F);
        const float pull = omega_squared * outward;
        const float per_push = 1 / std::max(a - pull, least_force * a);
        const float per_braking = divisor / (divisor * std::max(a + pull, least_force * a) +
                                             omega_squared * most_ms * (v + a / 4 * most_ms));
        // The first turn has the force of the one, and the last at most that of the other.
        const float travel_ms = std::max(most_ms - v * (1 - way_y * heading) * per_push -
                                             2 * v * edges.turns_last[i] * per_braking,
                                         0.0F);
        // Held constant, the two would act as their harmonic mean.
        const float bits = travel_ms * (v + travel_ms * (0.5F / (per_push + per_braking)));
        const float way = way_x + way_y;
        limits[i] = static_cast<std::int32_t>(way * outward) +
                    static_cast<std::int32_t>(way * std::min(bits + 0.5F, unlimited_bits));
    }
    return {{limits[0], limits[1]}, {limits[2], limits[3]}, {limits[4], limits[5]}};
}

} // namespace

SeekBounds::SeekBounds(const Axis& x, const Axis& y, bool has_springs, double settle_ms)
    : settle_ms_(settle_ms) {
    for (std::size_t i = 0; i < Edges::count; ++i) {
        const bool is_x = i < 2;
        const Axis& axis = is_x ? x : y;
        // A sinusoidal seek covers as much as one from rest at 2 / π of the acceleration.
        edges_.acceleration[i] =
            static_cast<float>(axis.acceleration * (has_springs ? 1 : 2 / std::numbers::pi));
        edges_.omega_squared[i] = static_cast<float>(axis.omega_squared);
        edges_.speed[i] = static_cast<float>(has_springs ? axis.speed : 0);
        (is_x ? edges_.way_x : edges_.way_y)[i] = i % 2 == 0 ? -1 : 1;
        edges_.turns_last[i] = i == 2 || i == 5 ? 1 : 0;
    }
}

Reach SeekBounds::reach(Position from, double time_ms) const {
    const auto padded = [](double ms) {
        return static_cast<float>(std::clamp(ms * (1 + margin), 0.0, endless_ms));
    };
    return limits_of(edges_, from, padded(time_ms - settle_ms_), padded(time_ms));
}

} // namespace sledscope
