#pragma once

#include <QWidget>

class QTabBar;

namespace instar::ui {

class CellInspector;
class Document;
class Field;
class LifeTableEditor;
class Sheet;

/// A matrix model's stages, rates and timing, as a matrix or as a life table. Its actions() edit the stages.
class MatrixEditor : public QWidget {
    Q_OBJECT

public:
    explicit MatrixEditor(Document& document);

private:
    enum class StageEdit { Add, Insert, Remove, Up, Down, Rename };

    QLayout* makeHead();
    QLayout* makeTimeRow();
    void editStage(StageEdit edit);
    void editAge(StageEdit edit, int row);
    bool showsLifeTable() const;
    Sheet* shownSheet() const;
    /// The row of the selected stage, or else of the last.
    int currentRow() const;
    void followSelection();
    void refresh();

    Document& document_;
    QTabBar* form_;
    Sheet* sheet_;
    CellInspector* inspector_;
    LifeTableEditor* lifeTable_;
    Field* steps_ = nullptr;
    Field* stepLength_ = nullptr;
    bool newlyOpened_ = true;
};

} // namespace instar::ui
