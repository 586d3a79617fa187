# One libFuzzer program for each file of targets/: targets/sharpe.cpp is fuzz_sharpe. They need Clang.

set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)

# The parsers and what they build on are compiled again, instrumented. These objects take the place of their
# counterparts in nines_core, which supplies the solvers as they are.
add_library(nines_fuzzed OBJECT fuzzing.cpp fuzzing.h)
foreach(folder analysis/estimation evaluation expression io model storage support)
    nines_add_sources(nines_fuzzed ${PROJECT_SOURCE_DIR}/core/${folder})
endforeach()
target_compile_options(nines_fuzzed PUBLIC -O1 -gline-tables-only -UNDEBUG -fsanitize=fuzzer-no-link ${sanitizers})
target_compile_definitions(nines_fuzzed PUBLIC QT_FORCE_ASSERTS _GLIBCXX_ASSERTIONS)
target_include_directories(nines_fuzzed SYSTEM PRIVATE $<TARGET_PROPERTY:nines_io,INCLUDE_DIRECTORIES>)
target_link_options(nines_fuzzed PUBLIC -fsanitize=fuzzer ${sanitizers})
target_link_libraries(nines_fuzzed PUBLIC nines_core QuaZip::QuaZip)

add_custom_target(fuzzers)
file(GLOB targets CONFIGURE_DEPENDS targets/*.cpp)
foreach(source IN LISTS targets)
    cmake_path(GET source STEM name)
    add_executable(fuzz_${name} ${source})
    target_link_libraries(fuzz_${name} PRIVATE nines_fuzzed)
    add_dependencies(fuzzers fuzz_${name})
endforeach()
