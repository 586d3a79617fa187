# Compiler settings that every target shares.

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NINES_UNITY_BUILD)
    set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
endif()

find_program(NINES_CCACHE ccache)
if(NINES_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The sloppiness settings are what ccache needs to cache code that uses precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros ${NINES_CCACHE})
endif()

if(LINUX)
    find_program(NINES_MOLD mold)
    if(NINES_MOLD)
        add_link_options(-fuse-ld=mold)
    endif()
    add_link_options(LINKER:--as-needed)
elseif(WIN32)
    add_compile_definitions(NOMINMAX _USE_MATH_DEFINES)
    # A unity build has more sections than the default object format holds. The stack is as large as on Linux.
    add_compile_options(-Wa,-mbig-obj)
    add_link_options(LINKER:--stack,8388608)
endif()

add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400)
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 raises these inside the standard library and Qt once their code is inlined.
    add_compile_options(-Wno-maybe-uninitialized -Wno-restrict -Wno-array-bounds -Wno-stringop-overflow
        -Wno-stringop-overread -Wno-free-nonheap-object -Wno-psabi)
    # This one takes the files of a unity build for headers.
    add_compile_options(-Wno-subobject-linkage)
else()
    # Clang blames the caller of std::stable_sort for a deprecated function that libstdc++ 12 uses inside it.
    add_compile_options(-Wno-deprecated-declarations)
endif()
if(NINES_WARNINGS_AS_ERRORS)
    add_compile_options(-Werror)
endif()

# Gives a target the source files in and below a folder, but for those after EXCEPT. The folders are the design,
# so they are the list.
function(nines_add_sources target folder)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "" EXCEPT)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp ${folder}/*.h)
    list(REMOVE_ITEM sources ${arg_EXCEPT} "")
    target_sources(${target} PRIVATE ${sources})
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${NINES_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH group)
        string(MAKE_C_IDENTIFIER "in_${group}" group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()
