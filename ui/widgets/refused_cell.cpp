#include "ui/widgets/refused_cell.h"

#include "ui/widgets/appearance.h"

#include <QAbstractItemView>
#include <QEvent>

namespace instar::ui {

RefusedCell::RefusedCell(QAbstractItemView* table, const QModelIndex& cell, const Refused& refused, Commit commit)
    : Field(table->accessibleName(), 0, std::move(commit)), table_(table), cell_(cell) {
    if (RefusedCell* earlier = over(table, cell))
        earlier->discard();
    setParent(table->viewport());
    setGeometry(table->visualRect(cell));
    forFormulas()->putRefused(refused);
    show();
    table->viewport()->installEventFilter(this);
    connect(this, &Field::settled, this, &RefusedCell::remove);
    // After a change of size, the place may be another cell's.
    connect(table->model(), &QAbstractItemModel::modelAboutToBeReset, this, &Field::discard);
}

RefusedCell* RefusedCell::over(const QAbstractItemView* table, const QModelIndex& cell) {
    for (RefusedCell* each : table->viewport()->findChildren<RefusedCell*>())
        if (cell.isValid() && each->cell_ == cell)
            return each;
    return nullptr;
}

void RefusedCell::remove() {
    cell_ = QModelIndex();
    if (hasFocus())
        table_->setFocus();
    hide();
    deleteLater();
}

bool RefusedCell::eventFilter(QObject*, QEvent* event) {
    // Whatever moves the cell also paints the table.
    if (event->type() != QEvent::Paint || !cell_.isValid())
        return false;
    QRect place = table_->visualRect(cell_);
    if (hasFocus()) {
        const int room = table_->viewport()->width();
        place.setWidth(std::min(std::max(place.width(), fontMetrics().horizontalAdvance(text()) + em(1.5)), room));
        place.moveRight(std::min(place.right(), room - 1));
    }
    if (place != geometry())
        QMetaObject::invokeMethod(
            this, [this, place] { setGeometry(place); }, Qt::QueuedConnection);
    return false;
}

} // namespace instar::ui
