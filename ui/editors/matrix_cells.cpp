#include "ui/editors/matrix_cells.h"

#include "core/base/text.h"
#include "core/formula/program.h"
#include "core/model/edits/edits.h"
#include "core/model/evaluation.h"
#include "ui/document/document.h"
#include "ui/drawing/drawing.h"
#include "ui/text/words.h"
#include "ui/widgets/appearance.h"

#include <QAbstractButton>
#include <QEvent>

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

QString formulaOf(const MatrixSystem& matrix, Cell cell) {
    QStringList parts;
    for (const RateKind kind : {RateKind::Survival, RateKind::Fecundity})
        if (const auto rate = rateOf(matrix, cell, kind))
            parts << qt(rate->text());
    return parts.join(QStringLiteral(" + "));
}

class CornerPainter : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Paint)
            return false;
        auto* corner = static_cast<QWidget*>(watched);
        QPainter painter(corner);
        Drawing drawing(painter, {&currentTheme(), static_cast<double>(em())});
        painter.fillRect(corner->rect(), drawing.theme().panel);
        drawing.text(MatrixCells::tr("to ↓ from →"), {em(0.2) + 0.0, corner->height() / 2.0}, Qt::AlignLeft,
                     drawing.theme().muted, {0.8});
        return true;
    }
};

} // namespace

MatrixCells::MatrixCells(Document& document) : document_(document) {
    connect(&document, &Document::changed, this, &MatrixCells::refresh);
    refresh();
}

void MatrixCells::refresh() {
    const int size = document_.model().isMatrix() ? document_.model().matrix().size() : 0;
    announce(size == 0 ? 0 : size + 1, size);
    if (size > 0 && !document_.isDragging()) {
        emit headerDataChanged(Qt::Horizontal, 0, size - 1);
        emit headerDataChanged(Qt::Vertical, 0, size);
    }
}

const MatrixSystem* MatrixCells::matrix() const {
    const auto* system = std::get_if<MatrixSystem>(&document_.model().system);
    return system && system->size() == columnCount() ? system : nullptr;
}

QVariant MatrixCells::data(const QModelIndex& index, int role) const {
    const MatrixSystem* system = matrix();
    if (!system || !index.isValid())
        return {};
    const Cell cell{index.column(), index.row()};
    const bool start = cell.to == system->size();
    const bool filled = start || system->survival.contains(cell) || system->fecundity.contains(cell);
    const auto value = [&] { return start ? system->stages[cell.from].initial : entryOf(document_.model(), cell); };
    switch (role) {
    case valueRole:
        return filled ? value() : QVariant();
    case Qt::DisplayRole:
        return filled ? shortNumber(value()) : QString();
    case exactRole:
        return qt(exactText(value()));
    case Qt::EditRole:
        return start ? qt(exactText(value())) : formulaOf(*system, cell);
    case contentRole:
        return filled && !start ? static_cast<int>(contentOf(*system, cell)) : QVariant();
    case Qt::ToolTipRole:
        return plainTip(start ? tr("How many start as %1.").arg(qt(system->stages[cell.from].name))
                              : qt(cellName(*system, cell, kindOf(*system, cell))) + QStringLiteral(": ") +
                                    (filled ? formulaOf(*system, cell) : tr("none")));
    default:
        return {};
    }
}

QVariant MatrixCells::headerData(int section, Qt::Orientation, int role) const {
    const MatrixSystem* system = matrix();
    if (!system || section < 0)
        return {};
    if (section >= system->size())
        return role == Qt::DisplayRole   ? tr("Start")
               : role == Qt::ToolTipRole ? tr("The counts at time 0.")
                                         : QVariant();
    const QString name = qt(system->stages[section].name);
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return name;
    if (role == Qt::ToolTipRole)
        return plainTip(tr("%1 (n%2 in formulas). Double-click to rename.").arg(name, QString::number(section + 1)));
    return role == stageRole ? section : role == stageCountRole ? system->size() : QVariant();
}

Qt::ItemFlags MatrixCells::flags(const QModelIndex& index) const {
    const bool twoRates = index.data(contentRole) == static_cast<int>(CellContent::Both);
    return SheetModel::flags(index) | (twoRates || !index.isValid() ? Qt::NoItemFlags : Qt::ItemIsEditable);
}

void MatrixCells::setTexts(const QList<Typed>& texts) {
    if (!matrix())
        return;
    document_.edit(tr("edit the matrix"), [&texts](const Model& model) {
        const MatrixSystem& system = model.matrix();
        std::vector<TypedRate> rates;
        std::vector<double> start = initialState(model);
        for (const Typed& typed : texts) {
            const Cell cell{typed.index.column(), typed.index.row()};
            // A spreadsheet habit; blanking it keeps the places of mistakes right.
            const std::string text = typed.text.starts_with('=') ? ' ' + typed.text.substr(1) : typed.text;
            if (cell.to == system.size()) {
                start[cell.from] = trimmed(text).empty() ? 0 : parseNumber(text);
            } else if (text.empty() || qt(text) != formulaOf(system, cell)) {
                rates.push_back({cell, kindOf(system, cell), text});
                if (contentOf(system, cell) == CellContent::Both)
                    rates.push_back({cell, RateKind::Fecundity, ""});
            }
        }
        return withInitialState(withRates(model, rates), start);
    });
}

void MatrixCellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    painter->save();
    Drawing drawing(*painter, {&currentTheme(), static_cast<double>(em())});
    const Theme& theme = drawing.theme();
    const QRectF box = option.rect;
    const QVariant content = index.data(MatrixCells::contentRole);
    const QVariant value = index.data(MatrixCells::valueRole);
    const bool start = index.row() == index.model()->columnCount();
    // Over the view's own highlight, which would make a selected empty cell look like survival.
    painter->fillRect(option.rect, start ? theme.panel : theme.paper);
    if (start)
        drawing.box(box.adjusted(1.5, 4.5, -1.5, -0.5), theme.paper, theme.border, em(0.25));
    if (content.isValid())
        paintContent(drawing, box.adjusted(2, 2, -2, -2), static_cast<CellContent>(content.toInt()));
    if (option.state.testFlag(QStyle::State_Selected))
        drawing.box(box.adjusted(1, start ? 4 : 1, -1, -1), Qt::transparent, theme.accent, em(0.2),
                    option.state.testFlag(QStyle::State_HasFocus) ? 2 : 1);

    // A narrow cell gives up digits, then type size, before it gives up the number.
    QString text = value.isValid() ? shortNumber(value.toDouble()) : QStringLiteral("·");
    Type type{box.width() < em(4.2) ? 0.85 : 1};
    const auto tooWide = [&] { return drawing.width(text, type) > box.width() - em(0.6); };
    for (int digits = 3; digits > 0 && tooWide(); --digits)
        text = shortNumber(value.toDouble(), digits);
    if (tooWide())
        type = {0.72};
    const bool unusable = value.isValid() && problemWithRate(value.toDouble());
    drawing.text(text, box.center() + QPointF(0, start ? 2 : 0), Qt::AlignCenter,
                 unusable          ? theme.error
                 : value.isValid() ? theme.text
                                   : theme.muted,
                 type);
    painter->restore();
}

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
        corner->installEventFilter(new CornerPainter(corner));
        corner->setToolTip(
            plainTip(MatrixCells::tr("Each column is a stage now, and each row is where it leads one step later.")));
    }
    return sheet;
}

} // namespace instar::ui
