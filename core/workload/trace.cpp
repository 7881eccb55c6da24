#include "core/workload/trace.h"

#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace sledscope {
namespace {

constexpr std::size_t max_trace_bytes = std::size_t{1} << 31;
constexpr std::uint64_t sector_bytes = 512;

using Fields = std::span<const std::string_view>;

std::uint64_t whole(std::string_view field) {
    const auto value = parse_integer(field);
    if (!value || *value < 0) {
        throw InputError(Text::tr("\"%1\" is not a whole number.").arg(field));
    }
    return static_cast<std::uint64_t>(*value);
}

double real(std::string_view field) {
    const auto value = parse_real(field);
    if (!value) {
        throw InputError(Text::tr("\"%1\" is not a number.").arg(field));
    }
    return *value;
}

class Reader {
public:
    void read(Fields fields) {
        if (fields.size() == 5) {
            add("disksim", real(fields[0]), fields[1], whole(fields[2]) * sector_bytes,
                whole(fields[3]) * sector_bytes, whole(fields[4]) % 2 == 1);
        } else if (fields.size() == 6) {
            trace_.is_closed_loop = true;
            add("disksim-validate", std::exchange(think_ms_, real(fields[5]) / 1000), "0",
                whole(fields[2]) * sector_bytes, whole(fields[3]) * sector_bytes, fields[0] == "R");
        } else if (fields.size() == 7) {
            const auto ticks = static_cast<std::int64_t>(whole(fields[0]));
            origin_ticks_ = trace_.records.empty() ? ticks : origin_ticks_;
            add("msr", static_cast<double>(ticks - origin_ticks_) / 1e4,
                std::string(fields[1]).append("_").append(fields[2]), whole(fields[4]),
                whole(fields[5]), fields[3] == "Read");
        } else if (!fields.empty()) {
            throw InputError(Text::tr("This is not a DiskSim or an MSR Cambridge record."));
        }
    }

    Trace finish() {
        if (!trace_.is_closed_loop) {
            std::ranges::stable_sort(trace_.records, {}, &TraceRecord::time_ms);
        }
        return std::move(trace_);
    }

private:
    void add(std::string_view format, double time_ms, std::string_view device, std::uint64_t offset,
             std::uint64_t size, bool is_read) {
        trace_.format = format;
        if (size == 0) {
            ++trace_.skipped;
            return;
        }
        auto known = std::ranges::find(trace_.devices, device);
        if (known == trace_.devices.end()) {
            known = trace_.devices.emplace(known, device);
        }
        trace_.records.push_back({time_ms, offset, static_cast<std::uint32_t>(size),
                                  static_cast<std::uint16_t>(known - trace_.devices.begin()),
                                  is_read});
    }

    Trace trace_;
    double think_ms_ = 0;
    std::int64_t origin_ticks_ = 0;
};

} // namespace

Trace read_trace(const TraceSettings& settings, const JobControl& control) {
    const std::string text = read_file(path_from_utf8(settings.path), max_trace_bytes);
    Reader reader;
    std::vector<std::string_view> fields;
    std::size_t number = 0;
    for (std::string_view rest = text; !rest.empty();) {
        throw_if_cancelled(control.stop);
        std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(rest.size(), line.size() + 1));
        ++number;
        fields.clear();
        while (line.find_first_not_of(" \t\r,") != std::string_view::npos) {
            line.remove_prefix(line.find_first_not_of(" \t\r,"));
            fields.push_back(line.substr(0, line.find_first_of(" \t\r,")));
            line.remove_prefix(fields.back().size());
        }
        try {
            reader.read(fields);
        } catch (const InputError& error) {
            throw error.at(settings.path, number);
        }
    }
    return reader.finish();
}

} // namespace sledscope
