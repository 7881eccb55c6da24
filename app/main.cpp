#include "app/commands/command_line.h"
#include "app/window/launch.h"

#include <QApplication>
#include <QLoggingCategory>

int main(int argc, char** argv) {
    using namespace sledscope;
    const Command* command = argc > 1 ? find_command(QString::fromLocal8Bit(argv[1])) : nullptr;
    if (command == nullptr) {
        return launch_window(argc, argv);
    }
    std::unique_ptr<QCoreApplication> application;
    if (command->draws) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // Qt warns when there is no desktop session, which a command does not need.
        QLoggingCategory::setFilterRules("default.warning=false");
        application = std::make_unique<QApplication>(argc, argv);
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    return run_command_line(QCoreApplication::arguments().mid(1));
}
