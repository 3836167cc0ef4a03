#include "core/files/model_file.h"
#include "core/files/view_settings.h"
#include "core/model/edits/edits.h"
#include "core/model/edits/equation_edits.h"
#include "core/model/edits/matrix_edits.h"
#include "core/results/matrix_results.h"
#include "tests/core/matrix/matrix_support.h"
#include "tests/ui/window/driver.h"
#include "ui/canvas/canvas.h"
#include "ui/text/system_numbers.h"
#include "ui/views/compose.h"
#include "ui/views/exports.h"
#include "ui/views/kind.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSlider>
#include <QTest>
#include <fmt/format.h>

namespace instar::ui {
namespace {

TEST_F(Window, TheLegendHidesADragZoomsAndADoubleClickEnlarges) {
    clickCanvas(hotspot(Curve{Curve::Quantity, 1}));
    EXPECT_THROW(series("proportions", "Larvae"), std::runtime_error);
    chooseOption("Total");
    EXPECT_THROW(series("counts", "Total"), std::runtime_error);
    chooseOption("Steady growth, traced back from the end");
    EXPECT_NEAR(series("counts", "Traced back").points.first().y(), 42126.01227 / std::pow(1.185383561, 40), 1e-5);

    Canvas* canvas = window.views().canvas();
    QTest::mousePress(canvas, Qt::LeftButton, {}, pixelOf("proportions", {0, 0.9}).toPoint());
    QTest::mouseMove(canvas, pixelOf("proportions", {2, 0.9}).toPoint());
    QTest::mouseRelease(canvas, Qt::LeftButton, {}, pixelOf("proportions", {2, 0.9}).toPoint());
    settle();
    EXPECT_NEAR(chart("counts").x.max, 2, 0.1);
    EXPECT_LT(chart("counts").y.max, 400);
    QTest::mouseDClick(canvas, Qt::LeftButton, {}, pixelOf("growth", {1, 1}).toPoint());
    settle();
    EXPECT_EQ(canvas->drawn().grid.figures.size(), 1);
    click("Reset axes");
    EXPECT_EQ(chart("growth").x.max, 20);
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Window, AHiddenStageStaysHiddenWhenItIsMovedAndItsPinKeepsItsColour) {
    trigger("pin");
    clickCanvas(hotspot(Curve{Curve::Quantity, 0}));
    selectCell(0, 0);
    click("Move this stage down");
    ASSERT_EQ(model().matrix().stages[1].name, "Eggs");
    for (int undone = 0; undone < 2; ++undone) {
        QList<int> larvaeColours;
        for (const Series& each : chart("proportions").series) {
            EXPECT_FALSE(each.name.startsWith("Eggs")) << undone;
            if (each.name.startsWith("Larvae"))
                larvaeColours << each.pen.ink.index;
        }
        EXPECT_EQ(larvaeColours, (QList<int>{undone, undone}));
        press(QKeySequence::Undo);
    }
}

TEST_F(Window, AValueThatLeavesAnEquationWithoutARateIsRefusedAtItsField) {
    open(newEquationsModel());
    const double before = model().parameter("K")->value;
    enter("Value of K", "0");
    EXPECT_TRUE(mentions(mistake(), {"no value"}));
    EXPECT_EQ(model().parameter("K")->value, before);

    open(withValue(withVariableRate(newEquationsModel(), 0, Formula::parse("x / K / r")), "K", 0));
    window.document().edit("", [](const Model& broken) { return withValue(broken, "r", 0); });
    settle();
    enter("Value of K", "5");
    EXPECT_EQ(model().parameter("K")->value, 5);
}

TEST(Views, APinnedStageKeepsItsColourWhenItsRenamedLiveStageIsSavedAndOpened) {
    const Model pin = example("mealworm");
    const ModelFile file{{withStageName(pin, 1, "Grubs"), {pin}}};
    ResultCache cache;
    const Workspace opened = readModelFile(writeModelFile(file)).file.workspace;
    const MatrixInput input = inputOf(asMatrix(opened.model).value(), opened, cache);
    EXPECT_EQ(input.pins.at(0).curveOf(1), (Curve{Curve::Quantity, 1}));
}

TEST(Views, CompareDrawsAPinInItsOwnUnitOfTime) {
    const Workspace workspace{example("mealworm"), {example("teasel")}, {.tab = Tab::Compare}};
    ResultCache cache;
    Page page = pageOf(workspace, cache);
    EXPECT_EQ(page.grid.figures[0].chart()->x.label, "Time (years)");
    EXPECT_EQ(page.grid.figures[1].chart()->x.label, "Time (months)");
}

TEST_F(Window, AnArrowSelectsItsCellAndACellItsArrow) {
    press(Qt::CTRL | Qt::Key_2);
    clickCanvas(hotspot(Cell{3, 0}));
    EXPECT_EQ(find<Sheet>("Matrix")->currentIndex(), find<Sheet>("Matrix")->model()->index(0, 3));
    selectCell(2, 1);
    click("Weight arrows by elasticity");
    for (const Diagram::Link& link : std::get<Diagram>(figure("life-cycle").body).links) {
        EXPECT_EQ(link.selected, link.from == 1 && link.to == 2);
        EXPECT_EQ(link.label, link.from == 1 && link.to == 1 ? "20%" : "16%");
    }
}

TEST_F(Window, ASelectedEigenvalueShowsItsTermFading) {
    open("rabbits");
    press(Qt::CTRL | Qt::Key_3);
    clickCanvas(hotspot(Selection{&ViewState::selectedEigenvalue, 1}));
    const QList<QPointF> term = series("term", "Mature").points;
    EXPECT_NEAR(term[0].y(), -1 / std::sqrt(5), 1e-12);
    EXPECT_NEAR(term[4].y() / term[3].y(), (1 - std::sqrt(5)) / (1 + std::sqrt(5)), 1e-12);
    open("three-ages");
    press(Qt::CTRL | Qt::Key_3);
    EXPECT_EQ(figure("euler-lotka").caption, "1 = 0.5/λ + 2.5/λ² + 1/λ³");
}

TEST_F(Window, WhatIfFindsTheSurvivalThatSavesTheOwl) {
    open("spotted-owl");
    press(Qt::CTRL | Qt::Key_6);
    click("Find the value that gives λ = 1");
    EXPECT_NEAR(model().parameter("juvenile")->value, 0.06 / (0.33 * 0.71), 1e-12);
    EXPECT_TRUE(mentions(summary(), {"λ = 1 ", "neither grows nor shrinks"}));
}

TEST_F(Window, TheTableGoesToAStepAndIsCopiedAndSaved) {
    open("rabbits");
    press(Qt::CTRL | Qt::Key_7);
    enter("Go to", "12");
    click("Copy table");
    EXPECT_EQ(QApplication::clipboard()->text(),
              "Step\tTime (months)\tImmature\tMature\tTotal\tGrowth per step\n12\t12\t89\t144\t233\t" +
                  qt(exactText(233.0 / 144)) + "\n");
    chooseFile(path("run.csv"));
    click("Save as CSV");
    EXPECT_TRUE(contentsOf(path("run.csv"))
                    .startsWith(csvFile("step,time,Immature,Mature,total,growth\n0,0,1,0,1,\n1,1,0,1,1,1\n")));
}

/// Every view must give each figure something to show or a reason, with finite axes and no "nan".
void expectSound(Workspace workspace, const std::string& name) {
    ResultCache cache;
    for (const View& view : viewsOf(workspace)) {
        workspace.view.tab = view.tab;
        const Page page = pageOf(workspace, cache);
        for (const Figure& figure : page.grid.figures) {
            const std::string place = fmt::format("{}/{}/{}", name, idOf(view.tab), figure.id.toStdString());
            EXPECT_TRUE(figure.body.index() != 0 || !figure.message.isEmpty()) << place;
            if (const Chart* chart = figure.chart()) {
                EXPECT_TRUE(chart->x.min < chart->x.max && chart->y.min < chart->y.max) << place;
                EXPECT_TRUE(std::isfinite(chart->x.max - chart->x.min + chart->y.max - chart->y.min)) << place;
            }
        }
        const QByteArray drawn = renderFile(pictureOf(page, {}, true), {{1280, 720}}, PictureFormat::Svg).toLower();
        EXPECT_FALSE(QString::fromUtf8(drawn).contains(QRegularExpression("\\b(nan|inf)\\b")))
            << name << '/' << idOf(view.tab);
    }
}

TEST(Views, AreSoundForEveryExampleAndLessonStep) {
    for (const Example& each : embeddedExamples()) {
        const LoadedFile loaded = readModelFile(each.text);
        EXPECT_TRUE(loaded.warnings.empty()) << each.id;
        expectSound(loaded.file.workspace, std::string(each.id));
        for (const LessonStep& step : loaded.file.lesson.steps) {
            ResultCache cache;
            const Page page = pageOf(step.workspace, cache);
            EXPECT_EQ(currentView(step.workspace).tab, step.workspace.view.tab) << step.caption;
            EXPECT_TRUE(step.workspace.view.notUnderstood.empty()) << step.caption;
            EXPECT_TRUE(page.enlargedId().isEmpty() || page.grid.find(page.enlargedId())) << step.caption;
        }
    }
}

TEST(Views, AreSoundForAwkwardModels) {
    const Model mealworm = example("mealworm");
    const auto rate = [](const char* text) { return withVariableRate(newEquationsModel(), 0, Formula::parse(text)); };
    const std::vector<Model> models = {
        withValue(mealworm, "s", 0),
        withValue(mealworm, "F", 0),
        withValue(mealworm, "a", 10),
        withInitialState(mealworm, {0, 0, 0, 0}),
        withSteps(withValue(mealworm, "s", 0.01), 5000),
        withSteps(withValue(mealworm, "F", 1e100), 5000),
        withSteps(mealworm, 1),
        withValue(withDensity(withValue(mealworm, "F", 1e4), Formula::parse("exp(-a*N)")), "a", 10),
        withValue(withDensity(mealworm, Formula::parse("1 - a*N")), "a", 1),
        leslie({0}, {}),
        leslie({0, 0, 0}, {}),
        leslie({2}, {0.5}),
        modelOf(Matrix{{0.5, 0}, {0, 0.5}}, Matrix{{1, 0}, {0, 1}}),
        rate("x^2"),
        rate("0"),
        rate("sqrt(-1 - x)"),
        rate("-1"),
        rate("1000*x")};
    for (std::size_t i = 0; i < models.size(); ++i)
        expectSound({models[i], {mealworm, example("lynx-hare")}, {.playedStep = 1}}, fmt::format("model {}", i));
}

TEST_F(Window, APredatorPreyModelCanBeTypedIn) {
    open(newEquationsModel());
    enter("Rate of variable 1", "x - 0.1*x*y");
    EXPECT_TRUE(find<QSlider>("y"));
    click("Add variable");
    enter("Name of variable 2", "y");
    EXPECT_FALSE(model().parameter("y"));
    enter("Rate of variable 2", "0.02*xy - 0.5*y");
    EXPECT_TRUE(mentions(mistake(), {"Did you mean x*y?"}));
    EXPECT_EQ(find<QLineEdit>("Rate of variable 2")->selectedText(), "xy");
    type("x*y");
    press(Qt::Key_Return);
    EXPECT_TRUE(mentions(summary(), {"Cycles", "2 equilibria", "x = 25, y = 10"}));
}

TEST_F(Window, ClickingThePhasePlaneStartsATrajectoryThatCanBeDragged) {
    open("lynx-hare");
    clickCanvas(pixelOf("phase", {8, 1}));
    ASSERT_EQ(model().equations().extraStarts.size(), 1U);
    EXPECT_TRUE(closeTo(model().equations().extraStarts[0], {8, 1}, 0.03));
    Canvas* canvas = window.views().canvas();
    const QPoint target = pixelOf("phase", {6, 4}).toPoint();
    QTest::mousePress(canvas, Qt::LeftButton, {}, pixelOf("phase", {5, 3}).toPoint());
    QTest::mouseMove(canvas, target);
    QTest::mouseRelease(canvas, Qt::LeftButton, {}, target);
    settle();
    EXPECT_TRUE(closeTo(initialState(model()), {6, 4}, 0.02));
    EXPECT_EQ(window.document().history().count(), 2);
}

TEST_F(Window, WhatIfMarksTheFisherysBestEffortAndTheEndOfTheLynxCycle) {
    const auto labelled = [this](const QString& id, const QString& label) {
        const QList<Spot>& spots = chart(id).spots;
        return std::any_of(spots.begin(), spots.end(), [&](const Spot& spot) { return spot.label == label; });
    };
    open("fishery");
    press(Qt::CTRL | Qt::Key_4);
    EXPECT_TRUE(labelled("what-if-3", "Peak at E = 37.5"));
    open("lynx-hare");
    press(Qt::CTRL | Qt::Key_4);
    EXPECT_TRUE(labelled("what-if-1", "alpha = 3.333"));
}

TEST_F(Window, PastedObservationsAreFittedAndOneUndoTakesItBack) {
    Model golgi = example("golgi");
    golgi.observations = {};
    open(golgi);
    pasteText("time,ER,Golgi,edge\n0,96,4,0\n10,83,10,7\n30,60,25,15\n45,33,27,40\n60,23,1,65\n85,16,8,76\n");
    EXPECT_EQ(series("time", "ER, observed").points.size(), 6);
    click("Fit");
    EXPECT_NEAR(model().parameter("k_ER")->value, 0.0206733, 1e-7);
    EXPECT_NEAR(model().parameter("k_Golgi")->value, 0.0541072, 1e-7);
    EXPECT_TRUE(figure("residuals").caption.contains("696.564"));
    press(QKeySequence::Undo);
    EXPECT_EQ(model().parameter("k_ER")->value, 0.02);
}

} // namespace
} // namespace instar::ui
