# Run while installing: puts Qt and the other DLLs beside the program. windeployqt would bring only Qt's own.
cmake_policy(VERSION 3.25)
include("${CMAKE_CURRENT_LIST_DIR}/Deploy.cmake")

function(deploy_windows)
    cmake_parse_arguments(arg "" "PROGRAM;QT_PLUGINS" "FOLDERS;COMPILED_IN" ${ARGN})
    # Instar has a style of its own, and its images need no plugin.
    copy_plugins(plugins "${arg_QT_PLUGINS}" platforms/qwindows.dll platforms/qoffscreen.dll)

    set(CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM windows+pe)
    file(GET_RUNTIME_DEPENDENCIES RESOLVED_DEPENDENCIES_VAR libraries EXECUTABLES "${arg_PROGRAM}" MODULES ${plugins}
        DIRECTORIES ${arg_FOLDERS} PRE_EXCLUDE_REGEXES "^(api|ext)-ms-" POST_EXCLUDE_REGEXES "[Ss]ystem32")
    copy_files("${package}/bin" ${libraries})
    copy_files("${package}/fonts" ${fonts})
    copy_licences(${libraries} ${plugins} ${fonts} ${arg_COMPILED_IN})
endfunction()
