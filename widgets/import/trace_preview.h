#pragma once

#include "core/workload/trace_selection.h"

#include <QWidget>

class QGridLayout;
class QTableWidget;

namespace sledscope {

/// A file's first lines, beside the requests that were made of them and the trace's statistics.
class TracePreview : public QWidget {
    Q_OBJECT
public:
    explicit TracePreview(QWidget* parent = nullptr);

    void show_file(const std::vector<FileRow>& rows);
    void show_trace(const Trace& trace, const TraceStatistics& statistics);
    /// Leaves only the file's lines.
    void show_no_trace();

private:
    QWidget* file_part_;
    QWidget* trace_part_;
    QTableWidget* file_rows_;
    QTableWidget* requests_;
    QGridLayout* facts_;
};

} // namespace sledscope
