cmake_minimum_required(VERSION 3.25)
project(Nines VERSION 1.0.0 DESCRIPTION "Editor for availability and reliability studies" LANGUAGES C CXX)

option(NINES_BUILD_TESTS "Build the tests and benchmarks" ON)
option(NINES_WARNINGS_AS_ERRORS "Stop the build at a compiler warning" ON)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(Toolchain)
include(Dependencies)

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(resources)
add_subdirectory(app)

if(NINES_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
