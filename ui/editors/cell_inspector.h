#pragma once

#include "core/model/model.h"

#include <QWidget>

#include <array>

class QComboBox;
class QLabel;

namespace instar::ui {

class Document;
class Field;
class ValueSlider;

/// The selected cell of the matrix: what it is, its formula, and a slider if that is a plain number.
class CellInspector : public QWidget {
    Q_OBJECT

public:
    explicit CellInspector(Document& document);
    void focusFormula();

signals:
    /// After the edit. `doubtful` is as in TypedRates.
    void entered(const std::vector<instar::Cell>& typed, const std::vector<instar::Cell>& doubtful);

protected:
    void changeEvent(QEvent* event) override;

private:
    std::optional<Cell> cell() const;
    RateKind kindAt(Cell cell) const;
    void setRate(RateKind kind, const std::string& text);
    /// Refused text belongs to the cell that it was typed for, so the selection is not followed while it stands.
    void holdCellOfRefusedText();
    void refresh();

    Document& document_;
    QLabel* title_;
    QComboBox* content_;
    /// By RateKind.
    std::array<Field*, 2> formulas_{};
    QLabel* plus_;
    QLabel* factor_;
    ValueSlider* slider_;
    /// From and to.
    std::optional<std::pair<Identity, Identity>> shownStages_;
    std::optional<std::pair<Identity, Identity>> heldStages_;
};

} // namespace instar::ui
