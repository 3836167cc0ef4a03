#include "core/files/model_file.h"
#include "tests/ui/window/driver.h"
#include "ui/canvas/canvas.h"
#include "ui/editors/additions/add_menu.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QSlider>
#include <QTabBar>
#include <QTest>

#include <QPushButton>

#include <random>

namespace instar::ui {
namespace {

class RandomUse : public Window, public testing::WithParamInterface<int> {
protected:
    int below(qsizetype bound) { return static_cast<int>(random_() % bound); }
    QString anyOf(const QStringList& list) { return list[below(list.size())]; }

    template <typename Widget>
    Widget* any() {
        QList<Widget*> widgets = window.centralWidget()->findChildren<Widget*>();
        widgets.removeIf([](const Widget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return widgets.isEmpty() ? nullptr : widgets[below(widgets.size())];
    }

    QString anyText() {
        return anyOf({"0",    "1",      "0.5",       "3",       "12", "-1", "1e300", "1e-300", "1/0", "s*k",  "exp(-N)",
                      "n2/N", "sin(t)", "x*(1 - x)", "x = x/2", "y",  "N",  "2,000", "(",      " ",   "<b>&", "80%"});
    }

    void useCanvas() {
        Canvas* canvas = window.views().canvas();
        const auto anywhere = [&] { return QPoint(below(canvas->width()), below(canvas->height())); };
        const QPoint start = anywhere();
        const QPoint end = below(2) == 0 ? start : anywhere();
        QTest::mousePress(canvas, Qt::LeftButton, {}, start);
        QTest::mouseMove(canvas, end);
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, end);
        if (below(4) == 0)
            QTest::mouseDClick(canvas, Qt::LeftButton, {}, end);
        const std::array keys = {Qt::Key_Right,  Qt::Key_Right,  Qt::Key_Up,
                                 Qt::Key_Delete, Qt::Key_Insert, Qt::Key_Return};
        for (int presses = below(4); presses > 0; --presses)
            QTest::keyClick(canvas, keys[below(keys.size())], below(4) == 0 ? Qt::ShiftModifier : Qt::NoModifier);
        if (QMenu menu; below(3) == 0) {
            canvas->diagramEditor().listIn(&menu);
            chooseAnyFrom(&menu);
        }
    }

    void useEditor(int what) {
        if (auto* slider = any<QSlider>(); slider && what == 0) {
            QTest::mouseClick(slider, Qt::LeftButton, {}, {below(std::max(1, slider->width())), slider->height() / 2});
        } else if (auto* field = any<QLineEdit>(); field && what == 1) {
            field->setFocus();
            field->selectAll();
            QTest::keyClicks(field, anyText() + '\r');
        } else if (auto* sheet = any<Sheet>(); sheet && what == 2 && sheet->model()->rowCount() > 0) {
            sheet->setFocus();
            sheet->setCurrentIndex(
                sheet->model()->index(below(sheet->model()->rowCount()), below(sheet->model()->columnCount())));
            type(anyText() + '\r');
        } else if (auto* menu = any<QComboBox>(); menu && what == 3) {
            QTest::keyClick(menu, below(2) == 0 ? Qt::Key_Down : Qt::Key_Up);
        } else if (auto* tabs = any<QTabBar>(); tabs && what == 4) {
            tabs->setCurrentIndex(below(tabs->count()));
        } else if (auto* button = any<QAbstractButton>();
                   button && !button->text().endsWith(u'…') && !button->text().contains(u':')) {
            const auto* opener = qobject_cast<QPushButton*>(button);
            if (opener && opener->menu())
                chooseAnyFrom(opener->menu());
            else
                button->click();
        }
    }

    /// Without opening it, which would wait for the user.
    void chooseAnyFrom(QMenu* menu) {
        emit menu->aboutToShow();
        if (menu->isEmpty())
            return;
        QAction* action = menu->actions()[below(menu->actions().size())];
        if (action->menu())
            chooseAnyFrom(action->menu());
        else if (!action->text().endsWith(u'…'))
            action->trigger();
    }

    void act() {
        // "Paste data" would open a table that was copied earlier, and wait for the user to say what of the pins.
        QApplication::clipboard()->clear();
        const int what = below(12);
        if (what < 6)
            useEditor(what);
        else if (what < 7)
            useCanvas();
        else if (what < 9)
            window.findChild<QAction*>(anyOf({"undo", "undo", "redo"}))->trigger();
        else if (what < 11)
            window
                .findChild<QAction*>(
                    anyOf({"pin",     "unpin",   "reset",     "next-step", "previous-step", "step-on", "stop",
                           "predict", "enlarge", "hold-axes", "tab-2",     "zoom-in",       "unzoom",  "tab-1",
                           "tab-2",   "tab-3",   "tab-4",     "tab-5",     "tab-6",         "tab-7",   "tab-8"}))
                ->trigger();
        else if (auto* add = any<AddButton>(); add && below(4) == 0)
            chooseAnyFrom(add->menu());
        else if (asMatrix(model()) && below(3) == 0)
            window.findChild<QAction*>(anyOf({"make-slider", "make-group"}))->trigger();
        else if (below(2) == 0)
            window.document().restorePin(below(4));
        else if (QWidget* focused = window.focusWidget())
            QTest::keyClick(focused, Qt::Key_Escape);
    }

private:
    std::mt19937 random_{static_cast<unsigned>(GetParam())};
};

TEST_P(RandomUse, NeverCrashesAndUndoesBackToTheStart) {
    for (int round = 0; round < 5; ++round) {
        const std::vector<Example> examples = embeddedExamples();
        ModelFile file = findExample(examples[below(static_cast<qsizetype>(examples.size()))].id).value();
        file.workspace.pins = {example(round % 2 == 0 ? "budworm" : "rabbits")};
        window.document().open(file, {});
        const Model start = model();
        for (int step = 0; step < 200; ++step) {
            act();
            // Mostly without waiting, so that edits overtake the computations.
            QApplication::processEvents();
            // Nobody can work the window behind an open menu.
            if (QWidget* menu = QApplication::activePopupWidget())
                menu->close();
            if (step % 8 == 0)
                settle();
        }
        settle();
        EXPECT_EQ(summary().find("could not compute"), std::string::npos) << summary();
        EXPECT_EQ(readModelFile(writeModelFile(window.document().file())).file, window.document().file());
        window.document().history().setIndex(0);
        EXPECT_EQ(model(), start);
    }
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomUse, testing::Values(1, 2, 3, 4));

} // namespace
} // namespace instar::ui
