#pragma once

#include "core/study/sensitivity.h"
#include "widgets/studies/marked_figure.h"

namespace sledscope {

/// The `most_rows` parameters that move `result` most. A mark's id is twice the index of its swing,
/// plus one for the high end.
MarkedFigure tornado_figure(const Sensitivity& sensitivity, const Measure& result,
                            std::size_t most_rows = 12);

} // namespace sledscope
