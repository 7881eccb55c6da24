#include "app/studies/sweep_page.h"

#include "app/window/message_box.h"
#include "core/project/edits.h"
#include "core/project/names.h"
#include "core/scenario/parameters.h"
#include "core/study/found_designs.h"
#include "core/study/study_presets.h"
#include "core/study/sweep_notices.h"
#include "core/study/verdict.h"
#include "widgets/controls/labels.h"
#include "widgets/format.h"
#include "widgets/import/trace_description.h"
#include "widgets/studies/point_chart.h"
#include "widgets/studies/point_table.h"
#include "widgets/studies/study_controls.h"
#include "widgets/studies/study_editor.h"
#include "widgets/studies/study_text.h"
#include "widgets/studies/sweep_figures.h"
#include "widgets/studies/workload_list.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QFileDialog>
#include <QPushButton>
#include <QScrollArea>

#include <utility>

namespace sledscope {

namespace {

/// However much there is to say, the charts keep their room.
QScrollArea* scrolling(PlainLabel* label, const QString& name) {
    label->set_wrapping();
    label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    auto* box = new QScrollArea;
    box->setAccessibleName(name);
    box->setWidget(label);
    box->setWidgetResizable(true);
    box->setFrameShape(QFrame::NoFrame);
    box->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return box;
}

} // namespace

SweepPage::SweepPage(Document& document, ViewBoard& board)
    : StudyPage(document, board),
      runner_(document.caches()),
      views_(new QButtonGroup(this)),
      infeasible_(new QPushButton),
      notices_(new PlainLabel({}, PlainLabel::Tone::warning)),
      notice_box_(scrolling(notices_, tr("Notes"))),
      charts_(new ChartRow),
      table_(new PointTable),
      best_(new PointTable),
      detail_(new PlainLabel),
      detail_box_(scrolling(detail_, tr("The figures of one point"))),
      job_bar_(new JobBar),
      editor_(new StudyEditor) {
    setObjectName("sweep");
    for (const NamedView& view : charts_->views()) {
        board.place(view.name, *view.widget);
    }
    notices_->setObjectName("sweep_notices");
    table_->setObjectName("all_points");
    table_->setAccessibleName(tr("All points"));
    best_->setObjectName("best_points");
    best_->setAccessibleName(tr("The best point for each objective"));
    detail_->setObjectName("point_detail");

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    auto* column = new QVBoxLayout;
    layout->addLayout(column, 1);
    column->addLayout(view_bar());
    column->addWidget(notice_box_);
    column->addWidget(charts_, 1);
    column->addWidget(table_, 1);
    column->addWidget(best_);
    column->addWidget(detail_box_);
    layout->addWidget(editor_);

    connect_workloads();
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

void SweepPage::connect_workloads() {
    connect(&editor_->workloads(), &WorkloadList::ticked, this,
            [this](std::size_t workload, bool is_studied) {
                document().change(tr("Study"), [&](Project& project) {
                    project.workloads[workload].is_studied = is_studied;
                });
            });
    connect(&editor_->workloads(), &WorkloadList::traces_wanted, this, [this] {
        add_traces(QFileDialog::getOpenFileNames(this, tr("Add traces to the study")));
    });
}

void SweepPage::add_traces(const QStringList& paths) {
    document().change(tr("Add traces"), [&](Project& project) {
        for (const QString& path : paths) {
            add_trace(project, path.toStdString()).is_studied = true;
        }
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
    editor_->workloads().show_project(document().project(), study().loads.combine);
    views_->button(static_cast<int>(view_of(study())))->setChecked(true);
    for (const StudyView view : {StudyView::curves, StudyView::heatmap}) {
        views_->button(static_cast<int>(view))->setEnabled(study().budget == 0);
    }
    // A height that followed the text would move the charts under the pointer.
    const auto workloads = static_cast<int>(study().loads.across.size());
    detail_box_->setFixedHeight(
        (workloads > 1 ? std::min(3 + workloads, 7) : 3) * fontMetrics().lineSpacing() + 2);
    runner_.follow(settings(), study(), document().stale_rule());
    show_result();
}

void SweepPage::show_result() {
    if (!isVisible()) {
        return;
    }
    const auto before = std::exchange(result_, runner_.result());
    // Another search gives that number to another design.
    if (pointed_ && (!before || !result_ || *pointed_ >= result_->sweep.size() ||
                     before->sweep.places_of(*pointed_) != result_->sweep.places_of(*pointed_))) {
        pointed_.reset();
    }
    board().results.sweep = runner_.is_finished() ? result_ : nullptr;
    ranking_ = result_ ? rank_sweep(*result_, study()) : Ranking();
    const bool shows_table = result_ && view_of(study()) == StudyView::table;
    const bool shows_best = result_ && view_of(study()) == StudyView::tradeoffs;
    if (shows_table) {
        table_->show_all(result_, study(), ranking_);
    } else {
        charts_->show_figures(figures());
        charts_->set_present(present_point());
    }
    if (shows_best) {
        best_->show_best(result_, study(), ranking_);
    }
    charts_->setVisible(!shows_table);
    table_->setVisible(shows_table);
    best_->setVisible(shows_best);
    show_status();
    show_notices();
    show_point(pointed_);
}

std::vector<MarkedFigure> SweepPage::figures() const {
    if (!result_ || result_->sweep.size() == 0) {
        return {{message_figure({}, study().vary.empty()
                                        ? tr("Which configuration should you build?\n\nChoose a "
                                             "ready-made study, or add a parameter to vary.")
                                        : QString())}};
    }
    return sweep_charts(*result_, study(), ranking_, document().scenario());
}

void SweepPage::show_status() {
    const std::size_t infeasible = ranking_.count(Standing::infeasible);
    const QString points = format_count(ranking_.standings.size());
    if (runner_.is_busy()) {
        job_bar_->show_running(tr("Running…"), runner_.finished_share());
    } else if (!result_) {
        job_bar_->show_resting({}, study().vary.empty() ? QString() : tr("Run"));
    } else if (runner_.is_finished()) {
        job_bar_->show_resting(result_->sweep.size() == 1 ? tr("1 point")
                                                          : tr("%1 points").arg(points),
                               tr("Run again"));
    } else {
        job_bar_->show_resting(
            tr("Stopped at %1 of %2")
                .arg(format_count(result_->finished_points()),
                     result_->sweep.is_listed()
                         ? format_count(static_cast<std::uint64_t>(study().budget))
                         : points),
            tr("Resume"));
    }
    infeasible_->setText(tr("%1 infeasible").arg(format_count(infeasible)));
    infeasible_->setVisible(infeasible > 0 && !runner_.is_busy());
}

void SweepPage::show_notices() {
    const std::optional<InputError>& fault = study_fault() ? study_fault() : runner_.fault();
    QStringList lines;
    if (fault) {
        lines.append(translated(fault->text()));
    } else if (result_) {
        lines = runner_.is_finished() ? verdict_lines(*result_, study(), ranking_) : QStringList();
        for (const Text& notice : sweep_notices(*result_, study())) {
            lines.append(with_trace_labels(translated(notice)));
        }
    }
    notices_->set_tone(fault ? PlainLabel::Tone::error : PlainLabel::Tone::warning);
    notices_->show_text(lines.join('\n'));
    notice_box_->setVisible(!lines.isEmpty());
    constexpr int most_lines = 3;
    notice_box_->setFixedHeight(std::clamp(notices_->heightForWidth(charts_->width()), 0,
                                           most_lines * fontMetrics().lineSpacing() + 8));
}

void SweepPage::show_point(std::optional<std::size_t> point) {
    pointed_ = result_ && point && *point < result_->sweep.size() ? point : std::nullopt;
    charts_->set_pointed(pointed_);
    // Each workload's own figures stay to be read once a point has been clicked.
    const auto told = pointed_ || study().loads.across.size() < 2 ? pointed_ : present_point();
    detail_->set_tone(told ? PlainLabel::Tone::normal : PlainLabel::Tone::muted);
    if (told) {
        detail_->setText(point_text(*result_, study(), ranking_, *told));
    } else if (result_ && result_->sweep.is_listed()) {
        detail_->setText(
            tr("Point at a result to read it, and click to keep it as a design of the project."));
    } else if (result_) {
        const bool is_sliced =
            result_->sweep.axes().size() > 2 && study().view <= StudyView::heatmap;
        detail_->setText(
            tr("Point at a result to read it, and click to load it into the sliders.") + '\n' +
            (is_sliced ? tr("The chart shows two parameters. To see another slice, move the "
                            "sliders of the others.")
                       : tr("The sweep runs again when any other slider moves.")));
    } else {
        detail_->clear();
    }
}

std::optional<std::size_t> SweepPage::present_point() const {
    return result_ ? result_->sweep.find(document().scenario()) : std::nullopt;
}

Scenario SweepPage::scenario_at(std::size_t point) const {
    // On the workload in the sliders, if the study runs on that.
    const Sweep& sweep = result_->sweep;
    const std::vector<StudyLoad>& across = sweep.loads().across;
    const NamedWorkload& present = document().project().workload();
    const auto same = std::ranges::find_if(across, [&](const StudyLoad& load) {
        return load.trace == present.trace && load.workload == present.workload;
    });
    const StudyLoad* first = across.empty() ? nullptr : across.data();
    return sweep.scenario_with(sweep.places_of(point), same == across.end() ? first : &*same);
}

void SweepPage::load_point(std::size_t point) {
    if (!result_ || point >= result_->sweep.size()) {
        return;
    }
    const Scenario found = scenario_at(point);
    if (!result_->sweep.is_listed()) {
        load(found, tr("Load a point"));
        return;
    }
    const auto best =
        static_cast<std::size_t>(std::ranges::find(ranking_.best, point) - ranking_.best.begin());
    const QString name = best < ranking_.best.size() ? best_text(objective_at(study(), best))
                                                     : tr("Found %1").arg(point + 1);
    document().change(tr("Keep a design"), [&](Project& project) {
        make_current(project, keep_design(project, found, name.toStdString()));
        use_workload(project, found);
    });
}

void SweepPage::load_preset(const QString& name) {
    const Scenario present = document().scenario();
    Scenario scenario = present;
    apply_study_preset(scenario, name.toStdString());
    const std::vector<const Parameter*> tuned = differences(present, preset_values(present));
    const bool resets = std::ranges::any_of(
        tuned, [&](const Parameter* entry) { return entry->get(scenario) != entry->get(present); });
    const auto answer = resets ? ask(*this, tr("Ready-made study"),
                                     tr("This study comes with settings of its own, and you have "
                                        "moved some sliders. Which should it run on?"),
                                     {{tr("My settings"), QMessageBox::NoRole},
                                      {tr("The study's settings"), QMessageBox::YesRole},
                                      {tr("Cancel"), QMessageBox::RejectRole}})
                               : QMessageBox::YesRole;
    pointed_.reset();
    if (answer == QMessageBox::YesRole) {
        load_beside(scenario, tr("Ready-made study"));
    } else if (answer == QMessageBox::NoRole) {
        edit_study(study_of(scenario));
    }
}

void SweepPage::set_view(StudyView view) {
    Study changed = study();
    changed.view = view;
    edit_study(changed);
}

} // namespace sledscope
