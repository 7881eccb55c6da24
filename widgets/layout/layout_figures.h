#pragma once

#include "core/scenario/scenario.h"
#include "widgets/figures/figure.h"

namespace sledscope {

/// How the sector that holds `offset_bytes` is striped over the tips.
Figure stripe_figure(const Scenario& scenario, std::uint64_t offset_bytes = 0);
/// The shares of data, ECC, overhead and waste in the whole media.
Figure media_use_figure(const Scenario& scenario);
/// Where in its tip region the row that holds `offset_bytes` lies.
Figure place_figure(const Scenario& scenario, std::uint64_t offset_bytes);

} // namespace sledscope
