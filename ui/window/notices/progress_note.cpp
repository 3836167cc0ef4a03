#include "ui/window/notices/progress_note.h"

#include "ui/document/worker.h"

namespace instar::ui {

ProgressNote::ProgressNote(QWidget* parent, Worker& worker) : Toast(parent, Place::Middle) {
    setObjectName(QStringLiteral("progress"));
    const auto words = [&worker] {
        return worker.fraction() > 0 ? tr("Working… %1%").arg(qRound(100 * worker.fraction())) : tr("Working…");
    };
    poll_.setInterval(200);
    connect(&poll_, &QTimer::timeout, this, [this, words] { reword(words()); });
    connect(&worker, &Worker::slownessChanged, this, [this, &worker, words] {
        if (!worker.isSlow()) {
            poll_.stop();
            hide();
            return;
        }
        poll_.start();
        offer(words(), {{tr("Cancel"), [this, &worker] {
                             worker.cancel();
                             emit cancelled();
                         }}});
    });
}

} // namespace instar::ui
