# The layers of the core, from the bottom up. Each folder is a library that may use only those before it.
set(layers platform support storage expression numerics model evaluation notations drawing presentation analysis io)

if(WIN32)
    set(foreign_branch posix)
else()
    set(foreign_branch windows)
endif()
file(GLOB foreign_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} platform/${foreign_branch}/*)

set(below Qt6::Core)
foreach(layer IN LISTS layers)
    add_library(nines_${layer} STATIC)
    nines_add_sources(nines_${layer} ${CMAKE_CURRENT_SOURCE_DIR}/${layer} EXCEPT ${foreign_sources})
    target_include_directories(nines_${layer} PUBLIC ${PROJECT_SOURCE_DIR})
    target_precompile_headers(nines_${layer} PRIVATE ${PROJECT_SOURCE_DIR}/cmake/precompiled_core.h)
    target_link_libraries(nines_${layer} PUBLIC ${below} PRIVATE Boost::headers Eigen3::Eigen)
    set(below nines_${layer})

    # This links only if nothing in the layer is left for a higher one to define.
    if(NINES_BUILD_TESTS)
        add_executable(check_${layer} ${PROJECT_SOURCE_DIR}/cmake/empty_program.cpp)
        target_link_libraries(check_${layer} PRIVATE $<LINK_LIBRARY:WHOLE_ARCHIVE,nines_${layer}>)
        set_target_properties(check_${layer} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    endif()
endforeach()
add_library(nines_core ALIAS ${below})

# Unoptimised, the solvers would take hours over the tests under a sanitizer.
foreach(layer support expression numerics)
    target_compile_options(nines_${layer} PRIVATE $<$<CONFIG:Sanitized>:-O1>)
endforeach()

target_link_libraries(nines_storage PRIVATE QuaZip::QuaZip)
target_link_libraries(nines_drawing PRIVATE PkgConfig::Graphviz)
target_link_libraries(nines_io PRIVATE QuaZip::QuaZip)
# matio is loaded when a MATLAB file is first read: linking it would bring in dozens of libraries at every start.
target_include_directories(nines_io SYSTEM PRIVATE ${Matio_INCLUDE_DIRS})
