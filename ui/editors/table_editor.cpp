#include "ui/editors/table_editor.h"

#include "ui/document/document.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/mistake.h"
#include "ui/widgets/sheet.h"

#include <QEvent>
#include <QLabel>
#include <QVBoxLayout>

namespace instar::ui {

TableEditor::TableEditor(Document& document, Sheet* sheet, const QList<ChoiceRow::Choice>& choices)
    : document_(document), sheet_(sheet), choices_(new ChoiceRow(choices)), explanation_(plainLabel({}, true)) {
    explanation_->setObjectName(QStringLiteral("explanation"));
    explanation_->setWordWrap(true);
    explanation_->setContentsMargins(5, 0, 0, 0);
    explanation_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    explanation_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(sheet_, 1);
    layout->addWidget(choices_);
    layout->addWidget(explanation_);

    connect(choices_, &ChoiceRow::chosen, this, [this](int index) {
        if (!attempt(choices_, [&] { choose(index); }))
            QMetaObject::invokeMethod(this, &TableEditor::refresh, Qt::QueuedConnection);
    });
    connect(&document, &Document::changed, this, &TableEditor::refresh);
    connect(&worker_, &Worker::slownessChanged, this, [this] {
        if (worker_.isSlow())
            choices_->displayLambdas({});
    });
}

void TableEditor::displayChoice(int chosen, const QString& explanation, const Lambdas& lambdas) {
    choices_->displayChosen(chosen);
    explanation_->setText(explanation);
    explanation_->setFixedHeight(2 * explanation_->fontMetrics().lineSpacing());
    if (isVisible() && obstacle().isEmpty()) {
        worker_.submit([this, lambdas] { return [this, values = lambdas()] { choices_->displayLambdas(values); }; });
    } else {
        worker_.cancel();
        choices_->displayLambdas({});
    }
}

void TableEditor::showEvent(QShowEvent*) {
    refresh();
}

void TableEditor::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange)
        refresh();
}

} // namespace instar::ui
