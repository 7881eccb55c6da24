#pragma once

#include "core/device/axis.h"
#include "core/device/seek_bounds.h"
#include "core/device/targets.h"
#include "core/scenario/scenario.h"

#include <algorithm>

namespace sledscope {

struct MoveX {
    double travel_ms = 0;
    double settle_ms = 0;

    [[nodiscard]] double total_ms() const { return travel_ms + settle_ms; }
};

struct MoveY {
    double travel_ms = 0;
    double first_turn_ms = 0;
    double last_turn_ms = 0;
    int turnarounds = 0;

    [[nodiscard]] double turnaround_ms() const { return first_turn_ms + last_turn_ms; }
    [[nodiscard]] double total_ms() const { return travel_ms + turnaround_ms(); }
};

/// The two axes move at once, so the slower decides.
struct Seek {
    MoveX x;
    MoveY y;

    [[nodiscard]] bool is_limited_by_x() const { return x.total_ms() >= y.total_ms(); }
    [[nodiscard]] double total_ms() const { return std::max(x.total_ms(), y.total_ms()); }
};

/// How long the sled takes to move.
class Mechanics {
public:
    Mechanics(const DeviceSettings& device, const MechanicsSettings& settings);

    [[nodiscard]] const Axis& x_axis() const { return x_; }
    [[nodiscard]] const Axis& y_axis() const { return y_; }
    [[nodiscard]] bool has_springs() const { return has_springs_; }
    [[nodiscard]] double settle_ms() const { return settle_ms_; }

    [[nodiscard]] MoveX move_x(std::int32_t from, std::int32_t to) const {
        return with_settle(travel_ms<double>(x_, from, to), from, to);
    }

    [[nodiscard]] MoveY move_y(Position from, Position to) const {
        return with_turns(travel_ms<double>(y_, from.y, to.y), from, to);
    }

    [[nodiscard]] Seek seek(Position from, Position to) const {
        const Pair both_ms =
            travel_ms(both_, Pair{1.0 * from.x, 1.0 * from.y}, Pair{1.0 * to.x, 1.0 * to.y});
        return seek(from, to, {both_ms[0], both_ms[1]});
    }

    /// For a seek whose travel is known.
    [[nodiscard]] Seek seek(Position from, Position to, Travel travel) const {
        return {with_settle(travel.x_ms, from.x, to.x), with_turns(travel.y_ms, from, to)};
    }

    /// seek().total_ms() for each target, to the last bit, with whatever vector instructions this
    /// processor has.
    [[nodiscard]] Costs seek_ms(Position from, const Targets& targets) const;
    /// A seek to any target outside this takes longer than `time_ms`.
    [[nodiscard]] Reach reach(Position from, double time_ms) const {
        return bounds_.reach(from, time_ms);
    }
    /// From the end of one pass of a request to the start of its next.
    [[nodiscard]] double switch_ms(Position from, Position to) const;

private:
    template <Lanes Real>
    [[nodiscard]] Real travel_ms(const AxisOf<Real>& axis, Real from, Real to) const {
        return has_springs_ ? axis.spring_seek_ms(from, to) : axis.sinusoidal_seek_ms(from, to);
    }

    [[nodiscard]] MoveX with_settle(double base_ms, double from, double to) const {
        return {base_ms, std::min(std::abs(to - from), 1.0) * settle_ms_};
    }

    [[nodiscard]] MoveY with_turns(double base_ms, Position from, Position to) const {
        return has_springs_ ? with_turns<true>(base_ms, from, to.y, sign(to.direction))
                            : with_turns<false>(base_ms, from, to.y, sign(to.direction));
    }

    template <bool sprung>
    [[nodiscard]] MoveY with_turns(double base_ms, Position from, double to_y,
                                   double to_heading) const {
        const double from_y = from.y;
        const double from_heading = sign(from.direction);
        // At equal y the way of travel is the final heading, which leaves only the first turn.
        const double travel = std::copysign(1.0, to_y - from_y + to_heading / 2);
        const double first = (1 - from_heading * travel) / 2;
        if constexpr (sprung) {
            const double last = (1 - to_heading * travel) / 2;
            return {base_ms, first * y_.turnaround_ms(from_heading * from_y),
                    last * y_.turnaround_ms(travel * to_y), static_cast<int>(first + last)};
        } else {
            const double on_the_spot = first * (1 - std::min(std::abs(to_y - from_y), 1.0));
            return {base_ms, on_the_spot * fixed_turnaround_ms_, 0, static_cast<int>(on_the_spot)};
        }
    }

    friend struct SeekBatch;

    Axis x_;
    Axis y_;
    AxisOf<Pair> both_;
    bool has_springs_;
    double settle_ms_;
    double fixed_turnaround_ms_;
    double column_switch_ms_;
    SeekBounds bounds_;
};

} // namespace sledscope
