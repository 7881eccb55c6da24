# What the program carries inside it, and what is installed beside it.
file(GLOB embedded CONFIGURE_DEPENDS icons/*.svg lessons/*.toml)
add_library(sledscope_resources OBJECT)
target_link_libraries(sledscope_resources PRIVATE Qt6::Core)
set_target_properties(sledscope_resources PROPERTIES AUTOMOC OFF)
qt_add_resources(sledscope_resources resources PREFIX / BASE ${CMAKE_CURRENT_SOURCE_DIR}
                 FILES ${embedded})

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
if(translations)
  qt_add_translation(compiled ${translations} OPTIONS -silent)
  qt_add_resources(sledscope_resources translations PREFIX /translations
                   BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
endif()
# As objects, since a static library's resources would be dropped for want of a reference.
target_sources(sledscope_app INTERFACE $<TARGET_OBJECTS:sledscope_resources>)
add_dependencies(sledscope_app sledscope_resources)

include(packaging/install.cmake)
