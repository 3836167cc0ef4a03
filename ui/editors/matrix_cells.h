#pragma once

#include "core/model/edits/matrix_edits.h"
#include "ui/widgets/sheet.h"

namespace instar::ui {

class Document;

/// The matrix at low density, with the starting counts as one more row.
class MatrixCells : public SheetModel {
    Q_OBJECT

public:
    /// A CellContent; none for an empty cell or a starting count.
    static constexpr int contentRole = Qt::UserRole + 10;
    static constexpr int valueRole = Qt::UserRole + 11;

    explicit MatrixCells(Document& document);

    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    void setTexts(const QList<Typed>& texts) override;

private:
    void refresh();
    /// Nothing while the document has moved on and this table has not yet heard.
    const MatrixSystem* matrix() const;

    Document& document_;
};

/// Survival is a plain tile and fecundity an outlined pill, so that shape tells them apart as well as colour.
class MatrixCellDelegate : public Sheet::Delegate {
public:
    using Sheet::Delegate::Delegate;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

/// The same shapes, as a key.
QIcon contentIcon(CellContent content);

/// A sheet with "to" and "from" written in its corner.
Sheet* matrixSheet(SheetModel* cells, const QString& name);

} // namespace instar::ui
