#pragma once

#include "core/workload/trace_selection.h"

#include <QStringList>

// A trace in words and figures, for the import dialog and the command line alike.
namespace sledscope {

/// Rows of a label and a value: the format, the units and the statistics.
QList<QStringList> trace_facts(const Trace& trace, const TraceStatistics& statistics);

/// A heading, and then the first requests as they were understood.
QList<QStringList> trace_first_rows(const Trace& trace);

} // namespace sledscope
