#include "ui/dialogs/lesson_dialog.h"

#include "ui/text/words.h"
#include "ui/widgets/appearance.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace instar::ui {
namespace {

QString listed(int index, const LessonStep& step) {
    return QStringLiteral("%1.  %2").arg(QString::number(index + 1), qt(step.caption).simplified());
}

} // namespace

LessonDialog::LessonDialog(QWidget* parent, Lesson lesson, Workspace onShow, int step)
    : QDialog(parent), lesson_(std::move(lesson)), onShow_(std::move(onShow)), steps_(new QListWidget),
      caption_(new QPlainTextEdit) {
    setWindowTitle(tr("Edit the lesson"));
    auto* title = new QLineEdit(qt(lesson_.title));
    title->setPlaceholderText(tr("The lesson's title"));
    describe(title, tr("Lesson title"));
    describe(steps_, tr("Steps"));
    describe(caption_, tr("Step caption"));
    steps_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    steps_->setSpacing(2);
    caption_->setTabChangesFocus(true);
    QToolButton* up = iconButton("up", tr("Move this step up"));
    QToolButton* down = iconButton("down", tr("Move this step down"));
    QToolButton* remove = iconButton("remove", tr("Delete this step"));
    auto* retake = new QPushButton(tr("Replace with what is on screen"));
    describe(retake, retake->text(), tr("This step takes the model, the pins and the view now in the window."));
    retake->setAutoDefault(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    auto* tools = new QHBoxLayout;
    for (QWidget* widget : {up, down, remove})
        tools->addWidget(widget);
    tools->addStretch();
    tools->addWidget(retake);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(title);
    layout->addWidget(steps_, 5);
    layout->addLayout(tools);
    layout->addWidget(plainLabel(tr("Caption"), true));
    layout->addWidget(caption_, 2);
    layout->addWidget(buttons);
    resize(em(46), em(38));

    const auto onStep = [this](const std::function<void(int)>& action) {
        return [this, action] {
            if (steps_->currentRow() >= 0)
                action(steps_->currentRow());
        };
    };
    connect(title, &QLineEdit::textEdited, this, [this](const QString& text) { lesson_.title = text.toStdString(); });
    connect(steps_, &QListWidget::currentRowChanged, this, [this](int row) {
        const QSignalBlocker blocker(caption_);
        caption_->setPlainText(row >= 0 && row < lesson_.steps.size() ? qt(lesson_.steps[row].caption) : QString());
    });
    connect(caption_, &QPlainTextEdit::textChanged, this, onStep([this](int row) {
                lesson_.steps[row].caption = caption_->toPlainText().toStdString();
                steps_->currentItem()->setText(listed(row, lesson_.steps[row]));
            }));
    connect(up, &QToolButton::clicked, this, [this] { moveStep(-1); });
    connect(down, &QToolButton::clicked, this, [this] { moveStep(1); });
    connect(remove, &QToolButton::clicked, this, onStep([this](int row) {
                lesson_.steps.erase(lesson_.steps.begin() + row);
                list(row);
            }));
    connect(retake, &QPushButton::clicked, this, onStep([this](int row) { lesson_.steps[row].workspace = onShow_; }));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    list(step);
}

void LessonDialog::moveStep(int by) {
    const int row = steps_->currentRow();
    if (row < 0 || row + by < 0 || row + by >= steps_->count())
        return;
    std::swap(lesson_.steps[row], lesson_.steps[row + by]);
    list(row + by);
}

void LessonDialog::list(int selected) {
    steps_->clear();
    for (const LessonStep& step : lesson_.steps)
        steps_->addItem(listed(steps_->count(), step));
    steps_->setCurrentRow(std::min(selected, steps_->count() - 1));
}

} // namespace instar::ui
