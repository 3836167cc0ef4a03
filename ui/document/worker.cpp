#include "ui/document/worker.h"

#include "core/base/error.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace instar::ui {
namespace {

#ifdef __MINGW32__
/// A compiled regular expression gives its thread a stack, which Qt frees after MinGW has freed the pointer to it. The
/// thread then crashes as it ends, holding a lock that the program needs in order to exit. Qt reads this setting once.
const bool interpretsRegularExpressions = qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif

/// Each frame of a drag frees what the next needs again. Memory handed back to the system returns one page at a time.
void keepFreedMemory() {
#ifdef __GLIBC__
    constexpr int largestKeptBlock = 4 << 20;
    constexpr int mostKept = 16 << 20;
    mallopt(M_MMAP_THRESHOLD, largestKeptBlock);
    mallopt(M_TRIM_THRESHOLD, mostKept);
#endif
}

} // namespace

BackgroundWork::BackgroundWork() {
    constexpr int patienceMilliseconds = 500;
    patience_.setSingleShot(true);
    patience_.setInterval(patienceMilliseconds);
    connect(&patience_, &QTimer::timeout, this, [this] {
        if (!std::exchange(slow_, true))
            emit slownessChanged();
    });
}

void BackgroundWork::endWait() {
    patience_.stop();
    if (std::exchange(slow_, false))
        emit slownessChanged();
}

Worker::Worker(std::function<bool()> mustWait) : mustWait_(std::move(mustWait)) {
    keepFreedMemory();
    // Cancelled jobs keep their threads until their next checkpoint.
    pool_.setMaxThreadCount(3);
    grace_.setSingleShot(true);
    grace_.setInterval(150);
    connect(&grace_, &QTimer::timeout, this, &Worker::startWaiting);
}

Worker::~Worker() {
    if (running_)
        running_->cancel();
    pool_.waitForDone();
}

void Worker::submit(Job job) {
    waiting_ = std::move(job);
    if (!running_ || !grace_.isActive())
        startWaiting();
}

void Worker::cancel() {
    if (running_)
        running_->cancel();
    running_.reset();
    waiting_ = {};
    endWait();
}

double Worker::fraction() const {
    return running_ ? running_->fraction() : 0;
}

void Worker::startWaiting() {
    if (!waiting_)
        return;
    if (running_)
        running_->cancel();
    running_ = std::make_shared<Progress>();
    grace_.start();
    if (!patience_.isActive())
        patience_.start();
    pool_.start([this, progress = running_, job = std::exchange(waiting_, {})] {
        const Progress::Scope scope(*progress);
        Delivery delivery;
        try {
            Progress::checkpoint();
            delivery = job();
        } catch (const Cancelled&) {
            return;
        } catch (const InputError& error) {
            delivery = [this, message = QString::fromUtf8(error.what())] { emit failed(message); };
        } catch (const std::exception& error) {
            delivery = [this, cause = QString::fromUtf8(error.what())] {
                emit failed(tr("Instar could not compute this (%1).").arg(cause));
            };
        }
        QMetaObject::invokeMethod(
            this, [this, progress, delivery] { finish(progress, delivery); }, Qt::QueuedConnection);
    });
}

void Worker::finish(const std::shared_ptr<Progress>& progress, const Delivery& delivery) {
    if (progress != running_)
        return;
    constexpr int retryMilliseconds = 20;
    if (mustWait_ && mustWait_())
        return QTimer::singleShot(retryMilliseconds, this, [=, this] { finish(progress, delivery); });
    running_.reset();
    grace_.stop();
    endWait();
    startWaiting();
    delivery();
}

} // namespace instar::ui
