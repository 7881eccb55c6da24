#pragma once

#include <cmath>
#include <numbers>

namespace sledscope {

/// The physics of one axis, in bits and milliseconds.
struct Axis {
    /// From the actuators alone, in bits / ms².
    double acceleration = 1;
    /// The springs' pull for each bit of displacement, in 1 / ms².
    double omega_squared = 0;
    double omega = 0;
    /// At both ends of a base seek, in bits / ms: zero in x, and the access speed in y.
    double speed = 0;

    /// Where a base seek changes from pushing to braking.
    struct Reversal {
        double distance;
        double speed;
    };

    /// For from < to. Kinetic energy is the same at both ends, which fixes the point (Hong and
    /// Brandt, equation 4).
    [[nodiscard]] Reversal reversal(double from, double to) const {
        const double distance =
            (to - from) * (0.5 + omega_squared * (from + to) / (4 * acceleration));
        const double gain = distance * (2 * acceleration - omega_squared * (2 * from + distance));
        return {distance, std::sqrt(speed * speed + gain)};
    }

    /// The time t for which tan(ωt/2) = ω·u. Under a constant push, u is the distance over the sum
    /// of the speeds at both ends. This form stays exact as ω goes to 0.
    [[nodiscard]] double sweep_ms(double u) const {
        const double z = omega * u;
        return z < 1e-8 ? 2 * u : 2 * std::atan(z) / omega;
    }

    /// Hong and Brandt's equations 14 and 24, with both phases folded into one arctangent by
    /// the addition formula.
    [[nodiscard]] double spring_seek_ms(double from, double to) const {
        const double mirror = to < from ? -1 : 1;
        const double distance = mirror * (to - from);
        const Reversal at = reversal(mirror * from, mirror * to);
        const double speeds = speed + at.speed;
        return sweep_ms(distance * speeds /
                        (speeds * speeds - omega_squared * at.distance * (distance - at.distance)));
    }

    /// A lower bound on spring_seek_ms(): the seek if push and braking kept their greatest values.
    [[nodiscard]] double least_spring_seek_ms(double from, double to) const {
        const double mirror = to < from ? -1 : 1;
        const double push = acceleration - omega_squared * mirror * from;
        const double braking = acceleration + omega_squared * mirror * to;
        const double inverse = (push + braking) / (push * braking);
        const double drift = speed * inverse;
        return std::sqrt(drift * drift + 2 * mirror * (to - from) * inverse) - drift;
    }

    /// Dramaliev and Madhyastha's equation 10.
    [[nodiscard]] double sinusoidal_seek_ms(double from, double to) const {
        return std::sqrt(2 * std::numbers::pi * std::abs(to - from) / acceleration);
    }

    /// `outward` is the position, counted along the heading before the turn.
    [[nodiscard]] double turnaround_ms(double outward) const {
        return 2 * speed / (acceleration + omega_squared * outward);
    }
};

} // namespace sledscope
