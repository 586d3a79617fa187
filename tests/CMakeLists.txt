# Each folder under core/ and widgets/ is one test program, and so is each under app/: core/markov is test_markov.

include(GoogleTest)

# Tests spend their time inside the libraries, so optimising them would only slow the build.
add_compile_options(-O0)

add_library(nines_test_support STATIC)
nines_add_sources(nines_test_support ${CMAKE_CURRENT_SOURCE_DIR}/support)
target_precompile_headers(nines_test_support PRIVATE ${PROJECT_SOURCE_DIR}/cmake/precompiled_tests.h)
target_link_libraries(nines_test_support PUBLIC nines_core Boost::headers Qt6::Widgets Qt6::Test GTest::gmock)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS
    "NINES_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";NINES_BINARY_DIR=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\"")

add_library(nines_test_main OBJECT main.cpp)
target_link_libraries(nines_test_main PRIVATE nines_test_support)

# What only the tests of the window need: they link the widgets, and tests of the core must not.
add_library(nines_test_driver STATIC)
nines_add_sources(nines_test_driver ${CMAKE_CURRENT_SOURCE_DIR}/driver)
target_precompile_headers(nines_test_driver PRIVATE ${PROJECT_SOURCE_DIR}/cmake/precompiled_tests.h)
target_link_libraries(nines_test_driver PUBLIC nines_test_support nines_widgets)

file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} core/* widgets/* app/*)
foreach(folder IN LISTS folders)
    cmake_path(GET folder FILENAME name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    if(NOT sources)
        continue()
    endif()
    add_executable(test_${name} $<TARGET_OBJECTS:nines_test_main>)
    nines_add_sources(test_${name} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    if(folder MATCHES "^core/")
        target_link_libraries(test_${name} PRIVATE nines_test_support QuaZip::QuaZip)
        target_precompile_headers(test_${name} REUSE_FROM nines_test_support)
    else()
        target_link_libraries(test_${name} PRIVATE nines_test_driver)
        target_precompile_headers(test_${name} REUSE_FROM nines_test_driver)
    endif()
    if(folder MATCHES "^app/")
        target_link_libraries(test_${name} PRIVATE nines_app)
        add_dependencies(test_${name} nines)
    endif()
    gtest_discover_tests(test_${name} TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
        TEST_FILTER "-*.AsAChild*" PROPERTIES TIMEOUT 600)
endforeach()

# Each source file of bench/ is one benchmark program: bench/sweep.cpp is bench_sweep.
file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
foreach(source IN LISTS benchmarks)
    cmake_path(GET source STEM name)
    add_executable(bench_${name} ${source})
    target_link_libraries(bench_${name} PRIVATE nines_test_driver nines_app)
    target_precompile_headers(bench_${name} REUSE_FROM nines_test_driver)
    add_dependencies(bench_${name} nines)
endforeach()
