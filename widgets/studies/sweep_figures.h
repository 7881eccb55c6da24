#pragma once

#include "core/study/sweep_plan.h"
#include "widgets/studies/marked_figure.h"

// A sweep's figures. Their marks are its points, and those that are pending are left out.
namespace sledscope {

/// It shows on light and on dark paper.
inline constexpr QRgb neutral_grey = 0x8a929b;

/// On a log scale if the results span more than a linear one could tell apart.
AxisSpec axis_for(const Measure& measure, const SweepResult& result);

/// `measure` along the load, or else the last numeric axis, with a curve for each value of one
/// other axis. Any further axes are held as near as they come to their values in `present`.
MarkedFigure curves_figure(const SweepResult& result, const Study& study, const Measure& measure,
                           const Scenario& present);

/// `measure` over the same two axes.
MarkedFigure heatmap_figure(const SweepResult& result, const Measure& measure,
                            const Scenario& present);

/// One view of the Pareto front, with the best points and the reference device.
MarkedFigure tradeoff_figure(const SweepResult& result, const Study& study, const Ranking& ranking,
                             const Measure& x, const Measure& y);

/// A view for each pair of the first three objectives. One alone is set against what is
/// constrained.
std::vector<MarkedFigure> tradeoff_figures(const SweepResult& result, const Study& study,
                                           const Ranking& ranking);

/// A search's points lie on no grid, so it has no curves and no heatmap.
StudyView view_of(const Study& study);
/// The charts of the study's view, with designs that are not physical marked.
std::vector<MarkedFigure> sweep_charts(const SweepResult& result, const Study& study,
                                       const Ranking& ranking, const Scenario& present);

} // namespace sledscope
