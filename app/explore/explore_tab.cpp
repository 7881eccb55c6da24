#include "app/explore/explore_tab.h"

#include "widgets/charts/breakdown_figures.h"
#include "widgets/charts/state_diagram.h"
#include "widgets/charts/workload_figures.h"
#include "widgets/layout/layout_view.h"
#include "widgets/seek_map/seek_map_view.h"
#include "widgets/sled/sled_view.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace sledscope {
namespace {

constexpr int gap_px = 5;

struct Chart {
    const char* name;
    std::function<Figure(const Timeline&)> make;
    int stretch = 1;
};

Chart of_result(const char* name, Figure (*make)(const Result&)) {
    return {name, [make](const Timeline& run) { return make(run.result()); }};
}

/// Drops its last chart while there is too little width for three.
class ShrinkingRow : public QWidget {
protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        if (const QLayoutItem* third = layout()->itemAt(2)) {
            third->widget()->setVisible(width() >= 52 * fontMetrics().height());
        }
    }
};

/// Charts in a row, and the function that fills them.
std::pair<QWidget*, std::function<void(const RunPointer&)>>
chart_row(const std::vector<Chart>& charts) {
    auto* row = new ShrinkingRow;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(gap_px);
    std::vector<FigureView*> views;
    for (const Chart& chart : charts) {
        views.push_back(new FigureView);
        views.back()->setObjectName(chart.name);
        layout->addWidget(views.back(), chart.stretch);
    }
    return {row, [charts, views](const RunPointer& run) {
                for (std::size_t i = 0; i < charts.size(); ++i) {
                    views[i]->set_figure(charts[i].make(*run));
                }
            }};
}

} // namespace

ExploreTab::ExploreTab(Playback& playback, QWidget* parent)
    : QSplitter(Qt::Vertical, parent),
      playback_(playback),
      sled_(new SledView),
      map_(new SeekMapView),
      top_(new QSplitter),
      pages_(new QTabWidget) {
    setObjectName("explore");
    top_->setObjectName("explore_top");
    top_->addWidget(sled_);
    top_->addWidget(map_);
    top_->setHandleWidth(gap_px);
    pages_->setDocumentMode(true);

    pages_->setAccessibleName(tr("Charts"));
    add_pages();
    addWidget(top_);
    addWidget(pages_);
    setHandleWidth(gap_px);
    // Larger than any window, so that only their ratios count.
    setSizes({6000, 4000});
    top_->setSizes({6500, 3500});

    connect(&playback, &Playback::moved, this, &ExploreTab::refresh);
    connect(pages_, &QTabWidget::currentChanged, this, &ExploreTab::refresh);
}

void ExploreTab::show_page(const QString& name) {
    for (int i = 0; i < pages_->count(); ++i) {
        if (pages_->widget(i)->objectName() == name) {
            pages_->setCurrentIndex(i);
        }
    }
}

void ExploreTab::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ExploreTab::add_page(const char* name, const QString& title, QWidget* widget, Page page) {
    widget->setObjectName(name);
    page_views_.push_back(std::move(page));
    pages_->addTab(widget, title);
}

void ExploreTab::add_pages() {
    const auto [breakdowns, show_breakdowns] = chart_row({of_result("latency", latency_figure),
                                                          of_result("energy", energy_figure),
                                                          {"responses", response_figure}});
    add_page("breakdowns", tr("Time and energy"), breakdowns, {show_breakdowns, {}, {}});

    const auto diagram_of = [this](const Timeline& run) {
        return state_diagram_figure(run.result(), shown_state_);
    };
    const auto [power, show_power] =
        chart_row({{"states", diagram_of, 2}, of_result("state-shares", state_shares_figure)});
    const auto follow_state =
        [this, diagram_of, view = power->findChild<FigureView*>("states")](const SledFrame& frame) {
            if (std::exchange(shown_state_, power_state_of(frame.activity)) !=
                power_state_of(frame.activity)) {
                view->set_figure(diagram_of(*frame.run));
            }
        };
    add_page("power", tr("Power states"), power, {show_power, follow_state, {}});

    auto* layout = new LayoutView;
    add_page("layout", tr("Layout"), layout,
             {[layout](const RunPointer& run) { layout->show_scenario(run->result().scenario); },
              {},
              {}});

    const auto [workload, show_workload] =
        chart_row({of_result("sizes", sizes_figure), of_result("arrivals", arrivals_figure),
                   of_result("addresses", addresses_figure)});
    add_page("workload", tr("Workload"), workload, {show_workload, {}, {}});
}

void ExploreTab::refresh() {
    const RunPointer& run = playback_.run();
    if (!run || !isVisible()) {
        return;
    }
    if (std::exchange(mapped_, run).lock() != run) {
        map_->show_run(run);
    }
    Page& page = page_views_[static_cast<std::size_t>(pages_->currentIndex())];
    if (std::exchange(page.shown, run).lock() != run) {
        page.show_run(run);
    }
    SledFrame frame = playback_.frame();
    map_->show_frame(frame);
    if (page.show_frame) {
        page.show_frame(frame);
    }
    sled_->show_frame(std::move(frame));
}

} // namespace sledscope
