#include "app/compare/race_tab.h"

#include "app/views/view_board.h"
#include "app/views/view_keeping.h"
#include "app/views/view_values.h"
#include "core/project/edits.h"
#include "core/project/names.h"
#include "core/scenario/parameters.h"
#include "core/simulation/simulate.h"
#include "widgets/compare/comparison_figures.h"
#include "widgets/controls/labels.h"
#include "widgets/figures/figure_view.h"
#include "widgets/format.h"
#include "widgets/sled/sled_view.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace sledscope {
namespace {

QString score_text(const Summary& summary) {
    return Ui::tr("Mean %1 · longest %2 · σ²/μ² %3")
        .arg(format_time(summary.response_ms.mean, 3), format_time(summary.response_ms.max, 3),
             format_number(summary.response_ms.cv2, 2));
}

} // namespace

RaceTab::RaceTab(Document& document, Playback& playback, ViewBoard& board, QWidget* parent)
    : QWidget(parent),
      document_(document),
      playback_(playback),
      board_(board),
      source_(new QComboBox),
      placing_tools_(new QWidget),
      league_(new FigureView) {
    auto* pair = new QHBoxLayout;
    pair->addLayout(make_side(sides_[0], view_table::race_left, tr("The scheduler on the left")),
                    8);
    pair->addLayout(make_side(sides_[1], view_table::race_right, tr("The scheduler on the right")),
                    8);
    pair->addWidget(league_, 5);
    board.place("league", *league_);
    league_->setToolTip(tr("Click a scheduler to watch it."));
    league_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 3, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(make_tools());
    layout->addLayout(pair, 1);

    connect(sides_[0].picker, &QComboBox::activated, this, [this] {
        document_.set(parameter("scheduler.policy"),
                      sides_[0].picker->currentData().toString().toStdString());
    });
    connect(sides_[1].picker, &QComboBox::activated, this, &RaceTab::set_rival);
    connect(league_, &FigureView::bar_clicked, this, [this](int policy) {
        playback_.move_to(0);
        set_rival(policy);
    });
    connect(&document, &Document::project_changed, this, &RaceTab::follow_project);
    connect(&document, &Document::run_changed, this, &RaceTab::start);
    connect(&job_, &LatestJob::failed, this, &RaceTab::show_fault);
    connect(&playback, &Playback::moved, this, &RaceTab::show_frames);
}

void RaceTab::showEvent(QShowEvent* /*event*/) {
    raced_.clear();
    follow_project();
}

void RaceTab::hideEvent(QHideEvent* /*event*/) {
    job_.cancel();
    rival_.reset();
    board_.results.rival.reset();
    playback_.set_companion(nullptr);
}

QLayout* RaceTab::make_tools() {
    source_->setObjectName("race_source");
    source_->setAccessibleName(tr("The requests to serve"));
    source_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(source_, &QComboBox::activated, this, &RaceTab::pick_source);

    auto* hint = new PlainLabel(
        tr("Click in a tip region to add a request. They all arrive at once, in that order."),
        PlainLabel::Tone::muted);
    hint->set_wrapping();
    auto* tools = new QHBoxLayout(placing_tools_);
    tools->setContentsMargins({});
    tools->addWidget(hint, 1);
    const auto add_button = [&](const QString& text, bool keeps_others) {
        auto* button = new QPushButton(text);
        tools->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, text, keeps_others] {
            edit_placed(text, [=](std::vector<PlacedRequest>& placed) {
                placed.resize(keeps_others ? std::max<std::size_t>(placed.size(), 2) - 1 : 1);
            });
        });
    };
    add_button(tr("Remove the last"), true);
    add_button(tr("Keep only the first"), false);
    auto* row = new QHBoxLayout;
    row->addWidget(source_);
    row->addWidget(placing_tools_, 1);
    row->addStretch();
    return row;
}

QLayout* RaceTab::make_side(Side& side, std::string_view view, const QString& name) {
    side = {new QComboBox, new PlainLabel, new SledView};
    side.picker->setAccessibleName(name);
    side.picker->setMaxVisibleItems(30);
    side.picker->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const Policy& entry : policies()) {
        side.picker->addItem(translated(entry.choice.label), to_qstring(entry.choice.name));
    }
    side.score->set_wrapping();
    side.view->set_shows_device(false);
    board_.place(view, *side.view);
    keep_viewport(document_, *side.view, view_named(view).table);
    connect(side.view, &SledView::region_clicked, this, &RaceTab::place);
    auto* column = new QVBoxLayout;
    column->addWidget(side.picker);
    column->addWidget(side.view, 1);
    column->addWidget(side.score);
    return column;
}

