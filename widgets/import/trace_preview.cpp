#include "widgets/import/trace_preview.h"

#include "widgets/controls/labels.h"
#include "widgets/format.h"
#include "widgets/import/trace_description.h"
#include "widgets/translated.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QTableWidget>

namespace sledscope {
namespace {

QTableWidget* add_table(QWidget& part, const QString& title, const QString& name) {
    auto* table = new QTableWidget;
    table->setObjectName(name);
    table->setAccessibleName(title);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setTabKeyNavigation(false);
    table->setWordWrap(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(1);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 4);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* heading = new PlainLabel(title);
    set_bold(*heading);
    auto* layout = new QVBoxLayout(&part);
    layout->setContentsMargins({});
    layout->addWidget(heading);
    layout->addWidget(table, 1);
    return table;
}

/// The first row is the heading.
void fill(QTableWidget& table, const QList<QStringList>& rows) {
    table.clear();
    table.setColumnCount(static_cast<int>(rows[0].size()));
    table.setRowCount(static_cast<int>(rows.size() - 1));
    table.setHorizontalHeaderLabels(rows[0]);
    for (int row = 0; row < table.rowCount(); ++row) {
        for (int column = 0; column < rows[row + 1].size(); ++column) {
            auto* item = new QTableWidgetItem(rows[row + 1][column]);
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            if (column == 0) {
                item->setForeground(table.palette().placeholderText());
            }
            table.setItem(row, column, item);
        }
    }
    table.resizeColumnsToContents();
    for (int column = 0; column < table.columnCount(); ++column) {
        table.setColumnWidth(column, table.columnWidth(column) + table.fontMetrics().height());
    }
}

} // namespace

TracePreview::TracePreview(QWidget* parent)
    : QWidget(parent),
      file_part_(new QWidget),
      trace_part_(new QWidget),
      file_rows_(add_table(*file_part_, tr("In the file"), "file_rows")),
      requests_(add_table(*trace_part_, tr("As understood"), "requests")),
      facts_(new QGridLayout) {
    facts_->setVerticalSpacing(1);
    facts_->setHorizontalSpacing(10);
    static_cast<QVBoxLayout*>(trace_part_->layout())->addLayout(facts_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(file_part_, 1);
    layout->addWidget(trace_part_, 2);
    file_part_->hide();
    trace_part_->hide();
}

void TracePreview::show_file(const std::vector<FileRow>& rows) {
    QList<QStringList> cells = {{tr("Line")}};
    for (const FileRow& row : rows) {
        cells.append({format_count(row.line)});
        for (const std::string& cell : row.cells) {
            cells.last().append(to_qstring(cell));
        }
        while (cells[0].size() < cells.last().size()) {
            cells[0].append(tr("Column %1").arg(cells[0].size()));
        }
    }
    fill(*file_rows_, cells);
    file_part_->setVisible(!rows.empty());
}

void TracePreview::show_trace(const Trace& trace, const TraceStatistics& statistics) {
    fill(*requests_, trace_first_rows(trace));
    while (const std::unique_ptr<QLayoutItem> item{facts_->takeAt(0)}) {
        delete item->widget();
    }
    const QList<QStringList> facts = trace_statistics(trace, statistics);
    const auto rows = static_cast<int>(facts.size() + 1) / 2;
    for (int i = 0; i < facts.size(); ++i) {
        const int column = 2 * (i / rows);
        auto* value = new PlainLabel(facts[i][1]);
        value->setObjectName("fact");
        value->set_wrapping();
        facts_->addWidget(new PlainLabel(facts[i][0], PlainLabel::Tone::muted), i % rows, column);
        facts_->addWidget(value, i % rows, column + 1);
        facts_->setColumnStretch(column + 1, 1);
    }
    trace_part_->show();
}

void TracePreview::show_no_trace() {
    trace_part_->hide();
}

} // namespace sledscope
