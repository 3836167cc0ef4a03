#pragma once

#include "ui/widgets/toast.h"

namespace instar::ui {

class Worker;

/// Shows itself while a worker is slow, with how far it is and a way to cancel.
class ProgressNote : public Toast {
    Q_OBJECT

public:
    ProgressNote(QWidget* parent, Worker& worker);

signals:
    void cancelled();

private:
    QTimer poll_;
};

} // namespace instar::ui
