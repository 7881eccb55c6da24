#include "tests/support/checks.h"

namespace sledscope::test {

QByteArray distance_report(double actual, double expected, double tolerance) {
    if (std::abs(actual - expected) <= tolerance) {
        return {};
    }
    return " is " + QByteArray::number(actual, 'g', 15) + ", not " +
           QByteArray::number(expected, 'g', 15) + " ± " + QByteArray::number(tolerance);
}

} // namespace sledscope::test
