#pragma once

#include "core/study/papers/papers.h"
#include "widgets/export/figure_export.h"

namespace sledscope {

Figure paper_figure(const Reproduction& done);

/// It carries the experiment's scenario, and takes its settings from `styled`. Throws InputError
/// if those are wrong.
FigureExport paper_export(const Reproduction& done, const Scenario& styled);

} // namespace sledscope
