#include "app/compare/compare_tab.h"

#include "widgets/compare/comparison_picker.h"
#include "widgets/compare/comparison_table.h"
#include "widgets/controls/labels.h"
#include "widgets/figures/figure_view.h"
#include "widgets/translated.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>

namespace sledscope {

CompareTab::CompareTab(Document& document, Pins& pins, QWidget* parent)
    : QWidget(parent),
      document_(document),
      picker_(new ComparisonPicker),
      scale_(new QComboBox),
      has_queue_(new QCheckBox(tr("Include queueing"))),
      latency_(new FigureView),
      energy_(new FigureView),
      table_(new ComparisonTable) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(5);
    layout->addWidget(make_choices());
    layout->addWidget(make_results(), 1);
    picker_->set_choice(
        {.workloads = {"", "snake-like", "tpcd-like"}, .devices = {"", "cmu-g1", "cmu-g3"}});
    picker_->show_pins(pins.all());

    connect(&document, &Document::scenario_changed, this, &CompareTab::start);
    connect(picker_, &ComparisonPicker::changed, this, &CompareTab::start);
    connect(&job_, &LatestJob::failed, this, [this](const InputError& fault) {
        rows_.clear();
        table_->clear();
        latency_->set_figure(message_figure({}, translated(fault.text())));
        energy_->set_figure({});
    });
    connect(&pins, &Pins::changed, this, [this, &pins] { picker_->show_pins(pins.all()); });
    connect(scale_, &QComboBox::currentIndexChanged, this, &CompareTab::redraw);
    connect(has_queue_, &QCheckBox::toggled, this, &CompareTab::redraw);
    connect(table_, &ComparisonTable::row_activated, this, [this](std::size_t row) {
        Scenario loaded = rows_.at(row).scenario;
        loaded.attachments = document_.scenario().attachments;
        document_.edit(loaded, tr("Load a compared configuration"));
    });
}

void CompareTab::showEvent(QShowEvent* /*event*/) {
    start();
}

QWidget* CompareTab::make_choices() {
    auto* add_traces = new QPushButton(tr("Add traces…"));
    connect(add_traces, &QPushButton::clicked, this, [this] {
        for (const QString& path :
             QFileDialog::getOpenFileNames(this, tr("Add traces to the comparison"))) {
            picker_->add_trace(path);
        }
    });
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->addWidget(picker_, 1);
    layout->addWidget(add_traces);
    picker_->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    with_line_height(*this, [this](int line_px) { picker_->setMaximumWidth(14 * line_px); });
    return column;
}

QWidget* CompareTab::make_results() {
    scale_->setObjectName("scale");
    scale_->setAccessibleName(tr("Scale"));
    scale_->addItems({tr("Absolute"), tr("Relative to the first"), tr("Shares of each total")});
    has_queue_->setChecked(true);
    auto* hint = new PlainLabel(
        tr("A setting that you change applies to every preset here. Pins keep their own."),
        PlainLabel::Tone::muted);
    hint->set_wrapping();
    auto* options = new QHBoxLayout;
    options->addWidget(scale_);
    options->addWidget(has_queue_);
    options->addWidget(hint, 1);

    latency_->setObjectName("compare-latency");
    energy_->setObjectName("compare-energy");
    auto* charts = new QWidget;
    auto* pair = new QHBoxLayout(charts);
    pair->setContentsMargins({});
    pair->setSpacing(5);
    pair->addWidget(latency_, 1);
    pair->addWidget(energy_, 1);
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(tr("Charts"));
    scroll->setWidget(charts);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("compare_split");
    splitter->addWidget(scroll);
    splitter->addWidget(table_);
    splitter->setSizes({6300, 3700});

    auto* results = new QWidget;
    auto* layout = new QVBoxLayout(results);
    layout->setContentsMargins(0, 3, 0, 0);
    layout->setSpacing(3);
    layout->addLayout(options);
    layout->addWidget(splitter, 1);
    return results;
}

void CompareTab::start() {
    if (!isVisible()) {
        return;
    }
    job_.start(
        [this, scenario = document_.scenario(), choice = picker_->choice(), caches = caches_,
         own = document_.cache()](const JobControl& control) -> LatestJob::Finish {
            if (scenario.uses_trace()) {
                (*caches)[scenario.trace.path] = own;
            }
            std::vector<ComparisonRow> rows = plan_comparison(scenario, choice);
            run_comparison(rows, *caches, control.stop);
            return [this, rows] {
                rows_ = rows;
                redraw();
            };
        },
        document_.stale_rule());
}

void CompareTab::redraw() {
    if (rows_.empty()) {
        return;
    }
    const auto scale = static_cast<ComparisonScale>(scale_->currentIndex());
    latency_->set_figure(compared_latency_figure(rows_, scale, has_queue_->isChecked()));
    energy_->set_figure(compared_energy_figure(rows_, scale));
    const auto lines = static_cast<int>(rows_.size() + rows_.back().group + 1);
    latency_->setMinimumHeight((lines + 8) * fontMetrics().height());
    table_->show_rows(rows_, scale);
}

} // namespace sledscope
