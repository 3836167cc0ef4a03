#pragma once

#include "ui/views/exports.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace instar::ui {

struct ExportChoices {
    /// Empty for the whole view.
    QString figure;
    PictureOptions options;
    PictureFormat format = PictureFormat::Png;
    bool withParameters = true;
};

/// Chooses what to export and how, with a preview.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// What exec() returns besides Rejected.
    enum Outcome { Save = Accepted, Copy, SaveAll };

    ExportDialog(QWidget* parent, std::shared_ptr<const Page> page, const ExportChoices& choices);
    ExportChoices choices() const;

private:
    void preview();

    std::shared_ptr<const Page> page_;
    QLabel* preview_;
    QComboBox* figure_;
    QComboBox* preset_;
    QSpinBox* width_;
    QSpinBox* height_;
    QComboBox* format_;
    QCheckBox* parameters_;
    QCheckBox* dark_;
};

} // namespace instar::ui
