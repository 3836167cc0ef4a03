# Qt is not looked for until after this folder, and its headers are on no include path here.
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(FastFloat REQUIRED)
find_package(GSL REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)
find_package(Iconv REQUIRED GLOBAL)
set(THREADS_PREFER_PTHREAD_FLAG ON)
find_package(Threads REQUIRED GLOBAL)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
file(GLOB interface CONFIGURE_DEPENDS api/*.cpp)
list(REMOVE_ITEM sources ${interface})
file(GLOB examples CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/examples/*.instar")
add_custom_command(
    OUTPUT embedded_examples.cpp
    COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${PROJECT_SOURCE_DIR}/resources/examples" -DOUTPUT=embedded_examples.cpp
            -P "${PROJECT_SOURCE_DIR}/cmake/EmbedExamples.cmake"
    DEPENDS ${examples} "${PROJECT_SOURCE_DIR}/cmake/EmbedExamples.cmake"
    VERBATIM)

# The numerical code is a target of its own because GCC takes the level of optimisation from the precompiled header.
file(GLOB_RECURSE numerical CONFIGURE_DEPENDS base/*.cpp chance/*.cpp formula/*.cpp matrix/*.cpp ode/*.cpp)
list(REMOVE_ITEM sources ${numerical})
add_library(instar_numerical OBJECT ${numerical})
target_compile_options(instar_numerical PRIVATE ${tuned})
add_library(instar_core STATIC ${sources} embedded_examples.cpp $<TARGET_OBJECTS:instar_numerical>)
add_library(instar::core ALIAS instar_core)
compile_by_folder(instar_numerical ${numerical})
compile_by_folder(instar_core ${sources})

foreach(target IN ITEMS instar_numerical instar_core)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_include_directories(${target} PUBLIC "${PROJECT_SOURCE_DIR}")
    target_link_libraries(${target}
        PUBLIC Eigen3::Eigen fmt::fmt
        PRIVATE GSL::gsl pugixml::pugixml PkgConfig::libzip tomlplusplus::tomlplusplus nlohmann_json::nlohmann_json
                FastFloat::fast_float PkgConfig::uchardet Iconv::Iconv Threads::Threads)
    if(NOT MSVC)
        # A fused multiply and add rounds differently, so a seed's runs would depend on the processor.
        target_compile_options(${target} PRIVATE -ffp-contract=off)
    endif()
    target_precompile_headers(${target} PRIVATE ${common_headers} <filesystem> <numeric> <sstream>)
endforeach()
# Eigen's decompositions are the slowest thing to compile, and seldom change.
set_source_files_properties(base/linear_algebra.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(base/version.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON
    COMPILE_DEFINITIONS INSTAR_VERSION="${PROJECT_VERSION}")

add_subdirectory(api)
