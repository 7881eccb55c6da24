#pragma once

#include "core/study/sweep_plan.h"

#include <QString>
#include <QStringList>

// How the parts of a study are written for people.
namespace sledscope {

/// With its unit, as in "Energy (J)".
QString heading_of(const Measure& measure);
QString heading_of(const Parameter& parameter);

/// The mean in the unit of heading_of(). NaN unless the outcome is feasible.
double shown_mean(const Outcome& outcome, const Measure& measure);
/// The same as text, with its interval if it has one.
QString mean_text(const Outcome& outcome, const Measure& measure);

/// Without its unit.
QString value_text(const SweepAxis& axis, std::size_t place);
/// A label and its value, with the unit.
QString setting_text(const SweepAxis& axis, std::size_t place);

QString standing_text(Standing standing);
/// As in "Best energy".
QString best_text(const Measure& objective);

/// As in "Worst of 2 workloads". Empty unless there are several.
QString across_text(const SweepLoads& loads);
/// What sets a point apart: why it cannot be built, what it breaks, or what it ties on.
QString remark_text(const SweepResult& result, const Study& study, const Ranking& ranking,
                    std::size_t point);
/// That no point meets the constraints, or that the best may not.
QStringList verdict_lines(const SweepResult& result, const Study& study, const Ranking& ranking);
/// The results that a study draws, ranks by and constrains, each once.
std::vector<const Measure*> measures_in(const Study& study);

/// A line for the point's settings, one for its results or for why it has none, and one for each
/// workload.
QString point_text(const SweepResult& result, const Study& study, const Ranking& ranking,
                   std::size_t point);

} // namespace sledscope
