#pragma once

#include "widgets/compare/comparison_figures.h"

#include <QTreeWidget>

namespace sledscope {

/// The figures of a comparison, sorted by whichever heading is clicked.
class ComparisonTable : public QTreeWidget {
    Q_OBJECT
public:
    explicit ComparisonTable(QWidget* parent = nullptr);

    void show_rows(const std::vector<ComparisonRow>& rows, ComparisonScale scale);

signals:
    /// By a double click or Return. `row` indexes the rows as they were given.
    void row_activated(std::size_t row);
};

} // namespace sledscope
