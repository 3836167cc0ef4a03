#include "ui/widgets/matrix_sheet.h"

#include "core/model/evaluation.h"
#include "ui/drawing/sprite_cache.h"
#include "ui/text/words.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/events.h"

#include <QAbstractButton>

namespace instar::ui {
namespace {

void paintContent(Drawing& drawing, const QRectF& box, CellContent content) {
    const Theme& theme = drawing.theme();
    if (content != CellContent::Fecundity)
        drawing.box(box, blend(theme.paper, theme.accent, 0.17), Qt::transparent, 1);
    if (content != CellContent::Survival)
        drawing.box(box.adjusted(0.5, 0.5, -0.5, -0.5), blend(theme.paper, theme.fecundity, 0.12), theme.fecundity,
                    box.height() / 2 - 0.5);
}

void paintCorner(QWidget* corner) {
    QPainter painter(corner);
    Drawing drawing(painter, currentLook());
    painter.fillRect(corner->rect(), drawing.theme().panel);
    drawing.text(Words::tr("to ↓ from →"), {em(0.2) + 0.0, corner->height() / 2.0}, Qt::AlignLeft,
                 drawing.theme().muted, {0.8});
}

/// Survival is a plain tile and fecundity an outlined pill, so that shape tells them apart as well as colour.
void paintCellBacking(QPainter& painter, const QRectF& box, bool isStart, const QVariant& content, bool differs) {
    Drawing drawing(painter, currentLook());
    const Theme& theme = drawing.theme();
    if (isStart)
        drawing.box(box.adjusted(1.5, 4.5, -1.5, -0.5), theme.paper, theme.border, em(0.25));
    if (content.isValid())
        paintContent(drawing, box.adjusted(2, 2, -2, -2), static_cast<CellContent>(content.toInt()));
    if (differs) {
        const QPointF corner = box.topRight() + QPointF(-2, 2);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.muted);
        painter.drawPolygon(QPolygonF{corner, corner - QPointF(em(0.5), 0), corner + QPointF(0, em(0.5))});
    }
}

class MatrixCellDelegate : public Sheet::Delegate {
public:
    using Sheet::Delegate::Delegate;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        painter->save();
        Drawing drawing(*painter, currentLook());
        const Theme& theme = drawing.theme();
        const QRectF box = option.rect;
        const QVariant content = index.data(contentRole);
        const QVariant value = index.data(valueRole);
        const bool start = index.row() == index.model()->columnCount();
        const bool differs = index.data(differsRole).toBool();
        // Over the view's own highlight, which would make a selected empty cell look like survival.
        painter->fillRect(option.rect, start ? theme.panel : theme.paper);
        const auto paintBacking = [&](QPainter& target, QPointF at) {
            paintCellBacking(target, {at, box.size()}, start, content, differs);
        };
        const SpriteKey backing{
            QStringLiteral("▭%1 %2 %3 %4").arg(content.toString()).arg(start).arg(differs).arg(box.width()),
            theme.paper.rgba(), em()};
        if (start || content.isValid() || differs)
            drawSprite(*painter, backing, box.topLeft(), {{0, 0}, box.size()}, false, paintBacking);
        if (index.data(pointedRole).toBool())
            drawing.box(box.adjusted(1, 1, -1, -1), drawing.color({.ink = {Ink::Accent}, .opacity = 0.22}),
                        Qt::transparent, em(0.25));
        if (option.state.testFlag(QStyle::State_Selected))
            drawing.box(box.adjusted(1, start ? 4 : 1, -1, -1), Qt::transparent, theme.accent, em(0.2),
                        option.state.testFlag(QStyle::State_HasFocus) ? 2 : 1);

        // A narrow cell gives up digits, then type size, before it gives up the number.
        const bool isOneNumber = !differs || !index.data().toString().contains(u'–');
        QString text = !isOneNumber      ? index.data().toString()
                       : value.isValid() ? shortNumber(value.toDouble())
                                         : QStringLiteral("·");
        Type type{box.width() < em(4.2) ? 0.85 : 1};
        const auto tooWide = [&] { return drawing.width(text, type) > box.width() - em(0.6); };
        for (int digits = 3; digits > 0 && isOneNumber && tooWide(); --digits)
            text = shortNumber(value.toDouble(), digits);
        if (tooWide())
            type = {0.72};
        if (!isOneNumber && tooWide())
            text = QStringLiteral("…");
        const bool unusable = value.isValid() && problemWithRate(value.toDouble());
        drawing.text(text, box.center() + QPointF(0, start ? 2 : 0), Qt::AlignCenter,
                     unusable          ? theme.error
                     : value.isValid() ? theme.text
                                       : theme.muted,
                     type);
        painter->restore();
    }
};

} // namespace

QIcon contentIcon(CellContent content) {
    constexpr int side = 48;
    QPixmap pixmap(side, side);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    Drawing drawing(painter, {&currentTheme(), 39});
    paintContent(drawing, {2, 10, side - 4, side - 20}, content);
    painter.end();
    return pixmap;
}

Sheet* matrixSheet(SheetModel* cells, const QString& name) {
    auto* sheet = new Sheet(cells, name);
    sheet->setItemDelegate(new MatrixCellDelegate(sheet));
    sheet->setShowGrid(false);
    if (auto* corner = sheet->findChild<QAbstractButton*>()) {
        filterEvents(corner, {QEvent::Paint}, corner, [corner](QEvent*) {
            paintCorner(corner);
            return true;
        });
        corner->setToolTip(
            plainTip(Words::tr("Each column is a stage now, and each row is where it leads one step later.")));
    }
    return sheet;
}

} // namespace instar::ui
