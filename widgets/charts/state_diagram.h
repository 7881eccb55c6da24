#pragma once

#include "core/simulation/result.h"
#include "widgets/figures/figure.h"

namespace sledscope {

/// The power states and the ways between them, each with its share of the run's time and energy.
Figure state_diagram_figure(const Result& result, std::optional<PowerState> present = std::nullopt);

/// The same shares, as two stacked bars.
Figure state_shares_figure(const Result& result);

} // namespace sledscope
