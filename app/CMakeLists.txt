file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(instar ${sources})
compile_by_folder(instar ${sources})
target_link_libraries(instar PRIVATE instar_ui)
