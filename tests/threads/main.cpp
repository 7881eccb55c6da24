#include "app/document/latest_job.h"
#include "tests/support/test_registry.h"

#include <QCoreApplication>
#include <sanitizer/tsan_interface.h>

// Qt is not instrumented, so ThreadSanitizer cannot see that posting a call comes before its
// delivery. This file tells it that, and no more.
namespace {

class Application : public QCoreApplication {
public:
    using QCoreApplication::QCoreApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        if (event->type() == QEvent::MetaCall) {
            __tsan_acquire(receiver);
        }
        return QCoreApplication::notify(receiver, event);
    }
};

/// The mistake that LatestJob warns of: work that captures by reference.
int plant_a_race() {
    int count = 0;
    sledscope::LatestJob job;
    job.start([&](const sledscope::JobControl&) {
        ++count;
        return &QCoreApplication::quit;
    });
    ++count;
    return QCoreApplication::exec();
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): the linker and the sanitizer choose these names.
#define INVOKE_METHOD(prefix)                                                                      \
    prefix##_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv

extern "C" {

bool INVOKE_METHOD(__real_)(QObject* receiver, void* call, Qt::ConnectionType type, void* result);

bool INVOKE_METHOD(__wrap_)(QObject* receiver, void* call, Qt::ConnectionType type, void* result) {
    __tsan_release(receiver);
    return INVOKE_METHOD(__real_)(receiver, call, type, result);
}

/// Qt frees its events, and Qt Test its watchdog, after waits that the sanitizer cannot see. Only
/// their own calls to the C library are passed over: our code is checked even when they call it.
const char* __tsan_default_suppressions() {
    return "called_from_lib:libQt6Core.so\n"
           "called_from_lib:libQt6Test.so\n";
}
}
// NOLINTEND(readability-identifier-naming)

int main(int argc, char** argv) {
    const Application application(argc, argv);
    if (QCoreApplication::arguments().contains("--plant-a-race")) {
        return plant_a_race();
    }
    return sledscope::test::run_tests(QCoreApplication::arguments());
}
