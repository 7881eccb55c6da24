#pragma once

#include "app/commands/command.h"

#include <functional>

namespace sledscope {

/// Null if `name` is not a command.
const Command* find_command(const QString& name);

/// Runs the command that `arguments` start with, and returns the exit code.
int run_command_line(const QStringList& arguments);

/// Parses `arguments` for `command`. Returns false if they asked for help, which it has printed.
/// Throws InputError.
bool parse_arguments(QCommandLineParser& parser, const Command& command,
                     const QStringList& arguments);

/// What `sledscope --help` says about the commands.
QString command_overview();

/// Throws InputError, naming the nearest command.
[[noreturn]] void refuse_unknown_command(const QString& name);

/// Runs `work`, reports any fault on standard error, and returns the exit code.
int exit_code_of(const std::function<void()>& work);

} // namespace sledscope
