#pragma once

#include "widgets/figures/figure.h"

namespace sledscope {

/// The plotted numbers at full precision, with a header and a row for each point, cell or part of
/// a bar. Empty for a picture that has no numbers.
std::string csv_of(const Figure& figure);

} // namespace sledscope
