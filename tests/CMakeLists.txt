find_package(GSL REQUIRED)
find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)
# Tests are compiled last, when one large unit would leave the other cores idle.
set(files_for_own_unit 10)

add_library(instar_test_support INTERFACE)
target_link_libraries(instar_test_support INTERFACE instar::core GTest::gtest nlohmann_json::nlohmann_json)
target_compile_definitions(instar_test_support INTERFACE
    INSTAR_SOURCES="${PROJECT_SOURCE_DIR}" INSTAR_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")

add_library(random_models STATIC core/random_models.cpp core/field_changes.cpp)
target_link_libraries(random_models PRIVATE instar::core)
target_link_libraries(instar_test_support INTERFACE random_models)

file(GLOB_RECURSE core_tests CONFIGURE_DEPENDS core/*_test.cpp)
add_executable(core_tests ${core_tests})
target_link_libraries(core_tests PRIVATE instar_test_support instar_api GSL::gsl GTest::gtest_main)
compile_by_folder(core_tests ${core_tests})
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST)

if(INSTAR_WINDOW)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    file(GLOB_RECURSE window_tests CONFIGURE_DEPENDS ui/*.cpp app/*.cpp)
    add_executable(window_tests ${window_tests})
    target_link_libraries(window_tests PRIVATE instar_test_support instar_ui Qt6::Test)
    target_compile_definitions(window_tests PRIVATE INSTAR_PROGRAM="$<TARGET_FILE:instar>")
    compile_by_folder(window_tests ${window_tests})
    add_dependencies(window_tests instar)
    # Compiled in any build that can, so that lint sees it.
    if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND Qt6_VERSION VERSION_LESS 6.5)
        add_library(qt_handovers OBJECT sanitizer/qt_handovers.cpp)
        target_link_libraries(qt_handovers PRIVATE Qt6::Core)
        target_compile_options(qt_handovers PRIVATE -fno-sanitize=thread)
    endif()
    if(INSTAR_SANITIZE_THREADS AND TARGET qt_handovers)
        file(READ sanitizer/qt_handovers.cpp handovers)
        string(REGEX MATCHALL "_ZN[A-Za-z0-9]+" wrapped "${handovers}")
        list(TRANSFORM wrapped PREPEND "LINKER:--wrap=")
        target_link_libraries(window_tests PRIVATE qt_handovers)
        target_link_options(window_tests PRIVATE ${wrapped})
    endif()
    gtest_discover_tests(window_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 TEST_FILTER "-*DISABLED_*")

    find_package(Python3 3.11 REQUIRED)
    add_test(NAME translations
        COMMAND Python3::Interpreter "${PROJECT_SOURCE_DIR}/scripts/translations" --check --lupdate "${LUPDATE}")
    add_test(NAME translation_checks COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/scripts/translations_test.py")
endif()

# Compiled here too, so that lint sees it.
add_library(outside_object OBJECT outside/main.cpp)
target_link_libraries(outside_object PRIVATE instar_api)
if(NOT INSTAR_SANITIZE AND NOT INSTAR_SANITIZE_THREADS)
    set(prefix "${CMAKE_CURRENT_BINARY_DIR}/installed")
    add_test(NAME install COMMAND "${CMAKE_COMMAND}" --install "${PROJECT_BINARY_DIR}" --prefix "${prefix}")
    set(outside_options "-DCMAKE_PREFIX_PATH=${prefix}")
    set(outside_command outside)
    if(CMAKE_CROSSCOMPILING)
        list(APPEND outside_options "-DCMAKE_TOOLCHAIN_FILE=${CMAKE_TOOLCHAIN_FILE}" "-DCMAKE_FIND_ROOT_PATH=${prefix}")
        set(outside_command ${CMAKE_CROSSCOMPILING_EMULATOR} outside${CMAKE_EXECUTABLE_SUFFIX})
    endif()
    add_test(NAME outside_program COMMAND "${CMAKE_CTEST_COMMAND}"
        --build-and-test "${CMAKE_CURRENT_SOURCE_DIR}/outside" "${CMAKE_CURRENT_BINARY_DIR}/outside-build"
        --build-generator "${CMAKE_GENERATOR}" --build-options ${outside_options} --test-command ${outside_command})
    set_tests_properties(install PROPERTIES FIXTURES_SETUP installed)
    set_tests_properties(outside_program PROPERTIES FIXTURES_REQUIRED installed
        ENVIRONMENT_MODIFICATION "PATH=path_list_prepend:${prefix}/bin" # Where Windows looks for the library.
        PASS_REGULAR_EXPRESSION "0\\.983593 1\\.00904 1\\.5 1\\.75 9 5 0\\.25 refused")
endif()

# Linked only for Wine, by scripts/portability.
add_library(probe_object OBJECT portability/probe.cpp)
target_link_libraries(probe_object PRIVATE instar::core)

if(INSTAR_WINDOW)
    add_test(NAME program_version COMMAND instar --version)
    set_tests_properties(program_version PROPERTIES PASS_REGULAR_EXPRESSION "^instar ${PROJECT_VERSION}\n")
endif()
if(INSTAR_WINDOW AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_test(NAME program_links_no_qt COMMAND ldd $<TARGET_FILE:instar>)
    set_tests_properties(program_links_no_qt PROPERTIES PASS_REGULAR_EXPRESSION "libc\\." FAIL_REGULAR_EXPRESSION libQt)
endif()
add_test(NAME release_is_listed
    COMMAND "${CMAKE_COMMAND}" -E cat "${PROJECT_SOURCE_DIR}/app/packaging/linux/org.instar.instar.metainfo.xml")
set_tests_properties(release_is_listed PROPERTIES PASS_REGULAR_EXPRESSION "<release version=\"${PROJECT_VERSION}\"")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # Programs that were linked against 1.0.0 ask for the library by this name.
    add_test(NAME library_keeps_its_name COMMAND "${CMAKE_OBJDUMP}" --private-headers $<TARGET_FILE:instar_api>)
    set_tests_properties(library_keeps_its_name PROPERTIES PASS_REGULAR_EXPRESSION "SONAME +libinstar-core\\.so\\.1\n")
endif()

if(MINGW)
    # Whatever else it exported would stand in for a program's own copy.
    add_test(NAME library_exports_only_its_interface COMMAND "${CMAKE_OBJDUMP}" --private-headers $<TARGET_FILE:instar_api>)
    set_tests_properties(library_exports_only_its_interface PROPERTIES
        PASS_REGULAR_EXPRESSION "6instar15PopulationModel4load" FAIL_REGULAR_EXPRESSION "Progress|Eigen")
endif()

add_subdirectory(fuzz)

if(INSTAR_BENCHMARKS)
    add_subdirectory(bench)
endif()
