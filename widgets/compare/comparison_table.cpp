#include "widgets/compare/comparison_table.h"

#include "widgets/controls/labels.h"
#include "widgets/format.h"
#include "widgets/translated.h"

#include <QHeaderView>
#include <QScrollBar>

#include <limits>

namespace sledscope {
namespace {

constexpr int name_columns = 2;
constexpr int number_role = Qt::UserRole;
constexpr int row_role = Qt::UserRole + 1;

struct Column {
    QString name;
    QString unit;
    double (*of)(const Summary&);
};

std::vector<Column> columns() {
    return {{Ui::tr("Response"), "ms", [](const Summary& s) { return s.response_ms.mean; }},
            {Ui::tr("p99"), "ms", [](const Summary& s) { return s.response_ms.p99; }},
            {Ui::tr("Fairness"), "σ²/μ²", [](const Summary& s) { return s.response_ms.cv2; }},
            {Ui::tr("Service"), "ms", [](const Summary& s) { return s.service_ms.mean; }},
            {Ui::tr("Energy"), "J", [](const Summary& s) { return s.energy_mj.total() / 1000; }},
            {Ui::tr("Throughput"), "1/s", [](const Summary& s) { return s.throughput_per_s; }},
            {Ui::tr("Capacity"), "GB",
             [](const Summary& s) { return static_cast<double>(s.device.capacity_bytes) / 1e9; }}};
}

class Item : public QTreeWidgetItem {
public:
    bool operator<(const QTreeWidgetItem& other) const override {
        const int column = treeWidget()->sortColumn();
        return column < name_columns ? QTreeWidgetItem::operator<(other)
                                     : data(column, number_role).toDouble() <
                                           other.data(column, number_role).toDouble();
    }
};

} // namespace

ComparisonTable::ComparisonTable(QWidget* parent) : QTreeWidget(parent) {
    setAccessibleName(tr("The figures of the comparison"));
    setRootIsDecorated(false);
    setAlternatingRowColors(true);
    setUniformRowHeights(true);
    setFrameShape(QFrame::NoFrame);
    setSortingEnabled(true);
    header()->setSortIndicator(-1, Qt::AscendingOrder);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        emit row_activated(item->data(0, row_role).toUInt());
    });
}

void ComparisonTable::show_rows(const std::vector<ComparisonRow>& rows, ComparisonScale scale) {
    const bool is_relative = scale == ComparisonScale::relative;
    const std::vector<Column> figures = columns();
    QStringList headings = {tr("Workload"), tr("Configuration")};
    for (const Column& figure : figures) {
        headings.append(QString("%1\n(%2)").arg(figure.name, is_relative ? "%" : figure.unit));
    }
    setHeaderLabels(headings << tr("Note"));

    QList<QTreeWidgetItem*> items;
    std::map<std::size_t, const Summary*> firsts;
    for (const ComparisonRow& row : rows) {
        auto* item = new Item;
        item->setData(0, row_role, static_cast<uint>(items.size()));
        item->setText(0, translated(row.workload));
        item->setText(1, translated(row.configuration));
        item->setToolTip(1, tr("Double-click to load this into the sliders"));
        int column = name_columns;
        for (const Column& figure : figures) {
            double value = std::numeric_limits<double>::infinity();
            if (row.summary) {
                const Summary& first = *firsts.emplace(row.group, &*row.summary).first->second;
                value = figure.of(*row.summary) *
                        (is_relative && figure.of(first) > 0 ? 100 / figure.of(first) : 1);
                item->setText(column, format_number(value));
            }
            item->setData(column, number_role, value);
            item->setTextAlignment(column++, Qt::AlignRight | Qt::AlignVCenter);
        }
        item->setText(column, row.summary && row.summary->is_saturated ? tr("saturated")
                                                                       : translated(row.fault));
        item->setToolTip(column, plain_tooltip(item->text(column)));
        items.append(item);
    }
    const int scrolled = verticalScrollBar()->value();
    clear();
    // Added while sorting is on, unsorted rows would come out backward.
    setSortingEnabled(false);
    addTopLevelItems(items);
    setSortingEnabled(true);
    verticalScrollBar()->setValue(scrolled);
}

} // namespace sledscope
