#pragma once

#include <QScrollArea>

namespace instar::ui {

class Document;
class Field;

/// The left of the window: the model's title, its editor and its sliders.
class SidePanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SidePanel(Document& document);

    /// Only the title and the sliders.
    void setPresenting(bool presenting);
    /// The editors' commands, for the Model menu. Each is visible only with its own kind of model.
    QList<QAction*> editorActions() const;
    /// The width that suits the model, in a window of this width.
    int fittingWidth(int windowWidth) const;

private:
    Field* title_;
    QWidget* editors_;
};

} // namespace instar::ui
