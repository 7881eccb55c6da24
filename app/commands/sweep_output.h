#pragma once

#include "core/study/sensitivity.h"
#include "core/study/sweep_plan.h"

#include <QJsonObject>

namespace sledscope {

/// What does not fit in the table: the counts, the best points, the throughputs, the reference.
std::vector<Text> sweep_findings(const SweepResult& result, const Study& study);
QJsonObject sweep_json(const SweepResult& result, const Study& study);

std::string sensitivity_csv(const Sensitivity& sensitivity, const Measure& result);
QJsonObject sensitivity_json(const Sensitivity& sensitivity, const Measure& result);

} // namespace sledscope
