#pragma once

#include <QRect>
#include <QString>

#include <functional>

class QLineEdit;
class QWidget;

// A mistake is shown in a note beside its field, never in a modal box. A window has one such note at a time.
namespace instar::ui {

/// Under `part` of the widget, or under all of it.
void showMistake(QWidget* beside, const QString& message, QRect part = {});
void hideMistake(QWidget* inWindow);
/// Empty if none is shown.
QString shownMistake(const QWidget* inWindow);

/// Runs `action`; if that throws InputError, shows it beside the widget and returns false.
/// In a line edit, the part of a formula that is at fault is selected.
bool attempt(QWidget* beside, const std::function<void()>& action, QRect part = {});

} // namespace instar::ui
