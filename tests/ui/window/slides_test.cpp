#include "tests/ui/window/driver.h"
#include "ui/canvas/canvas.h"
#include "ui/dialogs/export_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QScreen>
#include <QTest>

namespace instar::ui {
namespace {

QString awaitedClipboard() {
    EXPECT_TRUE(QTest::qWaitFor([] { return !QApplication::clipboard()->text().isEmpty(); }, 60'000));
    return QApplication::clipboard()->text();
}

TEST_F(Window, AFrameOfADragHasThePixelsOfThePlotsDrawnApart) {
    Canvas* canvas = window.views().canvas();
    drag("s", 0.4, [&] {
        canvas->repaint();
        const QRect place(canvas->mapTo(&window, QPoint()), canvas->size());
        const QImage onScreen = window.screen()->grabWindow(window.winId()).toImage().copy(place);
        // Asking for the image draws it again, and the next paint copies it.
        const QImage apart = canvas->drawn().image;
        EXPECT_EQ(onScreen.size(), apart.size());
        canvas->repaint();
        EXPECT_TRUE(onScreen == window.screen()->grabWindow(window.winId()).toImage().copy(place));
        EXPECT_GT(pixelsOf(onScreen, Theme::of(false).paper), place.width() * place.height() / 2);
    });
}

TEST_F(Window, TheExportDialogPreviewsInTheBackgroundFitsAndRemembersItsTextSize) {
    window.resize(1024, 700);
    onDialog([this](QDialog* opened) {
        auto* dialog = qobject_cast<ExportDialog*>(opened);
        auto* size = find<QComboBox>("Text size", dialog);
        size->setCurrentIndex(size->findData(14));
        EXPECT_TRUE(dialog->isPreviewing());
        EXPECT_TRUE(QTest::qWaitFor([dialog] { return !dialog->isPreviewing(); }, 60'000));
        EXPECT_TRUE(std::ranges::any_of(dialog->findChildren<QLabel*>(), [](const QLabel* label) {
            return label->text() == "339 × 191 mm, with text of 14 pt.";
        }));
        EXPECT_TRUE(QRect(0, 0, 1024, 700).contains(dialog->rect()));
        dialog->done(ExportDialog::Copy);
    });
    trigger("export");
    EXPECT_EQ(rememberedExportChoices().options.textPoints, 14);

    // Closing it while it draws must not leave the two threads waiting for each other.
    onDialog([](QDialog* dialog) { dialog->reject(); });
    trigger("export");
}

TEST_F(Window, NumbersAreCopiedFromTheEditMenuAndFromAFiguresOwn) {
    open("rabbits");
    press(Qt::CTRL | Qt::Key_4);
    QApplication::clipboard()->clear();
    trigger("copy-numbers");
    EXPECT_TRUE(mentions(awaitedClipboard().toStdString(), {"Reproductive value\n", "Survivorship\n"}));

    QApplication::clipboard()->clear();
    emit window.views().canvas()->menuRequested("reproductive-value", {});
    QMenu* menu = window.findChildren<QMenu*>(Qt::FindDirectChildrenOnly).last();
    for (QAction* action : menu->actions())
        if (action->text() == "Copy its numbers")
            action->trigger();
    EXPECT_TRUE(
        awaitedClipboard().startsWith("Name\tRelative share in future generations\nImmature\t1\nMature\t1.6180339887"));
    menu->close();
}

} // namespace
} // namespace instar::ui
