#include "ui/editors/choice_row.h"

#include "ui/drawing/drawing.h"
#include "ui/text/words.h"
#include "ui/widgets/appearance.h"

#include <QButtonGroup>
#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace instar::ui {
namespace {

/// Its text, with its accessible description in a second line.
class ChoiceButton : public QPushButton {
public:
    using QPushButton::QPushButton;
    QSize sizeHint() const override { return {em(6), em(3)}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        Drawing drawing(painter, {&currentTheme(), static_cast<double>(em())});
        const Theme& theme = drawing.theme();
        const QRectF box = QRectF(rect()).adjusted(1, 1, -1, -1);
        drawing.box(box, isChecked() ? blend(theme.paper, theme.accent, 0.12) : theme.paper,
                    isChecked() || underMouse() ? theme.accent : theme.border, em(0.35), hasFocus() ? 2 : 1);
        const auto line = [&](const QString& words, double offset, const QColor& color, Type type) {
            drawing.text(drawing.elided(words, box.width() - em(0.4), type), box.center() + QPointF(0, offset * em()),
                         Qt::AlignCenter, color, type);
        };
        line(text(), -0.6, theme.text, smallType);
        line(accessibleDescription(), 0.6, isChecked() ? theme.accent : theme.muted, {smallType.size, isChecked()});
    }
};

} // namespace

ChoiceRow::ChoiceRow(const QList<Choice>& choices) : buttons_(new QButtonGroup(this)) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (int i = 0; i < choices.size(); ++i) {
        auto* button = new ChoiceButton(choices[i].name);
        button->setCheckable(true);
        describe(button, choices[i].name, choices[i].tip);
        buttons_->addButton(button, i);
        layout->addWidget(button, 1);
    }
    connect(buttons_, &QButtonGroup::idToggled, this, [this](int index, bool on) {
        if (on)
            emit chosen(index);
    });
}

void ChoiceRow::displayChosen(int index) {
    const QSignalBlocker blocker(this);
    buttons_->button(index)->setChecked(true);
}

void ChoiceRow::displayLambdas(const std::vector<std::optional<double>>& lambdas) {
    for (int i = 0; i < buttons_->buttons().size(); ++i) {
        QAbstractButton* button = buttons_->button(i);
        const std::optional<double> lambda = lambdas.empty() ? std::nullopt : lambdas[i];
        button->setAccessibleDescription(lambdas.empty() ? QStringLiteral("…")
                                         : lambda        ? QStringLiteral("λ = ") + shortNumber(*lambda)
                                                         : tr("no λ"));
        button->update();
    }
}

} // namespace instar::ui
