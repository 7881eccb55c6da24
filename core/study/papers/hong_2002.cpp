#include "core/device/sled.h"
#include "core/study/papers/papers.h"

#include <cmath>
#include <numbers>

namespace sledscope {
namespace {

/// The time from rest to rest in x, summed step by step from the equation of motion with none of
/// the closed form. The work done by actuator and springs gives the speed at each place.
double integrated_seek_ms(const Scenario& scenario, double from_m, double to_m) {
    constexpr int steps = 4000;
    const double push = scenario.mechanics.accel_x_m_s2;
    const double stiffness =
        scenario.mechanics.spring_factor * push / (scenario.device.range_x_um * 1e-6 / 2);
    double time_s = 0;
    for (int step = 0; step < steps; ++step) {
        // Steps of equal angle crowd toward the ends, where the sled is slow.
        const double angle = std::numbers::pi * (step + 0.5) / steps;
        const double x = std::lerp(from_m, to_m, (1 - std::cos(angle)) / 2);
        const double length = (to_m - from_m) * std::sin(angle) * std::numbers::pi / (2 * steps);
        const double pushed = 2 * push * (x - from_m) - stiffness * (x * x - from_m * from_m);
        const double braked = 2 * push * (to_m - x) + stiffness * (to_m * to_m - x * x);
        time_s += length / std::sqrt(std::min(pushed, braked));
    }
    return 1000 * time_s;
}

Findings springs(Bench& /*bench*/) {
    const Scenario scenario = on_device("cmu-g2");
    const Sled sled(scenario);
    const Sled springless(with_settings(scenario, "mechanics.spring_factor=0"));
    const int edge = sled.field().left;
    const double bit_m = scenario.device.bit_nm * 1e-9;
    Curve closed{.name = Text::tr("Closed form"), .look = Curve::Look::line};
    Curve summed{.name = Text::tr("Integrated"), .look = Curve::Look::hollow_points};
    Curve plain{.name = Text::tr("No springs"), .look = Curve::Look::line, .pattern = 1};
    double worst_percent = 0;
    for (int bits = 0; bits < sled.field().width; bits += 10) {
        const double distance_um = bits * bit_m * 1e6;
        closed.add(distance_um, sled.mechanics().move_x(edge, edge + bits).travel_ms);
        plain.add(distance_um, springless.mechanics().move_x(edge, edge + bits).travel_ms);
        if (bits % 200 == 50) {
            summed.add(distance_um,
                       integrated_seek_ms(scenario, edge * bit_m, (edge + bits) * bit_m));
            worst_percent =
                std::max(worst_percent, std::abs(percent_above(closed.y.back(), summed.y.back())));
        }
    }
    constexpr double integration_error_percent = 1e-3;
    return {
        scenario,
        CurveChart{{Text::tr("Distance from the edge (µm)")},
                   {Text::tr("Travel time in x (ms)")},
                   {closed, summed, plain}},
        {claim_check(Text::tr("The closed form against the equation of motion"), Text::tr("exact"),
                     Text::tr("within %1 in a million").arg(std::ceil(worst_percent * 1e4)),
                     worst_percent < integration_error_percent)}};
}

Findings turnarounds(Bench& /*bench*/) {
    const Scenario scenario = on_device("cmu-g2");
    const Sled sled(scenario);
    const Field field = sled.field();
    Curve upward{.name = Text::tr("Heading up"), .look = Curve::Look::line};
    Curve downward{.name = Text::tr("Heading down"), .look = Curve::Look::line, .pattern = 1};
    for (int y = field.bottom; y < field.bottom + field.height; y += 25) {
        const Position up{0, y, Direction::up};
        const Position down{0, y, Direction::down};
        const double y_um = y * scenario.device.bit_nm / 1000;
        upward.add(y_um, sled.mechanics().seek(up, down).total_ms());
        downward.add(y_um, sled.mechanics().seek(down, up).total_ms());
    }
    return {scenario,
            CurveChart{{Text::tr("y (µm)")}, {Text::tr("Turnaround (ms)")}, {upward, downward}}};
}

} // namespace

Paper hong_2002() {
    return {"hong-2002",
            Text::tr("Hong and Brandt 2002"),
            Text::tr("Seek times with springs, in closed form"),
            {{"hong-springs", Text::tr("Seeks with springs"), springs},
             {"hong-turnaround", Text::tr("Turnarounds with springs"), turnarounds}}};
}

} // namespace sledscope
