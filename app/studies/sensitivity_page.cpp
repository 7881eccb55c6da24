#include "app/studies/sensitivity_page.h"

#include "widgets/controls/labels.h"
#include "widgets/format.h"
#include "widgets/studies/point_chart.h"
#include "widgets/studies/study_controls.h"
#include "widgets/studies/study_text.h"
#include "widgets/studies/tornado_figure.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QEvent>

namespace sledscope {
namespace {

std::pair<const Parameter&, const Swing::End&> end_of(const Sensitivity& all, std::size_t mark) {
    const Swing& swing = all.swings[mark / 2];
    return {*swing.parameter, mark % 2 == 0 ? swing.low : swing.high};
}

} // namespace

SensitivityPage::SensitivityPage(Document& document, ViewBoard& board)
    : StudyPage(document, board),
      result_(measure_combo("sensitivity_result", tr("Result"))),
      step_(new NumberBox("step_percent", tr("Move each parameter by"), {1, 90}, 1, "%")),
      job_bar_(new JobBar),
      chart_(new PointChart),
      detail_(new PlainLabel),
      notices_(new PlainLabel({}, PlainLabel::Tone::warning)) {
    notices_->setObjectName("sensitivity_notices");
    notices_->set_wrapping();
    setObjectName("sensitivity");
    board.place("tornado", *chart_);
    chart_->installEventFilter(this); // It has as many rows as there is room for.
    detail_->setObjectName("swing_detail");
    detail_->set_wrapping();
    detail_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    with_line_height(*this, [this](int line_px) { detail_->setFixedHeight(3 * line_px); });
    result_->setMinimumContentsLength(20);
    step_->setStepType(NumberBox::DefaultStepType);
    step_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    auto* bar = new QHBoxLayout;
    for (QWidget* control : std::array<QWidget*, 2>{result_, step_}) {
        bar->addWidget(new PlainLabel(control->accessibleName()));
        bar->addWidget(control);
        bar->addSpacing(8);
    }
    bar->addWidget(job_bar_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 6, 0, 0);
    column->addLayout(bar);
    column->addWidget(notices_);
    column->addWidget(chart_, 1);
    column->addWidget(detail_);

    const auto report = [this] {
        Study changed = study();
        changed.sensitivity = {chosen_measure(*result_), step_->value()};
        edit_study(changed);
    };
    connect(result_, &QComboBox::activated, this, report);
    connect(step_, &NumberBox::valueChanged, this, report);
    connect(chart_, &PointChart::pointed_at, this, &SensitivityPage::show_end);
    connect(chart_, &PointChart::chosen, this, [this](std::size_t mark) {
        const auto [moved, end] = end_of(*sensitivity_, mark);
        this->document().set(moved, end.value);
    });
    connect(job_bar_, &JobBar::run_wanted, this, &SensitivityPage::start);
    connect(job_bar_, &JobBar::cancel_wanted, this, [this] {
        job_.cancel();
        sensitivity_.reset();
        message_ = tr("Cancelled.");
        show_chart();
    });
    connect(&job_, &LatestJob::progressed, this, &SensitivityPage::show_progress);
    connect(&job_, &LatestJob::busy_changed, this, [this] {
        show_progress(0);
        show_chart();
    });
    connect(&job_, &LatestJob::failed, this, [this](const InputError& fault) {
        sensitivity_.reset();
        message_ = translated(fault.text());
        show_chart();
    });
}

bool SensitivityPage::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        QMetaObject::invokeMethod(this, &SensitivityPage::show_chart, Qt::QueuedConnection);
    }
    return false;
}

void SensitivityPage::refresh() {
    show_measure(*result_, study().sensitivity.result);
    step_->show_value(study().sensitivity.step_percent);
    if (Question wanted{settings(), study().loads, study().sensitivity.step_percent};
        asked_ != wanted) {
        asked_ = std::move(wanted);
        start();
    }
    show_chart();
}

void SensitivityPage::start() {
    message_.clear();
    job_.start(
        [this, asked = *asked_,
         cache = document().cache()](const JobControl& control) -> LatestJob::Finish {
            return [this, found = sensitivity_of(asked.settings, asked.loads, asked.step_percent,
                                                 *cache, control)] {
                sensitivity_ = found;
                show_chart();
            };
        },
        document().stale_rule());
}

void SensitivityPage::show_chart() {
    const QString across = across_text(study().loads);
    QStringList notices = {across.isEmpty() ? across : across + '.'};
    for (const Text& notice : sensitivity_
                                  ? notices_of(*sensitivity_, document().scenario(), study().loads)
                                  : std::vector<Text>()) {
        notices.append(translated(notice));
    }
    notices.removeAll(QString());
    notices_->show_text(notices.join(' '));

    // The title, the legend and the axis take about six lines, and a row's label one and a half.
    const int rows = (chart_->height() / fontMetrics().height() - 6) * 10 / 16;
    chart_->show_figure(sensitivity_
                            ? tornado_figure(*sensitivity_, *study().sensitivity.result,
                                             static_cast<std::size_t>(std::clamp(rows, 3, 20)))
                            : MarkedFigure{message_figure({}, message_)});
    board().results.sensitivity =
        sensitivity_ && !job_.is_busy() ? std::make_shared<Sensitivity>(*sensitivity_) : nullptr;
    if (const auto* plot = std::get_if<Plot>(&chart_->figure().content)) {
        document().note_view(view_table::tornado,
                             [&](ViewSettings& view) { view.rows = plot->y.categories.size(); });
    }
    chart_->set_pointed(std::nullopt);
    show_end(std::nullopt);
}

void SensitivityPage::show_end(std::optional<std::size_t> mark) {
    detail_->set_tone(mark ? PlainLabel::Tone::normal : PlainLabel::Tone::muted);
    if (!sensitivity_) {
        detail_->clear();
    } else if (mark) {
        const auto [moved, end] = end_of(*sensitivity_, *mark);
        const Measure& result = *study().sensitivity.result;
        const QString text = tr("%1\n%2: %3, from %4");
        detail_->setText(text.arg(setting_text({&moved, {end.value}}, 0), heading_of(result),
                                  mean_text(end.outcome, result),
                                  mean_text(sensitivity_->present, result)));
    } else {
        QStringList zeros;
        for (const Parameter* entry : sensitivity_->left_out) {
            zeros.append(translated(entry->label));
        }
        detail_->setText(
            tr("Click the end of a bar to load that value. A missing side is infeasible or changes "
               "nothing.") +
            (zeros.isEmpty()
                 ? ""
                 : '\n' + tr("Left out, since they are zero: %1.").arg(zeros.join(", "))));
    }
}

void SensitivityPage::show_progress(double share) {
    if (job_.is_busy()) {
        job_bar_->show_running(tr("Running…"), share);
    } else {
        job_bar_->show_resting({}, tr("Run again"));
    }
}

} // namespace sledscope
