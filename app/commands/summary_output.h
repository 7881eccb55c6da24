#pragma once

#include "core/simulation/result.h"
#include "core/simulation/selection.h"

#include <QJsonArray>
#include <QJsonObject>

namespace sledscope {

QJsonObject summary_json(const Summary& summary, const SelectedRequests& tail);
/// The columns of --requests-csv, for the `count` slowest requests.
QJsonArray slowest_json(const Result& result, std::size_t count);
QString slowest_text(const Result& result, std::size_t count);
QString summary_text(const Result& result);

/// In English, whatever the user's language, since scripts read them.
QJsonArray notices_json(const std::vector<Text>& notices);

QJsonValue value_json(const Value& value);

} // namespace sledscope
