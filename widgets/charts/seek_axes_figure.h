#pragma once

#include "widgets/charts/breakdown_figures.h"
#include "widgets/format.h"
#include "widgets/translated.h"

namespace sledscope {

/// The two axes of one seek, side by side.
inline Figure seek_axes_figure(const Seek& seek) {
    Bars bars{.axis = {Ui::tr("Time (ms)")}, .categories = {"x", "y"}};
    for (const auto& [phase, times_ms] :
         {std::pair(Phase::seek_x, std::vector{seek.x.travel_ms, 0.0}),
          std::pair(Phase::settle, std::vector{seek.x.settle_ms, 0.0}),
          std::pair(Phase::seek_y, std::vector{0.0, seek.y.travel_ms}),
          std::pair(Phase::turnaround, std::vector{0.0, seek.y.turnaround_ms()})}) {
        bars.sets.push_back({phase_label(phase, DeviceKind::sled), colour_of(phase), times_ms});
    }
    bars.notes = {format_number(seek.x.total_ms(), 3), format_number(seek.y.total_ms(), 3)};
    return {{}, bars};
}

} // namespace sledscope
