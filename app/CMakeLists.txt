file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/app/main\\.cpp$")

# A library, so that the tests can drive the real window and commands.
add_library(sledscope_app STATIC ${sources})
target_link_libraries(sledscope_app PUBLIC sledscope_widgets)
sledscope_use_qt_headers(sledscope_app -O0)

add_executable(sledscope main.cpp)
target_link_libraries(sledscope PRIVATE sledscope_app)
