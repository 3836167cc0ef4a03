#include "ui/window/panes/lesson_bar.h"

#include "ui/document/document.h"
#include "ui/text/words.h"
#include "ui/widgets/appearance.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace instar::ui {

LessonBar::LessonBar(Document& document)
    : document_(document), number_(plainLabel({}, true)), caption_(plainLabel()),
      previous_(iconButton("previous", tr("Previous step (Page Up)"))),
      next_(iconButton("next", tr("Next step (Page Down)"))) {
    caption_->setWordWrap(true);
    caption_->setObjectName(tr("Caption"));
    setBold(number_);
    QToolButton* close = iconButton("close", tr("Leave the lesson"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(13, 5, 10, 5);
    layout->addWidget(caption_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{previous_, number_, next_, close})
        layout->addWidget(widget);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);

    connect(previous_, &QToolButton::clicked, this, [this] { stepBy(-1); });
    connect(next_, &QToolButton::clicked, this, [this] { stepBy(1); });
    connect(close, &QToolButton::clicked, this, [this] { document_.showLessonStep(std::nullopt); });
    connect(&document, &Document::changed, this, &LessonBar::refresh);
    hide();
}

void LessonBar::stepBy(int steps) {
    document_.showLessonStep(document_.lessonStep().value_or(-1) + steps);
}

void LessonBar::changeEvent(QEvent* event) {
    // Room for two lines keeps the plots still from one step to the next.
    if (event->type() == QEvent::StyleChange && !isHidden())
        refresh();
}

void LessonBar::refresh() {
    const std::optional<int> step = document_.lessonStep();
    setVisible(step.has_value());
    if (!step)
        return;
    const std::vector<LessonStep>& steps = document_.lesson().steps;
    if (const QFont font = interfaceFont(em(1.08)); caption_->font().pixelSize() != font.pixelSize())
        caption_->setFont(font);
    caption_->setMinimumHeight(2 * caption_->fontMetrics().lineSpacing());
    caption_->setMaximumHeight(6 * caption_->fontMetrics().lineSpacing());
    caption_->setText(qt(steps[*step].caption).left(2000));
    number_->setText(QStringLiteral("%1 / %2").arg(*step + 1).arg(steps.size()));
    previous_->setEnabled(*step > 0);
    next_->setEnabled(*step + 1 < steps.size());
}

} // namespace instar::ui
