#include "ui/dialogs/questions.h"

#include "ui/text/words.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace instar::ui {
namespace {

const QString folderKey = QStringLiteral("folder");

QString run(QFileDialog& dialog, const QString& name = {}) {
    dialog.setDirectory(QSettings().value(folderKey, QDir::homePath()).toString());
    if (!name.isEmpty())
        dialog.selectFile(name);
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    return path;
}

} // namespace

QString askWhereToSave(QWidget* parent, const QString& name, const QString& filter) {
    QFileDialog dialog(parent, Words::tr("Save"), {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    // The dialog must add the ending itself, or it would ask about replacing the wrong file.
    dialog.setDefaultSuffix(QFileInfo(name).suffix());
    return run(dialog, name);
}

QString askWhatToOpen(QWidget* parent, const QString& filter) {
    QFileDialog dialog(parent, Words::tr("Open"), {}, filter + QStringLiteral(";;") + Words::tr("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    return run(dialog);
}

QString askForFolder(QWidget* parent) {
    QFileDialog dialog(parent, Words::tr("Choose a folder"));
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return run(dialog);
}

int askQuestion(QWidget* parent, const QString& question, const QStringList& answers) {
    QMessageBox box(parent);
    box.setWindowTitle(QStringLiteral("Instar"));
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers)
        buttons << box.addButton(answer, buttons.size() + 1 == answers.size() ? QMessageBox::RejectRole
                                                                              : QMessageBox::AcceptRole);
    box.setDefaultButton(static_cast<QPushButton*>(buttons.first()));
    box.setEscapeButton(buttons.last());
    box.exec();
    return static_cast<int>(box.clickedButton() ? buttons.indexOf(box.clickedButton()) : buttons.size() - 1);
}

} // namespace instar::ui
