add_library(nines_app STATIC)
nines_add_sources(nines_app ${CMAKE_CURRENT_SOURCE_DIR} EXCEPT main.cpp)
set_target_properties(nines_app PROPERTIES AUTOMOC ON)
target_precompile_headers(nines_app PRIVATE ${PROJECT_SOURCE_DIR}/cmake/precompiled_widgets.h)
target_link_libraries(nines_app PUBLIC nines_widgets)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS NINES_VERSION="${PROJECT_VERSION}")

add_executable(nines main.cpp)
target_link_libraries(nines PRIVATE nines_app)
