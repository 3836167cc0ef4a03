# The fonts that the window is laid out for. DejaVu has the symbols that Inter lacks, and the face for formulas.
# Packages carry them, and so does the build, in `fonts` beside `bin`, for a system that has no Inter.
set(INSTAR_FONT_FOLDER "" CACHE PATH "Where the files of Inter and DejaVu are, if not where Debian puts them")

set(fonts "")
set(missing_fonts "")
foreach(name IN ITEMS Inter-Regular.otf Inter-Italic.otf Inter-SemiBold.otf Inter-SemiBoldItalic.otf Inter-Bold.otf
        Inter-BoldItalic.otf DejaVuSans.ttf DejaVuSans-Bold.ttf DejaVuSansMono.ttf DejaVuSansMono-Bold.ttf)
    unset(font)
    find_file(font ${name} PATHS "${INSTAR_FONT_FOLDER}" /usr/share/fonts/opentype/inter /usr/share/fonts/truetype/dejavu
        NO_CACHE NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
    if(font)
        list(APPEND fonts "${font}")
        file(COPY "${font}" DESTINATION "${PROJECT_BINARY_DIR}/fonts" FOLLOW_SYMLINK_CHAIN)
    else()
        list(APPEND missing_fonts ${name})
    endif()
endforeach()
