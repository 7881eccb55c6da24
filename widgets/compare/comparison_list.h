#pragma once

#include "core/project/view_settings.h"
#include "core/study/comparison_table.h"

#include <QSplitter>

class QListWidget;
class QTreeWidget;
class QTreeWidgetItem;

namespace sledscope {

/// A comparison's table, over its notes. The notes of the chosen row stand out.
class ComparisonList : public QSplitter {
    Q_OBJECT

public:
    explicit ComparisonList(QWidget* parent = nullptr);

    /// `sort` must be one that a ComparisonTable takes.
    void show_rows(std::span<const ComparisonRow> rows, ComparisonScale scale,
                   std::string_view sort);

signals:
    /// By a double click or Return. `row` indexes the rows as they were given.
    void row_activated(std::size_t row);
    void sort_wanted(const std::string& sort);

private:
    /// Null for a workload's heading.
    [[nodiscard]] const ComparisonTable::Line* line_of(const QTreeWidgetItem* item) const;
    void show_line(QTreeWidgetItem& item, const ComparisonTable::Line& line,
                   const ComparisonTable::Line* whole) const;
    void show_notes();

    QTreeWidget* lines_;
    QListWidget* notes_;
    ComparisonTable table_{{}};
};

} // namespace sledscope
