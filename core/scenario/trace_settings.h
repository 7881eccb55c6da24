#pragma once

#include <cstdint>
#include <string>

namespace sledscope {

enum class TraceFit : std::uint8_t { wrap, scale, reject };
enum class TimeUnit : std::uint8_t { automatic, s, ms, us, ticks, ns };
enum class ByteUnit : std::uint8_t { automatic, bytes, sectors, kib, pages };
enum class TraceEvent : std::uint8_t { automatic, queued, issued, completed };

inline constexpr std::int64_t max_trace_requests = 50'000'000;

struct TraceSettings {
    /// UTF-8. Empty means that the workload is generated, and "-" means standard input.
    std::string path;
    std::string format = "auto";
    TimeUnit time_unit{};
    ByteUnit offset_unit{};
    ByteUnit size_unit{};
    // Each is a name, a number from 1, "none", or empty to leave it to the format.
    std::string time_column;
    std::string offset_column;
    std::string size_column;
    std::string op_column;
    std::string device_column;
    std::string read_value;
    TraceEvent event{};
    bool skip_bad_lines = false;
    std::int64_t max_requests = 0;
    bool spread_times = false;
    double max_gap_s = 0;
    std::string device;
    double start_s = 0;
    double end_s = 0;
    TraceFit fit = TraceFit::wrap;
    std::int64_t shift_seed = 0;

    bool operator==(const TraceSettings&) const = default;
};

} // namespace sledscope