std::string RaceTab::rival_policy() const {
    try {
        return racing_policy(document_.scenario(), document_.project().view(view_table::race_right),
                             usual_rival);
    } catch (const InputError&) {
        return std::string(usual_rival); // Opening the file has told of its unknown policy.
    }
}

void RaceTab::set_rival(int policy) {
    document_.edit_view(
        view_table::race_right, sides_[1].picker->accessibleName(), [&](ViewSettings& view) {
            view.policies = sides_[1].picker->itemData(policy).toString().toStdString();
        });
}

void RaceTab::pick_source(int index) {
    playback_.move_to(0);
    document_.change(source_->accessibleName(),
                     [place = static_cast<std::size_t>(index)](Project& project) {
                         if (place < project.workloads.size()) {
                             make_current(project, {EntryKind::workload, place});
                         } else {
                             use_placed_requests(project);
                         }
                     });
}

void RaceTab::edit_placed(const QString& description,
                          const std::function<void(std::vector<PlacedRequest>&)>& how) {
    Scenario scenario = document_.scenario();
    how(scenario.workload.placed);
    playback_.move_to(0);
    document_.edit(scenario, description);
}

void RaceTab::place(QPointF bits) {
    if (document_.scenario().uses_placed()) {
        const Field field = document_.run()->result().device->field();
        edit_placed(tr("Place a request"), [&](std::vector<PlacedRequest>& placed) {
            placed.push_back({std::clamp(bits.x() / field.width, -0.5, 0.5),
                              std::clamp(bits.y() / field.height, -0.5, 0.5)});
        });
    }
}

void RaceTab::follow_project() {
    if (!isVisible()) {
        return;
    }
    const Project& project = document_.project();
    QStringList sources;
    for (const EntryName& name : names_of(project.workloads)) {
        sources.append(translated(name.label));
    }
    if (document_.scenario().has_sled() &&
        std::ranges::none_of(project.workloads, &NamedWorkload::is_placed)) {
        sources.append(tr("Requests that you place"));
    }
    show_items(*source_, sources);
    source_->setCurrentIndex(static_cast<int>(project.current_workload));
    placing_tools_->setVisible(project.workload().is_placed());
    league_->setVisible(project.workload().is_placed());
    sides_[0].picker->setCurrentIndex(
        sides_[0].picker->findData(to_qstring(project.design().scheduler.policy)));
    sides_[1].picker->setCurrentIndex(sides_[1].picker->findData(to_qstring(rival_policy())));
    if (rival_policy() != raced_) {
        start();
    }
}

void RaceTab::start() {
    board_.results.rival.reset();
    board_.results.league.reset();
    if (!isVisible() || !document_.run()) {
        return;
    }
    raced_ = rival_policy();
    Scenario scenario = document_.run()->result().scenario;
    scenario.scheduler.policy = raced_;
    job_.start(
        [this, left = document_.run(), scenario, cache = document_.caches()->of(scenario.trace)](
            const JobControl& control) -> LatestJob::Finish {
            const auto league = scenario.uses_placed() ? league_of(scenario, *cache, control)
                                                       : std::vector<Summary>();
            return [this, left, right = share_run(simulate(scenario, *cache, control)), league] {
                show_runs(left, right, league);
            };
        },
        document_.stale_rule());
}

void RaceTab::show_runs(const RunPointer& left, const RunPointer& right,
                        const std::vector<Summary>& league) {
    rival_ = right;
    if (left == document_.run()) {
        board_.results.rival = right;
        board_.results.league =
            league.empty() ? nullptr : std::make_shared<std::vector<Summary>>(league);
    }
    sides_[0].score->setText(score_text(left->result().summary));
    sides_[1].score->set_tone(PlainLabel::Tone::normal);
    sides_[1].score->setText(score_text(right->result().summary));
    league_->set_figure(league_figure(league));
    playback_.set_companion(right);
    show_frames();
}

void RaceTab::show_fault(const InputError& fault) {
    rival_.reset();
    playback_.set_companion(nullptr);
    sides_[1].view->show_frame({});
    sides_[1].score->set_tone(PlainLabel::Tone::error);
    sides_[1].score->setText(translated(fault.text()));
    league_->set_figure({});
    show_frames();
}

void RaceTab::show_frames() {
    for (const auto& [side, run] : {std::pair(sides_[0], playback_.run()), {sides_[1], rival_}}) {
        if (run && isVisible()) {
            side.view->show_frame(frame_at(run, std::min(playback_.time_ms(), run->duration_ms())));
        }
    }
}

} // namespace sledscope
