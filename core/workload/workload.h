#pragma once

#include "core/device/position.h"
#include "core/support/text.h"

#include <vector>

namespace sledscope {

/// A request's place in the order of arrival.
using RequestId = std::uint32_t;

struct Request {
    /// In a closed loop: the think time since the previous request finished.
    double arrival_ms = 0;
    std::uint64_t offset_bytes = 0;
    std::uint32_t size_bytes = 0;
    /// How many of its first bytes are really wanted. 0 means all of them.
    std::uint16_t needed_bytes = 0;
    bool is_read = true;

    [[nodiscard]] Extent extent() const { return {offset_bytes, size_bytes}; }
    [[nodiscard]] Extent needed() const {
        return {offset_bytes, needed_bytes == 0 ? size_bytes : needed_bytes};
    }
    bool operator==(const Request&) const = default;
};

/// Requests that are ready to run: in the order of arrival, starting at time 0, within the device.
struct Workload {
    std::vector<Request> requests;
    bool is_closed_loop = false;
    /// What was guessed about a trace, or done to it.
    std::vector<Text> notices;
};

} // namespace sledscope
