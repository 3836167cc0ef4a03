#include "ui/widgets/fitted_scroll_area.h"

#include "ui/widgets/appearance.h"

#include <QEvent>

namespace instar::ui {

FittedScrollArea::FittedScrollArea(QWidget* content, double leastHeightInEms) : leastHeightInEms_(leastHeightInEms) {
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

QSize FittedScrollArea::sizeHint() const {
    return widget()->sizeHint().expandedTo({0, 0});
}

QSize FittedScrollArea::minimumSizeHint() const {
    return {0, std::min(sizeHint().height(), em(leastHeightInEms_))};
}

bool FittedScrollArea::eventFilter(QObject* watched, QEvent* event) {
    if (watched == widget() && event->type() == QEvent::LayoutRequest)
        updateGeometry();
    return QScrollArea::eventFilter(watched, event);
}

} // namespace instar::ui
