#pragma once

#include "core/support/error.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <cmath>

namespace sledscope::test {

/// The message of the InputError that `work` throws, or nothing if it throws none.
template <typename Work>
QString refusal_of(Work work) {
    try {
        work();
    } catch (const InputError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

/// Empty if `actual` is near enough.
QByteArray distance_report(double actual, double expected, double tolerance);

} // namespace sledscope::test

#define VERIFY_NEAR(actual, expected, tolerance)                                                   \
    do {                                                                                           \
        const QByteArray report = sledscope::test::distance_report(actual, expected, tolerance);   \
        QVERIFY2(report.isEmpty(), #actual + report);                                              \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const QString& whole_text = (text);                                                        \
        QVERIFY2(whole_text.contains(part), qPrintable("The text was: " + whole_text));            \
    } while (false)

/// `statement` must throw an InputError whose message contains `part`.
#define VERIFY_REFUSED(statement, part)                                                            \
    VERIFY_CONTAINS(sledscope::test::refusal_of([&] { static_cast<void>(statement); }), part)
