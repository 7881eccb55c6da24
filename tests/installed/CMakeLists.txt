# Somebody else's project, which sees only what is installed. check.cmake builds it.
cmake_minimum_required(VERSION 3.25)
project(SledscopeConsumer LANGUAGES CXX)

# The example and its two lines of CMake come from the manual itself, so that it cannot go stale.
file(READ ${CMAKE_CURRENT_SOURCE_DIR}/../../docs/installing.md manual)
function(extract_block language file)
  if(NOT manual MATCHES "```${language}\n([^`]*)```")
    message(FATAL_ERROR "docs/installing.md has no example in ${language}")
  endif()
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/${file} "${CMAKE_MATCH_1}")
endfunction()
extract_block(cpp example.cpp)
extract_block(cmake example.cmake)

add_executable(my_program ${CMAKE_CURRENT_BINARY_DIR}/example.cpp
               declarations.cpp spot_search.cpp templates.cpp)
target_compile_options(my_program PRIVATE -Wno-invalid-offsetof)
include(${CMAKE_CURRENT_BINARY_DIR}/example.cmake)

# A program that asked for the first release by number must accept a later one.
find_package(Sledscope 0.1.0 REQUIRED)
