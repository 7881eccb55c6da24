cmake_minimum_required(VERSION 3.25)
project(Sledscope VERSION 0.2.0 DESCRIPTION "See and explore MEMS-based storage" LANGUAGES CXX)

option(SLEDSCOPE_WERROR "Treat compiler warnings as errors" "$ENV{SLEDSCOPE_WERROR}")
option(BUILD_TESTING "Build the tests and benchmarks" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
include(GNUInstallDirs)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wnon-virtual-dtor
                      -Wold-style-cast $<$<BOOL:${SLEDSCOPE_WERROR}>:-Werror>)
  # Fused multiply-adds would make a seed give different requests on different processors.
  add_compile_options(-ffp-contract=off -fno-math-errno -fno-semantic-interposition)
endif()

# Parsing Qt and optimising cold code would be most of the build's time, so targets above the core
# take a lower optimisation level and precompiled headers.
function(sledscope_optimise target level)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
  endif()
endfunction()

function(sledscope_use_qt_headers target level)
  sledscope_optimise(${target} ${level})
  target_precompile_headers(${target} PRIVATE
    <algorithm> <cmath> <filesystem> <functional> <memory> <optional> <span> <stop_token>
    <QApplication> <QBoxLayout> <QLabel> <QMouseEvent> <QPainter> <QPainterPath>
    <map> <thread> <variant> <QCheckBox> <QComboBox> <QDockWidget> <QFileDialog> <QFormLayout>
    <QJsonObject> <QLineEdit> <QMainWindow> <QMenu> <QPushButton> <QScrollArea> <QSplitter> <QTimer>
    <QTreeWidget> <QUndoStack> ${ARGN})
endfunction()

add_custom_target(check_includes ALL
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}
          -P ${PROJECT_SOURCE_DIR}/tests/check_includes.cmake
  COMMENT "Checking that includes run one way")

add_subdirectory(core)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Lets choices between numbers become vector instructions. No result changes.
  target_compile_options(sledscope_core PRIVATE -fno-trapping-math)
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts PrintSupport LinguistTools)
set(CMAKE_AUTOMOC ON)
# The moc of Qt 6.4 cannot parse libstdc++'s <concepts>, so it is told that it already has.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(resources)

if(BUILD_TESTING)
  enable_testing()
  find_package(Qt6 REQUIRED COMPONENTS Test)
  add_subdirectory(tests)
  add_subdirectory(tests/bench)
endif()

# Under Ninja, moc is not rerun when a glob finds a new file, and the link then fails.
file(GLOB moc_stamps ${PROJECT_BINARY_DIR}/*/*_autogen/timestamp)
foreach(stamp IN LISTS moc_stamps)
  file(REMOVE ${stamp})
endforeach()
