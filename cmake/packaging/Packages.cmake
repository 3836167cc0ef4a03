# The packages that cpack makes. All but the .deb hold the component "standalone": the program with every library
# that it needs. A plain install leaves that component out.
set(standalone COMPONENT standalone EXCLUDE_FROM_ALL)
cmake_path(SET repository NORMALIZE "${CMAKE_CURRENT_LIST_DIR}/../..")
set(packaging "${repository}app/packaging")
set(qt_plugins "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS}")

set(INSTAR_OTHER_LICENCES "" CACHE PATH "The licences of bundled libraries and fonts that belong to no package")
if(missing_fonts)
    install(CODE "message(FATAL_ERROR [[Set INSTAR_FONT_FOLDER to a folder with ${missing_fonts}.]])" ${standalone})
endif()
install(CODE "
    set(fonts [[${fonts}]])
    set(other_licences [[${INSTAR_OTHER_LICENCES}]])" ${standalone})

# Sets `out` to one file of each library that may be compiled into the program, by which its licence is found.
function(find_compiled_in out)
    set(files "")
    foreach(header IN ITEMS eigen3/Eigen/Core fast_float/fast_float.h nlohmann/json.hpp toml++/toml.h)
        unset(file)
        find_file(file "${header}" NO_CACHE)
        if(file)
            list(APPEND files "${file}")
        endif()
    endforeach()
    file(GLOB translations "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/qtbase_fr.qm")
    set(${out} ${files} ${translations} PARENT_SCOPE)
endfunction()

set(CPACK_PACKAGE_VENDOR "The Instar maintainers")
set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR}")
set(CPACK_PACKAGE_DESCRIPTION "Edit a Leslie or stage matrix, or type differential equations, drag a slider,
and watch counts, proportions and growth rate respond.")
set(CPACK_STRIP_FILES ON)
set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_GENERATOR TGZ)

if(INSTAR_WINDOW)
    set(CPACK_PROJECT_CONFIG_FILE "${CMAKE_CURRENT_LIST_DIR}/ChooseComponent.cmake")
    if(WIN32)
        include("${CMAKE_CURRENT_LIST_DIR}/Windows.cmake")
    elseif(APPLE)
        include("${CMAKE_CURRENT_LIST_DIR}/MacOS.cmake")
    else()
        include("${CMAKE_CURRENT_LIST_DIR}/Linux.cmake")
    endif()
endif()
include(CPack)
