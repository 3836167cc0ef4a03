#pragma once

class QWidget;

namespace instar::ui {

/// Opens a window that explains each term and says where it is on the screen.
void showGlossary(QWidget* parent);

} // namespace instar::ui
