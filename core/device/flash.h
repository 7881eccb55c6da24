#pragma once

#include "core/device/device.h"

namespace sledscope {

/// A flash card, for comparison: nothing moves, and its latency is the command overhead.
class Flash final : public Device {
public:
    explicit Flash(const Scenario& scenario)
        : capacity_bytes_(static_cast<std::uint64_t>(scenario.device.capacity_gb * 1e9) / 512 *
                          512),
          rate_mb_s_(scenario.device.rate_mb_s),
          power_(scenario.power) {}

    [[nodiscard]] DeviceFigures figures() const override {
        return {.capacity_bytes = capacity_bytes_, .peak_mb_s = rate_mb_s_};
    }
    [[nodiscard]] Field field() const override { return {}; }
    [[nodiscard]] Start start_of(Extent /*extent*/) const override { return {}; }
    [[nodiscard]] double positioning_ms(Position /*from*/, Position /*to*/,
                                        double /*now_ms*/) const override {
        return 0;
    }
    [[nodiscard]] Reach reach(Position /*from*/, double /*time_ms*/) const override { return {}; }
    [[nodiscard]] double idle_mw(Position /*at*/) const override { return power_.idle_mw; }

    [[nodiscard]] Access access(Position /*from*/, Extent extent,
                                std::span<const Extent> /*needed*/,
                                double /*now_ms*/) const override {
        Access result;
        result.media_ms = static_cast<double>(extent.size_bytes) / rate_mb_s_ / 1000;
        result.media_uj = result.media_ms * power_.access_mw;
        return result;
    }

private:
    std::uint64_t capacity_bytes_;
    double rate_mb_s_;
    PowerSettings power_;
};

} // namespace sledscope
