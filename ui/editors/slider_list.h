#pragma once

#include <QWidget>

class QMenu;

namespace instar::ui {

class Document;

/// A slider for each parameter, with its exact value, the ends of its range and a way back.
class SliderList : public QWidget {
    Q_OBJECT

public:
    /// Survival, fecundity and density are kept apart from the rest, so that they never scroll away.
    enum class Which { Roles, Others };

    SliderList(Document& document, Which which);
    /// Each slider's commands, as a submenu.
    void listIn(QMenu* menu) const;

private:
    class Row;
    void refresh();

    Document& document_;
    Which which_;
    QList<Row*> rows_;
};

} // namespace instar::ui
