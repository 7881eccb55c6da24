#pragma once

#include "app/document/playback.h"

#include <QSplitter>

class QTabWidget;

namespace sledscope {

class SeekMapView;
class SledView;

/// The sled and the seek map, over pages of charts. A page is brought up to date only when shown.
class ExploreTab : public QSplitter {
    Q_OBJECT
public:
    explicit ExploreTab(Playback& playback, QWidget* parent = nullptr);

    [[nodiscard]] SledView& sled_view() const { return *sled_; }
    [[nodiscard]] SeekMapView& seek_map() const { return *map_; }
    /// By its object name.
    void show_page(const QString& name);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Page {
        std::function<void(const RunPointer&)> show_run;
        std::function<void(const SledFrame&)> show_frame;
        std::weak_ptr<const Timeline> shown;
    };

    void add_page(const char* name, const QString& title, QWidget* widget, Page page);
    void add_pages();
    void refresh();

    Playback& playback_;
    SledView* sled_;
    SeekMapView* map_;
    QSplitter* top_;
    QTabWidget* pages_;
    std::vector<Page> page_views_;
    std::weak_ptr<const Timeline> mapped_;
    PowerState shown_state_ = PowerState::idle;
};

} // namespace sledscope
