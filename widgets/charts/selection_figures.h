#pragma once

#include "core/simulation/selection.h"
#include "widgets/figures/figure.h"

namespace sledscope {

/// As in "The slowest 1%".
QString selection_name(const Selection& selection);
/// How many they are, when they arrived, and where most of their time went.
QString selection_text(const Selection& selection, const SelectedRequests& requests,
                       DeviceKind kind);

Figure selection_latency_figure(const Selection& selection, const SelectedRequests& requests,
                                DeviceKind kind);
Figure selection_energy_figure(const Selection& selection, const SelectedRequests& requests);
/// Its x is in seconds.
Figure history_figure(const Result& result);

} // namespace sledscope
