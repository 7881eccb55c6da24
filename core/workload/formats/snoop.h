#pragma once

#include "core/workload/reading/layout.h"

// What biosnoop and iosnoop have in common: a header, and a padded line for each completed request,
// in which a name may be blank or hold blanks.
namespace sledscope::reading {

struct Snoop {
    /// With the header.
    Layout layout;
    /// The times are those of completion.
    bool has_end_times = false;
    /// From a request's issue to its completion.
    std::optional<std::size_t> latency_column;
    double time_units_per_latency_unit = 1;
};

/// The first row that has all these names, or null.
const Row* header_naming(const Sample& sample, std::initializer_list<std::string_view> names);

/// Throws InputError if there is no header.
void read_snoop(Snoop snoop, const Sample& sample, RowReader& rows, TraceBuilder& builder);

} // namespace sledscope::reading
