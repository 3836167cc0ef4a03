#pragma once

#include "ui/widgets/field.h"

#include <QPersistentModelIndex>

class QAbstractItemView;

namespace instar::ui {

/// Keeps refused text over a table's cell once the cell's editor has closed, until it is corrected or given up.
class RefusedCell : public Field {
    Q_OBJECT

public:
    RefusedCell(QAbstractItemView* table, const QModelIndex& cell, const Refused& refused, Commit commit);

    /// Null if the cell has none.
    static RefusedCell* over(const QAbstractItemView* table, const QModelIndex& cell);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void remove();

    QAbstractItemView* table_;
    QPersistentModelIndex cell_;
};

} // namespace instar::ui
