#include "app/export/catalogue.h"

#include "app/commands/sweep_output.h"
#include "app/export/study_figures.h"
#include "core/device/sled.h"
#include "core/scheduling/policy.h"
#include "core/simulation/simulate.h"
#include "core/support/error.h"
#include "widgets/charts/motion_figures.h"
#include "widgets/charts/seek_axes_figure.h"
#include "widgets/charts/state_diagram.h"
#include "widgets/charts/workload_figures.h"
#include "widgets/export/animation.h"
#include "widgets/figures/message.h"
#include "widgets/layout/layout_figures.h"
#include "widgets/seek_map/seek_map_figure.h"
#include "widgets/sled/sled_picture.h"
#include "widgets/sled/sled_words.h"
#include "widgets/timeline/timeline_picture.h"

#include <set>

namespace sledscope {
namespace {

using Settings = FigureSettings;

Position position_of(FigureSource& source, const PositionSettings& wanted) {
    const Field field = Sled(source.scenario()).field();
    const QPointF bits(static_cast<double>(wanted.x_bits.value_or(0)),
                       static_cast<double>(wanted.y_bits.value_or(0)));
    const Position nearest = nearest_position(
        bits, wanted.is_down.value_or(false) ? Direction::down : Direction::up, field);
    if (QPointF(nearest.x, nearest.y) != bits) {
        source.notices.push_back(Text::tr("%1, %2 is beyond the sled's travel, so %3, %4 is used.")
                                     .arg(bits.x())
                                     .arg(bits.y())
                                     .arg(nearest.x)
                                     .arg(nearest.y));
    }
    return nearest;
}

/// A seek with a target takes the place of the run.
std::optional<Leg> trial_of(FigureSource& source, const Settings& settings) {
    if (!settings.to.x_bits && !settings.to.y_bits) {
        return std::nullopt;
    }
    require_sled(source.scenario());
    return trial_seek(*source.run(), position_of(source, settings.from),
                      position_of(source, settings.to));
}

std::size_t service_of(const Timeline& run, const Settings& settings) {
    const std::size_t count = run.result().services.size();
    if (settings.request && std::cmp_greater_equal(*settings.request, count)) {
        throw InputError(Text::tr("There is no request %1. Choose one from 0 to %2.")
                             .arg(*settings.request)
                             .arg(count - 1));
    }
    return settings.request ? run.service_of(static_cast<RequestId>(*settings.request))
                            : early_service(run);
}

Figure sled(FigureSource& source, const Settings& settings) {
    const RunPointer& run = source.run();
    const Viewport viewport = viewport_of(*run, settings);
    if (const std::optional<Leg> seek = trial_of(source, settings)) {
        return sled_figure(trial_frame(run, *seek, settings.time_ms.value_or(seek->duration_ms)),
                           viewport);
    }
    const Service& service = run->result().services[service_of(*run, settings)];
    const double reading_ms = run->result().finish_ms(service) - service.transfer_ms / 2;
    if (settings.time_ms > run->duration_ms()) {
        throw InputError(Text::tr("The run is over after %1 ms. Choose an earlier instant.")
                             .arg(run->duration_ms()));
    }
    return sled_figure(frame_at(run, settings.time_ms.value_or(reading_ms)), viewport);
}

/// The sled under the first of the policies, or else under `usual`.
auto racer(const char* usual) {
    return [usual](FigureSource& source, const Settings& settings) {
        require_sled(source.scenario());
        Scenario scenario = source.scenario();
        if (const std::string name = catalogue::names_in(settings.policies.value_or(usual)).front();
            !name.empty()) {
            scenario.scheduler.policy = policy(name).choice.name;
        }
        FigureSource raced(scenario);
        return sled(raced, settings);
    };
}

Figure seek_map(FigureSource& source, const Settings& settings) {
    return seek_map_figure(
        source.scenario(),
        {.origin = position_of(source, settings.from),
         .arrival = settings.to.is_down.value_or(false) ? Direction::down : Direction::up,
         .shows_zones = settings.zones.value_or(false),
         .shows_limiting_axis = settings.limiting_axis.value_or(true),
         .has_fixed_scale = settings.fixed_scale.value_or(false)});
}

Figure timeline(FigureSource& source, const Settings& settings) {
    return timeline_figure(source.run(), stretch_of(*source.run(), settings, 20));
}

Figure request_latency(FigureSource& source, const Settings& settings) {
    if (const std::optional<Leg> seek = trial_of(source, settings)) {
        return seek_axes_figure(source.run()->sled()->mechanics().seek(seek->from, seek->to));
    }
    const ByPhase latency_ms = latency_of(source.result(), service_of(*source.run(), settings));
    return latency_figure(Ui::tr("Response time: %1").arg(format_time(latency_ms.total())),
                          latency_ms, source.scenario().device.kind);
}

Figure request_energy(FigureSource& source, const Settings& settings) {
    const ByState energy_mj =
        replay(source.result(), service_of(*source.run(), settings)).ledger.energy_uj.scaled(1e-3);
    return energy_figure(Ui::tr("Energy of its service: %1").arg(format_energy(energy_mj.total())),
                         energy_mj);
}

/// A series with no data has only its swatch.
void add_strip_legend(Plot& plot, const Sled& sled, std::span<const Leg> legs) {
    std::set<Motion> motions;
    for (const Leg& leg : legs) {
        const Trajectory trajectory = trajectory_of(sled, leg);
        for (const AxisPath* path : {&trajectory.x, &trajectory.y}) {
            for (const Stroke& stroke : path->strokes()) {
                motions.insert(stroke.motion == Motion::still ? Motion::waiting : stroke.motion);
            }
        }
    }
    for (const Motion motion : motions) {
        plot.series.push_back({.name = motion_label(motion),
                               .x = {0},
                               .shape = Series::Shape::histogram,
                               .colour = colour_of(motion)});
    }
}

auto of_motion(Figure (*make)(const Sled&, double, std::span<const Leg>)) {
    return [make](FigureSource& source, const Settings& settings) {
        const Timeline& run = *source.run();
        const std::optional<Leg> seek = trial_of(source, settings);
        std::vector<Leg> legs =
            seek ? std::vector{*seek} : replay(run.result(), service_of(run, settings)).legs;
        std::erase_if(legs, [](const Leg& leg) { return leg.activity < Activity::overhead; });
        Figure figure = make(*run.sled(), source.scenario().device.bit_nm, legs);
        figure.title = Ui::tr("Strips: x at the top, y at the bottom");
        add_strip_legend(std::get<Plot>(figure.content), *run.sled(), legs);
        return figure;
    };
}

auto of_address(Figure (*make)(const Scenario&, std::uint64_t)) {
    return [make](FigureSource& source, const Settings& settings) {
        const auto offset_bytes = static_cast<std::uint64_t>(settings.offset_bytes.value_or(0));
        const std::uint64_t capacity_bytes = Sled(source.scenario()).layout().capacity_bytes();
        if (offset_bytes >= capacity_bytes) {
            throw InputError(Text::tr("Byte %1 is beyond the device. Choose one below %2.")
                                 .arg(offset_bytes)
                                 .arg(capacity_bytes));
        }
        return make(source.scenario(), offset_bytes);
    };
}

auto of_result(Figure (*make)(const Result&)) {
    return [make](FigureSource& source, const Settings&) { return make(source.result()); };
}

} // namespace

const RunPointer& FigureSource::run() {
    if (!run_) {
        run_ = std::make_shared<const Timeline>(simulate(scenario_, cache_));
        std::ranges::copy(run_->result().summary.notices, std::back_inserter(notices));
    }
    return run_;
}

const SweepResult& FigureSource::swept(const Study& study) {
    if (!swept_) {
        swept_ = run_study(scenario_, study);
        std::ranges::copy(sweep_notices(*swept_, study), std::back_inserter(notices));
    }
    return *swept_;
}

FigureExport CatalogueEntry::export_from(FigureSource& source,
                                         const FigureSettings& settings) const {
    if (needs == Needs::sled) {
        require_sled(source.scenario());
    }
    Figure figure = make(source, settings);
    if (const auto* drawing = std::get_if<Drawing>(&figure.content);
        drawing && is_placeholder(figure)) {
        const auto* message = drawing->paint.target<Message>();
        throw InputError(Text::tr("There is nothing to draw. %1")
                             .arg(message ? message->text.toStdString() : ""));
    }
    return {std::string(name), std::move(figure), source.scenario(), settings};
}

std::span<const CatalogueEntry> figure_catalogue() {
    using Needs = CatalogueEntry::Needs;
    static const std::vector<CatalogueEntry> all = {
        {"seek-map", Needs::sled, seek_map},
        {"sled", Needs::sled, sled},
        {"latency", Needs::run, of_result(latency_figure)},
        {"energy", Needs::run, of_result(energy_figure)},
        {"responses", Needs::run,
         [](FigureSource& source, const Settings&) { return response_figure(*source.run()); }},
        {"timeline", Needs::run, timeline},
        {"request-latency", Needs::run, request_latency},
        {"request-energy", Needs::run, request_energy},
        {"position", Needs::sled, of_motion(position_figure)},
        {"velocity", Needs::sled, of_motion(velocity_figure)},
        {"states", Needs::run,
         [](FigureSource& source, const Settings&) {
             return state_diagram_figure(source.result());
         }},
        {"state-shares", Needs::run, of_result(state_shares_figure)},
        {"stripe", Needs::sled, of_address(stripe_figure)},
        {"media-use", Needs::sled,
         [](FigureSource& source, const Settings&) { return media_use_figure(source.scenario()); }},
        {"place", Needs::sled, of_address(place_figure)},
        {"sizes", Needs::run, of_result(sizes_figure)},
        {"arrivals", Needs::run, of_result(arrivals_figure)},
        {"addresses", Needs::run, of_result(addresses_figure)},
        {"compare-latency", Needs::study, catalogue::compared_latency},
        {"compare-energy", Needs::study, catalogue::compared_energy},
        {"race-left", Needs::study, racer("own")},
        {"race-right", Needs::study, racer("sptf")},
        {"sweep-chart-1", Needs::study, catalogue::sweep_chart(0)},
        {"sweep-chart-2", Needs::study, catalogue::sweep_chart(1)},
        {"sweep-chart-3", Needs::study, catalogue::sweep_chart(2)},
        {"tornado", Needs::study, catalogue::tornado},
        {"formula-bars", Needs::study, catalogue::formula_bars},
        {"dependency-graph", Needs::study, catalogue::dependency_graph},
        {"optimum-map", Needs::study, catalogue::optimum_map},
        {"optimum-bars", Needs::study, catalogue::optimum_bars},
    };
    return all;
}

} // namespace sledscope
