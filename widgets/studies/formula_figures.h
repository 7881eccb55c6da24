#pragma once

#include "core/study/optimiser.h"
#include "widgets/figures/figure.h"

#include <QVariant>

namespace sledscope {

/// The formula's seek and transfer beside the simulated ones, and beside an optimum's if given.
Figure formula_figure(const FormulaCheck& check, const Optimum* optimum = nullptr);

/// How the service time follows from the parameters, with the present value of each.
Figure dependency_figure(const FormulaCheck& check);

/// The least service time for each pair of ranges, with the winner and the present design.
Figure optimum_figure(const Optimum& optimum, const AnalyticDevice& present);

} // namespace sledscope
