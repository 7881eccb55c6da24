#pragma once

#include "core/simulation/result.h"

#include <QJsonArray>
#include <QJsonObject>

namespace sledscope {

QJsonObject summary_json(const Summary& summary);
QString summary_text(const Result& result);

/// In English, whatever the user's language, since scripts read them.
QJsonArray notices_json(const std::vector<Text>& notices);

QJsonValue value_json(const Value& value);

} // namespace sledscope
