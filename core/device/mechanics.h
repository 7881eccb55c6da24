#pragma once

#include "core/device/axis.h"
#include "core/device/position.h"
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
        return from == to ? MoveX{} : MoveX{travel_ms(x_, from, to), settle_ms_};
    }

    [[nodiscard]] MoveY move_y(Position from, Position to) const {
        MoveY move = turns(from, to);
        move.travel_ms = from.y == to.y ? 0 : travel_ms(y_, from.y, to.y);
        return move;
    }

    [[nodiscard]] Seek seek(Position from, Position to) const {
        return {move_x(from.x, to.x), move_y(from, to)};
    }

    /// seek().total_ms(), or some value above `cutoff_ms` if a cheap bound already exceeds it.
    [[nodiscard]] double seek_ms_up_to(Position from, Position to, double cutoff_ms) const;
    /// Any move further than this in x takes longer than `time_ms`.
    [[nodiscard]] std::int32_t reach_x(double time_ms) const;
    /// From the end of one pass of a request to the start of its next.
    [[nodiscard]] double switch_ms(Position from, Position to) const;

private:
    [[nodiscard]] double travel_ms(const Axis& axis, double from, double to) const {
        return has_springs_ ? axis.spring_seek_ms(from, to) : axis.sinusoidal_seek_ms(from, to);
    }

    [[nodiscard]] MoveY turns(Position from, Position to) const {
        const Direction travel = to.y > from.y ? Direction::up : Direction::down;
        const bool stays = from.y == to.y;
        const bool turns_first = from.direction != (stays ? to.direction : travel);
        if (!has_springs_) {
            return stays && turns_first ? MoveY{0, fixed_turnaround_ms_, 0, 1} : MoveY{};
        }
        const bool turns_last = !stays && to.direction != travel;
        // Multiplying, not branching: the headings of random requests cannot be predicted.
        const int first = turns_first ? 1 : 0;
        const int last = turns_last ? 1 : 0;
        return {0, first * y_.turnaround_ms(sign(from.direction) * from.y),
                last * y_.turnaround_ms(sign(travel) * to.y), first + last};
    }

    Axis x_;
    Axis y_;
    bool has_springs_;
    double settle_ms_;
    double fixed_turnaround_ms_;
    double column_switch_ms_;
};

} // namespace sledscope
