#pragma once

#include <cmath>
#include <numbers>

// Nothing here branches on a position. Those of random requests cannot be predicted, and
// straight-line code can be run on several requests at once.
namespace sledscope {

/// 1 from zero upward, and 0 below it.
inline double step(double value) {
    return 0.5 + std::copysign(0.5, value);
}

/// atan(above / below), for two numbers that are not negative, to a relative 2e-14.
inline double angle_of(double above, double below) {
    // Turning by an eighth or a quarter of a circle leaves a slope whose series converges quickly.
    constexpr double eighth_slope = std::numbers::sqrt2 - 1;
    const double past_low = step(above - eighth_slope * below);
    const double past_high = step(eighth_slope * above - below);
    const double slope =
        ((1 - past_high) * above - past_low * below) / ((1 - past_high) * below + past_low * above);
    const double q = slope * slope;
    const double q2 = q * q;
    const double q4 = q2 * q2;
    const auto four_terms = [&](double first) {
        return (1 / first - q * (1 / (first + 2))) + q2 * (1 / (first + 4) - q * (1 / (first + 6)));
    };
    const double series =
        (four_terms(1) + q4 * four_terms(9)) + q4 * q4 * (four_terms(17) + q4 * four_terms(25));
    return (past_low + past_high) * (std::numbers::pi / 4) + slope * series;
}

/// The physics of one axis, in bits and milliseconds.
struct Axis {
    /// From the actuators alone, in bits / ms².
    double acceleration = 1;
    /// The springs' pull for each bit of displacement, in 1 / ms².
    double omega_squared = 0;
    /// Never quite 0. The formulas are exact for a tiny ω, so they need no case for no springs.
    double omega = 1;
    /// At both ends of a base seek, in bits / ms: zero in x, and the access speed in y.
    double speed = 0;
    /// ω² / 4a and 2 / ω, which every seek needs.
    double lean = 0;
    double ms_per_radian = 2;

    static Axis of(double acceleration, double omega_squared, double speed) {
        const double omega = std::fmax(std::sqrt(omega_squared), 1e-15);
        return {acceleration, omega_squared, omega, speed, omega_squared / (4 * acceleration),
                2 / omega};
    }

    /// Where a base seek changes from pushing to braking.
    struct Reversal {
        double distance;
        double speed;
    };

    /// For from < to. Kinetic energy is the same at both ends, which fixes the point (Hong and
    /// Brandt, equation 4).
    [[nodiscard]] Reversal reversal(double from, double to) const {
        const double distance = (to - from) * (0.5 + lean * (from + to));
        const double gain = distance * (2 * acceleration - omega_squared * (2 * from + distance));
        return {distance, std::sqrt(speed * speed + gain)};
    }

    /// The time to cover `distance` under a constant push, given the sum of the speeds at both
    /// ends: tan(ωt/2) = ω · distance / speeds.
    [[nodiscard]] double sweep_ms(double distance, double speeds) const {
        return ms_per_radian * angle_of(omega * distance, speeds);
    }

    /// Hong and Brandt's equations 14 and 24, with both phases folded into one arctangent by the
    /// addition formula.
    [[nodiscard]] double spring_seek_ms(double from, double to) const {
        const double mirror = std::copysign(1.0, to - from);
        const double distance = std::abs(to - from);
        const Reversal at = reversal(mirror * from, mirror * to);
        const double speeds = speed + at.speed;
        // The last term turns the 0 / 0 of standing still into 0.
        return sweep_ms(distance * speeds,
                        speeds * speeds - omega_squared * at.distance * (distance - at.distance) +
                            1e-200);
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
