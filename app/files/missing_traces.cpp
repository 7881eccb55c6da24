#include "app/files/missing_traces.h"

#include "app/window/message_box.h"
#include "core/project/edits.h"
#include "core/support/byte_stream.h"
#include "core/support/files.h"
#include "widgets/translated.h"

#include <QFileDialog>

namespace sledscope {
namespace {

bool is_there(const std::string& trace) {
    const std::filesystem::path path = path_from_utf8(trace);
    return can_reread(path) || is_pipe(path);
}

void do_without(Project& project, const std::string& trace) {
    for (NamedWorkload& entry : project.workloads) {
        entry.is_compared = entry.is_compared && entry.trace.path != trace;
    }
    if (project.workload().trace.path == trace) {
        const auto other = std::ranges::find_if(project.workloads, [](const NamedWorkload& entry) {
            return !entry.is_trace() || is_there(entry.trace.path);
        });
        const Scenario scenario = other == project.workloads.end()
                                      ? default_scenario()
                                      : scenario_of(project.design(), *other);
        make_current(project, add_workload(project, scenario));
    }
}

} // namespace

bool find_missing_traces(Project& project, QWidget& window, const QString& folder) {
    QString found_in;
    for (const std::string& trace : trace_paths(project)) {
        if (is_there(trace)) {
            continue;
        }
        const QString name = QFileInfo(to_qstring(trace)).fileName();
        // Traces tend to move together.
        QString found = found_in.isEmpty() ? QString() : QDir(found_in).filePath(name);
        if (!QFileInfo(found).isFile()) {
            const auto answer = ask(window, Ui::tr("Where is the trace?"),
                                    Ui::tr("This project has a trace that is no longer here:\n%1")
                                        .arg(QDir::toNativeSeparators(to_qstring(trace))),
                                    {{Ui::tr("&Locate it…"), QMessageBox::AcceptRole},
                                     {Ui::tr("Open &without it"), QMessageBox::DestructiveRole},
                                     {Ui::tr("Cancel"), QMessageBox::RejectRole}});
            if (answer == QMessageBox::DestructiveRole) {
                do_without(project, trace);
                continue;
            }
            found =
                answer == QMessageBox::AcceptRole
                    ? QFileDialog::getOpenFileName(&window, Ui::tr("Locate %1").arg(name), folder)
                    : QString();
        }
        if (found.isEmpty()) {
            return false;
        }
        found_in = QFileInfo(found).path();
        change_trace_paths(project, [&](const std::string& path) {
            return path == trace ? found.toStdString() : path;
        });
    }
    return true;
}

} // namespace sledscope
