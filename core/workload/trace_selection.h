#pragma once

#include "core/workload/trace.h"

#include <optional>
#include <span>

namespace sledscope {

/// The requests of a trace that trace.device, trace.start_s and trace.end_s leave: at least one.
struct TraceSelection {
    /// The time window, with the requests of every device.
    std::span<const TraceRecord> window;
    std::optional<std::uint16_t> device;
    /// The trace's own, and then what was left out.
    std::vector<Text> notices;

    [[nodiscard]] bool includes(const TraceRecord& record) const {
        return !device || record.device == *device;
    }
};

/// Throws InputError. The result points into `trace`.
TraceSelection select_requests(const Trace& trace, const TraceSettings& settings);

/// Throws InputError, naming the nearest of the trace's devices.
[[noreturn]] void refuse_device(const Trace& trace, const std::string& name);

struct TraceStatistics {
    std::uint64_t requests = 0;
    std::uint64_t reads = 0;
    std::uint64_t total_bytes = 0;
    std::uint64_t max_end_byte = 0;
    /// Runs of requests of which each starts where the one before it ended.
    std::uint64_t runs = 0;
    /// The devices that have a request.
    std::size_t devices = 0;
    /// For each of Trace::devices.
    std::vector<std::uint64_t> device_requests;
    /// From the earliest arrival to the latest. 0 in a closed loop, which has no arrivals.
    double duration_ms = 0;
    double longest_gap_ms = 0;

    [[nodiscard]] std::uint64_t writes() const { return requests - reads; }
    [[nodiscard]] double mean_request_bytes() const {
        return static_cast<double>(total_bytes) / static_cast<double>(requests);
    }
    [[nodiscard]] double run_length_bytes() const {
        return static_cast<double>(total_bytes) / static_cast<double>(runs);
    }
};

TraceStatistics statistics_of(const Trace& trace, const TraceSelection& selection);

} // namespace sledscope
