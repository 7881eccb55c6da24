#include "app/compare/race_tab.h"

#include "core/scenario/parameters.h"
#include "core/simulation/simulate.h"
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

/// A start that tells the schedulers apart.
std::vector<PlacedRequest> first_placed() {
    return {{0.35, 0.3}, {-0.4, -0.25}, {0.02, 0.42}, {0.38, -0.35}, {-0.08, 0.02}};
}

Figure league_figure(const std::vector<Summary>& league) {
    Bars bars{.axis = {Ui::tr("Response (ms)")}, .sets = {{{}, neutral_colour(), {}}}};
    for (std::size_t i = 0; i < league.size(); ++i) {
        bars.categories.append(to_qstring(policies()[i].choice.name));
        bars.sets[0].values.push_back(league[i].response_ms.mean);
        bars.notes.append(format_number(league[i].response_ms.mean, 3));
    }
    return {Ui::tr("Every scheduler. Click one to watch it."), bars};
}

QString score_text(const Summary& summary) {
    return Ui::tr("Mean %1 · longest %2 · σ²/μ² %3")
        .arg(format_time(summary.response_ms.mean, 3), format_time(summary.response_ms.max, 3),
             format_number(summary.response_ms.cv2, 2));
}

} // namespace

RaceTab::RaceTab(Document& document, Playback& playback, QWidget* parent)
    : QWidget(parent),
      document_(document),
      playback_(playback),
      source_(new QComboBox),
      placing_tools_(new QWidget),
      league_(new FigureView),
      placed_(first_placed()) {
    auto* pair = new QHBoxLayout;
    pair->addLayout(make_side(sides_[0], tr("The scheduler on the left")), 8);
    pair->addLayout(make_side(sides_[1], tr("The scheduler on the right")), 8);
    pair->addWidget(league_, 5);
    league_->setObjectName("league");
    league_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 3, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(make_tools());
    layout->addLayout(pair, 1);
    set_rival("sptf");

    connect(sides_[0].picker, &QComboBox::activated, this, [this] {
        document_.set(parameter("scheduler.policy"),
                      sides_[0].picker->currentData().toString().toStdString());
    });
    connect(sides_[1].picker, &QComboBox::currentIndexChanged, this, &RaceTab::start);
    connect(league_, &FigureView::bar_clicked, this, [this](int policy) {
        should_rewind_ = true;
        sides_[1].picker->setCurrentIndex(policy);
    });
    connect(&document, &Document::run_changed, this, &RaceTab::start);
    connect(&job_, &LatestJob::failed, this, &RaceTab::show_fault);
    connect(&playback, &Playback::moved, this, &RaceTab::show_frames);
}

void RaceTab::set_rival(const QString& policy) {
    sides_[1].picker->setCurrentIndex(sides_[1].picker->findData(policy));
}

void RaceTab::set_placing(bool is_placing) {
    source_->setCurrentIndex(is_placing ? 1 : 0);
}

void RaceTab::showEvent(QShowEvent* /*event*/) {
    start();
}

void RaceTab::hideEvent(QHideEvent* /*event*/) {
    job_.cancel();
    rival_.reset();
    playback_.set_companion(nullptr);
    if (document_.run() && playback_.run() != document_.run()) {
        playback_.set_run(document_.run());
    }
}

