#include "ui/editors/matrix_cells.h"

#include "core/base/text.h"
#include "core/model/edits/edits.h"
#include "core/model/evaluation.h"
#include "ui/document/document.h"
#include "ui/editors/table_cells.h"
#include "ui/editors/typed_rates.h"
#include "ui/text/words.h"
#include "ui/widgets/appearance.h"

namespace instar::ui {
namespace {

QString formulaOf(const MatrixSystem& matrix, Cell cell) {
    QStringList parts;
    for (const RateKind kind : {RateKind::Survival, RateKind::Fecundity})
        if (const auto rate = rateOf(matrix, cell, kind))
            parts << qt(rate->text());
    return parts.join(QStringLiteral(" + "));
}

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
                              : qt(cellName(*system, cell,
                                            kindOf(*system, cell, structureOf(document_.model(), document_.view())))) +
                                    QStringLiteral(": ") + (filled ? formulaOf(*system, cell) : tr("none")));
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
    const Model& model = document_.model();
    std::vector<TypedCell> rates;
    std::vector<Cell> cells;
    std::vector<double> start = initialState(model);
    for (const Typed& typed : texts) {
        const Cell cell{typed.index.column(), typed.index.row()};
        if (cell.to == matrix()->size()) {
            start[cell.from] = typedNumber(typed);
            continue;
        }
        cells.push_back(cell);
        if (typed.text.empty() || qt(typed.text) != formulaOf(*matrix(), cell))
            rates.push_back({cell, typedText(typed)});
    }
    const TypedRates result = withTypedCells(model, structureOf(model, document_.view()), rates);
    document_.edit(tr("edit the matrix"), [&](const Model&) { return withInitialState(result.model, start); });
    emit entered(cells, result.doubtful);
}

} // namespace instar::ui
