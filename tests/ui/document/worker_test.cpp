#include "ui/document/worker.h"

#include <QSemaphore>
#include <QTest>

#include <gtest/gtest.h>

namespace instar::ui {
namespace {

TEST(Worker, DropsWhatIsOvertakenOrCancelled) {
    Worker worker;
    QList<int> delivered;
    QSemaphore started;
    const Worker::Job endless = [&]() -> Worker::Delivery {
        for (started.release();;)
            Progress::report(0.5);
    };
    worker.submit(endless);
    started.acquire();
    for (const int request : {1, 2})
        worker.submit([&delivered, request] { return [&delivered, request] { delivered << request; }; });
    EXPECT_TRUE(QTest::qWaitFor([&] { return !worker.isBusy(); }, 60'000));
    EXPECT_EQ(delivered, QList<int>{2});

    worker.submit(endless);
    EXPECT_TRUE(QTest::qWaitFor([&] { return worker.isSlow() && worker.fraction() == 0.5; }, 60'000));
    worker.cancel();
    EXPECT_FALSE(worker.isBusy() || worker.isSlow());
}

} // namespace
} // namespace instar::ui
