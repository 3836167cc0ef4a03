file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(instar_ui STATIC ${sources})
compile_by_folder(instar_ui ${sources})
set_target_properties(instar_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_link_libraries(instar_ui PUBLIC instar::core Qt6::Widgets PRIVATE Qt6::Charts Qt6::PrintSupport Qt6::Svg)
target_precompile_headers(instar_ui PRIVATE ${common_headers} <deque> <mutex>
    <QApplication> <QCheckBox> <QComboBox> <QDialog> <QFileInfo> <QHeaderView> <QKeyEvent> <QLabel> <QLayout> <QLineEdit>
    <QMenu> <QPainter> <QPainterPath> <QPushButton> <QScrollArea> <QSettings> <QTableView> <QTimer> <QToolButton>)
if(INSTAR_UNITY)
    target_precompile_headers(instar_ui PRIVATE [["ui/document/document.h"]] [["ui/views/page.h"]])
endif()

file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(instar_ui icons PREFIX /icons BASE "${PROJECT_SOURCE_DIR}/resources/icons" FILES ${icons})
include("${PROJECT_SOURCE_DIR}/cmake/Translations.cmake")

# For the Help menu. The README's table is the list of contents; docs/development is left out.
file(GLOB manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/images/*.png")
qt_add_resources(instar_ui manual PREFIX /manual BASE "${PROJECT_SOURCE_DIR}" FILES "${PROJECT_SOURCE_DIR}/README.md" ${manual})

if(NOT MSVC)
    # The options let the line shader's square roots and comparisons be vectorised.
    set(shading -O3 -fno-math-errno -fno-trapping-math -ffinite-math-only -fno-signed-zeros)
    set_source_files_properties(drawing/raster_stroke.cpp PROPERTIES COMPILE_OPTIONS "${shading}")
    set_source_files_properties(drawing/raster_fill.cpp drawing/polyline.cpp PROPERTIES COMPILE_OPTIONS "${tuned}")
    set_source_files_properties(drawing/raster_stroke.cpp drawing/raster_fill.cpp drawing/polyline.cpp PROPERTIES
        SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
endif()
