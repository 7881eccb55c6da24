#include "app/files/import_dialog.h"

#include "widgets/controls/labels.h"
#include "widgets/import/trace_description.h"
#include "widgets/import/trace_form.h"
#include "widgets/import/trace_preview.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>

namespace sledscope {
namespace {

constexpr std::size_t shown_file_rows = 30;

} // namespace

ImportDialog::ImportDialog(const TraceSettings& settings, std::shared_ptr<WorkloadCaches> caches,
                           QWidget* parent)
    : QDialog(parent),
      caches_(std::move(caches)),
      form_(new TraceForm(settings)),
      preview_(new TracePreview),
      message_(new PlainLabel),
      progress_(new QProgressBar),
      stop_(new QPushButton(tr("Stop reading"))) {
    const QString name = QFileInfo(to_qstring(settings.path)).fileName();
    setWindowTitle(tr("Import %1").arg(QString(name).replace("[*]", "[*][*]")));
    message_->setObjectName("message");
    message_->set_wrapping();
    message_->hide();
    progress_->setAccessibleName(tr("Progress"));
    progress_->setTextVisible(false);
    stop_->setObjectName("stop");
    stop_->setAutoDefault(false);

    auto* scroll = new QScrollArea;
    scroll->setWidget(form_);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFixedWidth(form_->sizeHint().width() +
                          scroll->verticalScrollBar()->sizeHint().width());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(tr("&Use this trace"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("accept");
    auto* layout = new QGridLayout(this);
    auto* right = new QVBoxLayout;
    right->addWidget(message_);
    right->addWidget(preview_, 1);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(progress_, 1);
    bottom->addWidget(stop_);
    bottom->addWidget(buttons, 1);
    layout->addWidget(scroll, 0, 0);
    layout->addLayout(right, 0, 1);
    layout->addLayout(bottom, 1, 0, 1, 2);
    accept_->setDefault(true);
    resize((QSize(74, 44) * fontMetrics().height())
               .boundedTo(screen()->availableSize() - QSize(40, 70)));

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(form_, &TraceForm::changed, this, &ImportDialog::read);
    connect(stop_, &QPushButton::clicked, this, [this] {
        job_.cancel();
        show_message(tr("Reading was stopped. Change a setting to read again; “Read at most” makes "
                        "a long trace shorter."),
                     true);
    });
    connect(&job_, &LatestJob::busy_changed, progress_, &QWidget::setVisible);
    connect(&job_, &LatestJob::busy_changed, stop_, &QWidget::setVisible);
    connect(&job_, &LatestJob::progressed, this, [this](double share) {
        progress_->setRange(0, 100);
        progress_->setValue(qRound(100 * share));
    });
    connect(&job_, &LatestJob::failed, this, [this, name](const InputError& fault) {
        form_->show_trace(nullptr);
        preview_->show_no_trace();
        show_message(translated(fault.text()).replace(to_qstring(this->settings().path), name),
                     true);
    });

    head_job_.start([this, path = settings.path](const JobControl&) -> LatestJob::Finish {
        return [this, rows = first_file_rows(path, shown_file_rows)] {
            form_->show_columns(rows);
            preview_->show_file(rows);
        };
    });
    read();
}

const TraceSettings& ImportDialog::settings() const {
    return form_->settings();
}

void ImportDialog::read() {
    accept_->setEnabled(false);
    progress_->setRange(0, 0);
    job_.start([this, cache = caches_->of(settings()),
                wanted = settings()](const JobControl& control) -> LatestJob::Finish {
        const std::shared_ptr<const Trace> trace = cache->trace(wanted, control);
        const TraceSelection selection = select_requests(*trace, wanted);
        return [this, trace, notices = selection.notices,
                statistics = statistics_of(*trace, selection)] {
            form_->show_trace(trace.get());
            preview_->show_trace(*trace, statistics);
            QStringList lines;
            std::ranges::transform(notices, std::back_inserter(lines), translated);
            show_message(lines.join('\n'), false);
            accept_->setEnabled(true);
        };
    });
}

void ImportDialog::show_message(const QString& text, bool is_fault) {
    message_->set_tone(is_fault ? PlainLabel::Tone::error : PlainLabel::Tone::warning);
    message_->show_text(with_trace_labels(text));
}

} // namespace sledscope
