#pragma once

#include "core/support/lanes.h"

#include <numbers>

// Nothing here branches on a position. Those of random requests cannot be predicted, and
// straight-line code can be run on several requests, or on both axes, at once.
namespace sledscope {

/// atan(above / below), for two numbers that are not negative, to a relative 2e-15.
template <Lanes Real>
Real angle_of(Real above, Real below) {
    // Turning by an eighth or a quarter of a circle leaves a slope of at most tan(π/8).
    constexpr double eighth_slope = std::numbers::sqrt2 - 1;
    const Real past_low = step(above - eighth_slope * below);
    const Real past_high = step(eighth_slope * above - below);
    const Real slope =
        ((1 - past_high) * above - past_low * below) / ((1 - past_high) * below + past_low * above);
    const Real turned = (past_low + past_high) * (std::numbers::pi / 4);
    // atan(s) / s as a polynomial in s², fitted at Chebyshev's nodes. Pairs of terms can be worked
    // out side by side.
    const Real q = slope * slope;
    const Real q2 = q * q;
    const Real q4 = q2 * q2;
    const Real low =
        (1 - 0.3333333333325736 * q) + q2 * (0.19999999982170585 - 0.14285712839865655 * q);
    const Real middle = (0.11111053379746827 - 0.09089597293862899 * q) +
                        q2 * (0.0767413995482916 - 0.06509205127135126 * q);
    const Real high = 0.05034148500168313 - 0.02543156182029939 * q;
    return turned + slope * ((low + q4 * q4 * high) + q4 * middle);
}

/// The physics of one axis, or of two side by side, in bits and milliseconds.
template <Lanes Real>
struct AxisOf {
    /// From the actuators alone, in bits / ms².
    Real acceleration;
    /// The springs' pull for each bit of displacement, in 1 / ms².
    Real omega_squared;
    /// At both ends of a base seek, in bits / ms: zero in x, and the access speed in y.
    Real speed;
    /// Never quite 0. The formulas are exact for a tiny ω, so they need no case for no springs.
    Real omega = root_of(omega_squared + 1e-30);
    /// ω² / 4a and 2 / ω, which every seek needs.
    Real lean = omega_squared / (4 * acceleration);
    Real ms_per_radian = 2 / omega;

    /// Where a base seek changes from pushing to braking.
    struct Reversal {
        Real distance;
        Real speed;
    };

    /// For from < to. Kinetic energy is the same at both ends, which fixes the point (Hong and
    /// Brandt, equation 4).
    [[nodiscard]] Reversal reversal(Real from, Real to) const {
        const Real distance = (to - from) * (0.5 + lean * (from + to));
        const Real gain =
            distance * (2 * (acceleration - omega_squared * from) - omega_squared * distance);
        return {distance, root_of(speed * speed + gain)};
    }

    /// The time to cover `distance` under a constant push, given the sum of the speeds at both
    /// ends: tan(ωt/2) = ω · distance / speeds.
    [[nodiscard]] Real sweep_ms(Real distance, Real speeds) const {
        return ms_per_radian * angle_of(omega * distance, speeds);
    }

    /// Hong and Brandt's equations 14 and 24, with both phases folded into one arctangent by the
    /// addition formula.
    [[nodiscard]] Real spring_seek_ms(Real from, Real to) const {
        const Real mirror = sign_of(to - from);
        const Real distance = mirror * (to - from);
        const Reversal at = reversal(mirror * from, mirror * to);
        const Real speeds = speed + at.speed;
        // The last term turns the 0 / 0 of standing still into 0.
        return sweep_ms(distance * speeds,
                        speeds * speeds -
                            (omega_squared * at.distance * (distance - at.distance) - 1e-200));
    }

    /// Dramaliev and Madhyastha's equation 10.
    [[nodiscard]] Real sinusoidal_seek_ms(Real from, Real to) const {
        return root_of(2 * std::numbers::pi * (sign_of(to - from) * (to - from)) / acceleration);
    }

    /// `outward` is the position, counted along the heading before the turn.
    [[nodiscard]] Real turnaround_ms(Real outward) const {
        return 2 * speed / (acceleration + omega_squared * outward);
    }
};

using Axis = AxisOf<double>;

} // namespace sledscope
