#pragma once

#include <QJsonObject>
#include <QStringList>

namespace sledscope::test {

struct ProgramOutput {
    int exit_code = 0;
    QString out;
    QString err;

    [[nodiscard]] QJsonObject json() const;
};

/// Runs the built program, with no display.
ProgramOutput run_program(const QStringList& arguments, const QString& folder = {});

} // namespace sledscope::test
