#include "app/files/trace_opener.h"

#include "app/files/import_dialog.h"
#include "widgets/controls/labels.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QProgressDialog>
#include <QPushButton>
#include <QStatusBar>

namespace sledscope {
namespace {

constexpr int patience_ms = 400;
constexpr int progress_steps = 100;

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
            [this] { show_dialog(document_.scenario().trace); });
    connect(&document, &Document::run_changed, this, &TraceOpener::update_offer);
    connect(&document, &Document::fault_changed, this, &TraceOpener::update_offer);
    connect(&job_, &LatestJob::progressed, this, &TraceOpener::show_progress);
    // Queued, so that the progress dialog has gone by then.
    connect(&job_, &LatestJob::failed, this, [this] {
        QMetaObject::invokeMethod(
            this, [this, failed = pending_] { show_dialog(failed); }, Qt::QueuedConnection);
    });
    connect(&job_, &LatestJob::busy_changed, this, [this](bool is_busy) {
        if (!is_busy) {
            delete std::exchange(progress_, nullptr);
        }
    });
}

void TraceOpener::open(const QString& path) {
    pending_ = {};
    pending_.path = path.toStdString();
    job_.start([this, cache = document_.cache(),
                settings = pending_](const JobControl& control) -> LatestJob::Finish {
        cache->trace(settings, control);
        return [this, settings] { use(settings); };
    });

    delete progress_;
    progress_ = new QProgressDialog(&window_);
    progress_->setWindowTitle(tr("Opening a trace"));
    progress_->setLabel(new PlainLabel(tr("Reading %1…").arg(file_name(pending_))));
    progress_->setRange(0, progress_steps);
    progress_->setAutoReset(false);
    progress_->setMinimumDuration(patience_ms);
    progress_->setValue(0);
    connect(progress_, &QProgressDialog::canceled, &job_, &LatestJob::cancel);
}

void TraceOpener::show_dialog(const TraceSettings& settings) {
    auto* dialog = new ImportDialog(settings, document_.cache(), &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        checked_ = reading_part(dialog->settings());
        use(dialog->settings());
    });
    dialog->open();
}

void TraceOpener::use(const TraceSettings& settings) {
    document_.restore_own();
    Scenario scenario = document_.scenario();
    if (scenario.trace == settings) {
        document_.rerun(); // The file may have changed.
    }
    scenario.trace = settings;
    document_.edit(scenario, tr("Open %1").arg(without_mnemonics(file_name(settings))));
    emit opened(to_qstring(settings.path));
}

void TraceOpener::show_progress(double share) {
    if (progress_ != nullptr && !progress_->wasCanceled()) {
        progress_->setValue(qRound(share * progress_steps));
    }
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
