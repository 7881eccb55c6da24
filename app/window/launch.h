#pragma once

namespace sledscope {

/// Opens the window, as the program does when it is given no command, and returns the exit code.
int launch_window(int& argc, char** argv);

} // namespace sledscope
