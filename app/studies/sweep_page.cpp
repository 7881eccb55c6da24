#include "app/studies/sweep_page.h"

#include "core/study/study_presets.h"
#include "core/study/sweep_notices.h"
#include "widgets/controls/labels.h"
#include "widgets/format.h"
#include "widgets/import/trace_description.h"
#include "widgets/studies/point_chart.h"
#include "widgets/studies/point_table.h"
#include "widgets/studies/study_controls.h"
#include "widgets/studies/study_editor.h"
#include "widgets/studies/study_text.h"
#include "widgets/studies/sweep_figures.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPushButton>
#include <QScrollArea>

namespace sledscope {

SweepPage::SweepPage(Document& document, ViewBoard& board)
    : StudyPage(document, board),
      runner_(document.caches()),
      views_(new QButtonGroup(this)),
      infeasible_(new QPushButton),
      notices_(new PlainLabel({}, PlainLabel::Tone::warning)),
      notice_box_(new QScrollArea),
      charts_(new ChartRow),
      table_(new PointTable),
      best_(new PointTable),
      detail_(new PlainLabel),
      job_bar_(new JobBar),
      editor_(new StudyEditor) {
    setObjectName("sweep");
    for (const NamedView& view : charts_->views()) {
        board.place(view.name, *view.widget);
    }
    notices_->setObjectName("sweep_notices");
    notices_->set_wrapping();
    notices_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    // However much there is to say, the charts keep their room.
    notice_box_->setAccessibleName(tr("Notes"));
    notice_box_->setWidget(notices_);
    notice_box_->setWidgetResizable(true);
    notice_box_->setFrameShape(QFrame::NoFrame);
    notice_box_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->setObjectName("all_points");
    table_->setAccessibleName(tr("All points"));
    best_->setObjectName("best_points");
    best_->setAccessibleName(tr("The best point for each objective"));
    detail_->setObjectName("point_detail");
    detail_->set_wrapping();
    detail_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    // A height that followed the text would move the charts under the pointer.
    with_line_height(*this, [this](int line_px) { detail_->setFixedHeight(3 * line_px); });

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    auto* column = new QVBoxLayout;
    layout->addLayout(column, 1);
    column->addLayout(view_bar());
    column->addWidget(notice_box_);
    column->addWidget(charts_, 1);
    column->addWidget(table_, 1);
    column->addWidget(best_);
    column->addWidget(detail_);
    layout->addWidget(editor_);

    connect(editor_, &StudyEditor::edited, this, &SweepPage::edit_study);
    connect(editor_, &StudyEditor::preset_chosen, this, &SweepPage::load_preset);
    connect(&runner_, &SweepRunner::changed, this, &SweepPage::show_result);
    connect(job_bar_, &JobBar::cancel_wanted, &runner_, &SweepRunner::cancel);
    connect(job_bar_, &JobBar::run_wanted, &runner_, &SweepRunner::run_again);
    connect(charts_, &ChartRow::pointed_at, this, &SweepPage::show_point);
    connect(charts_, &ChartRow::chosen, this, &SweepPage::load_point);
    for (const PointTable* table : {table_, best_}) {
        connect(table, &PointTable::pointed_at, this, &SweepPage::show_point);
        connect(table, &PointTable::chosen, this, &SweepPage::load_point);
    }
    connect(infeasible_, &QPushButton::clicked, this, [this] {
        set_view(StudyView::table);
        table_->sortByColumn(0, Qt::DescendingOrder);
        table_->setCurrentIndex(table_->model()->index(0, 0));
        table_->setFocus();
    });
}

QLayout* SweepPage::view_bar() {
    auto* bar = new QHBoxLayout;
    bar->setSpacing(2);
    for (const auto& [name, text] :
         {std::pair("curves", tr("Curves")), std::pair("heatmap", tr("Heatmap")),
          std::pair("tradeoffs", tr("Trade-offs")), std::pair("table", tr("Table"))}) {
        QPushButton* button = choice_button(text);
        button->setObjectName(QString("view_") + name);
        views_->addButton(button, bar->count());
        bar->addWidget(button);
    }
    connect(views_, &QButtonGroup::idClicked, this,
            [this](int view) { set_view(static_cast<StudyView>(view)); });
    infeasible_->setObjectName("show_infeasible");
    infeasible_->setToolTip(tr("List them, each with its reason."));
    bar->addSpacing(8);
    bar->addWidget(job_bar_, 1);
    bar->addWidget(infeasible_);
    return bar;
}

void SweepPage::refresh() {
    editor_->show_study(study(), document().scenario());
    views_->button(static_cast<int>(study().view))->setChecked(true);
    runner_.follow(settings(), study(), document().stale_rule());
    show_result();
}

void SweepPage::show_result() {
    if (!isVisible()) {
        return;
    }
    const std::shared_ptr<const SweepResult> result = runner_.result();
    board().results.sweep = runner_.is_busy() ? nullptr : result;
    const Ranking ranking =
        result ? rank(result->outcomes, study().objectives, study().require) : Ranking();
    const bool shows_table = result && study().view == StudyView::table;
    const bool shows_best = result && study().view == StudyView::tradeoffs;
    if (shows_table) {
        table_->show_all(result, study(), ranking);
    } else {
        charts_->show_figures(figures(ranking));
        charts_->set_present(result ? result->sweep.find(document().scenario()) : std::nullopt);
    }
    if (shows_best) {
        best_->show_best(result, study(), ranking);
    }
    charts_->setVisible(!shows_table);
    table_->setVisible(shows_table);
    best_->setVisible(shows_best);
    show_status(ranking);
    show_point(pointed_);
}

std::vector<MarkedFigure> SweepPage::figures(const Ranking& ranking) const {
    const SweepResult* result = runner_.result().get();
    if (result == nullptr) {
        return {{message_figure({}, study().vary.empty()
                                        ? tr("Which configuration should you build?\n\nChoose a "
                                             "ready-made study, or add a parameter to vary.")
                                        : QString())}};
    }
    if (study().view == StudyView::tradeoffs) {
        return tradeoff_figures(*result, study(), ranking);
    }
    std::vector<MarkedFigure> all;
    all.reserve(study().results.size());
    for (const Measure* entry : study().results) {
        all.push_back(study().view == StudyView::curves
                          ? curves_figure(*result, study(), *entry, document().scenario())
                          : heatmap_figure(*result, *entry, document().scenario()));
    }
    return all;
}

void SweepPage::show_status(const Ranking& ranking) {
    const SweepResult* result = runner_.result().get();
    const std::size_t infeasible = ranking.count(Standing::infeasible);
    const QString points = format_count(ranking.standings.size());
    if (runner_.is_busy()) {
        job_bar_->show_running(tr("Running…"), runner_.finished_share());
    } else if (result == nullptr) {
        job_bar_->show_resting({}, study().vary.empty() ? QString() : tr("Run"));
    } else if (result->is_whole()) {
        job_bar_->show_resting(result->sweep.size() == 1 ? tr("1 point")
                                                         : tr("%1 points").arg(points),
                               tr("Run again"));
    } else {
        job_bar_->show_resting(
            tr("Stopped at %1 of %2").arg(format_count(result->finished_points()), points),
            tr("Resume"));
    }
    infeasible_->setText(tr("%1 infeasible").arg(format_count(infeasible)));
    infeasible_->setVisible(infeasible > 0 && !runner_.is_busy());

    const std::optional<InputError>& fault = study_fault() ? study_fault() : runner_.fault();
    QStringList lines;
    if (fault) {
        lines.append(translated(fault->text()));
    } else if (result) {
        for (const Text& notice : sweep_notices(*result, study())) {
            lines.append(with_trace_labels(translated(notice)));
        }
        if (result->is_whole() && ranking.best.empty() && ranking.count(Standing::excluded) > 0) {
            lines.append(tr("No point meets the constraints."));
        }
    }
    notices_->set_tone(fault ? PlainLabel::Tone::error : PlainLabel::Tone::warning);
    notices_->show_text(lines.join('\n'));
    notice_box_->setVisible(!lines.isEmpty());
    constexpr int most_lines = 4;
    notice_box_->setFixedHeight(std::min(notices_->heightForWidth(charts_->width()),
                                         most_lines * fontMetrics().lineSpacing() + 8));
}

void SweepPage::show_point(std::optional<std::size_t> point) {
    const SweepResult* result = runner_.result().get();
    pointed_ = result && point && *point < result->sweep.size() ? point : std::nullopt;
    charts_->set_pointed(pointed_);
    detail_->set_tone(pointed_ ? PlainLabel::Tone::normal : PlainLabel::Tone::muted);
    if (pointed_) {
        detail_->setText(point_text(*result, study(), *pointed_));
    } else if (result) {
        const bool is_sliced =
            result->sweep.axes().size() > 2 && study().view <= StudyView::heatmap;
        detail_->setText(
            tr("Point at a result to read it, and click to load it into the sliders.") + '\n' +
            (is_sliced ? tr("The chart shows two parameters. To see another slice, move the "
                            "sliders of the others.")
                       : tr("The sweep runs again when any other slider moves.")));
    } else {
        detail_->clear();
    }
}

void SweepPage::load_point(std::size_t point) {
    if (const auto result = runner_.result(); result && point < result->sweep.size()) {
        load(result->sweep.scenario_at(point), tr("Load a point"));
    }
}

void SweepPage::load_preset(const QString& name) {
    Scenario scenario = document().scenario();
    apply_study_preset(scenario, name.toStdString());
    pointed_.reset();
    load_beside(scenario, tr("Ready-made study"));
}

void SweepPage::set_view(StudyView view) {
    Study changed = study();
    changed.view = view;
    edit_study(changed);
}

} // namespace sledscope
