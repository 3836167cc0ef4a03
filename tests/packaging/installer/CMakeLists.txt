# Instar's Windows packaging around a stand-in program, since Debian has no Qt for Windows. See scripts/check-installer.
cmake_minimum_required(VERSION 3.25)
project(instar VERSION 9.8.7 LANGUAGES CXX)

# It needs the C++ library's DLL, and writes down its code page and its arguments.
file(CONFIGURE OUTPUT main.cpp CONTENT [[
#include <fstream>
#include <windows.h>
int main(int argc, char** argv) {
    std::ofstream report("C:/started.txt", std::ios::binary);
    report << GetACP();
    for (int i = 1; i < argc; ++i)
        report << '|' << argv[i];
}
]])
add_compile_options(-Wall -Wa,-mbig-obj) # windres would refuse such options, if they reached it.
add_executable(instar_qt WIN32 "${PROJECT_BINARY_DIR}/main.cpp")
add_executable(instar_console "${PROJECT_BINARY_DIR}/main.cpp")
set_target_properties(instar_qt PROPERTIES OUTPUT_NAME instar)
set(programs instar_qt instar_console)
set_target_properties(instar_console PROPERTIES OUTPUT_NAME instar SUFFIX .com)

# Qt's plugins are played by a DLL of the compiler's.
function(find_compiler_file out name)
    execute_process(COMMAND "${CMAKE_CXX_COMPILER}" "-print-file-name=${name}" OUTPUT_VARIABLE file
        OUTPUT_STRIP_TRAILING_WHITESPACE)
    file(REAL_PATH "${file}" file)
    set(${out} "${file}" PARENT_SCOPE)
endfunction()
find_compiler_file(plugin libquadmath-0.dll)
set(QT6_INSTALL_PREFIX "${PROJECT_BINARY_DIR}/qt")
set(QT6_INSTALL_PLUGINS plugins)
file(MAKE_DIRECTORY "${QT6_INSTALL_PREFIX}/plugins/platforms")
foreach(name IN ITEMS qwindows qoffscreen)
    file(CREATE_LINK "${plugin}" "${QT6_INSTALL_PREFIX}/plugins/platforms/${name}.dll" SYMBOLIC)
endforeach()

find_compiler_file(threads libwinpthread-1.dll)
cmake_path(GET plugin PARENT_PATH runtime_folder)
cmake_path(GET threads PARENT_PATH threads_folder)
set(INSTAR_DLL_FOLDERS "${runtime_folder};${threads_folder};$ENV{WINEPREFIX}/drive_c/windows/system32" CACHE STRING "")

# Wine runs 32-bit programs, as NSIS makes by default, only with a second architecture installed.
set(CPACK_NSIS_DEFINES "Target amd64-unicode")
set(CPACK_NSIS_EXECUTABLE_PRE_ARGUMENTS -WX) # Warnings are errors.
set(INSTAR_WINDOW ON)
include(../../../cmake/Fonts.cmake)
include(../../../cmake/packaging/Packages.cmake)
