#pragma once

/// The program's main() for the window, for help, and for the commands that draw.
extern "C" int sledscope_graphics_main(int argc, char** argv);
