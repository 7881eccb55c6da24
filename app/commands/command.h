#pragma once

#include "core/support/text.h"

#include <QCommandLineParser>

namespace sledscope {

/// One word of the command line. Faults are thrown: InputError gives exit code 2, any other 1.
struct Command {
    QString name;
    Text summary;
    void (*add_options)(QCommandLineParser& parser) = nullptr;
    void (*run)(const QCommandLineParser& parser) = nullptr;
    int most_arguments = 0;
    /// Whether it draws, and so needs fonts and widgets, though never a display.
    bool draws = false;
};

// To add a command, define one of these in a new file, and list it in command_line.cpp.
Command run_command();
Command seek_command();
Command trace_info_command();
Command params_command();
Command presets_command();
Command sweep_command();
Command analytic_command();
Command optimize_command();
Command figure_command();
Command animate_command();
Command reproduce_command();

} // namespace sledscope
