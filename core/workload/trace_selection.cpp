#include "core/workload/trace_selection.h"

#include "core/support/error.h"
#include "core/support/suggest.h"
#include "core/workload/trace_labels.h"

#include <algorithm>

namespace sledscope {
namespace {

std::span<const TraceRecord> time_window(const Trace& trace, const TraceSettings& settings) {
    const std::vector<TraceRecord>& all = trace.records;
    if (settings.start_s == 0 && settings.end_s == 0) {
        return all;
    }
    if (trace.is_closed_loop) {
        throw InputError(
            Text::tr("This trace has no arrival times, so it has no time window. Set "
                     "trace.start_s and trace.end_s to 0, and use trace.max_requests."),
            {"trace.start_s", "trace.end_s"});
    }
    const auto from = [&](auto first, double time_s) {
        return std::ranges::lower_bound(first, all.end(), time_s * 1000, {}, &TraceRecord::time_ms);
    };
    const auto first = from(all.begin(), settings.start_s);
    return {first, settings.end_s > 0 ? from(first, settings.end_s) : all.end()};
}

} // namespace

TraceSelection select_requests(const Trace& trace, const TraceSettings& settings) {
    TraceSelection selection{time_window(trace, settings), std::nullopt, trace.notices};
    auto count = std::ssize(selection.window);
    if (!settings.device.empty()) {
        const auto found = std::ranges::find(trace.devices, settings.device);
        if (found == trace.devices.end()) {
            refuse_device(trace, settings.device);
        }
        selection.device = static_cast<std::uint16_t>(found - trace.devices.begin());
        count = std::ranges::count(selection.window, *selection.device, &TraceRecord::device);
    }
    if (count == 0) {
        throw InputError(Text::tr("trace.device, trace.start_s and trace.end_s leave no request. "
                                  "The whole trace lasts %1.")
                             .arg(duration_text(trace.records.back().time_ms)),
                         {"trace.start_s", "trace.end_s", "trace.device"});
    }
    if (count < std::ssize(trace.records)) {
        selection.notices.push_back(
            Text::tr("The chosen device and time window hold %1 of the trace's %2 requests.")
                .arg(count)
                .arg(trace.records.size()));
    }
    return selection;
}

void refuse_device(const Trace& trace, const std::string& name) {
    const std::vector<std::string_view> names(trace.devices.begin(), trace.devices.end());
    throw InputError(Text::tr("trace.device: the trace has no device \"%1\". Did you mean %2?")
                         .arg(name)
                         .arg(nearest_name(name, names)),
                     {"trace.device"});
}

TraceStatistics statistics_of(const Trace& trace, const TraceSelection& selection) {
    TraceStatistics sums;
    sums.device_requests.resize(trace.devices.size());
    const TraceRecord* first = nullptr;
    const TraceRecord* previous = nullptr;
    for (const TraceRecord& record : selection.window) {
        if (!selection.includes(record)) {
            continue;
        }
        ++sums.requests;
        sums.reads += record.is_read ? 1 : 0;
        sums.total_bytes += record.size_bytes;
        sums.max_end_byte = std::max(sums.max_end_byte, record.end_bytes());
        sums.devices += sums.device_requests[record.device]++ == 0 ? 1U : 0U;
        const bool continues = previous != nullptr && previous->device == record.device &&
                               previous->end_bytes() == record.offset_bytes;
        sums.runs += continues ? 0 : 1;
        if (previous == nullptr) {
            first = &record;
        } else if (!trace.is_closed_loop) {
            sums.duration_ms = record.time_ms - first->time_ms;
            sums.longest_gap_ms = std::max(sums.longest_gap_ms, record.time_ms - previous->time_ms);
        }
        previous = &record;
    }
    return sums;
}

} // namespace sledscope
