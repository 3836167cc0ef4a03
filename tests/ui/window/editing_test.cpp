#include "core/model/crowding.h"
#include "core/model/edits/edits.h"
#include "core/model/edits/matrix_edits.h"
#include "core/model/expand.h"
#include "core/model/names.h"
#include "tests/ui/window/driver.h"
#include "ui/canvas/canvas.h"
#include "ui/editors/slider_list.h"
#include "ui/window/panes/side_panel.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QMenu>
#include <QSlider>
#include <QTabBar>
#include <QTest>

namespace instar::ui {
namespace {

/// The mealworm's counts by its own four equations.
std::array<double, 4> mealwormAfter(int steps, double s, double f, double a) {
    std::array<double, 4> n = {100, 0, 0, 0};
    for (int step = 0; step < steps; ++step)
        n = {f * s / 4 * n[3] / (1 + a * (n[0] + n[1] + n[2] + n[3])), s * n[0] + 5 * s / 6 * n[1], s / 6 * n[1],
             s * n[2] + 0.75 * s * n[3]};
    return n;
}

TEST_F(Window, OpensOnTheMealwormDrawn) {
    EXPECT_TRUE(mentions(
        summary(), {"λ = 1.185", "In the long run it grows 18.5% per step", "doubles every 2.04 months", "R0 3.2"}));
    EXPECT_EQ(series("counts", "Eggs").points.size(), 41);
    EXPECT_NEAR(series("counts", "Eggs").points.back().y(), 14266.35844, 1e-4);
    EXPECT_EQ(series("counts", "Eggs").points.back().x(), 20);
    EXPECT_NEAR(series("semi-log", "Larvae").points.back().y(), std::log10(22002.55605), 1e-9);
    EXPECT_TRUE(std::isnan(series("semi-log", "Larvae").points.first().y()));
    EXPECT_NEAR(chart("proportions").rules[1].at, 0.5223031514, 1e-9);
    EXPECT_NEAR(chart("growth").rules[0].at, 1.185383561, 1e-9);
    const QImage screen = window.views().canvas()->grab().toImage();
    for (int stage = 0; stage < 4; ++stage)
        EXPECT_GT(pixelsOf(screen, Theme::of(false).color(categoryPen(stage, 4).ink)), 300) << stage;
}

TEST_F(Window, PlotsFollowEachSliderLiveAndADragIsOneUndoStep) {
    const Model before = model();
    for (const char* slider : {"s", "F", "a"}) {
        const double first = model().parameter(slider)->value;
        drag(slider, 0.6, [&] {
            const double adults = mealwormAfter(40, model().parameter("s")->value, model().parameter("F")->value,
                                                model().parameter("a")->value)[3];
            EXPECT_NEAR(series("counts", "Adults").points.back().y(), adults, 1e-10 * adults);
        });
        EXPECT_NE(model().parameter(slider)->value, first);
    }
    EXPECT_EQ(window.document().history().count(), 3);
    for (int i = 0; i < 3; ++i)
        press(QKeySequence::Undo);
    EXPECT_EQ(model(), before);
    EXPECT_FALSE(window.isWindowModified());
    trigger("redo");
    EXPECT_NEAR(model().parameter("s")->value, 0.6, 0.01);
}

TEST_F(Window, AxesHoldStillDuringADrag) {
    const double top = chart("counts").y.max;
    drag("F", 0.1, [&] { EXPECT_EQ(chart("counts").y.max, top); });
    EXPECT_LT(chart("counts").y.max, top / 10);
}

TEST_F(Window, ShowsTheEquilibriumUnderEachDensityForm) {
    enter("Value of a", "1");
    EXPECT_TRUE(mentions(summary(), {"at low density", "N* = 2.2", "F* = 7.8125"}));
    EXPECT_NEAR(chart("counts").rules[0].at, 2.2, 1e-10);
    EXPECT_EQ(chart("growth").rules[0].at, 1);
    EXPECT_NEAR(chart("proportions").rules[0].at, 0.504587156 / 2.2, 1e-9);
    choose("Density form", 1);
    EXPECT_TRUE(mentions(summary(), {"N* = 1.163", "F* = 7.8125"}));
    EXPECT_EQ(find<QLineEdit>("Density formula")->text(), "exp(-a*N)");
    click("Reset a");
    EXPECT_EQ(model().parameter("a")->value, 0);
}

TEST_F(Window, ASlidersRangeCanBeEditedAndFollowsATypedValue) {
    enter("Highest F", "30");
    drag("F", 1.1);
    EXPECT_EQ(model().parameter("F")->value, 30);
    enter("Value of F", "500");
    EXPECT_EQ(find<QLineEdit>("Highest F")->text(), "500");
    enter("Lowest F", "600");
    EXPECT_TRUE(mentions(mistake(), {"must start below"}));
}

TEST_F(Window, ASliderCanBeResetFromTheMenu) {
    enter("Value of F", "30");
    QMenu menu;
    window.findChild<SliderList*>()->listIn(&menu);
    menu.actions().at(1)->menu()->actions().constFirst()->trigger();
    EXPECT_EQ(model().parameter("F")->value, 25);
}

TEST_F(Window, TheMatrixWorksLikeASpreadsheet) {
    open("two-ages");
    selectCell(0, 0);
    type("2\t2");
    press(Qt::Key_Return);
    EXPECT_TRUE(mentions(summary(), {"λ = 2.581"}));
    EXPECT_EQ(find<Sheet>("Matrix")->currentIndex(), find<Sheet>("Matrix")->model()->index(1, 0));
    type("p");
    press(Qt::Key_Down);
    EXPECT_EQ(model().parameter("p")->value, 0.75);
    EXPECT_TRUE(find<QSlider>("p"));
    type("7");
    press(Qt::Key_Return);
    EXPECT_EQ(series("counts", "Age 0").points.first().y(), 7);
    selectCell(0, 1);
    press(Qt::Key_Delete);
    EXPECT_TRUE(mentions(summary(), {"λ = 2 "}));
}

TEST_F(Window, ASelectedCellShowsItsFormulaAndAPlainNumberCanBeDragged) {
    selectCell(0, 3);
    EXPECT_EQ(find<QLineEdit>("Fecundity formula")->text(), "F * s / 4");
    open("two-ages");
    selectCell(1, 0);
    drag("Selected rate", -0.1);
    EXPECT_TRUE(mentions(summary(), {"λ = 1 "}));
    choose("Kind of rate", 2);
    enter("Fecundity formula", "2");
    EXPECT_TRUE(mentions(summary(), {"λ = 2 "}));
}

TEST_F(Window, AMistakeStaysInItsCellAndThePlotsStay) {
    const Model before = model();
    for (const char* text : {"-0.5", "1/0", "0.8*"}) {
        enterCell(1, 0, text);
        EXPECT_TRUE(mentions(mistake(), {"Eggs to Larvae"}));
        EXPECT_EQ(qobject_cast<QLineEdit*>(window.focusWidget())->text(), text);
        EXPECT_EQ(model(), before);
        EXPECT_EQ(series("counts", "Eggs").points.size(), 41);
        press(Qt::Key_Escape);
        EXPECT_EQ(mistake(), "");
    }
    enter("Value of s", "-1");
    EXPECT_TRUE(mentions(mistake(), {"Eggs to Larvae", "negative"}));
    press(Qt::Key_Escape);
    enterCell(1, 0, "1.5");
    EXPECT_TRUE(mentions(summary(), {"Survival out of Eggs", "more than 1"}));
}

TEST_F(Window, ASliderThatMakesARateNegativeSaysSoAndKeepsTheLastPlots) {
    enterCell(1, 0, "s - 0.5");
    drag("s", 0.1);
    EXPECT_TRUE(mentions(summary(), {"Eggs to Larvae", "negative"}));
    EXPECT_EQ(series("counts", "Eggs").points.size(), 41);
}

TEST_F(Window, StagesCanBeAddedMovedRenamedAndRemoved) {
    click("Add a stage");
    EXPECT_EQ(model().matrix().size(), 5);
    click("Move this stage up");
    click("Rename this stage");
    type("<1 yr");
    press(Qt::Key_Return);
    EXPECT_EQ(model().matrix().stages[3].name, "<1 yr");
    EXPECT_EQ(figure("counts").legend[3].name, "<1 yr");
    click("Remove this stage");
    EXPECT_EQ(model(), withExplicitRanges(example("mealworm")));
}

TEST_F(Window, StagesAreNamedOneAfterAnother) {
    open(newMatrixModel(Structure::Stages, 3));
    selectCell(0, 0);
    click("Rename this stage");
    for (const auto& [name, key] :
         {std::pair("Seed", Qt::Key_Tab), {"Rosette", Qt::Key_Return}, {"Flower", Qt::Key_Return}}) {
        type(name);
        press(key);
    }
    EXPECT_EQ(stateNames(model()), (std::vector<std::string>{"Seed", "Rosette", "Flower"}));
    EXPECT_TRUE(find<Sheet>("Matrix")->hasFocus());
}

TEST_F(Window, SaysWhenANameMakesASliderOrIsEulersNumber) {
    open("spotted-owl");
    enterCell(2, 1, "4*juvenil");
    EXPECT_TRUE(mentions(toast(), {"juvenil is new", "Did you mean \"juvenile\"?"}));
    enterCell(2, 1, "0.1*e");
    EXPECT_TRUE(mentions(toast(), {"2.718"}));
}

TEST_F(Window, BlocksArePastedInOneUndoStepAndCopiedBack) {
    open("three-ages");
    selectCell(0, 1);
    pasteText("2,5\t4\n\t0,1\n");
    EXPECT_EQ(expand(model()).fecundity.at({1, 0}), Formula(2.5));
    EXPECT_EQ(expand(model()).survival.at({2, 1}), Formula(0.1));
    EXPECT_EQ(window.document().history().count(), 1);
    press(Qt::SHIFT | Qt::Key_Right);
    press(Qt::SHIFT | Qt::Key_Down);
    press(QKeySequence::Copy);
    EXPECT_EQ(QApplication::clipboard()->text(), "2.5\t4\n0\t0.1\n");
}

TEST_F(Window, TheLifeTableKeepsInStepWithTheMatrix) {
    open("sheep");
    enterCell(1, 2, "0.2", "Life table");
    EXPECT_EQ(expand(model()).fecundity.at({1, 0}), Formula(0.2));
    enterCell(1, 1, "0.9", "Life table");
    EXPECT_EQ(expand(model()).survival.at({0, 1}), Formula(0.9));
    click("Pre-breeding");
    const std::string before = summary().substr(0, 10);
    EXPECT_EQ(model().matrix().size(), 11);
    click("Post-breeding");
    EXPECT_EQ(model().matrix().size(), 12);
    EXPECT_EQ(summary().substr(0, 10), before);
}

TEST_F(Window, LongRunsLeaveTheRangeOfADoubleWithoutLosingThePlots) {
    open("three-ages");
    enter("Number of steps", "5000");
    EXPECT_NEAR(series("semi-log", "Total").points.back().y(), std::log10(100 / 1.40625) + 5000 * std::log10(2), 1e-8);
    EXPECT_NEAR(series("proportions", "Age 1").points.back().y(), 0.1875, 1e-12);
    EXPECT_NEAR(series("growth", "Growth").points.back().y(), 2, 1e-12);
    EXPECT_NEAR(std::log10(series("counts", "Total").points.back().y()) + chart("counts").y.exponent,
                series("semi-log", "Total").points.back().y(), 1e-8);
}

TEST_F(Window, ThinningLosesNoPeak) {
    open(withSteps(withRates(example("two-ages"), {{{0, 0}, RateKind::Fecundity, "1 + max(0, 5 - 5*abs(t - 7777))"}}),
                   10000));
    const QList<QPointF> points = series("growth", "Growth").points;
    EXPECT_LT(points.size(), 2500);
    EXPECT_TRUE(std::any_of(points.begin(), points.end(), [](QPointF point) {
        return point.x() == 7778 && std::abs(point.y() - (1.5 + 10.0 / 3)) < 1e-9;
    }));
}

TEST_F(Window, AnEmptyPlotSaysWhy) {
    enterCell(4, 0, "0");
    for (const char* id : {"counts", "semi-log", "proportions", "growth"})
        EXPECT_TRUE(figure(id).message.contains("starting count")) << id;
}

TEST_F(Window, TheThreeSlidersAreInViewForEveryMatrix) {
    for (const Example& each : embeddedExamples()) {
        open(each.id);
        EXPECT_GT(window.views().width(), window.side().width()) << each.id;
        for (const Role role : {Role::Survival, Role::Fecundity, Role::Density})
            if (const Parameter* parameter = model().parameter(role)) {
                const auto* slider = find<QSlider>(qt(parameter->name));
                EXPECT_EQ(slider->visibleRegion().boundingRect(), slider->rect()) << each.id;
            }
    }
    EXPECT_EQ(window.size(), QSize(1280, 720));
}

TEST_F(Window, APressOnASlidersHandleChangesNothing) {
    const Model before = model();
    for (auto* slider : window.side().findChildren<QSlider*>()) {
        const int handle = 8 + (slider->width() - 17) * slider->value() / slider->maximum();
        const QPoint aside(handle + 3, slider->height() / 2);
        QTest::mousePress(slider, Qt::LeftButton, {}, aside);
        QTest::mouseMove(slider, aside + QPoint(0, 1));
        QTest::mouseRelease(slider, Qt::LeftButton, {}, aside + QPoint(0, 1));
        settle();
        EXPECT_EQ(model(), before) << slider->objectName().toStdString();
    }
    QTest::mouseClick(find<QSlider>("s"), Qt::LeftButton, {}, {20, 5});
    settle();
    EXPECT_LT(model().parameter("s")->value, 0.2);
}

TEST_F(Window, EveryControlHasANameAndTabReachesTheSlidersInOrder) {
    for (const char* id : {"lynx-hare", "teasel"}) {
        open(id);
        for (const QWidget* widget : window.centralWidget()->findChildren<QWidget*>())
            if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy()) {
                EXPECT_FALSE(widget->accessibleName().isEmpty()) << widget->metaObject()->className();
            }
    }
    find("Number of steps")->setFocus();
    QStringList sliders;
    for (int presses = 0; presses < 24; ++presses) {
        press(Qt::Key_Tab);
        if (qobject_cast<QSlider*>(window.focusWidget()))
            sliders << window.focusWidget()->accessibleName();
    }
    EXPECT_EQ(sliders, (QStringList{"survival", "fecundity", "a", "small_to_large"}));
}

} // namespace
} // namespace instar::ui
