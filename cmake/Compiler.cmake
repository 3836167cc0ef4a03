set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(MSVC)
    add_compile_options(/W3 /utf-8 /permissive-)
    add_compile_definitions(NOMINMAX)
else()
    # -O1 compiles in little over half the time. Code that a drag spends its time in asks for more, with `tuned`.
    string(REPLACE "-O3" "-O1" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    if(NOT INSTAR_SANITIZE AND NOT INSTAR_SANITIZE_THREADS)
        set(tuned "$<$<CONFIG:Release>:-O2>")
    endif()
    # Indices are int, as in Qt and Eigen; designated initialisers leave out fields on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-sign-compare -Wno-missing-field-initializers)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # False alarms inside std::string and std::optional (GCC bugs 105329 and 80635).
        add_compile_options(-Wno-restrict -Wno-array-bounds -Wno-stringop-overread -Wno-maybe-uninitialized)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # In kB. Collecting its own garbage less often saves the compiler about a twentieth of its time.
        add_compile_options(--param=ggc-min-heapsize=524288)
    endif()
    if(MINGW)
        # Unoptimised, a folder's unit has more sections than an ordinary Windows object can hold.
        add_compile_options(-Wa,-mbig-obj)
    endif()
    find_program(CCACHE ccache)
    if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
        set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}"
            CCACHE_DEPEND=1 CCACHE_INODECACHE=1
            CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime "${CCACHE}")
    endif()
endif()

if(INSTAR_SANITIZE)
    add_compile_options(-g1 -O1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()
if(INSTAR_SANITIZE_THREADS)
    add_compile_options(-g1 -O1 -fsanitize=thread)
    add_link_options(-fsanitize=thread)
endif()
if(INSTAR_FUZZERS)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Precompiled for each large target.
set(common_headers <Eigen/Core> <fmt/format.h> <algorithm> <atomic> <functional> <map> <memory> <optional> <set> <span>
    <string> <variant> <vector>)
if(INSTAR_UNITY)
    # File by file, these would hide a missing include.
    list(APPEND common_headers [["core/base/message.h"]] [["core/model/model.h"]])
endif()
set(files_for_own_unit 20)

# Compiles the sources of each folder as one unit; in core/ and ui/, with those of the folders below it. Small folders
# share a unit. Most of a small file's time goes on the templates of Qt, Eigen and the standard library, which a unit
# pays for once. So two files in one unit cannot use the same private name. -DINSTAR_UNITY=OFF compiles file by file.
function(compile_by_folder target)
    set(groups "")
    foreach(source IN LISTS ARGN)
        if(NOT source MATCHES "\\.cpp$")
            continue()
        endif()
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
        # The script reader has names of its own, such as Term.
        if(folder MATCHES "^(core/import/code|(core|ui)/[^/]+)")
            set(folder "${CMAKE_MATCH_1}")
        endif()
        string(REPLACE "/" "_" group "${folder}")
        list(APPEND groups ${group})
        list(APPEND sources_of_${group} "${source}")
    endforeach()
    list(REMOVE_DUPLICATES groups)
    foreach(group IN LISTS groups)
        set(unit ${group})
        list(LENGTH sources_of_${group} count)
        if(count LESS files_for_own_unit)
            set(unit small_folders)
        endif()
        set_source_files_properties(${sources_of_${group}} PROPERTIES UNITY_GROUP ${unit})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${INSTAR_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()
