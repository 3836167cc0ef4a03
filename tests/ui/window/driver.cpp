#include "tests/ui/window/driver.h"

#include "ui/canvas/canvas.h"
#include "ui/widgets/mistake.h"
#include "ui/widgets/toast.h"
#include "ui/window/panes/control_strip.h"
#include "ui/window/panes/summary_bar.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QTest>

namespace instar::ui {

Window::Window() : window(folder.filePath("recovery")) {
    window.document().open(findExample("mealworm").value(), {});
    window.resize(1280, 720);
    window.show();
    window.activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
    for (const Sheet* sheet : window.findChildren<Sheet*>())
        new QAbstractItemModelTester(sheet->model(), QAbstractItemModelTester::FailureReportingMode::Fatal,
                                     sheet->model());
    QObject::connect(&dialogWatch_, &QTimer::timeout, [this] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog || dialog->property("answered").toBool())
            return;
        dialog->setProperty("answered", true);
        if (answers_.empty()) {
            ADD_FAILURE() << "An unexpected dialog opened: " << dialog->windowTitle().toStdString() << ". "
                          << dialog->property("text").toString().toStdString();
            dialog->reject();
            return;
        }
        // Queued, since the answer may itself open a dialog and this timer must be free to see it.
        QMetaObject::invokeMethod(
            dialog, [answer = answers_.front(), dialog] { answer(dialog); }, Qt::QueuedConnection);
        answers_.pop_front();
    });
    dialogWatch_.start(2);
    settle();
}

Window::~Window() {
    EXPECT_TRUE(answers_.empty()) << "An expected dialog never opened.";
    QSettings().clear();
}

void Window::open(std::string_view exampleId) {
    window.document().open(findExample(exampleId).value(), {});
    settle();
}

void Window::open(const Model& model) {
    window.document().open({.workspace = {model}}, {});
    settle();
}

