#pragma once

#include "core/study/measures.h"

namespace sledscope {

/// A number with a unit, as in "2.4 GiB", in the unit of the measure's key. One without is in
/// `bare_size` of those. Throws InputError, naming the units that suit.
double parse_quantity(std::string_view text, const Measure& measure, double bare_size = 1);
/// In the measure's usual unit, or in a binary one if that is rounder. It reads back the same.
std::string quantity_text(double value, const Measure& measure);

} // namespace sledscope
