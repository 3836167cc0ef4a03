# Installed as instar::core. Shared, so that a program that uses it needs none of our dependencies to build.
add_library(instar_api SHARED ${interface})
compile_by_folder(instar_api ${interface})
target_link_libraries(instar_api PRIVATE "$<BUILD_INTERFACE:instar_core>")
target_compile_features(instar_api PUBLIC cxx_std_17)
target_include_directories(instar_api PUBLIC
    "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
set_target_properties(instar_api PROPERTIES EXPORT_NAME core OUTPUT_NAME instar-core DEFINE_SYMBOL INSTAR_BUILDING_LIBRARY
    VERSION "${PROJECT_VERSION}" SOVERSION "${PROJECT_VERSION_MAJOR}")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(instar_api PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exported.map")
    set_target_properties(instar_api PROPERTIES LINK_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/exported.map")
endif()
