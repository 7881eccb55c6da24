#pragma once

#include "core/device/axis.h"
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
        return has_springs_ ? move_x<true>(from, to) : move_x<false>(from, to);
    }

    [[nodiscard]] MoveY move_y(Position from, Position to) const {
        return has_springs_ ? move_y<true>(from, to.y, sign(to.direction))
                            : move_y<false>(from, to.y, sign(to.direction));
    }

    [[nodiscard]] Seek seek(Position from, Position to) const {
        return {move_x(from.x, to.x), move_y(from, to)};
    }

    /// seek().total_ms() for each target, to the last bit, with whatever vector instructions this
    /// processor has.
    [[nodiscard]] Targets::Times seek_ms(Position from, const Targets& targets) const;
    /// Any move further than this in x takes longer than `time_ms`.
    [[nodiscard]] std::int32_t reach_x(double time_ms) const;
    /// From the end of one pass of a request to the start of its next.
    [[nodiscard]] double switch_ms(Position from, Position to) const;

private:
    template <bool sprung>
    [[nodiscard]] MoveX move_x(double from, double to) const {
        return {sprung ? x_.spring_seek_ms(from, to) : x_.sinusoidal_seek_ms(from, to),
                std::min(std::abs(to - from), 1.0) * settle_ms_};
    }

    template <bool sprung>
    [[nodiscard]] MoveY move_y(Position from, double to_y, double to_heading) const {
        const double from_y = from.y;
        const double from_heading = sign(from.direction);
        // At equal y the way of travel is the final heading, which leaves only the first turn.
        const double travel = std::copysign(1.0, to_y - from_y + to_heading / 2);
        const double first = (1 - from_heading * travel) / 2;
        if constexpr (sprung) {
            const double last = (1 - to_heading * travel) / 2;
            return {y_.spring_seek_ms(from_y, to_y),
                    first * y_.turnaround_ms(from_heading * from_y),
                    last * y_.turnaround_ms(travel * to_y), static_cast<int>(first + last)};
        } else {
            const double on_the_spot = first * (1 - std::min(std::abs(to_y - from_y), 1.0));
            return {y_.sinusoidal_seek_ms(from_y, to_y), on_the_spot * fixed_turnaround_ms_, 0,
                    static_cast<int>(on_the_spot)};
        }
    }

    friend struct SeekBatch;

    Axis x_;
    Axis y_;
    bool has_springs_;
    double settle_ms_;
    double fixed_turnaround_ms_;
    double column_switch_ms_;
};

} // namespace sledscope
