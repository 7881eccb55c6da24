#pragma once

#include "core/workload/reading/layout.h"

// Evidence about units, from the sample of a table.
namespace sledscope::reading {

/// The unit in which `time` is a date in this era, or else automatic.
TimeUnit epoch_unit(double time);

struct ClockSigns {
    /// Of the first time.
    TimeUnit epoch_unit = TimeUnit::automatic;
    bool has_dates = false;
    bool has_decimals = false;
    bool has_fractions = false;
    /// Of the steps that are not zero.
    double median_step = 0;
};

ClockSigns clock_signs(const Sample& sample, const Layout& layout);

bool is_whole_sectors(Stamp bytes);
/// Whether the column's numbers are all multiples of 512, and not all 0.
bool counts_whole_sectors(const Sample& sample, const Layout& layout, Role role);
/// Whether the column's numbers mostly differ and reach `large`, as no devices or flags do.
bool holds_measurements(const Sample& sample, const Layout& layout, Role role, double large);

TimeUnit guess_time_unit(const ClockSigns& clock);

/// Of a read or a write, in the file's own units.
struct WrittenExtent {
    std::uint64_t offset = 0;
    std::uint64_t size = 0;
};

/// Traces get converted between bytes and sectors. Changes a format's unit if the numbers speak
/// against it, and marks it as a guess even if they only cast doubt on it.
void judge_extent_units(std::span<const WrittenExtent> extents, TraceUnits& units,
                        GuessedUnits& guessed);
void judge_extent_units(Layout& layout, const Sample& sample);
/// Likewise for the unit of the times.
void judge_time_unit(Layout& layout, const Sample& sample, bool has_epoch_times);

} // namespace sledscope::reading
