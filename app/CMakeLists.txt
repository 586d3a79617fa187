# `nines` is the one command. What needs Qt's graphical libraries is in `nines-gui`, to which it hands over.

add_library(nines_cli STATIC)
nines_add_sources(nines_cli ${CMAKE_CURRENT_SOURCE_DIR}/common)
nines_add_sources(nines_cli ${CMAKE_CURRENT_SOURCE_DIR}/cli)
target_precompile_headers(nines_cli PRIVATE ${PROJECT_SOURCE_DIR}/cmake/precompiled_core.h)
target_link_libraries(nines_cli PUBLIC nines_core)
set_source_files_properties(common/version.cpp PROPERTIES COMPILE_DEFINITIONS NINES_VERSION="${PROJECT_VERSION}")

add_library(nines_app STATIC)
nines_add_sources(nines_app ${CMAKE_CURRENT_SOURCE_DIR}/window)
set_target_properties(nines_app PROPERTIES AUTOMOC ON)
target_precompile_headers(nines_app PRIVATE ${PROJECT_SOURCE_DIR}/cmake/precompiled_widgets.h)
target_link_libraries(nines_app PUBLIC nines_cli nines_widgets)

add_executable(nines-gui)
nines_add_sources(nines-gui ${CMAKE_CURRENT_SOURCE_DIR}/gui)
target_link_libraries(nines-gui PRIVATE nines_app)

add_executable(nines main.cpp)
target_link_libraries(nines PRIVATE nines_cli)
add_dependencies(nines nines-gui)
