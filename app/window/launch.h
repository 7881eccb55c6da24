#pragma once

#include <QStringList>

namespace sledscope {

/// The name, the style and the colours. The application object must exist.
void set_up_application();

/// Opens the window, as the program does when it is given no command, and returns the exit code.
int launch_window(int& argc, char** argv);

} // namespace sledscope
