# Writes presets/*/*.toml into a source file, so that the program needs no data folder.
file(GLOB preset_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/*/*.toml)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${preset_files})

set(entries "")
foreach(path IN LISTS preset_files)
  cmake_path(GET path STEM name)
  cmake_path(GET path PARENT_PATH folder)
  cmake_path(GET folder FILENAME folder)
  file(READ ${path} text)
  string(APPEND entries "{\"${folder}\", \"${name}\", R\"toml(${text})toml\"},\n")
endforeach()

set(embedded_presets ${CMAKE_CURRENT_BINARY_DIR}/embedded_presets.cpp)
file(CONFIGURE OUTPUT ${embedded_presets} @ONLY CONTENT [[
#include "core/scenario/embedded_presets.h"

std::span<const sledscope::EmbeddedPreset> sledscope::embedded_presets() {
    static constexpr EmbeddedPreset files[] = {
@entries@    };
    return files;
}
]])
