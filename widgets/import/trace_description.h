#pragma once

#include "core/workload/trace_selection.h"

#include <QStringList>

// A trace in words and figures, for the import dialog and the command line alike.
namespace sledscope {

// Rows of a label and a value.
QList<QStringList> trace_format_and_units(const Trace& trace);
QList<QStringList> trace_statistics(const Trace& trace, const TraceStatistics& statistics);

/// A heading, and then the first requests as they were understood.
QList<QStringList> trace_first_rows(const Trace& trace);

/// `message` with each trace.* key replaced by the label of its control.
QString with_trace_labels(QString message);

} // namespace sledscope
