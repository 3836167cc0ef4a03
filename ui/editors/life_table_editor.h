#pragma once

#include "core/model/model.h"
#include "ui/widgets/sheet.h"

class QComboBox;
class QLabel;

namespace instar::ui {

class Document;

/// Survival, survivorship, births and starting count by age.
class LifeTableCells : public SheetModel {
    Q_OBJECT

public:
    enum Column { Survival, Survivorship, Births, Start, Columns };

    explicit LifeTableCells(Document& document);

    /// It has no ages unless the model is age-structured.
    const LifeTable& table() const { return table_; }
    /// Nothing for the newborns that a pre-breeding census does not count.
    std::optional<int> stageOf(int row) const;

    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    void setTexts(const QList<Typed>& texts) override;

private:
    void refresh();

    Document& document_;
    LifeTable table_;
    std::vector<double> survivorship_;
    std::vector<double> start_;
};

/// The life table with its choice of census.
class LifeTableEditor : public QWidget {
    Q_OBJECT

public:
    explicit LifeTableEditor(Document& document);

    /// Or a scroll area around it would give every row its room, and push the sliders out of view.
    bool hasHeightForWidth() const override { return false; }

    Sheet* sheet() const { return sheet_; }
    const LifeTable& table() const { return cells_->table(); }
    /// Throws InputError.
    void change(const QString& name, const std::function<void(LifeTable&)>& how);

private:
    void refresh();

    Document& document_;
    LifeTableCells* cells_;
    Sheet* sheet_;
    QComboBox* census_;
    QLabel* explanation_;
};

} // namespace instar::ui
