#pragma once

#include "core/import/matrix_import.h"

#include <QDialog>

class QCheckBox;
class QLabel;

namespace instar::ui {

/// Shows what was understood of a table, and lets the user correct it, before it replaces the model.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget* parent, ImportedMatrix imported);
    const ImportedMatrix& imported() const { return imported_; }

private:
    class Cells;
    void refresh();

    ImportedMatrix imported_;
    Cells* cells_;
    QLabel* guess_;
    QCheckBox* transpose_;
};

} // namespace instar::ui
