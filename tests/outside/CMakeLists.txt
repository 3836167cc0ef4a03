# A program written against the installed library. The test "outside_program" installs Instar and builds this.
cmake_minimum_required(VERSION 3.25)
project(outside LANGUAGES CXX)
find_package(instar 1.0 REQUIRED)
add_executable(outside main.cpp)
target_link_libraries(outside PRIVATE instar::core)
