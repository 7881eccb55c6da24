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

} // namespace sledscope::reading
