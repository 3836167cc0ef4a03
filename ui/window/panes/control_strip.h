#pragma once

#include "ui/views/controls.h"

#include <QWidget>

class QMenu;

namespace instar::ui {

class Document;

/// The widgets for a Page's controls. They are remade only when the controls themselves differ, not their values.
class ControlStrip : public QWidget {
    Q_OBJECT

public:
    explicit ControlStrip(Document& document);

    void display(const QList<Control>& controls);
    /// The same controls as entries of a menu.
    void listIn(QMenu* menu);

    QSize minimumSizeHint() const override;

signals:
    void pressed(const instar::ui::Control& button);

private:
    QWidget* widgetFor(int index);
    void listChoices(QMenu* menu, const Control& control);
    void set(const Option& option, bool chosen);

    Document& document_;
    QList<Control> controls_;
    QList<QWidget*> widgets_;
};

} // namespace instar::ui
