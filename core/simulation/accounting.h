#pragma once

#include "core/device/device.h"
#include "core/simulation/breakdown.h"

#include <algorithm>

// The rules of time and energy, shared by the run loop and by the timeline that replays it.
namespace sledscope {

/// What the device does from running out of requests until it can choose again, in this order.
struct Gap {
    double idle_ms = 0;
    double shutdown_ms = 0;
    double inactive_ms = 0;
    double startup_ms = 0;
    bool has_slept = false;
    double ready_ms = 0;
    Position end;
};

inline Gap plan_gap(const Device& device, const PowerSettings& power, Position at, double now_ms,
                    double arrival_ms) {
    if (arrival_ms - now_ms <= power.idle_timeout_ms) {
        return {.idle_ms = arrival_ms - now_ms, .ready_ms = arrival_ms, .end = at};
    }
    const Parking parking = device.park(at);
    const double asleep_ms = now_ms + power.idle_timeout_ms + parking.duration_ms;
    const double waking_ms = std::max(asleep_ms, arrival_ms + power.wake_delay_ms);
    return {.idle_ms = power.idle_timeout_ms,
            .shutdown_ms = parking.duration_ms,
            .inactive_ms = waking_ms - asleep_ms,
            .startup_ms = power.startup_ms,
            .has_slept = true,
            .ready_ms = waking_ms + power.startup_ms,
            .end = parking.end};
}

/// Time and energy by power state.
struct Ledger {
    ByState time_ms;
    ByState energy_uj;

    void add(PowerState state, double duration_ms, double power_mw) {
        time_ms[state] += duration_ms;
        energy_uj[state] += duration_ms * power_mw;
    }

    void add_gap(const Gap& gap, const PowerSettings& power, double idle_mw) {
        add(PowerState::idle, gap.idle_ms, idle_mw);
        if (gap.has_slept) {
            add(PowerState::shutdown, gap.shutdown_ms, power.seek_mw);
            add(PowerState::inactive, gap.inactive_ms, power.inactive_mw);
            add(PowerState::startup, gap.startup_ms, power.startup_mw);
        }
    }

    void add_access(const Access& access, const PowerSettings& power) {
        add(PowerState::seek, access.seek_ms + access.switch_ms, power.seek_mw);
        time_ms[PowerState::access] += access.media_ms;
        energy_uj[PowerState::access] += access.media_uj;
    }
};

/// Adds one request's response time. `woke_ms` is when the device last finished starting up.
inline void add_response(ByPhase& latency_ms, double arrival_ms, double woke_ms, double start_ms,
                         double overhead_ms, const Access& access) {
    const double startup_ms = std::max(0.0, woke_ms - arrival_ms);
    latency_ms[Phase::queue] += start_ms - arrival_ms - startup_ms;
    latency_ms[Phase::startup] += startup_ms;
    latency_ms[Phase::overhead] += overhead_ms;
    latency_ms[Phase::seek_x] += access.seek_x_ms;
    latency_ms[Phase::settle] += access.settle_ms;
    latency_ms[Phase::seek_y] += access.seek_y_ms;
    latency_ms[Phase::turnaround] += access.turnaround_ms;
    latency_ms[Phase::media] += access.media_ms;
    latency_ms[Phase::track_switch] += access.switch_ms;
}

} // namespace sledscope
