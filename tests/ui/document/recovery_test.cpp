#include "ui/document/recovery.h"

#include "core/files/disk.h"
#include "core/files/model_file.h"
#include "tests/core/support.h"
#include "ui/document/document.h"

#include <QFile>
#include <QTemporaryDir>

#include <gtest/gtest.h>

namespace instar::ui {
namespace {

class Leftovers : public testing::Test {
protected:
    Leftovers() { writeFileAtomically(copy.toStdString(), writeModelFile(findExample("salmon").value())); }

    /// In place, so that whoever holds the file open still does.
    void writeLock(const QByteArray& contents) const {
        QFile file(lock);
        ASSERT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(contents);
    }

    void ageCopy() const {
        QFile file(copy);
        ASSERT_TRUE(file.open(QIODevice::ReadWrite));
        file.setFileTime(QDateTime::currentDateTime().addSecs(-3600), QFileDevice::FileModificationTime);
    }

    const QByteArray foreignLock = "4242\ninstar\nlab-17\n0123456789abcdef\n01234567-89ab\n";
    QTemporaryDir folder;
    QString copy = folder.filePath("left.instar");
    QString lock = copy + ".lock";
    Document document;
    Recovery recovery{document, folder.path()};
};

TEST_F(Leftovers, AreOfferedWhenTheLockIsEmptyOrDamaged) {
    for (const QByteArray& contents : {QByteArray(), QByteArray("not a lock"), QByteArray(64, '\0')}) {
        writeLock(contents);
        const auto found = recovery.findLeftover();
        EXPECT_TRUE(found && found->mayRunOn.isEmpty()) << contents.toStdString();
    }
}

TEST_F(Leftovers, AreLeftToARunningProgramEvenIfItsLockIsDamaged) {
    QLockFile running(lock);
    ASSERT_TRUE(running.tryLock());
    ageCopy();
    EXPECT_FALSE(recovery.findLeftover());
#ifdef Q_OS_WIN
    // There nobody can damage a lock that is held.
    EXPECT_FALSE(QFile(lock).open(QIODevice::WriteOnly));
#else
    writeLock({});
#endif
    EXPECT_FALSE(recovery.findLeftover());
}

TEST_F(Leftovers, OfAnotherComputerAreTakenOnceItHasGoneSilent) {
    writeLock(foreignLock);
    ageCopy();
    recovery.restore(recovery.findLeftover().value());
    EXPECT_EQ(document.model().title, "Salmon");
    EXPECT_FALSE(QFile::exists(copy));
}

TEST_F(Leftovers, OfAnotherComputerAreOnlyCopiedWhileItMayStillRun) {
    writeLock(foreignLock);
    const Recovery::Leftover found = recovery.findLeftover().value();
    EXPECT_EQ(found.mayRunOn, "lab-17");
    recovery.restore(found);
    EXPECT_EQ(document.model().title, "Salmon");
    EXPECT_TRUE(QFile::exists(copy));
    EXPECT_EQ(readFile(lock.toStdString()), foreignLock.toStdString());
}

} // namespace
} // namespace instar::ui
