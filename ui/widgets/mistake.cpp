#include "ui/widgets/mistake.h"

#include "core/formula/formula.h"
#include "ui/drawing/drawing.h"
#include "ui/widgets/appearance.h"

#include <QAccessible>
#include <QLineEdit>

namespace instar::ui {
namespace {

const QString noteName = QStringLiteral("mistake");

class Note : public QWidget {
public:
    explicit Note(QWidget* window) : QWidget(window) {
        setObjectName(noteName);
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        Drawing drawing(painter, {&currentTheme(), static_cast<double>(em())});
        const Theme& theme = drawing.theme();
        drawing.box(QRectF(rect()).adjusted(1, 1, -1, -1), blend(theme.paper, theme.error, 0.08), theme.error,
                    em(0.35));
        drawing.paragraph(accessibleName(), rect().adjusted(em(0.7), 0, -em(0.7), 0), Qt::AlignVCenter, theme.text);
    }
};

QWidget* noteOf(const QWidget* inWindow) {
    return inWindow->window()->findChild<QWidget*>(noteName, Qt::FindDirectChildrenOnly);
}

} // namespace

void showMistake(QWidget* beside, const QString& message, QRect part) {
    QWidget* window = beside->window();
    QWidget* note = noteOf(beside) ? noteOf(beside) : new Note(window);
    note->setAccessibleName(message);
    if (part.isNull())
        part = beside->rect();
    part.moveTopLeft(beside->mapTo(window, part.topLeft()));
    const QRect text = window->fontMetrics().boundingRect({0, 0, std::min(em(24), window->width() - em(3)), 0},
                                                          Qt::TextWordWrap, message);
    QRect place(part.bottomLeft() + QPoint(0, em(0.3)), text.size() + QSize(em(1.8), em(1.1)));
    if (place.bottom() > window->height())
        place.moveBottom(part.top() - em(0.3));
    place.moveLeft(std::max(0, std::min(place.left(), window->width() - place.width() - em(0.5))));
    note->setGeometry(place);
    note->raise();
    note->show();
    note->update();
    QAccessibleEvent alert(note, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void hideMistake(QWidget* inWindow) {
    if (QWidget* note = noteOf(inWindow))
        note->hide();
}

QString shownMistake(const QWidget* inWindow) {
    const QWidget* note = noteOf(inWindow);
    return note && !note->isHidden() ? note->accessibleName() : QString();
}

bool attempt(QWidget* beside, const std::function<void()>& action, QRect part) {
    try {
        action();
        return true;
    } catch (const InputError& error) {
        showMistake(beside, QString::fromUtf8(error.what()), part);
        const auto* inFormula = dynamic_cast<const FormulaError*>(&error);
        if (auto* field = qobject_cast<QLineEdit*>(beside); field && inFormula) {
            const QByteArray typed = field->text().toUtf8();
            field->setSelection(
                static_cast<int>(QString::fromUtf8(typed.left(inFormula->offset)).size()),
                static_cast<int>(QString::fromUtf8(typed.mid(inFormula->offset, inFormula->length)).size()));
        }
        return false;
    }
}

} // namespace instar::ui
