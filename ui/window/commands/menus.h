#pragma once

class QToolBar;

namespace instar::ui {

class MainWindow;

/// Gives the window its menus, shortcuts, context menus and tool bar, and returns the last.
QToolBar* buildMenus(MainWindow& window);

} // namespace instar::ui