void Window::settle() {
    const QDeadlineTimer deadline(120'000);
    // A change of size climbs the layouts, one level in each round.
    struct LayoutWatch : QObject {
        bool sawRequest = false;
        bool eventFilter(QObject*, QEvent* event) override {
            sawRequest = sawRequest || event->type() == QEvent::LayoutRequest;
            return false;
        }
    } layouts;
    qApp->installEventFilter(&layouts);
    for (int quiet = 0; quiet < 2;) {
        QApplication::processEvents(window.isBusy() ? QEventLoop::WaitForMoreEvents : QEventLoop::AllEvents);
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        quiet = std::exchange(layouts.sawRequest, false) || window.isBusy() ? 0 : quiet + 1;
        if (deadline.hasExpired())
            throw std::runtime_error("The window hangs.");
    }
    if (!window.isActiveWindow() && !QApplication::activeModalWidget()) {
        window.activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
    }
}

void Window::press(const QKeySequence& keys) {
    QTest::keyClick(window.windowHandle(), keys[0].key(), keys[0].keyboardModifiers());
    settle();
}

void Window::type(const QString& text) {
    for (const QChar letter : text)
        QTest::keyClick(window.focusWidget(), letter.toLatin1());
}

void Window::click(const QString& control) {
    QWidget* widget = find(control);
    QTest::mouseClick(widget, Qt::LeftButton, {}, {8, widget->height() / 2});
    settle();
}

void Window::clickOffer(const QString& text) {
    for (QPushButton* button : window.toast().findChildren<QPushButton*>())
        if (button->isVisible() && button->text() == text) {
            button->click();
            return settle();
        }
    ADD_FAILURE() << "Nothing offers " << text.toStdString();
}

void Window::trigger(const QString& action) {
    window.findChild<QAction*>(action)->trigger();
    settle();
}

void Window::enter(const QString& field, const QString& text) {
    auto* line = find<QLineEdit>(field);
    line->setFocus();
    line->selectAll();
    type(text);
    press(Qt::Key_Return);
}

void Window::choose(const QString& menu, int index) {
    auto* box = find<QComboBox>(menu);
    for (int presses = 0; box->currentIndex() != index && presses < box->count(); ++presses)
        QTest::keyClick(box, box->currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
    settle();
}

void Window::chooseIn(QMenu& menu, const QString& entry) {
    for (QAction* action : menu.findChildren<QAction*>())
        if (action->text().remove(u'&') == entry && action->isEnabled()) {
            action->trigger();
            return settle();
        }
    ADD_FAILURE() << "The menu does not offer " << entry.toStdString();
}

void Window::chooseOption(const QString& entry) {
    QMenu menu;
    window.views().controls()->listIn(&menu);
    chooseIn(menu, entry);
}

void Window::chooseFrom(const QString& button, const QString& entry) {
    QMenu* menu = find<QPushButton>(button)->menu();
    emit menu->aboutToShow();
    chooseIn(*menu, entry);
}

void Window::dragOnCanvas(const QList<QPointF>& path) {
    Canvas* canvas = window.views().canvas();
    QTest::mousePress(canvas, Qt::LeftButton, {}, path[0].toPoint());
    for (qsizetype i = 1; i < path.size(); ++i)
        for (const double share : {0.5, 1.0}) {
            QTest::mouseMove(canvas, (path[i - 1] + share * (path[i] - path[i - 1])).toPoint());
            settle();
        }
    QTest::mouseRelease(canvas, Qt::LeftButton, {}, path.back().toPoint());
    settle();
}

void Window::selectCell(int row, int column, const QString& sheet) {
    auto* table = find<Sheet>(sheet);
    const QModelIndex index = table->model()->index(row, column);
    table->scrollTo(index);
    table->setFocus();
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(index).center());
    settle();
}

void Window::enterCell(int row, int column, const QString& text, const QString& sheet) {
    selectCell(row, column, sheet);
    type(text);
    press(Qt::Key_Return);
}

void Window::drag(const QString& slider, double fraction, const std::function<void()>& afterEachMove) {
    auto* bar = find<QSlider>(slider);
    const double from = static_cast<double>(bar->value()) / bar->maximum();
    const auto at = [bar](double along) { return QPoint(qRound(8 + along * (bar->width() - 17)), bar->height() / 2); };
    QTest::mousePress(bar, Qt::LeftButton, {}, at(from));
    for (int move = 1; move <= 4; ++move) {
        QTest::mouseMove(bar, at(std::lerp(from, fraction, move / 4.0)));
        settle();
        if (afterEachMove)
            afterEachMove();
    }
    QTest::mouseRelease(bar, Qt::LeftButton, {}, at(fraction));
    settle();
}

void Window::clickCanvas(QPointF at) {
    QTest::mouseClick(window.views().canvas(), Qt::LeftButton, {}, at.toPoint());
    settle();
}

QPointF Window::pixelOf(const QString& id, QPointF coordinates) {
    const CanvasImage& shown = window.views().canvas()->drawn();
    return shown.placements[&figure(id) - shown.grid.figures.data()].mapping.value().pixel(coordinates);
}

QPointF Window::hotspot(const Target& target) {
    for (const Hotspot& spot : window.views().canvas()->drawn().hotspots)
        if (spot.click == target && spot.line.isEmpty())
            return spot.box.center();
    throw std::runtime_error("Nothing on the canvas has that target");
}

void Window::onDialog(const std::function<void(QDialog*)>& answer) {
    answers_.push_back(answer);
}

void Window::answerWith(const QString& button) {
    onDialog([button](QDialog* dialog) {
        for (QPushButton* each : dialog->findChildren<QPushButton*>())
            if (each->text().remove(u'&') == button)
                return each->click();
        ADD_FAILURE() << "No button says " << button.toStdString();
        dialog->reject();
    });
}

void Window::chooseFile(const QString& path) {
    onDialog([path](QDialog* dialog) {
        typeFileName(dialog, path);
        dialog->accept();
    });
}

void Window::pasteText(const QString& text) {
    QApplication::clipboard()->setText(text);
    press(QKeySequence::Paste);
}

const Figure& Window::figure(const QString& id) {
    const Figure* found = window.views().canvas()->drawn().grid.find(id);
    if (!found)
        throw std::runtime_error("No figure on the screen is named " + id.toStdString());
    return *found;
}

const Series& Window::series(const QString& figure, const QString& name) {
    for (const Series& each : chart(figure).series)
        if (each.name == name)
            return each;
    throw std::runtime_error("No curve is named " + name.toStdString());
}

std::string Window::summary() {
    return window.views().summary()->text().toStdString();
}

std::string Window::mistake() {
    return shownMistake(&window).toStdString();
}

std::string Window::toast() {
    return window.toast().message().toStdString();
}

int pixelsOf(const QImage& image, const QColor& color) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            count += image.pixel(x, y) == color.rgb() ? 1 : 0;
    return count;
}

void typeFileName(QDialog* dialog, const QString& path) {
    // A selected file would win over the name, unless the dialog had the focus already.
    dialog->findChild<QAbstractItemView*>("listView")->clearSelection();
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
}

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace instar::ui