QLayout* RaceTab::make_tools() {
    source_->setObjectName("race_source");
    source_->setAccessibleName(tr("The requests to serve"));
    source_->addItems({tr("The workload's requests"), tr("Requests that you place")});
    connect(source_, &QComboBox::currentIndexChanged, this, [this] {
        should_rewind_ = true;
        start();
    });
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
        connect(button, &QPushButton::clicked, this, [this, keeps_others] {
            placed_.resize(keeps_others ? std::max<std::size_t>(placed_.size(), 2) - 1 : 1);
            should_rewind_ = true;
            start();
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

QLayout* RaceTab::make_side(Side& side, const QString& name) const {
    side = {new QComboBox, new PlainLabel, new SledView};
    side.picker->setAccessibleName(name);
    side.picker->setMaxVisibleItems(30);
    side.picker->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const Policy& entry : policies()) {
        side.picker->addItem(translated(entry.choice.label), to_qstring(entry.choice.name));
    }
    side.score->set_wrapping();
    side.view->set_shows_device(false);
    connect(side.view, &SledView::region_clicked, this, &RaceTab::place);
    auto* column = new QVBoxLayout;
    column->addWidget(side.picker);
    column->addWidget(side.view, 1);
    column->addWidget(side.score);
    return column;
}

bool RaceTab::is_placing() const {
    return source_->currentIndex() == 1 && document_.run() && document_.run()->sled() != nullptr;
}

void RaceTab::place(QPointF bits) {
    if (is_placing()) {
        const Field field = document_.run()->result().device->field();
        placed_.push_back({bits.x() / field.width, bits.y() / field.height});
        should_rewind_ = true;
        start();
    }
}

void RaceTab::start() {
    if (!isVisible() || !document_.run()) {
        return;
    }
    const Scenario& scenario = document_.run()->result().scenario;
    sides_[0].picker->setCurrentIndex(
        sides_[0].picker->findData(to_qstring(scenario.scheduler.policy)));
    source_->setEnabled(scenario.has_sled());
    placing_tools_->setVisible(is_placing());
    league_->setVisible(is_placing());
    const auto placed = is_placing() ? placed_ : std::vector<PlacedRequest>();
    const std::string rival = sides_[1].picker->currentData().toString().toStdString();
    job_.start(
        [this, own = document_.run(), rival, placed,
         cache = document_.cache()](const JobControl& control) -> LatestJob::Finish {
            const auto run_with = [&](std::string_view policy) {
                Scenario changed = own->result().scenario;
                changed.scheduler.policy = policy;
                return placed.empty() ? simulate(changed, *cache, control)
                                      : simulate(changed, placed_workload(changed, placed));
            };
            std::vector<Summary> league;
            for (const Policy& entry : placed.empty() ? std::span<const Policy>() : policies()) {
                league.push_back(run_with(entry.choice.name).summary);
            }
            const RunPointer left =
                placed.empty() ? own : share_run(run_with(own->result().scenario.scheduler.policy));
            return [this, left, right = share_run(run_with(rival)), league] {
                show_runs(left, right, league);
            };
        },
        document_.stale_rule());
}

void RaceTab::show_runs(const RunPointer& left, const RunPointer& right,
                        const std::vector<Summary>& league) {
    rival_ = right;
    sides_[0].score->setText(score_text(left->result().summary));
    sides_[1].score->set_tone(PlainLabel::Tone::normal);
    sides_[1].score->setText(score_text(right->result().summary));
    league_->set_figure(league_figure(league));
    playback_.set_companion(right);
    if (const RunPointer& shown = is_placing() ? left : document_.run(); shown != playback_.run()) {
        playback_.set_run(shown);
    } else {
        show_frames();
    }
    if (std::exchange(should_rewind_, false)) {
        playback_.move_to(0);
    }
}

void RaceTab::show_fault(const InputError& fault) {
    rival_.reset();
    playback_.set_companion(nullptr);
    sides_[1].view->show_frame({});
    sides_[1].score->set_tone(PlainLabel::Tone::error);
    sides_[1].score->setText(translated(fault.text()));
    league_->set_figure({});
}

void RaceTab::show_frames() {
    if (isVisible() && rival_) {
        for (const auto& [side, run] :
             {std::pair(sides_[0], playback_.run()), {sides_[1], rival_}}) {
            side.view->show_frame(frame_at(run, std::min(playback_.time_ms(), run->duration_ms())));
        }
    }
}

} // namespace sledscope
