#pragma once

#include "core/simulation/timeline.h"
#include "widgets/figures/figure.h"

namespace sledscope {

/// A disk's two seek phases go by their own names.
QString phase_label(Phase phase, DeviceKind kind);

/// A bar for each part that is not zero.
Figure latency_figure(const QString& title, const ByPhase& latency_ms, DeviceKind kind);
Figure energy_figure(const QString& title, const ByState& energy_mj);

Figure latency_figure(const Result& result);
Figure energy_figure(const Result& result);
Figure response_figure(const Timeline& run);

} // namespace sledscope
