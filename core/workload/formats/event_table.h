#pragma once

#include "core/workload/reading/layout.h"

// A table that has a row for each step of a request, as if it were made from blkparse's output.
namespace sledscope::reading {

/// The column that says whether a row's request was queued, issued or completed.
std::optional<std::size_t> find_event_column(const Layout& layout, const Sample& sample,
                                             const TraceSettings& settings);

/// Like read_table(), but keeps one kind of event.
void read_event_table(const Layout& layout, std::size_t event_column, const Sample& sample,
                      RowReader& rows, TraceBuilder& builder);

} // namespace sledscope::reading
