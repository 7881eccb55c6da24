#include "app/export/view_settings.h"

#include "app/compare/compare_tab.h"
#include "app/compare/race_tab.h"
#include "app/explore/explore_tab.h"
#include "app/explore/inspector_dock.h"
#include "app/export/study_figures.h"
#include "widgets/compare/comparison_picker.h"
#include "widgets/export/animation.h"
#include "widgets/figures/message.h"
#include "widgets/seek_map/seek_map_view.h"
#include "widgets/sled/sled_view.h"
#include "widgets/timeline/timeline_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QRegularExpression>

namespace sledscope {
namespace {

// In the order of their views.
constexpr std::array<std::string_view, 4> inspector_figures = {"request-latency", "request-energy",
                                                               "position", "velocity"};
constexpr std::array<std::string_view, 2> race_figures = {"race-left", "race-right"};

PositionSettings settings_for(Position position) {
    return {position.x, position.y, position.direction == Direction::down};
}

void set_seek(FigureSettings& settings, const std::optional<Leg>& seek) {
    settings.from = seek ? settings_for(seek->from) : PositionSettings();
    settings.to = seek ? settings_for(seek->to) : PositionSettings();
}

template <typename View>
std::size_t place_in(const QWidget& holder, const View* view) {
    return static_cast<std::size_t>(holder.findChildren<View*>().indexOf(view));
}

} // namespace

ViewSettings::ViewSettings(Playback& playback, QWidget& window)
    : playback_(playback), window_(window) {
    connect(window.findChild<InspectorDock*>(), &InspectorDock::selection_changed, this,
            [this](std::optional<RequestId> request) {
                request_ = request;
                seek_ = request ? std::nullopt : playback_.trial();
            });
}

std::string ViewSettings::name_of(const QWidget* widget) {
    if (const auto* sled = qobject_cast<const SledView*>(widget)) {
        const auto* race = ancestor_of<RaceTab>(sled);
        const std::string_view name = race ? race_figures.at(place_in(*race, sled)) : "sled";
        return std::string(sled->frame().run ? name : "");
    }
    if (qobject_cast<const TimelineView*>(widget) != nullptr) {
        return "timeline";
    }
    const auto* view = qobject_cast<const FigureView*>(widget);
    if (view == nullptr || is_placeholder(view->figure())) {
        return {};
    }
    if (ancestor_of<SeekMapView>(view) != nullptr) {
        return "seek-map";
    }
    if (const auto* inspector = ancestor_of<InspectorDock>(view)) {
        return std::string(inspector_figures.at(place_in(*inspector, view)));
    }
    // It becomes a key of the scenario, and the name of a file.
    static const QRegularExpression others("[^a-z0-9]+");
    const QString name = view->objectName().toLower().replace(others, "-");
    return name.isEmpty() ? "figure" : name.toStdString();
}

void ViewSettings::read(std::string_view name, FigureSettings& settings) const {
    if (name == "sled" || name == animation_name || std::ranges::count(race_figures, name) > 0) {
        read_sled(name, settings);
    } else if (name == "seek-map") {
        const SeekMapOptions& options = window_.findChild<ExploreTab*>()->seek_map().options();
        settings.from = settings_for(options.origin);
        settings.to = {.is_down = options.arrival == Direction::down};
        settings.zones = options.shows_zones;
        settings.limiting_axis = options.shows_limiting_axis;
        settings.fixed_scale = options.has_fixed_scale;
    } else if (name == "timeline") {
        const Range shown_ms = window_.findChild<TimelineView*>()->window_ms();
        settings.begin_ms = std::max(shown_ms.min, 0.0);
        settings.end_ms = shown_ms.max;
    } else if (name == "tornado") {
        // The view shows as many rows as it has room for, and the page must too.
        const Figure& shown = window_.findChild<FigureView*>("tornado")->figure();
        settings.rows = std::get<Plot>(shown.content).y.categories.size();
        settings.height_mm = settings.height_mm.value_or(
            std::max(Page().height_mm, catalogue::tornado_height_mm(*settings.rows)));
    } else if (name.starts_with("compare-")) {
        read_comparison(settings);
    } else if (std::ranges::count(inspector_figures, name) > 0) {
        const Result& result = playback_.run()->result();
        settings.request.reset();
        if (request_ && *request_ < result.services.size()) {
            settings.request = *request_;
        }
        set_seek(settings, result.scenario.has_sled() ? seek_ : std::nullopt);
    }
}

void ViewSettings::read_sled(std::string_view name, FigureSettings& settings) const {
    const SledView* view = &window_.findChild<ExploreTab*>()->sled_view();
    if (const auto* side = std::ranges::find(race_figures, name); side != race_figures.end()) {
        view = window_.findChild<RaceTab*>()->findChildren<SledView*>().at(side -
                                                                           race_figures.begin());
        settings.policies = view->frame().result().scenario.scheduler.policy;
    }
    settings.zoom = view->viewport().zoom;
    settings.centre_x_bits = view->viewport().centre_bits.x();
    settings.centre_y_bits = view->viewport().centre_bits.y();
    if (name != animation_name) {
        settings.time_ms = name == "sled" ? playback_.shown_ms() : view->frame().time_ms;
        settings.request.reset();
        set_seek(settings, playback_.trial());
    }
}

void ViewSettings::read_comparison(FigureSettings& settings) const {
    const auto* tab = window_.findChild<CompareTab*>();
    const ComparisonChoice choice = tab->findChild<ComparisonPicker*>()->choice();
    settings.workloads = catalogue::list_of(choice.workloads);
    settings.devices = catalogue::list_of(choice.devices);
    settings.policies = catalogue::list_of(choice.policies);
    settings.scale = catalogue::scale_names.at(
        static_cast<std::size_t>(tab->findChild<QComboBox*>("scale")->currentIndex()));
    settings.queue = tab->findChild<QCheckBox*>()->isChecked();
}

} // namespace sledscope
