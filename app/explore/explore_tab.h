#pragma once

#include "app/document/document.h"
#include "app/document/playback.h"

#include <QSplitter>

class QTabWidget;

namespace sledscope {

class FigureView;
class SeekMapView;
class SledView;
class ViewBoard;

/// The sled and the seek map, over pages of charts. A page is brought up to date only when shown.
class ExploreTab : public QSplitter {
    Q_OBJECT
public:
    ExploreTab(Document& document, Playback& playback, ViewBoard& board, QWidget* parent = nullptr);

    [[nodiscard]] SledView& sled_view() const { return *sled_; }
    [[nodiscard]] SeekMapView& seek_map() const { return *map_; }

signals:
    /// From a list, to be played.
    void request_chosen(sledscope::RequestId request);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Page {
        QWidget* widget = nullptr;
        std::function<void(const RunPointer&)> show_run{};
        std::function<void(const SledFrame&)> show_frame{};
        std::weak_ptr<const Timeline> shown{};
    };

    /// A row of the views that are listed for the page.
    Page make_chart_page(std::string_view name);
    Page make_layout_page();
    Page make_slow_page();
    FigureView* make_histogram();
    void connect_map();
    void follow_map_settings();
    void refresh();

    Document& document_;
    Playback& playback_;
    ViewBoard& board_;
    SledView* sled_;
    SeekMapView* map_;
    QSplitter* top_;
    QTabWidget* pages_;
    std::vector<Page> page_views_;
    std::weak_ptr<const Timeline> mapped_;
    PowerState shown_state_ = PowerState::idle;
};

} // namespace sledscope
