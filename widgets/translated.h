#pragma once

#include "core/support/text.h"

#include <QCoreApplication>

namespace sledscope {

/// The translation context of free functions.
struct Ui {
    Q_DECLARE_TR_FUNCTIONS(Ui)
};

/// The core's words in the user's language.
QString translated(const Text& text);

inline QString to_qstring(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

} // namespace sledscope
