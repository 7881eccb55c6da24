#include "widgets/compare/comparison_list.h"

#include "widgets/controls/labels.h"
#include "widgets/format.h"
#include "widgets/theme.h"
#include "widgets/translated.h"

#include <QHeaderView>
#include <QListWidget>
#include <QScrollBar>
#include <QTreeWidget>

namespace sledscope {
namespace {

// The notes stand beside the names, where no scrolling can hide them.
constexpr int notes_column = 2;
constexpr int first_number_column = 3;

int column_of(std::string_view sort_key) {
    const std::vector<std::string_view> keys = ComparisonTable::sort_keys();
    const auto place = static_cast<int>(std::ranges::find(keys, sort_key) - keys.begin());
    return place < notes_column ? place : place + 1;
}

} // namespace

ComparisonList::ComparisonList(QWidget* parent)
    : QSplitter(Qt::Vertical, parent), lines_(new QTreeWidget), notes_(new QListWidget) {
    lines_->setObjectName("compare_table");
    lines_->setAccessibleName(tr("The figures of the comparison"));
    lines_->setRootIsDecorated(false);
    lines_->setAlternatingRowColors(true);
    lines_->setUniformRowHeights(true);
    lines_->setFrameShape(QFrame::NoFrame);
    QHeaderView* header = lines_->header();
    header->setSectionsClickable(true);
    header->setSortIndicatorShown(true);
    header->setSortIndicatorClearable(true);
    header->setStretchLastSection(false);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    notes_->setObjectName("compare_notes");
    notes_->setAccessibleName(tr("Notes"));
    notes_->setWordWrap(true);
    notes_->setTextElideMode(Qt::ElideNone);
    notes_->setResizeMode(QListView::Adjust);
    notes_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    notes_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    notes_->setSelectionMode(QAbstractItemView::NoSelection);
    notes_->setFrameShape(QFrame::NoFrame);
    with_line_height(*this, [this](int line_px) { notes_->setMinimumHeight(2 * line_px); });
    addWidget(lines_);
    addWidget(notes_);
    setChildrenCollapsible(false);
    setSizes({7000, 3000});

    connect(lines_, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) {
        emit row_activated(
            table_.lines.at(static_cast<std::size_t>(lines_->indexOfTopLevelItem(item))).row);
    });
    connect(lines_, &QTreeWidget::currentItemChanged, this, &ComparisonList::show_notes);
    connect(header, &QHeaderView::sortIndicatorChanged, this,
            [this](int column, Qt::SortOrder order) {
                std::string sort;
                for (const std::string_view key : ComparisonTable::sort_keys()) {
                    if (column_of(key) == column) {
                        sort.append(order == Qt::DescendingOrder ? "-" : "").append(key);
                    }
                }
                emit sort_wanted(sort);
            });
}

void ComparisonList::show_rows(std::span<const ComparisonRow> rows, ComparisonScale scale,
                               std::string_view sort) {
    table_ = ComparisonTable(rows, sort);
    const bool is_relative = scale == ComparisonScale::relative;
    QStringList headings = {tr("Workload"), tr("Design"), tr("Notes")};
    for (const ComparisonTable::Column& column : ComparisonTable::columns()) {
        headings.append(QString("%1\n(%2)")
                            .arg(translated(column.heading),
                                 is_relative ? "%" : to_qstring(column.measure->unit)));
    }
    lines_->setHeaderLabels(headings);
    {
        const QSignalBlocker quiet(lines_->header());
        const bool is_downward = sort.starts_with('-');
        lines_->header()->setSortIndicator(
            sort.empty() ? -1 : column_of(sort.substr(is_downward ? 1 : 0)),
            is_downward ? Qt::DescendingOrder : Qt::AscendingOrder);
    }

    // The items are kept, so that the chosen row and the scrolling stay through a drag.
    const auto count = static_cast<int>(table_.lines.size());
    const QSignalBlocker quiet(lines_);
    while (lines_->topLevelItemCount() > count) {
        delete lines_->topLevelItem(count);
    }
    for (int i = 0; i < count; ++i) {
        const ComparisonTable::Line& line = table_.lines[static_cast<std::size_t>(i)];
        QTreeWidgetItem* item =
            i < lines_->topLevelItemCount() ? lines_->topLevelItem(i) : new QTreeWidgetItem(lines_);
        item->setText(0, translated(line.workload));
        item->setText(1, translated(line.design));
        item->setText(notes_column, to_qstring(line.note_marks()));
        QStringList help;
        for (const std::size_t note : line.notes) {
            help.append(translated(table_.notes[note]));
        }
        help.append(tr("Double-click to put this under the sliders."));
        for (int column = 0; column <= notes_column; ++column) {
            item->setToolTip(column, plain_tooltip(help.join('\n')));
        }
        const auto first = std::ranges::find_if(rows, [&](const ComparisonRow& row) {
            return row.group == rows[line.row].group && row.summary;
        });
        int place = first_number_column;
        for (const ComparisonTable::Column& column : ComparisonTable::columns()) {
            QString text = "–";
            if (const std::optional<Summary>& summary = rows[line.row].summary) {
                const double whole = is_relative ? column.measure->of(*first->summary) / 100
                                                 : column.measure->unit_size;
                text = whole > 0 ? format_number(column.measure->of(*summary) / whole) : text;
            }
            item->setText(place, text);
            item->setTextAlignment(place++, Qt::AlignRight | Qt::AlignVCenter);
        }
    }
    lines_->setColumnHidden(notes_column, table_.notes.empty());
    show_notes();
}

void ComparisonList::show_notes() {
    const int chosen = lines_->indexOfTopLevelItem(lines_->currentItem());
    const int scrolled = notes_->verticalScrollBar()->value();
    notes_->clear();
    const QListWidgetItem* first_of_chosen = nullptr;
    for (std::size_t note = 0; note < table_.notes.size(); ++note) {
        auto* item = new QListWidgetItem(
            QString("%1. ").arg(note + 1) + translated(table_.notes[note]), notes_);
        if (chosen >= 0 &&
            std::ranges::count(table_.lines[static_cast<std::size_t>(chosen)].notes, note) > 0) {
            const Theme theme = Theme::of(palette());
            item->setBackground(theme.tint(theme.accent, 0.2));
            first_of_chosen = first_of_chosen ? first_of_chosen : item;
        }
    }
    notes_->setVisible(!table_.notes.empty());
    notes_->verticalScrollBar()->setValue(scrolled);
    notes_->scrollToItem(first_of_chosen);
}

} // namespace sledscope
