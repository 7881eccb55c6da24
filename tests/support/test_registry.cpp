#include "tests/support/test_registry.h"

#include <QTest>

#include <map>

namespace sledscope::test {
namespace {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> tests;
    return tests;
}

} // namespace

bool register_test(std::string_view source_file, TestFactory make) {
    const QString path = QString::fromStdString(std::string(source_file)).replace('\\', '/');
    return registry().emplace(path.section("tests/", -1).remove("_test.cpp"), make).second;
}

int run_tests(QStringList arguments) {
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    if (arguments.size() > 1 && arguments[1].contains('/')) {
        const TestFactory make = registry().at(arguments.takeAt(1));
        return QTest::qExec(make().get(), arguments);
    }
    int failures = 0;
    for (const auto& [name, make] : registry()) {
        failures += QTest::qExec(make().get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

} // namespace sledscope::test
