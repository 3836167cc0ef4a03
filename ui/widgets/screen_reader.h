#pragma once

class QString;
class QWidget;

// What a screen reader is told of notices and mistakes. QAccessible::Alert is of no use for this: Qt drops it on Linux
// and macOS, and on Windows only chimes, whether or not anyone is listening.
namespace instar::ui {

/// Gives the widget the role of a notification, which on Linux is read out as it appears.
void markAsNotification(QWidget* widget);

/// Shows such a widget, and has these words read out, even if it was on show already.
void showAndAnnounce(QWidget* notification, const QString& words);

} // namespace instar::ui
