#include "ui/dialogs/import_dialog.h"

#include "ui/text/words.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/matrix_sheet.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QVBoxLayout>

namespace instar::ui {

class ImportDialog::Cells : public SheetModel {
public:
    explicit Cells(const ImportedMatrix& imported) : imported_(imported) {}

    void refresh() { announce(imported_.values.rows(), imported_.values.cols()); }

    QVariant data(const QModelIndex& index, int role) const override {
        const double value = imported_.values(index.row(), index.column());
        if (value == 0)
            return {};
        if (role == contentRole)
            return static_cast<int>(imported_.fecundity.contains({index.column(), index.row()})
                                        ? CellContent::Fecundity
                                        : CellContent::Survival);
        return role == valueRole || role == Qt::DisplayRole ? value : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation, int role) const override {
        if (section < 0 || section >= imported_.names.size())
            return {};
        if (role == Qt::DisplayRole)
            return qt(imported_.names[section]);
        return role == stageRole ? section : role == stageCountRole ? rowCount() : QVariant();
    }

private:
    const ImportedMatrix& imported_;
};

ImportDialog::ImportDialog(QWidget* parent, ImportedMatrix imported)
    : QDialog(parent), imported_(std::move(imported)), cells_(new Cells(imported_)), guess_(plainLabel()),
      transpose_(new QCheckBox(tr("Transpose: in my table, rows are “from” and columns are “to”"))) {
    setWindowTitle(tr("Is this your matrix?"));
    const bool isLifeTable = imported_.lifeTable.has_value();
    Sheet* sheet = matrixSheet(cells_, tr("Imported matrix"));
    sheet->setEditTriggers(QAbstractItemView::NoEditTriggers);
    sheet->setSelectionMode(QAbstractItemView::SingleSelection);
    guess_->setWordWrap(true);
    transpose_->setObjectName(tr("Transpose"));
    transpose_->setEnabled(!isLifeTable);
    QLabel* heading = plainLabel(
        (isLifeTable ? tr("A life table of %1 ages") : tr("A matrix of %1 stages")).arg(imported_.names.size()) +
        (imported_.title.empty() ? QString() : QStringLiteral(": ") + qt(imported_.title).left(60)));
    setBold(heading);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Use this matrix"));

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(heading);
    layout->addWidget(sheet, 1);
    layout->addWidget(plainLabel(
        isLifeTable ? tr("Pills are fecundity and tiles are survival.")
                    : tr("Pills are fecundity and tiles are survival. Click a cell, or press Space, to switch it."),
        true));
    layout->addWidget(guess_);
    layout->addWidget(transpose_);
    layout->addWidget(buttons);

    const auto toggle = [this, sheet, isLifeTable] {
        const QModelIndex index = sheet->currentIndex();
        const Cell cell{index.column(), index.row()};
        if (!isLifeTable && index.data().isValid() && imported_.fecundity.erase(cell) == 0)
            imported_.fecundity.insert(cell);
        refresh();
    };
    connect(sheet, &Sheet::clicked, this, toggle);
    new QShortcut(Qt::Key_Space, sheet, toggle, Qt::WidgetShortcut);
    connect(transpose_, &QCheckBox::toggled, this, [this] {
        imported_ = transposed(imported_);
        refresh();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    refresh();
    buttons->button(QDialogButtonBox::Ok)->setFocus();
    resize(QSize(std::max(em(42), sheet->sizeHint().width() + em(3)), sheet->sizeHint().height() + em(14))
               .boundedTo(parent->size() * 0.92));
}

void ImportDialog::refresh() {
    cells_->refresh();
    QStringList lines = {qt(describeGuess(imported_))};
    for (const std::string& warning : imported_.warnings)
        lines << qt(warning);
    guess_->setText(lines.join(u'\n'));
    QPalette colors;
    if (imported_.looksTransposed)
        colors.setColor(QPalette::WindowText, currentTheme().warning);
    guess_->setPalette(colors);
}

} // namespace instar::ui
