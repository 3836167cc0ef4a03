find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)

add_library(instar_test_support INTERFACE)
target_link_libraries(instar_test_support INTERFACE instar::core GTest::gtest nlohmann_json::nlohmann_json)
target_compile_definitions(instar_test_support INTERFACE INSTAR_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")

file(GLOB core_tests CONFIGURE_DEPENDS core/*.cpp)
add_executable(core_tests ${core_tests})
target_link_libraries(core_tests PRIVATE instar_test_support GTest::gtest_main)
target_precompile_headers(core_tests PRIVATE <gtest/gtest.h>)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST)

add_subdirectory(fuzz)

if(INSTAR_BENCHMARKS)
    add_subdirectory(bench)
endif()
