#include "widgets/compare/comparison_picker.h"

#include "core/scenario/presets.h"
#include "core/scheduling/policy.h"
#include "widgets/controls/labels.h"
#include "widgets/translated.h"

#include <QFileInfo>

namespace sledscope {
namespace {

void add_entry(QTreeWidgetItem& list, const QString& label, const QString& name,
               const QString& help, bool is_ticked) {
    auto* item = new QTreeWidgetItem({label});
    item->setData(0, Qt::UserRole, name);
    item->setToolTip(0, plain_tooltip(help));
    item->setCheckState(0, is_ticked ? Qt::Checked : Qt::Unchecked);
    list.addChild(item);
    list.setHidden(false);
}

std::string name_of(const QTreeWidgetItem& item) {
    return item.data(0, Qt::UserRole).toString().toStdString();
}

std::vector<std::string> names_in(const QTreeWidgetItem& list, Qt::CheckState state = Qt::Checked) {
    std::vector<std::string> names;
    for (int i = 0; i < list.childCount(); ++i) {
        if (list.child(i)->checkState(0) == state) {
            names.push_back(name_of(*list.child(i)));
        }
    }
    return names;
}

void tick(QTreeWidgetItem& list, const std::vector<std::string>& names) {
    for (int i = 0; i < list.childCount(); ++i) {
        const std::string name = name_of(*list.child(i));
        const bool is_wanted = names.empty() ? name.empty() : std::ranges::count(names, name) > 0;
        list.child(i)->setCheckState(0, is_wanted ? Qt::Checked : Qt::Unchecked);
    }
}

} // namespace

ComparisonPicker::ComparisonPicker(QWidget* parent)
    : QTreeWidget(parent),
      workloads_(add_list(tr("Workloads"), tr("The present one"))),
      traces_(add_list(tr("Traces"), {})),
      devices_(add_list(tr("Devices"), tr("The present one"))),
      policies_(add_list(tr("Schedulers"), tr("The present one"))),
      pin_list_(add_list(tr("Pinned"), {})) {
    setAccessibleName(tr("What to compare"));
    setHeaderHidden(true);
    setFrameShape(QFrame::NoFrame);
    setIndentation(fontMetrics().height() * 3 / 4);
    for (const auto& [list, kind] :
         {std::pair(workloads_, PresetKind::workload), {devices_, PresetKind::device}}) {
        for (const Preset& entry : presets(kind)) {
            add_entry(*list, translated(entry.title), to_qstring(entry.name),
                      translated(entry.source), false);
        }
    }
    for (const Policy& entry : policies()) {
        add_entry(*policies_, to_qstring(entry.choice.name), to_qstring(entry.choice.name),
                  translated(entry.choice.label), false);
    }
    connect(this, &QTreeWidget::itemChanged, this, &ComparisonPicker::changed);
}

ComparisonChoice ComparisonPicker::choice() const {
    ComparisonChoice chosen{names_in(*workloads_), names_in(*traces_), names_in(*devices_),
                            names_in(*policies_), pins_};
    const std::vector<std::string> unticked = names_in(*pin_list_, Qt::Unchecked);
    std::erase_if(chosen.pins,
                  [&](const Pin& pin) { return std::ranges::count(unticked, pin.name) > 0; });
    return chosen;
}

void ComparisonPicker::set_choice(const ComparisonChoice& choice) {
    {
        const QSignalBlocker quiet(this);
        tick(*workloads_, choice.workloads);
        tick(*devices_, choice.devices);
        tick(*policies_, choice.policies);
    }
    emit changed();
}

void ComparisonPicker::add_trace(const QString& path) {
    add_entry(*traces_, QFileInfo(path).fileName(), path, path, true);
    scrollToItem(traces_->child(traces_->childCount() - 1));
    emit changed();
}

void ComparisonPicker::show_pins(const std::vector<Pin>& pins) {
    const std::vector<std::string> unticked = names_in(*pin_list_, Qt::Unchecked);
    qDeleteAll(pin_list_->takeChildren());
    pin_list_->setHidden(true);
    pins_ = pins;
    for (const Pin& pin : pins) {
        add_entry(*pin_list_, to_qstring(pin.name), to_qstring(pin.name), {},
                  std::ranges::count(unticked, pin.name) == 0);
    }
    emit changed();
}

QTreeWidgetItem* ComparisonPicker::add_list(const QString& title, const QString& own_label) {
    auto* list = new QTreeWidgetItem(this, {title});
    QFont bold;
    bold.setBold(true);
    list->setFont(0, bold);
    list->setExpanded(true);
    list->setHidden(true);
    if (!own_label.isEmpty()) {
        add_entry(*list, own_label, {}, {}, true);
    }
    return list;
}

} // namespace sledscope
