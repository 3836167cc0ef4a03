#include "ui/editors/life_table_editor.h"

#include "core/base/text.h"
#include "core/formula/program.h"
#include "core/model/edits/edits.h"
#include "core/model/evaluation.h"
#include "core/model/life_table.h"
#include "ui/document/document.h"
#include "ui/text/words.h"
#include "ui/views/kind.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/mistake.h"

#include <QComboBox>
#include <QLabel>
#include <QVBoxLayout>

namespace instar::ui {

LifeTableCells::LifeTableCells(Document& document) : document_(document) {
    connect(&document, &Document::changed, this, &LifeTableCells::refresh);
    refresh();
}

void LifeTableCells::refresh() {
    const Model& model = document_.model();
    const Maybe<LifeTable> table = model.isMatrix() ? lifeTableOf(model) : Maybe<LifeTable>();
    table_ = table ? *table : LifeTable();
    survivorship_ = survivorshipOf(model, table_);
    start_ = initialState(model);
    announce(static_cast<int>(table_.ages.size()), Columns);
    if (table && !document_.isDragging())
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

std::optional<int> LifeTableCells::stageOf(int row) const {
    const int stage = row - (table_.census == Census::PreBreeding ? 1 : 0);
    return stage < 0 ? std::nullopt : std::optional(stage);
}

QVariant LifeTableCells::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() >= table_.ages.size())
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    const AgeClass& age = table_.ages[index.row()];
    const std::optional<int> stage = stageOf(index.row());
    if (index.column() == Start && !stage)
        return role == Qt::DisplayRole ? QStringLiteral("–") : QVariant();
    if (role != Qt::DisplayRole && role != Qt::EditRole && role != exactRole && role != Qt::ToolTipRole &&
        role != Qt::ForegroundRole)
        return {};
    const Formula formula = index.column() == Survival ? age.survival
                            : index.column() == Births ? age.births
                            : index.column() == Start  ? Formula(start_[stage.value_or(0)])
                                                       : Formula(survivorship_[index.row()]);
    if (role == Qt::ForegroundRole)
        return isFixed(formula) ? QVariant() : currentTheme().accent;
    if (role == Qt::EditRole)
        return qt(formula.text());
    if (role == Qt::ToolTipRole)
        return formula.number() ? QVariant() : plainTip(QStringLiteral("= ") + qt(formula.text()));
    const double value = valueOf(document_.model(), formula);
    return role == exactRole ? qt(exactText(value))
                             : (isFixed(formula) ? QString() : QStringLiteral("= ")) + shortNumber(value);
}

QVariant LifeTableCells::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal) {
        const QStringList names = {tr("Survival"), tr("Alive (lx)"), tr("Births"), tr("Start")};
        const QStringList tips = {
            tr("The share that reach the next age. In the last row, the share that stay."),
            tr("Survivorship: the share of newborns alive at this age. Editing it changes survival."),
            tr("Offspring per individual of this age."), tr("The count at time 0.")};
        return role == Qt::DisplayRole   ? names.value(section)
               : role == Qt::ToolTipRole ? plainTip(tips.value(section))
                                         : QVariant();
    }
    if (section < 0 || section >= table_.ages.size())
        return {};
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return qt(table_.ages[section].name);
    const std::optional<int> stage = stageOf(section);
    return role == stageRole && stage ? *stage : role == stageCountRole ? static_cast<int>(start_.size()) : QVariant();
}

Qt::ItemFlags LifeTableCells::flags(const QModelIndex& index) const {
    const bool fixed = !index.isValid() || (index.column() == Start && !stageOf(index.row()));
    return SheetModel::flags(index) | (fixed ? Qt::NoItemFlags : Qt::ItemIsEditable);
}

void LifeTableCells::setTexts(const QList<Typed>& texts) {
    document_.edit(tr("edit the life table"), [&](const Model& model) {
        LifeTable table = table_;
        std::vector<double> start = start_;
        // A block that holds both columns says the same thing twice.
        const bool hasSurvival = std::any_of(texts.begin(), texts.end(),
                                             [](const Typed& typed) { return typed.index.column() == Survival; });
        for (const Typed& typed : texts) {
            const int row = typed.index.row();
            const std::string text = trimmed(typed.text).empty() ? "0" : typed.text;
            if (typed.index.column() == Survival || typed.index.column() == Births)
                (typed.index.column() == Survival ? table.ages[row].survival : table.ages[row].births) =
                    Formula::parse(text);
            else if (typed.index.column() == Survivorship && !hasSurvival && (row > 0 || parseNumber(text) != 1))
                table = withSurvivorship(model, table, row, parseNumber(text));
            else if (const auto stage = stageOf(row); stage && typed.index.column() == Start)
                start[*stage] = parseNumber(text);
        }
        Model changed = withInitialState(withLifeTable(model, table), start);
        kindOf(changed).check(changed);
        return changed;
    });
}

LifeTableEditor::LifeTableEditor(Document& document)
    : document_(document), cells_(new LifeTableCells(document)), sheet_(new Sheet(cells_, tr("Life table"))),
      census_(new QComboBox), explanation_(plainLabel({}, true)) {
    census_->addItems({tr("As entered"), tr("Pre-breeding"), tr("Post-breeding")});
    describe(census_, tr("Census"), tr("When in the year the population is counted. Either census gives the same λ."));
    explanation_->setWordWrap(true);
    QSizePolicy anyWidth = explanation_->sizePolicy();
    anyWidth.setHorizontalPolicy(QSizePolicy::Ignored);
    explanation_->setSizePolicy(anyWidth);
    auto* row = new QHBoxLayout;
    row->addWidget(census_, 0, Qt::AlignVCenter);
    row->addWidget(explanation_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(sheet_, 1);
    layout->addLayout(row);

    connect(census_, &QComboBox::activated, this, [this](int index) {
        if (!attempt(census_, [&] {
                change(tr("change the census"),
                       [index](LifeTable& table) { table.census = static_cast<Census>(index); });
            }))
            refresh();
    });
    connect(&document, &Document::changed, this, &LifeTableEditor::refresh);
    refresh();
}

void LifeTableEditor::change(const QString& name, const std::function<void(LifeTable&)>& how) {
    LifeTable changed = table();
    how(changed);
    document_.edit(name, [&](const Model& model) { return withLifeTable(model, changed); });
}

void LifeTableEditor::refresh() {
    const QStringList explanations = {tr("Survival and births go into the matrix unchanged."),
                                      tr("Counted just before births, so from age 1: f = births × newborn survival."),
                                      tr("Counted just after births: f = survival × the next age's births.")};
    census_->setCurrentIndex(static_cast<int>(table().census));
    explanation_->setText(explanations[census_->currentIndex()]);
}

} // namespace instar::ui
