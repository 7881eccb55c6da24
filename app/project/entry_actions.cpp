#include "app/project/entry_actions.h"

#include "app/files/trace_opener.h"
#include "app/window/message_box.h"
#include "core/project/names.h"
#include "widgets/controls/labels.h"
#include "widgets/translated.h"

#include <QInputDialog>
#include <QMenu>

namespace sledscope {

EntryActions::EntryActions(Document& document, TraceOpener& traces, QWidget& window)
    : QObject(&window), document_(document), traces_(traces), window_(window) {}

void EntryActions::fill(QMenu& menu, EntryId entry) {
    const Project& project = document_.project();
    const bool is_design = entry.kind == EntryKind::design;
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& act) {
        QAction* action = menu.addAction(text, this, act);
        action->setObjectName(name);
        return action;
    };
    menu.clear();
    if (entry.index != (is_design ? project.current_design : project.current_workload)) {
        add("put_under_sliders", tr("Put under the &sliders"),
            [this, entry] { put_under_sliders(entry); });
        if (is_design) {
            add("use_as_baseline", tr("Use as the &baseline"), [this, entry] {
                attempt(tr("Baseline"),
                        [&](Project& changed) { set_baseline(changed, entry.index); });
            });
        }
    }
    add("rename", tr("&Rename…"), [this, entry] { rename(entry); });
    add("duplicate", tr("D&uplicate"), [this, entry] {
        const std::string name = tr("Copy of %1").arg(label_of(entry)).toStdString();
        attempt(tr("Duplicate"), [&](Project& changed) { duplicate_entry(changed, entry, name); });
    });
    if (!is_design && project.workloads.at(entry.index).is_trace()) {
        add("how_it_is_read", tr("&How this trace is read…"),
            [this, entry] { traces_.edit_reading(entry.index); });
    }
    add("delete", tr("&Delete"), [this, entry] {
        remove(entry);
    })->setEnabled((is_design ? project.designs.size() : project.workloads.size()) > 1);
}

void EntryActions::put_under_sliders(EntryId entry) {
    attempt(tr("Put under the sliders"), [&](Project& project) { make_current(project, entry); });
}

void EntryActions::rename(EntryId entry) {
    const Project& project = document_.project();
    const bool is_design = entry.kind == EntryKind::design;
    auto* dialog = new QInputDialog(&window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(is_design ? tr("Rename the design") : tr("Rename the workload"));
    dialog->setLabelText(tr("Name. Left empty, it follows the preset or the file:"));
    dialog->setTextValue(to_qstring(is_design ? project.designs.at(entry.index).name
                                              : project.workloads.at(entry.index).name));
    connect(dialog, &QInputDialog::textValueSelected, this, [this, entry](const QString& name) {
        attempt(tr("Rename"),
                [&](Project& changed) { rename_entry(changed, entry, name.toStdString()); });
    });
    dialog->open();
}

void EntryActions::remove(EntryId entry) {
    attempt(tr("Delete %1").arg(without_mnemonics(label_of(entry))),
            [&](Project& project) { remove_entry(project, entry); });
}

QString EntryActions::label_of(EntryId entry) const {
    const Project& project = document_.project();
    return translated(
        (entry.kind == EntryKind::design ? names_of(project.designs) : names_of(project.workloads))
            .at(entry.index)
            .label);
}

void EntryActions::attempt(const QString& description, const std::function<void(Project&)>& how) {
    try {
        document_.change(description, how);
    } catch (const InputError& error) {
        tell(window_, tr("Nothing was changed"), translated(error.text()));
    }
}

} // namespace sledscope
