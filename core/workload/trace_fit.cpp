#include "core/workload/trace_fit.h"

#include "core/support/error.h"
#include "core/support/large_vector.h"
#include "core/support/numbers.h"
#include "core/workload/random_draws.h"
#include "core/workload/trace_selection.h"

#include <algorithm>

namespace sledscope {
namespace {

/// Keeps each device's requests aligned as they were.
constexpr std::uint64_t device_alignment_bytes = 65536;
constexpr std::uint64_t scaled_alignment_bytes = 512;

std::string gigabytes(std::uint64_t bytes) {
    return format_rounded(static_cast<double>(bytes) / 1e9, 4);
}

struct AddressSpace {
    std::vector<std::uint64_t> base_bytes;
    std::uint64_t span_bytes = 0;
    std::size_t devices = 0;
};

AddressSpace side_by_side(const Trace& trace, const TraceSelection& selection) {
    std::vector<std::uint64_t> ends(trace.devices.size());
    for (const TraceRecord& record : selection.window) {
        if (selection.includes(record)) {
            ends[record.device] = std::max(ends[record.device], record.end_bytes());
        }
    }
    AddressSpace space;
    for (const std::uint64_t end : ends) {
        const std::uint64_t base = (space.span_bytes + device_alignment_bytes - 1) /
                                   device_alignment_bytes * device_alignment_bytes;
        space.base_bytes.push_back(base);
        if (end > 0) {
            space.span_bytes = base + end;
            ++space.devices;
        }
        if (space.span_bytes < end || space.span_bytes > (std::uint64_t{1} << 63)) {
            throw InputError(Text::tr("The trace's devices are too large to lie side by side. Pick "
                                      "one with trace.device."),
                             {"trace.device"});
        }
    }
    return space;
}

Text fit_notice(TraceFit fit, std::uint64_t span_bytes, std::uint64_t capacity_bytes) {
    const auto filled = [&](const Text& pattern) {
        return pattern.arg(gigabytes(span_bytes)).arg(gigabytes(capacity_bytes));
    };
    if (fit == TraceFit::reject) {
        throw InputError(filled(Text::tr("The trace spans %1 GB, but the device holds %2 GB. Set "
                                         "trace.fit to wrap or scale, or enlarge the device.")),
                         {"trace.fit"});
    }
    return filled(
        fit == TraceFit::wrap
            ? Text::tr(
                  "The trace spans %1 GB and the device %2 GB, so addresses were wrapped around.")
            : Text::tr(
                  "The trace spans %1 GB and the device %2 GB, so addresses were scaled down."));
}

/// Returns how many requests would have crossed the device's end.
std::size_t fit_addresses(std::vector<Request>& requests, TraceFit fit, std::uint64_t span_bytes,
                          std::uint64_t capacity_bytes) {
    const double ratio = static_cast<double>(capacity_bytes) / static_cast<double>(span_bytes);
    std::size_t moved_back = 0;
    for (Request& request : requests) {
        if (request.size_bytes > capacity_bytes) {
            throw InputError(Text::tr("The trace has a request of %1 bytes, but the whole device "
                                      "holds %2. Enlarge the device.")
                                 .arg(request.size_bytes)
                                 .arg(capacity_bytes),
                             {"device.tips"});
        }
        if (fit == TraceFit::wrap) {
            request.offset_bytes %= capacity_bytes;
        } else {
            const auto scaled =
                static_cast<std::uint64_t>(static_cast<double>(request.offset_bytes) * ratio);
            request.offset_bytes = scaled - scaled % scaled_alignment_bytes;
        }
        if (request.extent().end_bytes() > capacity_bytes) {
            request.offset_bytes = capacity_bytes - request.size_bytes;
            ++moved_back;
        }
    }
    return moved_back;
}

/// By whole alignments, so that no request comes to touch more sectors than it did.
void shift_addresses(std::vector<Request>& requests, std::int64_t seed,
                     std::uint64_t capacity_bytes) {
    const std::uint64_t span_bytes = capacity_bytes - capacity_bytes % device_alignment_bytes;
    const double share = RandomDraws(seed, 0).uniform(RandomDraws::Purpose::address);
    const auto distance_bytes = static_cast<std::uint64_t>(share * static_cast<double>(span_bytes));
    const std::uint64_t shift_bytes = distance_bytes - distance_bytes % device_alignment_bytes;
    for (Request& request : requests) {
        const std::uint64_t moved = request.offset_bytes + shift_bytes;
        request.offset_bytes = std::min(moved < span_bytes ? moved : moved - span_bytes,
                                        capacity_bytes - request.size_bytes);
    }
}

} // namespace

Workload fit_trace(const Trace& trace, const TraceSettings& settings, double time_scale,
                   std::uint64_t capacity_bytes) {
    const TraceSelection selection = select_requests(trace, settings);
    const AddressSpace space = side_by_side(trace, selection);

    Workload workload{{}, trace.is_closed_loop, selection.notices};
    reserve_large(workload.requests, selection.window.size());
    double origin_ms = 0;
    for (const TraceRecord& record : selection.window) {
        if (!selection.includes(record)) {
            // In a closed loop, the pauses before other devices' requests still pass.
            origin_ms -= trace.is_closed_loop ? record.time_ms : 0;
            continue;
        }
        if (workload.requests.empty()) {
            origin_ms = record.time_ms;
        }
        workload.requests.push_back({(record.time_ms - origin_ms) / time_scale,
                                     space.base_bytes[record.device] + record.offset_bytes,
                                     record.size_bytes, 0, record.is_read});
        origin_ms = trace.is_closed_loop ? 0 : origin_ms;
    }

    if (space.devices > 1) {
        workload.notices.push_back(Text::tr("The trace's %1 devices were laid side by side. Set "
                                            "trace.device to replay just one.")
                                       .arg(space.devices));
    }
    if (space.span_bytes > capacity_bytes) {
        workload.notices.push_back(fit_notice(settings.fit, space.span_bytes, capacity_bytes));
        if (const std::size_t moved =
                fit_addresses(workload.requests, settings.fit, space.span_bytes, capacity_bytes)) {
            workload.notices.push_back(
                Text::tr("Requests moved back from the end of the device to fit: %1.").arg(moved));
        }
    }
    if (settings.shift_seed != 0) {
        shift_addresses(workload.requests, settings.shift_seed, capacity_bytes);
    }
    return workload;
}

} // namespace sledscope
