#pragma once

#include "core/device/layout.h"
#include "core/device/mechanics.h"

#include <vector>

namespace sledscope {

/// What one axis is doing.
enum class Motion : std::uint8_t {
    still,
    accelerating,
    braking,
    turning,
    settling,
    waiting,
    reading
};

struct AxisState {
    double position_bits = 0;
    double velocity_bits_ms = 0;
    /// The actuator's force as a share of its greatest, with its sign.
    double push = 0;
    Motion motion = Motion::still;
    /// How much of this motion is done, from 0 to 1.
    double progress = 0;
};

/// A stretch of one axis's path with a single law of motion.
struct Stroke {
    enum class Law : std::uint8_t {
        /// Constant total acceleration, the actuator making up for the springs.
        uniform,
        /// A constant push of the actuator, with the springs acting too.
        sprung,
        /// Half a period of a sine-shaped acceleration, of this amplitude.
        half_sine
    };

    Motion motion = Motion::still;
    Law law = Law::uniform;
    double duration_ms = 0;
    double start_bits = 0;
    double start_velocity_bits_ms = 0;
    double acceleration_bits_ms2 = 0;
};

class AxisPath {
public:
    AxisPath() = default;
    AxisPath(const Axis& axis, double start_bits) : axis_(axis), start_bits_(start_bits) {}

    /// Strokes that take no time are dropped.
    void add(const Stroke& stroke);
    [[nodiscard]] const std::vector<Stroke>& strokes() const { return strokes_; }
    [[nodiscard]] double duration_ms() const;
    /// Times outside the path give its nearer end.
    [[nodiscard]] AxisState at(double time_ms) const;

private:
    Axis axis_;
    double start_bits_ = 0;
    std::vector<Stroke> strokes_;
};

struct SledState {
    AxisState x;
    AxisState y;
};

/// Where the sled is at each instant of one move.
struct Trajectory {
    AxisPath x;
    AxisPath y;
    double duration_ms = 0;

    [[nodiscard]] SledState at(double time_ms) const { return {x.at(time_ms), y.at(time_ms)}; }
};

Trajectory seek_trajectory(const Mechanics& mechanics, Position from, Position to);
/// Between two passes of one request.
Trajectory switch_trajectory(const Mechanics& mechanics, Position from, Position to);
Trajectory pass_trajectory(const Mechanics& mechanics, const Pass& pass);
Trajectory rest_trajectory(const Mechanics& mechanics, Position at, double duration_ms);

} // namespace sledscope
