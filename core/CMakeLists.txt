find_package(tomlplusplus REQUIRED)
find_package(FastFloat REQUIRED)
find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)

include(embed_presets.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(sledscope_core STATIC ${sources} ${embedded_presets})
add_library(Sledscope::core ALIAS sledscope_core)
add_dependencies(sledscope_core check_includes)
target_include_directories(sledscope_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(sledscope_core PUBLIC cxx_std_20)
target_link_libraries(sledscope_core
  PRIVATE tomlplusplus::tomlplusplus $<BUILD_INTERFACE:FastFloat::fast_float>
          LibArchive::LibArchive ZLIB::ZLIB
  PUBLIC Threads::Threads)
target_precompile_headers(sledscope_core PRIVATE <algorithm> <cmath> <filesystem> <functional> <map>
  <memory> <optional> <span> <stop_token> <string> <variant> <vector>)
set_source_files_properties(support/version.cpp PROPERTIES
  COMPILE_DEFINITIONS SLEDSCOPE_VERSION="${PROJECT_VERSION}")
