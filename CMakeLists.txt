cmake_minimum_required(VERSION 3.25)
project(instar VERSION 1.0.0 DESCRIPTION "Population models for teaching" LANGUAGES CXX)

option(INSTAR_WINDOW "Build the program; off builds only the core library, without Qt" ON)
option(INSTAR_TESTS "Build the tests" OFF)
option(INSTAR_BENCHMARKS "Build the benchmarks" OFF)
option(INSTAR_FUZZERS "Build the fuzz targets (needs Clang)" OFF)
option(INSTAR_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

include(GNUInstallDirs)
include(cmake/Compiler.cmake)

add_subdirectory(core)
if(INSTAR_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
