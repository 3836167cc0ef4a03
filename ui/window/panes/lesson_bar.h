#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace instar::ui {

class Document;

/// The caption of the lesson step on show. It is there only while a lesson runs.
class LessonBar : public QWidget {
    Q_OBJECT

public:
    explicit LessonBar(Document& document);

    /// Going on from no step starts the lesson.
    void stepBy(int steps);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    Document& document_;
    QLabel* number_;
    QLabel* caption_;
    QToolButton* previous_;
    QToolButton* next_;
};

} // namespace instar::ui
