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

QString built_program();

/// Runs the program, with no display.
ProgramOutput run_program(const QStringList& arguments, const QString& folder = {},
                          const QString& program = built_program());

} // namespace sledscope::test
