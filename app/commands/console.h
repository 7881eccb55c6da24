#pragma once

#include "core/support/text.h"

#include <QJsonDocument>
#include <QStringList>

namespace sledscope {

/// To standard output. Throws Error if it cannot be written.
void print(const QString& text);
void print(const QJsonDocument& document);

// To standard error.
void print_notice(const Text& notice);
void print_error(const Text& error);

/// Pads the cells into columns.
QString text_table(const QList<QStringList>& rows);

} // namespace sledscope
