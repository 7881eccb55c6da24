#pragma once

#include "core/scenario/scenario.h"
#include "core/support/job_control.h"
#include "core/support/text.h"

#include <vector>

namespace sledscope {

struct TraceRecord {
    /// Since the earliest request. In a closed loop: the think time before this one.
    double time_ms = 0;
    std::uint64_t offset_bytes = 0;
    std::uint32_t size_bytes = 0;
    /// An index into Trace::devices.
    std::uint16_t device = 0;
    bool is_read = true;
};

/// A trace as it was read: in the order of time, but not yet fitted to a device.
struct Trace {
    std::string format;
    std::vector<TraceRecord> records;
    std::vector<std::string> devices;
    bool is_closed_loop = false;
    std::uint64_t skipped = 0;
    std::vector<Text> notices;
};

/// Recognises the format by content. Throws InputError, with the file and the line.
Trace read_trace(const TraceSettings& settings, const JobControl& control = {});

} // namespace sledscope
