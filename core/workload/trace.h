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

    [[nodiscard]] std::uint64_t end_bytes() const { return offset_bytes + size_bytes; }
    bool operator==(const TraceRecord&) const = default;
};

struct TraceUnits {
    TimeUnit time{};
    ByteUnit offset{};
    ByteUnit size{};
};

/// One of a file's first requests, as it was understood.
struct TraceRow {
    /// In a binary file: the record's number.
    std::uint64_t line = 0;
    /// Before times are spread or gaps capped.
    TraceRecord record;
};

/// A trace as it was read: in the order of time, but not yet fitted to a device.
struct Trace {
    /// One of the choices of trace.format.
    std::string format;
    bool is_binary = false;
    /// A unit stays automatic if the file has no times, or if each disk has its own sectors.
    TraceUnits units;
    std::vector<TraceRecord> records;
    std::vector<std::string> devices;
    bool is_closed_loop = false;
    /// Flushes, trims and requests of no size.
    std::uint64_t skipped = 0;
    /// Left out under trace.skip_bad_lines.
    std::uint64_t bad_lines = 0;
    std::vector<TraceRow> first_rows;
    std::vector<Text> notices;
    /// One of the notices states a guess, which the user should check.
    bool has_guess = false;
};

/// Past these a file is refused, so that none can exhaust the memory or be read for ever.
struct TraceLimits {
    std::size_t requests = max_trace_requests;
    std::uint64_t unpacked_bytes = std::uint64_t{64} << 30;
    std::uint64_t bytes_without_request = std::uint64_t{256} << 20;
    std::uint64_t bad_lines = 100'000;

    static constexpr std::size_t line_bytes = 65'535;
    static constexpr std::size_t columns = 256;
    static constexpr std::size_t devices = 65'535;
    static constexpr std::size_t device_name_bytes = 1024;
    static constexpr std::uint64_t request_bytes = std::uint64_t{1} << 30;
    static constexpr std::uint64_t offset_bytes = std::uint64_t{1} << 62;
    static constexpr double duration_years = 100;
};

/// Recognises the packing, the encoding and the format by content. The result has at least one
/// request. Throws Cancelled, or InputError with the file, the line and a trace.* key.
Trace read_trace(const TraceSettings& settings, const JobControl& control = {},
                 const TraceLimits& limits = {});

/// `settings` without what acts only after reading. Equal parts give equal traces.
TraceSettings reading_part(TraceSettings settings);

/// A line of a text file, split as a table would be.
struct FileRow {
    std::uint64_t line = 0;
    std::vector<std::string> cells;
};

/// The first rows of a file, whether or not it is a trace. None for a binary file, a pipe, or a
/// file that cannot be read.
std::vector<FileRow> first_file_rows(const std::string& path, std::size_t count);

} // namespace sledscope
