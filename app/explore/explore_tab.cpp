#include "app/explore/explore_tab.h"

#include "widgets/charts/breakdown_figures.h"
#include "widgets/seek_map/seek_map_view.h"
#include "widgets/sled/sled_view.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace sledscope {
namespace {

constexpr int gap_px = 5;

struct Chart {
    const char* name;
    Figure (*make)(const Timeline&);
};

/// Charts in a row, and the function that fills them.
std::pair<QWidget*, std::function<void(const RunPointer&)>>
chart_row(const std::vector<Chart>& charts) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(gap_px);
    std::vector<FigureView*> views;
    for (const Chart& chart : charts) {
        views.push_back(new FigureView);
        views.back()->setObjectName(chart.name);
        layout->addWidget(views.back(), 1);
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
    pages_->setTabBarAutoHide(true);
    pages_->setAccessibleName(tr("Charts"));
    add_pages();
    addWidget(top_);
    addWidget(pages_);
    setHandleWidth(gap_px);
    reset_sizes();

    connect(&playback, &Playback::moved, this, &ExploreTab::refresh);
    connect(pages_, &QTabWidget::currentChanged, this, &ExploreTab::refresh);
}

void ExploreTab::show_page(const QString& name) {
    pages_->setCurrentWidget(pages_->findChild<QWidget*>(name));
}

void ExploreTab::reset_sizes() {
    // Larger than any window, so that only their ratios count.
    setSizes({6200, 3800});
    top_->setSizes({6300, 3700});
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
    const auto [breakdowns, show_breakdowns] =
        chart_row({{"latency", [](const Timeline& run) { return latency_figure(run.result()); }},
                   {"energy", [](const Timeline& run) { return energy_figure(run.result()); }},
                   {"responses", response_figure}});
    add_page("breakdowns", tr("Time and energy"), breakdowns, {show_breakdowns, {}, {}});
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
