#include "app/explore/explore_tab.h"

#include "app/explore/slow_page.h"
#include "app/views/view_board.h"
#include "app/views/view_figures.h"
#include "app/views/view_keeping.h"
#include "app/views/view_values.h"
#include "widgets/charts/state_diagram.h"
#include "widgets/figures/brushed_view.h"
#include "widgets/layout/layout_view.h"
#include "widgets/seek_map/seek_map_view.h"
#include "widgets/sled/sled_view.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace sledscope {
namespace {

constexpr int gap_px = 5;

/// Drops its last chart while there is too little width for three.
class ShrinkingRow : public QWidget {
protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        if (const QLayoutItem* third = layout()->itemAt(2)) {
            third->widget()->setVisible(width() >= 52 * fontMetrics().height());
        }
    }
};

} // namespace

ExploreTab::ExploreTab(Document& document, Playback& playback, ViewBoard& board, QWidget* parent)
    : QSplitter(Qt::Vertical, parent),
      document_(document),
      playback_(playback),
      board_(board),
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
    for (const StagePage& page : stage_pages()) {
        if (page.tab == Tab::explore) {
            if (page.name == "layout") {
                page_views_.push_back(make_layout_page());
            } else {
                page_views_.push_back(page.name == "slow" ? make_slow_page()
                                                          : make_chart_page(page.name));
            }
            pages_->addTab(page_views_.back().widget, {});
        }
    }
    keep_page(document, *pages_, Tab::explore);
    addWidget(top_);
    addWidget(pages_);
    setHandleWidth(gap_px);
    // Larger than any window, so that only their ratios count.
    setSizes({6000, 4000});
    top_->setSizes({6500, 3500});
    board.splitters << this << top_;
    board.place("sled", *sled_);
    keep_viewport(document, *sled_, view_table::sled);
    connect_map();

    connect(&playback, &Playback::moved, this, &ExploreTab::refresh);
    connect(pages_, &QTabWidget::currentChanged, this, &ExploreTab::refresh);
}

void ExploreTab::showEvent(QShowEvent* /*event*/) {
    refresh();
}

ExploreTab::Page ExploreTab::make_chart_page(std::string_view name) {
    Page page{new ShrinkingRow};
    auto* layout = new QHBoxLayout(page.widget);
    layout->setContentsMargins({});
    layout->setSpacing(gap_px);
    std::vector<std::pair<const View*, FigureView*>> charts;
    for (const View& view : views()) {
        if (view.page != name) {
            continue;
        }
        FigureView* chart = view.name == "responses" ? make_histogram() : new FigureView;
        board_.place(view.name, *chart);
        layout->addWidget(chart, view.name == "states" ? 2 : 1);
        if (view.name != "states") {
            charts.emplace_back(&view, chart);
            continue;
        }
        // On the screen alone, the diagram lights the present state.
        page.show_frame =
            [this, chart, drawn = std::weak_ptr<const Timeline>()](const SledFrame& frame) mutable {
                const bool is_new_run = std::exchange(drawn, frame.run).lock() != frame.run;
                if (const PowerState state = power_state_of(frame.activity);
                    std::exchange(shown_state_, state) != state || is_new_run) {
                    chart->set_figure(state_diagram_figure(frame.result(), state));
                }
            };
    }
    page.show_run = [charts](const RunPointer& run) {
        FigureSource source(Project(run->result().scenario), {.run = run});
        for (const auto& [view, chart] : charts) {
            chart->set_figure(figure_of(*view, source));
        }
    };
    return page;
}

FigureView* ExploreTab::make_histogram() {
    auto* histogram = new BrushedView;
    connect(histogram, &BrushedView::brushed, this, [this](Range response_ms) {
        choose_requests(document_, {.response_ms = response_ms});
    });
    connect(&document_, &Document::project_changed, histogram,
            [this, histogram] { histogram->show_brush(chosen_requests(document_).response_ms); });
    return histogram;
}

ExploreTab::Page ExploreTab::make_slow_page() {
    auto* page = new SlowPage(document_, board_);
    connect(page, &SlowPage::request_chosen, this, &ExploreTab::request_chosen);
    return {page, [page](const RunPointer& run) { page->show_run(run); }};
}

ExploreTab::Page ExploreTab::make_layout_page() {
    auto* layout = new LayoutView;
    for (const NamedView& view : layout->views()) {
        board_.place(view.name, *view.widget);
    }
    const auto follow_project = [this, layout] {
        const ViewSettings view = document_.project().view(view_table::layout);
        layout->show_address(static_cast<std::uint64_t>(view.offset_bytes.value_or(0)),
                             view.in_bytes.value_or(false));
    };
    follow_project();
    connect(&document_, &Document::project_changed, layout, follow_project);
    connect(layout, &LayoutView::address_edited, this,
            [this](std::uint64_t offset_bytes, bool in_bytes) {
                const auto edit = [&](ViewSettings& view) {
                    view.offset_bytes = static_cast<std::int64_t>(offset_bytes);
                    view.in_bytes = in_bytes;
                };
                document_.edit_view(view_table::layout, tr("Address"), edit, true);
            });
    return {layout,
            [layout](const RunPointer& run) { layout->show_scenario(run->result().scenario); }};
}

void ExploreTab::connect_map() {
    board_.place("seek-map", map_->canvas(), map_);
    follow_map_settings();
    connect(&document_, &Document::project_changed, this, &ExploreTab::follow_map_settings);
    connect(map_, &SeekMapView::drag_started, &document_, &Document::begin_drag);
    connect(map_, &SeekMapView::drag_finished, &document_, &Document::end_drag);
    connect(map_, &SeekMapView::options_edited, this, [this](SeekMapOptions options) {
        document_.edit_view(view_table::seek_map, tr("Seek map"),
                            [&](ViewSettings& view) { set_map_options(view, options); });
    });
    connect(map_, &SeekMapView::followed, this, [this](const SeekMapOptions& options) {
        document_.note_view(view_table::seek_map,
                            [&](ViewSettings& view) { view.from = settings_of(options.origin); });
    });
}

void ExploreTab::follow_map_settings() {
    map_->set_options(map_options_of(document_.project().view(view_table::seek_map)));
}

void ExploreTab::refresh() {
    const RunPointer& run = playback_.run();
    if (!run || !isVisible()) {
        return;
    }
    if (std::exchange(mapped_, run).lock() != run) {
        map_->show_run(run);
        follow_map_settings();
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
