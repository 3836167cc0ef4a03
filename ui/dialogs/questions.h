#pragma once

#include <QStringList>

class QWidget;

namespace instar::ui {

/// File dialogs that start where the last one ended. Saving asks before it replaces a file. Empty if cancelled.
QString askWhereToSave(QWidget* parent, const QString& name, const QString& filter);
QString askWhatToOpen(QWidget* parent, const QString& filter);
QString askForFolder(QWidget* parent);

/// A question in plain text. Returns the index of the answer; the last is also what Esc gives.
int askQuestion(QWidget* parent, const QString& question, const QStringList& answers);

} // namespace instar::ui
