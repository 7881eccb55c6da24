#include "widgets/studies/workload_list.h"

#include "core/project/names.h"
#include "widgets/controls/labels.h"
#include "widgets/studies/editor_parts.h"
#include "widgets/studies/study_controls.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QListWidget>
#include <QPushButton>

#include <algorithm>

namespace sledscope {

WorkloadList::WorkloadList(QWidget* parent)
    : QWidget(parent), list_(new QListWidget), combine_(narrow_combo("combine", tr("Judge by"))) {
    list_->setObjectName("studied_workloads");
    list_->setAccessibleName(tr("Run on"));
    list_->setToolTip(
        tr("Each design runs on every workload that is ticked, and must meet the constraints on "
           "each. With none ticked, it runs on the one in the sliders."));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setTextElideMode(Qt::ElideMiddle);
    combine_->addItems({tr("the worst"), tr("the mean"), tr("the sum")});
    QPushButton* add = push_button("add_studied_traces", tr("Add traces…"));

    QVBoxLayout* column = column_in(this);
    add_heading(*column, list_->accessibleName());
    column->addWidget(list_);
    column->addWidget(add);
    column->addWidget(labelled(combine_));

    connect(add, &QPushButton::clicked, this, &WorkloadList::traces_wanted);
    connect(combine_, &QComboBox::activated, this,
            [this](int choice) { emit combine_chosen(static_cast<Combine>(choice)); });
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        emit ticked(static_cast<std::size_t>(list_->row(item)), item->checkState() == Qt::Checked);
    });
}

void WorkloadList::show_project(const Project& project, Combine combine) {
    const QSignalBlocker quiet(list_);
    const std::vector<EntryName> names = names_of(project.workloads);
    const auto count = static_cast<int>(names.size());
    // Items are kept, since one of them may be reporting its tick.
    while (list_->count() > count) {
        const std::unique_ptr<QListWidgetItem> spare(list_->takeItem(count));
    }
    for (int row = 0; row < count; ++row) {
        QListWidgetItem* item =
            row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
        const auto place = static_cast<std::size_t>(row);
        item->setText(translated(names[place].label));
        item->setCheckState(project.workloads[place].is_studied ? Qt::Checked : Qt::Unchecked);
    }
    constexpr int most_rows = 5;
    list_->setFixedHeight(std::min(count, most_rows) * list_->sizeHintForRow(0) +
                          2 * list_->frameWidth());
    combine_->setCurrentIndex(static_cast<int>(combine));
    combine_->parentWidget()->setVisible(
        combine != Combine::worst ||
        std::ranges::count_if(project.workloads, &NamedWorkload::is_studied) > 1);
}

} // namespace sledscope
