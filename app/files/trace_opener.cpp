#include "app/files/trace_opener.h"

#include "app/files/import_dialog.h"
#include "app/files/job_progress.h"
#include "core/project/edits.h"
#include "widgets/controls/labels.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>
#include <QStatusBar>

namespace sledscope {
namespace {

QString file_name(const TraceSettings& settings) {
    return QFileInfo(to_qstring(settings.path)).fileName();
}

} // namespace

TraceOpener::TraceOpener(Document& document, QMainWindow& window)
    : document_(document), window_(window), offer_(new QWidget(&window)), reason_(new PlainLabel) {
    auto* check = new QPushButton(tr("Check how it is read…"));
    check->setObjectName("check_import");
    auto* row = new QHBoxLayout(offer_);
    row->setContentsMargins(6, 0, 6, 2);
    row->addStretch();
    row->addWidget(reason_);
    row->addWidget(check);
    window.statusBar()->setSizeGripEnabled(false);
    window.statusBar()->addPermanentWidget(offer_, 1);
    update_offer();

    connect(check, &QPushButton::clicked, this,
            [this] { edit_reading(document_.project().current_workload); });
    connect(&document, &Document::run_changed, this, &TraceOpener::update_offer);
    connect(&document, &Document::fault_changed, this, &TraceOpener::update_offer);

    // Queued, so that the progress dialog has gone by then.
    connect(&job_, &LatestJob::failed, this, [this] {
        QMetaObject::invokeMethod(
            this,
            [this, failed = pending_] {
                show_dialog(failed, std::bind_front(&TraceOpener::use, this));
            },
            Qt::QueuedConnection);
    });
}

void TraceOpener::open(const QString& path) {
    pending_ = settings_for(path);
    job_.start([this, cache = document_.caches()->of(pending_),
                settings = pending_](const JobControl& control) -> LatestJob::Finish {
        cache->trace(settings, control);
        return [this, settings] { use(settings); };
    });

    delete progress_;
    progress_ = show_progress(job_, window_, tr("Opening a trace"),
                              tr("Reading %1…").arg(file_name(pending_)));
}

void TraceOpener::import(const QString& path) {
    show_dialog(settings_for(path), std::bind_front(&TraceOpener::use, this));
}

void TraceOpener::edit_reading(std::size_t workload) {
    show_dialog(document_.project().workloads.at(workload).trace,
                [this, workload](const TraceSettings& settings) {
                    if (settings == document_.scenario().trace) {
                        document_.rerun(); // The file may have changed.
                    }
                    document_.change(tr("How a trace is read"), [&](Project& project) {
                        project.workloads.at(workload).trace = settings;
                    });
                });
}

TraceSettings TraceOpener::settings_for(const QString& path) const {
    const Project& project = document_.own_project();
    const auto is_that_file = [&](const NamedWorkload& entry) {
        return entry.trace.path == path.toStdString();
    };
    const auto known = std::ranges::find_if(project.workloads, is_that_file);
    if (is_that_file(project.workload())) {
        return project.workload().trace;
    }
    return known != project.workloads.end() ? known->trace
                                            : with_new_trace(project, path.toStdString()).trace;
}

void TraceOpener::show_dialog(const TraceSettings& settings,
                              const std::function<void(const TraceSettings&)>& accept) {
    auto* dialog = new ImportDialog(settings, document_.caches(), &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, accept] {
        checked_ = reading_part(dialog->settings());
        accept(dialog->settings());
    });
    dialog->open();
}

void TraceOpener::use(const TraceSettings& settings) {
    document_.restore_own();
    if (document_.scenario().trace == settings) {
        document_.rerun(); // The file may have changed.
    } else {
        document_.change(
            tr("Open %1").arg(without_mnemonics(file_name(settings))), [&](Project& project) {
                Scenario scenario = with_new_trace(project, settings.path);
                scenario.trace = settings;
                if (const auto known =
                        std::ranges::find(project.workloads, settings, &NamedWorkload::trace);
                    known != project.workloads.end()) {
                    scenario.workload = known->workload;
                }
                use_workload(project, scenario);
            });
    }
    emit opened(to_qstring(settings.path));
}

void TraceOpener::update_offer() {
    const TraceSettings& settings = document_.scenario().trace;
    const InputError* fault = document_.fault();
    const auto is_about_reading = [](const std::string& key) {
        return key.starts_with("trace.") && key != "trace.fit";
    };
    const bool has_failed =
        fault != nullptr && std::ranges::any_of(fault->keys(), is_about_reading);
    const bool has_guess =
        document_.cache()->has_guessed(settings) && reading_part(settings) != checked_;
    reason_->setText(has_failed ? tr("The trace cannot be used as it is read now.")
                                : tr("Something about this trace had to be guessed."));
    window_.statusBar()->setVisible(has_failed || has_guess);
}

} // namespace sledscope
