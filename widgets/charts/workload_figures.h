#pragma once

#include "core/simulation/result.h"
#include "widgets/figures/figure.h"

// A long workload is sampled evenly for its sizes and addresses, and the title then says so.
namespace sledscope {

Figure sizes_figure(const Result& result);
Figure arrivals_figure(const Result& result);
/// Over the tip region, or along the addresses of a device that has none.
Figure addresses_figure(const Result& result);

} // namespace sledscope
