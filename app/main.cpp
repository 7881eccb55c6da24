#include "app/commands/command_line.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return sledscope::run_command_line(QCoreApplication::arguments().mid(1));
}
