#include "ui/widgets/sheet.h"

#include "core/base/error.h"
#include "core/import/cell_block.h"
#include "core/report/csv_fields.h"
#include "ui/text/language.h"
#include "ui/text/system_numbers.h"
#include "ui/text/words.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/mistake.h"
#include "ui/widgets/refused_cell.h"
#include "ui/widgets/sheet_header.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QMimeData>
#include <QScrollBar>
#include <QShortcut>

namespace instar::ui {
namespace {

const QString formulasType = QStringLiteral("application/x-instar-formulas");
constexpr int mostCellsCopied = 1'000'000;

using Block = std::vector<std::vector<std::string>>;

bool clipboardHoldsOurFormulas() {
    const QMimeData* clip = QApplication::clipboard()->mimeData();
    return clip && clip->hasFormat(formulasType);
}

Block clipboardBlock() {
    if (!clipboardHoldsOurFormulas())
        return readCellBlock(QApplication::clipboard()->text().toStdString());
    const QMimeData* clip = QApplication::clipboard()->mimeData();
    Block block;
    for (const QByteArray& line :
         clip->data(formulasType).chopped(clip->data(formulasType).endsWith('\n') ? 1 : 0).split('\n')) {
        block.emplace_back();
        for (const QByteArray& cell : line.split('\t'))
            block.back().push_back(cell.toStdString());
    }
    return block;
}

/// A paste has no line in which to keep its text while a question is answered.
std::string pastedFormulaText(const std::string& pasted) {
    try {
        return typedFormulaText(qt(pasted));
    } catch (const InputError&) {
        throw InputError(
            Words::tr("“%1” could be read in two ways, so nothing was pasted. Type it in a cell to choose.")
                .arg(qt(pasted))
                .toStdString());
    }
}

} // namespace

void SheetModel::announce(int rows, int columns) {
    if (QSize(columns, rows) != size_) {
        beginResetModel();
        size_ = {columns, rows};
        endResetModel();
    } else if (!size_.isEmpty()) {
        emit dataChanged(index(0, 0), index(rows - 1, columns - 1));
    }
}

Sheet::Sheet(SheetModel* model, const QString& name) : model_(model) {
    model->setParent(this);
    setAccessibleName(name);
    setObjectName(name);
    setHorizontalHeader(new SheetHeader(Qt::Horizontal, this));
    setVerticalHeader(new SheetHeader(Qt::Vertical, this));
    setModel(model);
    setItemDelegate(new Delegate(this));
    setFrameShape(QFrame::NoFrame);
    setSelectionMode(ContiguousSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setCornerButtonEnabled(false);
    connect(model, &QAbstractItemModel::modelReset, this, &QWidget::updateGeometry);
    connect(horizontalScrollBar(), &QScrollBar::rangeChanged, this, &QWidget::updateGeometry);
    // Qt would put this off until it paints, and then draws the headers unclipped, over whatever lies above the panel.
    connect(model, &QAbstractItemModel::modelReset, this, &Sheet::executeDelayedItemsLayout);
    connect(model, &QAbstractItemModel::headerDataChanged, this, &Sheet::executeDelayedItemsLayout);
}

QSize Sheet::sizeHint() const {
    const int column = std::max(em(4.6), static_cast<const SheetHeader*>(horizontalHeader())->narrowestSection());
    const int width = verticalHeader()->sizeHint().width() + model_->columnCount() * column;
    const int scrollBar = horizontalScrollBar()->maximum() > 0 ? horizontalScrollBar()->sizeHint().height() : 0;
    return {width, horizontalHeader()->sizeHint().height() +
                       std::min(model_->rowCount(), 60) * em(SheetHeader::rowHeight) + scrollBar};
}

QSize Sheet::minimumSizeHint() const {
    return {em(10), model_->rowCount() <= 8 ? sizeHint().height() : em(10)};
}

void Sheet::updateGeometries() {
    if (auto* header = dynamic_cast<SheetHeader*>(horizontalHeader()); header && model()) {
        const int rows = model_->rowCount() * em(SheetHeader::rowHeight) + header->sizeHint().height();
        header->shareWidth(width() - (verticalHeader()->isHidden() ? 0 : verticalHeader()->sizeHint().width()) -
                               (rows > height() ? verticalScrollBar()->sizeHint().width() : 0),
                           em(widestColumn_));
        if (verticalHeader()->defaultSectionSize() != em(SheetHeader::rowHeight))
            verticalHeader()->setDefaultSectionSize(em(SheetHeader::rowHeight));
    }

    QTableView::updateGeometries();
}

void Sheet::setWidestColumn(double ems) {
    if (std::exchange(widestColumn_, ems) != ems)
        updateGeometries();
}

void Sheet::copy() {
    const QItemSelection selection = selectionModel()->selection();
    const bool editable = editTriggers() != NoEditTriggers;
    if (model_->rowCount() == 0 || (selection.isEmpty() && editable))
        return;
    const QItemSelectionRange range =
        selection.value(0, {model_->index(0, 0), model_->index(model_->rowCount() - 1, model_->columnCount() - 1)});
    if (static_cast<qint64>(range.width()) * range.height() > mostCellsCopied) {
        showMistake(this, tr("That is too much for the clipboard. Save it as CSV instead."),
                    horizontalHeader()->geometry());
        return;
    }
    QByteArray values;
    QByteArray formulas;
    for (int column = range.left(); !editable && column <= range.right(); ++column)
        values += QByteArray::fromStdString(
                      csvField(model_->headerData(column, Qt::Horizontal).toString().toStdString(), '\t')) +
                  (column == range.right() ? '\n' : '\t');
    for (int row = range.top(); row <= range.bottom(); ++row)
        for (int column = range.left(); column <= range.right(); ++column) {
            const char end = column == range.right() ? '\n' : '\t';
            values += withSystemMark(model_->index(row, column).data(SheetModel::exactRole).toString()).toUtf8() + end;
            if (editable)
                formulas += model_->index(row, column).data(Qt::EditRole).toString().simplified().toUtf8() + end;
        }
    auto* clip = new QMimeData;
    clip->setText(QString::fromUtf8(values));
    if (editable)
        clip->setData(formulasType, formulas);
    QApplication::clipboard()->setMimeData(clip);
}

bool Sheet::paste() {
    Block block;
    try {
        block = clipboardBlock();
    } catch (const InputError&) {
        return false;
    }
    if (!currentIndex().isValid() || editTriggers() == NoEditTriggers || block.empty() || block[0].empty())
        return false;
    const QItemSelectionRange range = selectionModel()->selection().value(0, QItemSelectionRange(currentIndex()));
    const bool single = block.size() == 1 && block[0].size() == 1;
    QList<SheetModel::Typed> texts;
    for (int row = 0; row < (single ? range.height() : block.size()); ++row)
        for (int column = 0; column < (single ? range.width() : block[row].size()); ++column) {
            texts.push_back(
                {model_->index(range.top() + row, range.left() + column), single ? block[0][0] : block[row][column]});
            if (!texts.back().index.isValid())
                return false;
        }
    const auto enterAll = [&] {
        if (!clipboardHoldsOurFormulas())
            for (auto& [index, text] : texts)
                text = pastedFormulaText(text);
        model_->setTexts(texts);
    };
    attempt(viewport(), enterAll, visualRect(currentIndex()));
    return true;
}

void Sheet::selectAll() {
    const QModelIndex last = model_->index(model_->rowCount() - 1, model_->columnCount() - 1);
    if (!model_->isStart(last))
        return QTableView::selectAll();
    const bool startsAreARow = model_->columnCount() == 1 || model_->isStart(last.siblingAtColumn(0));
    const QModelIndex firstStart = startsAreARow ? last.siblingAtColumn(0) : last.siblingAtRow(0);
    const QModelIndex lastRate =
        startsAreARow ? last.siblingAtRow(last.row() - 1) : last.siblingAtColumn(last.column() - 1);
    selectionModel()->select(model_->isStart(currentIndex()) ? QItemSelection(firstStart, last)
                                                             : QItemSelection(model_->index(0, 0), lastRate),
                             QItemSelectionModel::ClearAndSelect);
}

QModelIndexList Sheet::selectedRates() const {
    QModelIndexList rates = selectedIndexes();
    rates.removeIf([this](const QModelIndex& index) {
        return model_->isStart(index) || !index.flags().testFlag(Qt::ItemIsEditable) ||
               index.data(Qt::EditRole).toString().isEmpty();
    });
    return rates;
}

void Sheet::renameRows(int row, int last, const std::function<void(int, const std::string&)>& rename) {
    scrollTo(model_->index(row, std::max(0, currentIndex().column())));
    auto* field = new Field(tr("Name"), 0, [row, rename](const std::string& name) { rename(row, name); });
    field->forWords()->setParent(this);
    field->setGeometry(0, horizontalHeader()->height() + rowViewportPosition(row),
                       std::max(verticalHeader()->width(), em(11)), rowHeight(row));
    field->display(model_->headerData(row, Qt::Vertical, Qt::EditRole).toString());
    field->show();
    field->setFocus();
    field->selectAll();
    const auto finish = [=, this](bool goOn) {
        field->commit();
        if (!field->isModified())
            QMetaObject::invokeMethod(
                this,
                [=, this] {
                    goOn&& row < std::min(last, model_->rowCount() - 1) ? renameRows(row + 1, last, rename)
                                                                        : setFocus();
                },
                Qt::QueuedConnection);
    };
    // Enter goes on too while the names that follow are still only numbered.
    const QString next = model_->headerData(row + 1, Qt::Vertical, Qt::EditRole).toString();
    connect(field, &QLineEdit::returnPressed, this, [=] { finish(next.endsWith(u' ' + QString::number(row + 2))); });
    for (const Qt::Key key : {Qt::Key_Tab, Qt::Key_Down})
        new QShortcut(
            key, field, [=] { finish(true); }, Qt::WidgetShortcut);
    connect(qApp, &QApplication::focusChanged, field, [field](const QWidget* old) {
        if (old == field && !field->isRefused())
            field->deleteLater();
    });
    connect(field, &Field::settled, field, [field] {
        if (!field->hasFocus())
            field->deleteLater();
    });
    connect(model_, &QAbstractItemModel::modelAboutToBeReset, field, [field] {
        field->setModified(false);
        field->deleteLater();
    });
}

void Sheet::move(CursorAction action) {
    // Tab leaves by the last cell, and does not go round.
    const QModelIndex last = model_->index(model_->rowCount() - 1, model_->columnCount() - 1);
    if ((action == MoveNext && currentIndex() == last) ||
        (action == MovePrevious && currentIndex() == model_->index(0, 0))) {
        QTableView::focusNextPrevChild(action == MoveNext);
        return;
    }
    const bool tabbing = tabbedTo_ == currentIndex() && tabbedFrom_.row() == currentIndex().row();
    if (!tabbing)
        tabbedFrom_ = currentIndex();
    QModelIndex next = moveCursor(action, Qt::NoModifier);
    if (action == MoveDown && tabbing)
        next = next.siblingAtColumn(tabbedFrom_.column());
    tabbedTo_ = action == MoveNext ? next : QModelIndex();
    if (next.isValid())
        selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
}

void Sheet::enter(const QModelIndex& index, const QString& text) {
    QList<SheetModel::Typed> texts;
    for (const QModelIndex& cell : typedOver_.contains(index) ? typedOver_.indexes() : QModelIndexList{index})
        if (model_->isStart(cell) == model_->isStart(index))
            texts.push_back({cell, typedFormulaText(text)});
    model_->setTexts(texts);
}

bool Sheet::commitTyping() {
    auto* editor = qobject_cast<QLineEdit*>(indexWidget(currentIndex()));
    if (!editor)
        return true;
    const auto discard = [this, editor] {
        delete Refusal::on(editor); // the editor itself goes only later
        editor->setModified(false);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    };
    const auto commit = [&] { enter(currentIndex(), editor->text()); };
    if (editor->isModified() && !Refusal::attempt(editor, commit, {[this] { commitTyping(); }, discard}))
        return false;
    editor->setModified(false);
    hideMistake(this);
    closeEditor(editor, QAbstractItemDelegate::NoHint);
    return true;
}

Sheet* Sheet::editingIn(const QLineEdit* line) {
    auto* sheet = line->parent() ? qobject_cast<Sheet*>(line->parent()->parent()) : nullptr;
    return sheet && sheet->indexWidget(sheet->currentIndex()) == line ? sheet : nullptr;
}

bool Sheet::handleEditorKey(QLineEdit* editor, const QKeyEvent& key) {
    const std::map<int, CursorAction> moves = {{Qt::Key_Return, MoveDown}, {Qt::Key_Enter, MoveDown},
                                               {Qt::Key_Down, MoveDown},   {Qt::Key_Up, MoveUp},
                                               {Qt::Key_Tab, MoveNext},    {Qt::Key_Backtab, MovePrevious},
                                               {Qt::Key_Left, MoveLeft},   {Qt::Key_Right, MoveRight}};
    const bool sideways = key.key() == Qt::Key_Left || key.key() == Qt::Key_Right;
    if (!moves.contains(key.key()) || (sideways && (!overtyping_ || key.modifiers().testFlag(Qt::ShiftModifier)))) {
        hideMistake(editor);
        return false;
    }
    if (commitTyping())
        move(moves.at(key.key()));
    overtyping_ = false;
    return true;
}

bool Sheet::event(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        updateGeometries();
        updateGeometry();
    }
    const bool handled = QTableView::event(event);
    if (event->type() == QEvent::StyleChange || event->type() == QEvent::FontChange)
        executeDelayedItemsLayout();
    return handled;
}

void Sheet::keyPressEvent(QKeyEvent* event) {
    if (!hasFocus() && state() != EditingState && qobject_cast<Field*>(QApplication::focusWidget())) {
        if (event->key() == Qt::Key_Escape)
            setFocus();
        return;
    }
    const bool editable = editTriggers() != NoEditTriggers && currentIndex().isValid();
    const bool typing = !event->text().isEmpty() && event->text()[0].isPrint();
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        move(MoveDown);
    } else if (editable && (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace)) {
        QList<SheetModel::Typed> blanks;
        for (const QModelIndex& index : selectedIndexes())
            blanks.push_back({index, ""});
        if (RefusedCell* refused = RefusedCell::over(this, currentIndex()))
            refused->discard();
        attempt(
            viewport(), [&] { model_->setTexts(blanks); }, visualRect(currentIndex()));
    } else if (RefusedCell* refused = RefusedCell::over(this, currentIndex());
               refused && event->key() == Qt::Key_Escape) {
        refused->discard();
    } else if (editable && (typing || event->key() == Qt::Key_F2) &&
               !currentIndex().flags().testFlag(Qt::ItemIsEditable)) {
        emit editRedirected();
        if (typing && !hasFocus() && QApplication::focusWidget())
            QApplication::sendEvent(QApplication::focusWidget(), event);
    } else {
        overtyping_ = typing && state() != EditingState;
        QTableView::keyPressEvent(event);
    }
}

bool Sheet::focusNextPrevChild(bool next) {
    const QModelIndex end =
        next ? model_->index(model_->rowCount() - 1, model_->columnCount() - 1) : model_->index(0, 0);
    // Tab walks through the cells, and then on to the next control.
    const bool walks =
        hasFocus() && editTriggers() != NoEditTriggers && currentIndex() != end && model_->tabWalksFrom(currentIndex());
    if (walks)
        move(next ? MoveNext : MovePrevious);
    return walks || QTableView::focusNextPrevChild(next);
}

} // namespace instar::ui
