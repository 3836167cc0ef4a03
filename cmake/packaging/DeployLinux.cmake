# Run while installing: fills the Linux archive.
cmake_policy(VERSION 3.25)
include("${CMAKE_CURRENT_LIST_DIR}/Deploy.cmake")

# Sets `out` to the newest version of glibc that any of the files asks for.
function(glibc_needed out)
    output_lines(versions "${CMAKE_OBJDUMP}" --private-headers ${ARGN})
    list(FILTER versions INCLUDE REGEX " GLIBC_[0-9.]+$")
    list(TRANSFORM versions REPLACE ".* GLIBC_" "")
    list(SORT versions COMPARE NATURAL)
    list(GET versions -1 newest)
    set(${out} "${newest}" PARENT_SCOPE)
endfunction()

function(deploy_linux)
    cmake_parse_arguments(arg "" "PROGRAM;QT_PLUGINS;TEMPLATES;VERSION" COMPILED_IN ${ARGN})
    # No plugin for OpenGL, which would load the system's graphics driver among our libraries.
    copy_plugins(plugins "${arg_QT_PLUGINS}"
        platforms/libqxcb.so platforms/libqoffscreen.so platforms/libqwayland-generic.so
        wayland-shell-integration/libxdg-shell.so
        # Accents are typed through these.
        platforminputcontexts/libcomposeplatforminputcontextplugin.so
        platforminputcontexts/libibusplatforminputcontextplugin.so)

    # glibc must match the system's loader, and its own modules.
    file(GET_RUNTIME_DEPENDENCIES RESOLVED_DEPENDENCIES_VAR libraries EXECUTABLES "${arg_PROGRAM}" MODULES ${plugins}
        PRE_EXCLUDE_REGEXES "^ld-linux" "^lib(c|m|mvec|dl|rt|pthread|resolv)\\.so")
    copy_files("${package}/lib" ${libraries})
    # Unlike RUNPATH, an RPATH serves the libraries and plugins too, and comes before the user's LD_LIBRARY_PATH.
    foreach(program IN ITEMS instar instar-qt)
        execute_process(COMMAND patchelf --force-rpath --set-rpath "$ORIGIN/../lib" "${package}/bin/${program}"
            COMMAND_ERROR_IS_FATAL ANY)
    endforeach()

    copy_files("${package}/fonts" ${fonts})
    copy_licences(${libraries} ${plugins} ${fonts} ${arg_COMPILED_IN})

    set(version "${arg_VERSION}")
    glibc_needed(glibc "${arg_PROGRAM}" ${libraries} ${plugins})
    configure_file("${arg_TEMPLATES}/launcher.in" "${package}/instar" @ONLY)
    configure_file("${arg_TEMPLATES}/README.txt.in" "${package}/README.txt" @ONLY)
endfunction()
