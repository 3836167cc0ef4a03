# Run while installing: puts Qt, the fonts and the licences into Instar.app, and signs it.
cmake_policy(VERSION 3.25)
include("${CMAKE_CURRENT_LIST_DIR}/Deploy.cmake")

# vcpkg keeps each library's licence, and a record of its version and source, in share/NAME.
function(copy_vcpkg_licences folder ports)
    file(GLOB licences "${ports}/share/*/copyright")
    if(NOT licences)
        message(FATAL_ERROR "Instar.app is made only with libraries from vcpkg, which has their licences.")
    endif()
    foreach(licence IN LISTS licences)
        cmake_path(GET licence PARENT_PATH port)
        cmake_path(GET port FILENAME name)
        file(GLOB record "${port}/vcpkg.spdx.json")
        copy_files("${folder}/${name}" "${licence}" ${record})
    endforeach()
endfunction()

function(deploy_macos)
    cmake_parse_arguments(arg "" "TOOL;QT;QT_PLUGINS;IDENTITY;QT_LICENCES;QT_VERSION;PORTS" "" ${ARGN})
    set(app "${package}/Instar.app")

    set(licences "${app}/Contents/Resources/licences")
    copy_files("${app}/Contents/Resources/fonts" ${fonts})
    copy_other_licences("${licences}")
    copy_vcpkg_licences("${licences}" "${arg_PORTS}")
    if(NOT IS_DIRECTORY "${arg_QT_LICENCES}")
        message(FATAL_ERROR "Set INSTAR_QT_LICENCES to the folder LICENSES of qtbase's source.")
    endif()
    # From 6.8, Qt lists the other people's code that is inside it.
    file(GLOB qt_contents "${arg_QT}/sbom/qtbase-*.spdx" "${arg_QT}/sbom/qtsvg-*.spdx" "${arg_QT}/sbom/qtcharts-*.spdx")
    file(COPY "${arg_QT_LICENCES}/" ${qt_contents} DESTINATION "${licences}/qt-${arg_QT_VERSION}")

    # macdeployqt brings only the platform that needs a screen.
    set(platforms "${app}/Contents/PlugIns/platforms")
    copy_files("${platforms}" "${arg_QT_PLUGINS}/platforms/libqoffscreen.dylib")
    execute_process(COMMAND "${arg_TOOL}" "${app}" "-executable=${platforms}/libqoffscreen.dylib"
        "-executable=${app}/Contents/MacOS/instar" COMMAND_ERROR_IS_FATAL ANY)

    # Last, since any change breaks the signature, and Apple's processors run nothing without one.
    execute_process(COMMAND codesign --force --deep --sign "${arg_IDENTITY}" "${app}" COMMAND_ERROR_IS_FATAL ANY)
endfunction()
