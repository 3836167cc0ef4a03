#include "ui/editors/value_slider.h"

#include "ui/document/document.h"

#include <QStyle>
#include <QStyleOptionSlider>
#include <QWheelEvent>

namespace instar::ui {

ValueSlider::ValueSlider(Document& document) : QSlider(Qt::Horizontal), document_(document) {
    setRange(0, positions);

    setFocusPolicy(Qt::StrongFocus);
    connect(this, &QSlider::valueChanged, this,
            [this](int position) { emit moved(range_.roundedAt(static_cast<double>(position) / positions)); });
}

void ValueSlider::display(const Range& range, double value) {
    if (held_)
        return;
    range_ = range;
    // Each press of a key must reach another whole number.
    setSingleStep(range.isWhole ? qRound(positions / (range.max - range.min)) : positions / 100);
    setPageStep(std::max(singleStep(), positions / 10));
    // Several positions can round to one value; snapping back to the first would stop the arrow keys.
    if (range.roundedAt(static_cast<double>(this->value()) / positions) != value || !hasFocus()) {
        const QSignalBlocker blocker(this);
        setValue(qRound(range.fractionOf(value) * positions));
    }
}

void ValueSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return QSlider::mousePressEvent(event);
    held_ = true;
    document_.beginDrag();
    QStyleOptionSlider option;
    initStyleOption(&option);
    const QRect handle = style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
    if (!handle.contains(event->position().toPoint()))
        return QSlider::mousePressEvent(event);
    grip_ = {event->position().x(), value(), std::max(1, width() - handle.width())};
    setSliderDown(true);
}

void ValueSlider::mouseMoveEvent(QMouseEvent* event) {
    if (grip_)
        setValue(grip_->position + qRound((event->position().x() - grip_->x) * positions / grip_->travel));
    else
        QSlider::mouseMoveEvent(event);
}

void ValueSlider::mouseReleaseEvent(QMouseEvent* event) {
    QSlider::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton)
        release();
}

void ValueSlider::hideEvent(QHideEvent* event) {
    release();
    QSlider::hideEvent(event);
}

void ValueSlider::release() {
    if (std::exchange(grip_, std::nullopt))
        setSliderDown(false);
    if (std::exchange(held_, false))
        document_.endDrag();
}

} // namespace instar::ui
