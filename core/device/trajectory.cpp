#include "core/device/trajectory.h"

namespace sledscope {
namespace {

using Law = Stroke::Law;

double sinc(double z) {
    return std::abs(z) < 1e-8 ? 1 : std::sin(z) / z;
}

AxisState state_in(const Stroke& stroke, const Axis& axis, double t) {
    const double x0 = stroke.start_bits;
    const double v0 = stroke.start_velocity_bits_ms;
    const double a = stroke.acceleration_bits_ms2;
    AxisState state{.motion = stroke.motion, .progress = t / stroke.duration_ms};
    double total_acceleration = a;
    if (stroke.law == Law::half_sine) {
        const double rate = std::numbers::pi / stroke.duration_ms;
        state.position_bits = x0 + v0 * t + a / rate * (t - std::sin(rate * t) / rate);
        state.velocity_bits_ms = v0 + a / rate * (1 - std::cos(rate * t));
        total_acceleration = a * std::sin(rate * t);
    } else {
        // Harmonic motion about the shifted rest point, in a form that also holds for ω = 0.
        const double omega = stroke.law == Law::sprung ? axis.omega : 0;
        const double first = a - omega * omega * x0;
        const double half = sinc(omega * t / 2);
        state.position_bits = x0 + v0 * t * sinc(omega * t) + first * t * t * half * half / 2;
        state.velocity_bits_ms = v0 * std::cos(omega * t) + first * t * sinc(omega * t);
        total_acceleration = a - omega * omega * state.position_bits;
    }
    const double force = total_acceleration + axis.omega_squared * state.position_bits;
    state.push = std::clamp(force / axis.acceleration, -1.0, 1.0);
    return state;
}

void add_travel(AxisPath& path, const Axis& axis, bool has_springs, double from, double to) {
    if (from == to) {
        return;
    }
    const double way = to > from ? 1 : -1;
    const double push = way * axis.acceleration;
    if (!has_springs) {
        const double half_ms = axis.sinusoidal_seek_ms(from, to) / 2;
        const double peak = 2 * push * half_ms / std::numbers::pi;
        path.add({Motion::accelerating, Law::half_sine, half_ms, from, 0, push});
        path.add({Motion::braking, Law::half_sine, half_ms, (from + to) / 2, peak, -push});
        return;
    }
    const Axis::Reversal at = axis.reversal(way * from, way * to);
    const double speeds = axis.speed + at.speed;
    path.add({Motion::accelerating, Law::sprung, axis.sweep_ms(at.distance, speeds), from,
              way * axis.speed, push});
    path.add({Motion::braking, Law::sprung,
              axis.sweep_ms(std::abs(to - from) - at.distance, speeds), from + way * at.distance,
              way * at.speed, -push});
}

void add_turn(AxisPath& path, double duration_ms, double y, double velocity) {
    if (duration_ms > 0) {
        path.add(
            {Motion::turning, Law::uniform, duration_ms, y, velocity, -2 * velocity / duration_ms});
    }
}

/// The model charges nothing for y being ready before x, but y has to cross its target at speed
/// just as the seek ends. So it overshoots, comes back behind the target, holds, and runs up.
void add_wait(AxisPath& path, const Axis& axis, Position at, double spare_ms) {
    if (spare_ms < 1e-12) {
        return;
    }
    const double velocity = sign(at.direction) * axis.speed;
    const double outward = sign(at.direction) * at.y;
    const double squeeze =
        std::min(1.0, spare_ms / (axis.turnaround_ms(outward) + axis.turnaround_ms(-outward)));
    const double back_ms = squeeze * axis.turnaround_ms(outward);
    const double run_up_ms = squeeze * axis.turnaround_ms(-outward) / 2;
    const double y = at.y;
    const double behind = y - velocity * run_up_ms / 2;
    path.add({Motion::waiting, Law::uniform, back_ms, y, velocity, -2 * velocity / back_ms});
    path.add({Motion::waiting, Law::uniform, run_up_ms, y, -velocity, velocity / run_up_ms});
    path.add({Motion::waiting, Law::uniform, spare_ms - back_ms - 2 * run_up_ms, behind, 0, 0});
    path.add({Motion::waiting, Law::uniform, run_up_ms, behind, 0, velocity / run_up_ms});
}

void add_hold(AxisPath& path, Motion motion, double duration_ms, double position) {
    path.add({motion, Law::uniform, duration_ms, position, 0, 0});
}

AxisPath y_path(const Mechanics& mechanics, Position from, Position to, double duration_ms) {
    const Axis& axis = mechanics.y_axis();
    const MoveY move = mechanics.move_y(from, to);
    AxisPath path(axis, from.y);
    add_turn(path, move.first_turn_ms, from.y, sign(from.direction) * axis.speed);
    add_travel(path, axis, mechanics.has_springs(), from.y, to.y);
    add_turn(path, move.last_turn_ms, to.y, -sign(to.direction) * axis.speed);
    if (mechanics.has_springs()) {
        add_wait(path, axis, to, duration_ms - move.total_ms());
    } else {
        add_hold(path, Motion::waiting, duration_ms - move.total_ms(), to.y);
    }
    return path;
}

} // namespace

void AxisPath::add(const Stroke& stroke) {
    if (stroke.duration_ms > 0) {
        strokes_.push_back(stroke);
    }
}

double AxisPath::duration_ms() const {
    double total_ms = 0;
    for (const Stroke& stroke : strokes_) {
        total_ms += stroke.duration_ms;
    }
    return total_ms;
}

AxisState AxisPath::at(double time_ms) const {
    for (const Stroke& stroke : strokes_) {
        if (time_ms < stroke.duration_ms || &stroke == &strokes_.back()) {
            return state_in(stroke, axis_, std::clamp(time_ms, 0.0, stroke.duration_ms));
        }
        time_ms -= stroke.duration_ms;
    }
    return {.position_bits = start_bits_};
}

Trajectory seek_trajectory(const Mechanics& mechanics, Position from, Position to) {
    const Seek seek = mechanics.seek(from, to);
    AxisPath x(mechanics.x_axis(), from.x);
    add_travel(x, mechanics.x_axis(), mechanics.has_springs(), from.x, to.x);
    add_hold(x, Motion::settling, seek.x.settle_ms, to.x);
    add_hold(x, from.x == to.x ? Motion::still : Motion::waiting,
             seek.total_ms() - seek.x.total_ms(), to.x);
    return {x, y_path(mechanics, from, to, seek.total_ms()), seek.total_ms()};
}

Trajectory switch_trajectory(const Mechanics& mechanics, Position from, Position to) {
    if (std::abs(to.x - from.x) > 1) {
        return seek_trajectory(mechanics, from, to);
    }
    const double duration_ms = mechanics.switch_ms(from, to);
    AxisPath x(mechanics.x_axis(), to.x);
    if (duration_ms > 0) {
        // The step to the next column is hidden in the turn, and has no dynamics of its own.
        x.add({Motion::still, Law::uniform, duration_ms, static_cast<double>(from.x),
               (to.x - from.x) / duration_ms, 0});
    }
    return {x, y_path(mechanics, from, to, duration_ms), duration_ms};
}

Trajectory pass_trajectory(const Mechanics& mechanics, const Pass& pass) {
    const double speed = mechanics.y_axis().speed;
    Trajectory result =
        rest_trajectory(mechanics, pass.start, std::abs(pass.end.y - pass.start.y) / speed);
    result.y = AxisPath(mechanics.y_axis(), pass.start.y);
    result.y.add({Motion::reading, Law::uniform, result.duration_ms,
                  static_cast<double>(pass.start.y), sign(pass.start.direction) * speed, 0});
    return result;
}

Trajectory rest_trajectory(const Mechanics& mechanics, Position at, double duration_ms) {
    Trajectory result{{mechanics.x_axis(), static_cast<double>(at.x)},
                      {mechanics.y_axis(), static_cast<double>(at.y)},
                      duration_ms};
    add_hold(result.x, Motion::still, duration_ms, at.x);
    add_hold(result.y, Motion::still, duration_ms, at.y);
    return result;
}

} // namespace sledscope
