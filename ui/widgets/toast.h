#pragma once

#include <QTimer>
#include <QWidget>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace instar::ui {

/// A message that floats over its parent, and blocks nothing.
class Toast : public QWidget {
    Q_OBJECT

public:
    enum class Place { Head, Middle, Foot };
    explicit Toast(QWidget* parent, Place place = Place::Foot);

    struct Offer {
        QString name;
        std::function<void()> action;
    };
    /// Goes away by itself.
    void confirm(const QString& message);
    /// Stays until it is closed.
    void complain(const QString& message);
    enum class Stay { Briefly, UntilAnswered };
    void offer(const QString& message, const QList<Offer>& offers, Stay stay = Stay::UntilAnswered);
    /// Changes the words of what is on show.
    void reword(const QString& message);

    /// Empty if nothing is shown.
    QString message() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    Place place_;
    QLabel* label_;
    QHBoxLayout* buttons_;
    bool complaining_ = false;
    QTimer timer_;
};

} // namespace instar::ui
