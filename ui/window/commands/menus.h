#pragma once

#include <QList>

class QAction;
class QMenu;
class QToolBar;
class QWidget;

namespace instar::ui {

class Document;
class MainWindow;

/// Fills the window's CommandList, and gives the window its menus and context menus.
void buildMenus(MainWindow& window);

/// One for each key that shows a tab.
void addTabCommands(MainWindow& window, QMenu* menu);

/// From the commands that buildMenus has listed.
QToolBar* buildToolBar(MainWindow& window);

/// Opens a menu at a right click on a plot, and at a click on a pin in the legend.
void offerPlotMenus(MainWindow& window);
void addPinCommands(QMenu* menu, Document& document, int pin);

/// On macOS, Qt guesses from an entry's words whether it is About, Preferences or Quit, and moves it to the
/// application's menu. This gives NoRole to each entry that has no role, now or whenever it is added.
/// `clipboardCommands` are left to be guessed, since only so do Copy and Paste reach the system's file dialogs.
void assignMenuRoles(QWidget& menu, const QList<QAction*>& clipboardCommands);

/// macOS hands over a file that is double-clicked, or dropped on the Dock, as an event and not as an argument.
/// The window takes such files as it takes a drop, once no dialog is open.
void watchForOpenRequests(MainWindow& window);

} // namespace instar::ui
