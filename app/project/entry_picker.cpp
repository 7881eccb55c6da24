#include "app/project/entry_picker.h"

#include "core/project/names.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/slider.h"
#include "widgets/translated.h"

#include <QComboBox>
#include <QGridLayout>
#include <QMenu>
#include <QToolButton>

namespace sledscope {
namespace {

EntryId current_of(const Project& project, EntryKind kind) {
    return {kind, kind == EntryKind::design ? project.current_design : project.current_workload};
}

void show_entries(QComboBox& box, const Project& project, EntryKind kind) {
    QStringList labels;
    for (const EntryName& name :
         kind == EntryKind::design ? names_of(project.designs) : names_of(project.workloads)) {
        labels.append(translated(name.label));
    }
    show_items(box, labels);
    box.setCurrentIndex(static_cast<int>(current_of(project, kind).index));
}

} // namespace

EntryPicker::EntryPicker(Document& document, EntryActions& actions, QWidget* parent)
    : QWidget(parent) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 6, 0, 0);
    grid->setSpacing(3);
    grid->setColumnStretch(1, 1);
    const auto add_row = [&](EntryKind kind, const QString& name, const QString& caption,
                             const QString& help) {
        auto* box = new QComboBox;
        box->setObjectName(name + "_entries");
        box->setAccessibleName(caption);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        ignore_wheel_unless_focused(*box);
        auto* more = new QToolButton;
        more->setObjectName(name + "_menu");
        more->setText("…");
        more->setToolTip(help);
        more->setAccessibleName(help);
        more->setPopupMode(QToolButton::InstantPopup);
        more->setMenu(new QMenu(more));
        const int row = static_cast<int>(kind);
        grid->addWidget(new PlainLabel(caption, PlainLabel::Tone::muted), row, 0);
        grid->addWidget(box, row, 1);
        grid->addWidget(more, row, 2);

        connect(box, &QComboBox::activated, &actions, [&actions, kind](int index) {
            actions.put_under_sliders({kind, static_cast<std::size_t>(index)});
        });
        connect(more->menu(), &QMenu::aboutToShow, &actions, [&document, &actions, more, kind] {
            actions.fill(*more->menu(), current_of(document.project(), kind));
        });
        const auto refresh = [&document, box, kind] {
            show_entries(*box, document.project(), kind);
        };
        connect(&document, &Document::project_changed, box, refresh);
        refresh();
    };
    add_row(EntryKind::design, "design", tr("Design"),
            tr("Rename, duplicate or delete this design"));
    add_row(EntryKind::workload, "workload", tr("Runs on"),
            tr("Rename, duplicate or delete this workload"));
}

} // namespace sledscope
