#pragma once

#include <QObject>

#include <memory>
#include <string_view>

namespace sledscope::test {

using TestFactory = std::unique_ptr<QObject> (*)();

bool register_test(std::string_view source_file, TestFactory make);

/// Runs the test named by the first argument, as in `core_tests core/device/layout`, or else all
/// of them. The other arguments go to Qt Test.
int run_tests(QStringList arguments);

} // namespace sledscope::test

/// Once in each test file, after its class.
#define SLEDSCOPE_TEST(Class)                                                                      \
    const bool is_registered_##Class = sledscope::test::register_test(                             \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); })
