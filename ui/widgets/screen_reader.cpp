#include "ui/widgets/screen_reader.h"

#include <QAccessibleWidget>
#include <QWidget>

namespace instar::ui {
namespace {

constexpr const char* notificationProperty = "notification";

QAccessibleInterface* notificationInterface(const QString&, QObject* object) {
    if (!object || !object->isWidgetType() || !object->property(notificationProperty).toBool())
        return nullptr;
    return new QAccessibleWidget(static_cast<QWidget*>(object), QAccessible::Notification);
}

} // namespace

void markAsNotification(QWidget* widget) {
    QAccessible::installFactory(notificationInterface); // which ignores a repeat
    widget->setProperty(notificationProperty, true);
    // Qt remembers a role once it has been asked, and a newer Qt asks as soon as a widget has a parent.
    QAccessible::deleteAccessibleInterface(QAccessible::uniqueId(QAccessible::queryAccessibleInterface(widget)));
}

void showAndAnnounce(QWidget* notification, const QString& words) {
    const bool wasVisible = notification->isVisible();
    notification->setAccessibleName(words);
    notification->show();
    // Qt itself reports a widget that appears.
    if (wasVisible) {
        QAccessibleEvent shown(notification, QAccessible::ObjectShow);
        QAccessible::updateAccessibility(&shown);
    }
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0) && (defined(Q_OS_WIN) || defined(Q_OS_MACOS))
    // These systems are told nothing of what appears, and an older Qt has no way to speak to them.
    QAccessibleAnnouncementEvent announcement(notification, words);
    QAccessible::updateAccessibility(&announcement);
#endif
}

} // namespace instar::ui
