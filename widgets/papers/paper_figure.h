#pragma once

#include "core/study/papers/papers.h"
#include "widgets/export/figure_export.h"

namespace sledscope {

Figure paper_figure(const Reproduction& done);

/// It carries `project` with the experiment under the sliders, and takes its settings from there.
/// Throws InputError if those are wrong.
FigureExport paper_export(const Reproduction& done, Project project);

} // namespace sledscope
