#include "ui/widgets/toast.h"

#include "ui/drawing/drawing.h"
#include "ui/widgets/appearance.h"

#include <QAccessible>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace instar::ui {

Toast::Toast(QWidget* parent, Place place)
    : QWidget(parent), place_(place), label_(plainLabel()), buttons_(new QHBoxLayout) {
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* close = iconButton("close", tr("Close this message"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 5, 6, 5);
    layout->addWidget(label_, 1);
    layout->addLayout(buttons_);
    layout->addWidget(close);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &QWidget::hide);
    parent->installEventFilter(this);
    hide();
}

void Toast::confirm(const QString& message) {
    offer(message, {}, Stay::Briefly);
}

void Toast::complain(const QString& message) {
    offer(message, {});
    complaining_ = true;
}

void Toast::offer(const QString& message, const QList<Offer>& offers, Stay stay) {
    timer_.stop();
    if (stay == Stay::Briefly)
        timer_.start(static_cast<int>(2000 + 40 * message.size() + 4000 * offers.size()));
    complaining_ = false;
    buttons_->setDirection(QBoxLayout::LeftToRight);
    while (QLayoutItem* item = buttons_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (const Offer& each : offers) {
        auto* button = new QPushButton(each.name);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, action = each.action] {
            hide();
            action();
        });
        buttons_->addWidget(button);
        button->show();
    }
    // Beside a message of several lines there is height to spare, and no width.
    const bool isTall = message.contains(u'\n') || offers.size() > 2 || buttons_->sizeHint().width() > em(22);
    buttons_->setDirection(isTall ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    buttons_->setAlignment(Qt::AlignVCenter);
    reword(message);
    show();
    raise();
    QAccessibleEvent alert(label_, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Toast::reword(const QString& message) {
    label_->setText(message.left(1500));
    place();
    update();
}

QString Toast::message() const {
    return isHidden() ? QString() : label_->text();
}

void Toast::place() {
    const int words = std::min(fontMetrics().size(0, label_->text()).width() + em(0.5), em(46));
    const int width = std::min(words + buttons_->sizeHint().width() + em(3) + 40, parentWidget()->width() - em(2));
    layout()->invalidate();
    const int height = layout()->totalHeightForWidth(width);
    setGeometry((parentWidget()->width() - width) / 2,
                place_ == Place::Head     ? em(0.3)
                : place_ == Place::Middle ? parentWidget()->height() / 2
                                          : parentWidget()->height() - height - em(0.3),
                width, height);
}

void Toast::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    Drawing drawing(painter, {&currentTheme(), static_cast<double>(em())});
    const QColor edge = complaining_ ? drawing.theme().error : drawing.theme().accent;
    drawing.box(QRectF(rect()).adjusted(1, 1, -1, -1), blend(drawing.theme().paper, edge, 0.08), edge, em(0.5));
}

bool Toast::eventFilter(QObject*, QEvent* event) {
    if ((event->type() == QEvent::Resize || event->type() == QEvent::StyleChange) && !isHidden())
        place();
    return false;
}

} // namespace instar::ui
