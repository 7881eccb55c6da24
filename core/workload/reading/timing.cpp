#include "core/workload/reading/timing.h"

#include "core/support/error.h"
#include "core/workload/trace_labels.h"

#include <algorithm>
#include <cmath>

namespace sledscope::reading {
namespace {

constexpr double second_ms = 1000;
constexpr double day_ms = 86'400 * second_ms;

using Records = std::vector<TraceRecord>;

void convert_to_ms(Trace& trace, double origin) {
    // Dividing by a power of ten rounds once, where multiplying by its inverse would round twice.
    const double per_ms = [&] {
        switch (trace.units.time) {
        case TimeUnit::us: return 1e3;
        case TimeUnit::ticks: return 1e4;
        case TimeUnit::ns: return 1e6;
        default: return 1.0;
        }
    }();
    const double factor = trace.units.time == TimeUnit::s ? second_ms : 1;
    const auto convert = [&](TraceRecord& record) {
        record.time_ms = (record.time_ms - origin) * factor / per_ms;
    };
    std::ranges::for_each(trace.records, convert);
    std::ranges::for_each(trace.first_rows, convert, &TraceRow::record);
}

void check_duration(double duration_ms, const TraceSettings& settings) {
    if (duration_ms > TraceLimits::duration_years * 365.25 * day_ms) {
        throw InputError(Text::tr("%1 would last %2, more than the limit of %3 years. Is "
                                  "trace.time_unit right? If its clock jumps, set trace.max_gap_s.")
                             .arg(settings.path)
                             .arg(duration_text(duration_ms))
                             .arg(TraceLimits::duration_years),
                         {"trace.time_unit"});
    }
}

void sort_by_time(Trace& trace, std::span<const std::size_t> file_starts) {
    Records& records = trace.records;
    std::size_t steps_back = 0;
    double largest_ms = 0;
    for (std::size_t i = 1; i < records.size(); ++i) {
        const double back_ms = records[i - 1].time_ms - records[i].time_ms;
        if (back_ms > 0 && !std::ranges::binary_search(file_starts, i)) {
            ++steps_back;
            largest_ms = std::max(largest_ms, back_ms);
        }
    }
    std::ranges::stable_sort(records, {}, &TraceRecord::time_ms);
    if (steps_back == 0) {
        return;
    }
    trace.notices.push_back(
        Text::tr("The requests were sorted by time. Steps back in the file: %1, by up to %2.")
            .arg(steps_back)
            .arg(duration_text(largest_ms)));
    if (largest_ms > 60 * second_ms) {
        trace.notices.push_back(Text::tr("So long a step back suggests that the clock was set, or "
                                         "that several recordings were joined."));
    }
}

bool has_whole_seconds(const Records& records) {
    return std::ranges::all_of(records, [](const TraceRecord& record) {
        return std::fmod(record.time_ms, second_ms) == 0;
    });
}

void spread(Records& records) {
    for (auto first = records.begin(); first != records.end();) {
        const auto last = std::ranges::upper_bound(first, records.end(), first->time_ms, {},
                                                   &TraceRecord::time_ms);
        const double step_ms = second_ms / static_cast<double>(last - first);
        for (auto record = first; record != last; ++record) {
            record->time_ms += step_ms * static_cast<double>(record - first);
        }
        first = last;
    }
}

void treat_whole_seconds(Trace& trace, bool should_spread) {
    Records& records = trace.records;
    if (!has_whole_seconds(records)) {
        if (should_spread) {
            trace.notices.push_back(Text::tr("The times are finer than whole seconds, so "
                                             "trace.spread_times has no effect."));
        }
    } else if (should_spread) {
        spread(records);
        trace.notices.push_back(Text::tr("Each second's requests were spread evenly over it."));
    } else if (records.size() > 1 && records.back().time_ms == 0) {
        trace.notices.push_back(
            Text::tr("All requests have the same time, so they arrive at once. Set "
                     "trace.spread_times=true to spread them over a second, or "
                     "trace.time_column=none to issue them one by one."));
    } else if (std::ranges::adjacent_find(records, {}, &TraceRecord::time_ms) != records.end()) {
        trace.notices.push_back(
            Text::tr("The times are whole seconds, so requests arrive in bursts that the real "
                     "device never saw. Set trace.spread_times=true to spread them evenly."));
    }
}

/// A pause can be as long as a jump. What marks a jump is that it dwarfs the rest of the trace.
void report_clock_jump(Trace& trace) {
    constexpr double long_gap_ms = 600 * second_ms;
    const Records& records = trace.records;
    if (records.back().time_ms < long_gap_ms) {
        return;
    }
    double longest_ms = 0;
    double active_ms = 0;
    for (std::size_t i = 1; i < records.size(); ++i) {
        const double gap_ms = records[i].time_ms - records[i - 1].time_ms;
        longest_ms = std::max(longest_ms, gap_ms);
        active_ms += gap_ms < long_gap_ms ? gap_ms : 0;
    }
    const bool dwarfs = longest_ms > 10 * active_ms && 3 * longest_ms > records.back().time_ms;
    if (longest_ms > 30 * day_ms || (longest_ms >= long_gap_ms && dwarfs)) {
        trace.notices.push_back(
            Text::tr("The clock seems to jump: one gap lasts %1, which swamps the duration and the "
                     "energy. Set trace.max_gap_s to cap such gaps.")
                .arg(duration_text(longest_ms)));
    }
}

void cap_gaps(Trace& trace, double max_gap_ms) {
    std::size_t capped = 0;
    // Times are measured from the last capped gap, so that rounding does not add up.
    double old_base_ms = 0;
    double new_base_ms = 0;
    double previous_ms = 0;
    for (TraceRecord& record : trace.records) {
        if (record.time_ms - previous_ms > max_gap_ms) {
            ++capped;
            new_base_ms += previous_ms - old_base_ms + max_gap_ms;
            old_base_ms = record.time_ms;
        }
        if (trace.is_closed_loop) {
            record.time_ms = std::min(record.time_ms, max_gap_ms);
        } else {
            previous_ms = record.time_ms;
            record.time_ms = new_base_ms + (record.time_ms - old_base_ms);
        }
    }
    if (capped > 0) {
        trace.notices.push_back(Text::tr("Gaps that were shortened to %1: %2.")
                                    .arg(duration_text(max_gap_ms))
                                    .arg(capped));
    }
}

} // namespace

void settle_times(Trace& trace, const TraceSettings& settings,
                  std::span<const std::size_t> file_starts) {
    const Records& records = trace.records;
    if (trace.is_closed_loop) {
        convert_to_ms(trace, 0);
    } else {
        const bool is_sorted = std::ranges::is_sorted(records, {}, &TraceRecord::time_ms);
        convert_to_ms(trace, is_sorted
                                 ? records.front().time_ms
                                 : std::ranges::min(records, {}, &TraceRecord::time_ms).time_ms);
        if (!is_sorted) {
            sort_by_time(trace, file_starts);
        }
        treat_whole_seconds(trace, settings.spread_times);
    }
    if (settings.max_gap_s > 0) {
        cap_gaps(trace, settings.max_gap_s * second_ms);
    } else if (!trace.is_closed_loop) {
        report_clock_jump(trace);
    }
    check_duration(trace.is_closed_loop
                       ? std::ranges::max(records, {}, &TraceRecord::time_ms).time_ms
                       : records.back().time_ms,
                   settings);
}

} // namespace sledscope::reading
