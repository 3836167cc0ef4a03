#include "ui/text/words.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/formula_preview.h"
#include "ui/widgets/mistake.h"
#include "ui/widgets/refused_cell.h"
#include "ui/widgets/sheet.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

namespace instar::ui {

/// The style lays out a cell's text three times, which is too slow for a column that follows a slider.
void Sheet::Delegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    if (sheet_->wordWrap() || option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_HasFocus))
        return QStyledItemDelegate::paint(painter, option, index);
    QStyleOptionViewItem cell = option;
    initStyleOption(&cell, index);
    const int margin = sheet_->style()->pixelMetric(QStyle::PM_FocusFrameHMargin, nullptr, sheet_) + 1;
    const QRectF room = cell.rect.adjusted(margin, 0, -margin, 0);
    const QStaticText& text = laidOut(cell.text, cell.font);
    if (text.size().width() > room.width() || text.size().height() > room.height())
        return QStyledItemDelegate::paint(painter, option, index);
    const QRect box = QStyle::alignedRect(cell.direction, cell.displayAlignment, text.size().toSize(), room.toRect());
    painter->save();
    painter->setFont(cell.font);
    painter->setPen(cell.palette.color(QPalette::Text));
    painter->drawStaticText(box.topLeft(), text);
    painter->restore();
}

const QStaticText& Sheet::Delegate::laidOut(const QString& words, const QFont& font) const {
    constexpr int mostKept = 2000;
    if (texts_.size() > mostKept || font != font_)
        texts_.clear();
    font_ = font;
    QStaticText& text = texts_[words];
    if (text.text() != words) {
        text.setTextFormat(Qt::PlainText);
        text.setText(words);
        text.prepare({}, font);
    }
    return text;
}

QWidget* Sheet::Delegate::createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const {
    if (RefusedCell* refused = RefusedCell::over(sheet_, index))
        refused->discard();
    sheet_->typedOver_ = sheet_->selectionModel()->selection();
    auto* editor = new QLineEdit(parent);
    FormulaPreview::follow(editor);
    setFormulaFont(editor);
    editor->setAccessibleName(sheet_->accessibleName());
    return editor;
}

void Sheet::Delegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    // The table may be refreshed in the middle of typing, as when a save ends.
    if (auto* line = static_cast<QLineEdit*>(editor); !line->isModified())
        line->setText(withDecimalMark(index.data(Qt::EditRole).toString()));
}

void Sheet::Delegate::setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex& index) const {
    auto* line = static_cast<QLineEdit*>(editor);
    if (!line->isModified())
        return;
    line->setModified(false);
    const auto commit = [model = sheet_->model_, index](const std::string& text) { model->setTexts({{index, text}}); };
    if (Refusal::attempt(line, [&] { sheet_->enter(index, line->text()); }, {}))
        return;
    auto* kept = new RefusedCell(sheet_, index, {line->text(), Refusal::on(line)->reason()}, commit);
    delete Refusal::on(line);
    Refusal::on(kept)->explain();
}

void Sheet::Delegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                           const QModelIndex&) const {
    QRect place = option.rect;
    place.setWidth(std::min(std::max(place.width(), em(8)), sheet_->viewport()->width()));
    place.moveRight(std::min(place.right(), sheet_->viewport()->width() - 1));
    editor->setGeometry(place);
}

bool Sheet::Delegate::eventFilter(QObject* editor, QEvent* event) {
    auto* line = qobject_cast<QLineEdit*>(editor);
    if (line && event->type() == QEvent::KeyPress && sheet_->handleEditorKey(line, *static_cast<QKeyEvent*>(event)))
        return true;
    return QStyledItemDelegate::eventFilter(editor, event);
}

} // namespace instar::ui
