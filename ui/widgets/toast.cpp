#include "ui/widgets/toast.h"

#include "core/base/error.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/screen_reader.h"

#include <QEvent>
#include <QLayout>
#include <QPushButton>

#include <algorithm>

namespace instar::ui {
namespace {

NoticeBar* barFor(QWidget* parent) {
    if (auto* bar = qobject_cast<NoticeBar*>(parent))
        return bar;
    return parent->findChild<NoticeBar*>();
}

} // namespace

NoticeBar::NoticeBar(std::function<bool()> isHeld) : isHeld_(std::move(isHeld)) {
    // A long notice must never make the window grow.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    constexpr int retryMilliseconds = 100;
    retry_.setSingleShot(true);
    retry_.setInterval(retryMilliseconds);
    connect(&retry_, &QTimer::timeout, this, &NoticeBar::arrange);
}

void NoticeBar::arrange() {
    for (const QWidget* notice : findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        if (!notice->isHidden())
            notice->layout()->invalidate();
    place();
}

void NoticeBar::place() {
    int needed = 0;
    for (QWidget* notice : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (notice->isHidden())
            continue;
        notice->setGeometry(0, needed, width(), notice->layout()->totalHeightForWidth(width()));
        needed += notice->height();
    }
    if (needed == height_)
        return;
    if (isHeld_()) {
        retry_.start();
        return;
    }
    height_ = needed;
    updateGeometry();
}

bool NoticeBar::event(QEvent* event) {
    if (event->type() == QEvent::Resize)
        arrange();
    else if (event->type() == QEvent::LayoutRequest)
        place(); // to invalidate a layout here would bring another request, without end
    else if (event->type() == QEvent::StyleChange)
        retry_.start(); // once the notices have their new type too
    return QWidget::event(event);
}

Toast::Toast(QWidget* parent)
    : QWidget(barFor(parent)), bar_(barFor(parent)), label_(plainLabel()), buttons_(new QHBoxLayout) {
    markAsNotification(this);
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* close = iconButton("close", tr("Close this message"));
    setLayout(hBox({{label_, 1}, buttons_, close}, {.margins = {14, 5, 10, 5}}));
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Toast::endMessage);
    QWidget::setVisible(false);
}

void Toast::confirm(const QString& message) {
    offer(message, {}, Stay::Briefly);
}

void Toast::complain(const QString& message) {
    offer(message, {});
    complaining_ = true;
}

bool Toast::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const InputError& error) {
        complain(QString::fromUtf8(error.what()));
        return false;
    }
}

void Toast::offer(const QString& message, const QList<Offer>& offers, Stay stay) {
    timer_.stop();
    if (stay == Stay::Briefly)
        timer_.start(static_cast<int>(2000 + 40 * message.size() + 4000 * offers.size()));
    complaining_ = false;
    isTrue_ = {};
    setOffers(offers);
    // Beside a message of several lines there is height to spare, and no width.
    const bool isTall = !offers.isEmpty() && (message.contains(u'\n') || offers.size() > 2 ||
                                              buttons_->sizeHint().width() > parentWidget()->width() * 3 / 5);
    buttons_->setDirection(isTall ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    buttons_->setAlignment(Qt::AlignVCenter);
    reword(message);
    showAndAnnounce(this, message);
}

void Toast::setOffers(const QList<Offer>& offers) {
    buttons_->setDirection(QBoxLayout::LeftToRight);
    while (buttons_->count() > 0)
        retire(buttons_->itemAt(0)->widget(), buttons_);
    for (const Offer& each : offers) {
        auto* button = new QPushButton(each.name);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, action = each.action] {
            endMessage();
            attempt(action);
        });
        buttons_->addWidget(button);
        button->show();
    }
}

void Toast::reword(const QString& message) {
    message_ = message;
    refresh();
}

void Toast::lastsWhile(std::function<bool()> isTrue) {
    isTrue_ = std::move(isTrue);
}

void Toast::reconsider() {
    if (!isHidden() && !message_.isEmpty() && !(isTrue_ && isTrue_()))
        endMessage();
}

void Toast::endMessage() {
    if (reports_.isEmpty()) {
        hide();
        return;
    }
    timer_.stop();
    setOffers({});
    reword({});
}

void Toast::report(const QString& subject, const QString& message, Tone tone) {
    withdraw(subject);
    reports_.push_back({subject, message, tone});
    // What was said before is replaced, as by any message.
    endMessage();
    showAndAnnounce(this, message);
}

void Toast::withdraw(const QString& subject) {
    if (reports_.removeIf([&subject](const Report& report) { return report.subject == subject; }) == 0)
        return;
    if (message_.isEmpty())
        endMessage();
    else
        refresh();
}

void Toast::withdrawRemarks() {
    for (const Report& report : QList<Report>(reports_))
        if (report.tone == Tone::Remark)
            withdraw(report.subject);
}

QString Toast::message() const {
    return isHidden() ? QString() : label_->text();
}

void Toast::setVisible(bool visible) {
    if (!visible) {
        reports_.clear();
        timer_.stop();
    }
    QWidget::setVisible(visible);
    bar_->arrange();
}

void Toast::refresh() {
    constexpr int mostLetters = 1500;
    constexpr int mostReports = 4;
    QStringList lines;
    for (const Report& report : reports_.last(std::min<qsizetype>(reports_.size(), mostReports)))
        lines << report.message;
    if (reports_.size() > mostReports)
        lines.prepend(tr("Earlier messages about files, not shown here: %1.").arg(reports_.size() - mostReports));
    if (!message_.isEmpty())
        lines << message_;
    label_->setText(lines.join(u'\n').left(mostLetters));
    bar_->arrange();
    update();
}

void Toast::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    const Theme& theme = currentTheme();
    const bool failed =
        (complaining_ && !message_.isEmpty()) ||
        std::ranges::any_of(reports_, [](const Report& report) { return report.tone == Tone::Failure; });
    const QColor edge = failed ? theme.error : theme.accent;
    const QColor wash = blend(theme.paper, edge, 0.08);
    painter.fillRect(rect(), wash);
    painter.fillRect(0, 0, width(), 1, blend(wash, edge, 0.3));
    painter.fillRect(0, 0, em(0.25), height(), edge);
}

} // namespace instar::ui
