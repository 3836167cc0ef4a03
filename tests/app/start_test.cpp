#include "tests/core/support.h"

#include <QProcess>
#include <QTemporaryDir>

#include <gtest/gtest.h>

namespace instar {
namespace {

// Windows and macOS always have a display, and would open the window.
#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS)
/// What the program says when this is all that it is told of a display.
std::string complaintWith(const QString& variable, const QString& value) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* each : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_SESSION_TYPE"})
        environment.remove(each);
    environment.insert(variable, value);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(INSTAR_PROGRAM, QStringList());
    EXPECT_TRUE(process.waitForFinished(120'000));
    EXPECT_EQ(process.exitStatus(), QProcess::NormalExit);
    EXPECT_EQ(process.exitCode(), 1);
    return process.readAllStandardError().toStdString();
}

TEST(Starting, ExplainsADisplayThatCannotBeOpened) {
    const QTemporaryDir folder;
    EXPECT_TRUE(mentions(complaintWith("WAYLAND_DISPLAY", folder.filePath("absent")), {"instar: ", "qt6-wayland"}));
    EXPECT_TRUE(mentions(complaintWith("DISPLAY", "malformed"), {"instar: ", "\"malformed\"", "DISPLAY"}));
    EXPECT_TRUE(mentions(complaintWith("QT_QPA_PLATFORM", "unknown"), {"instar: ", "QT_QPA_PLATFORM"}));
}
#endif

} // namespace
} // namespace instar
