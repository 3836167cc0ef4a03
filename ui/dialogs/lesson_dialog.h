#pragma once

#include "core/model/workspace.h"

#include <QDialog>

class QListWidget;
class QPlainTextEdit;

namespace instar::ui {

/// Edits a copy of a lesson: its title, and its steps' captions, order and contents.
class LessonDialog : public QDialog {
    Q_OBJECT

public:
    LessonDialog(QWidget* parent, Lesson lesson, Workspace onShow, int step);
    const Lesson& lesson() const { return lesson_; }

private:
    void moveStep(int by);
    void list(int selected);

    Lesson lesson_;
    Workspace onShow_;
    QListWidget* steps_;
    QPlainTextEdit* caption_;
};

} // namespace instar::ui
