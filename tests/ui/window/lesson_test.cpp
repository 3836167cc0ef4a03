#include "core/files/model_file.h"
#include "core/model/edits/matrix_edits.h"
#include "tests/ui/window/driver.h"
#include "ui/canvas/canvas.h"
#include "ui/editors/text_mark.h"
#include "ui/views/exports.h"
#include "ui/views/handout.h"

#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTest>

namespace instar::ui {
namespace {

class LessonWindow : public Window {
protected:
    Document& document() { return window.document(); }
    double valueOf(const char* name) { return model().parameter(name)->value; }
    double writtenValue(int step, const char* name) {
        return document().lesson().steps[step].workspace.model.parameter(name)->value;
    }
    /// Empty if it is not on show.
    QString mark(const char* name) {
        const auto* found = window.findChild<TextMark*>(name);
        return found->isVisible() ? found->words() : QString();
    }
    void goTo(int step) {
        document().showLessonStep(step);
        settle();
    }
    void acceptOffer(const QString& name) {
        for (QPushButton* button : window.findChildren<QPushButton*>())
            if (button->isVisible() && button->text() == name) {
                button->click();
                return settle();
            }
        ADD_FAILURE() << "Nothing offers " << name.toStdString();
    }
};

TEST_F(LessonWindow, WhatIsTriedAtAStepIsThereOnComingBack) {
    goTo(1);
    enter("Value of F", "40");
    trigger("pin");
    trigger("tab-3");
    const Workspace tried = document().workspace();
    trigger("next-step");
    EXPECT_EQ(valueOf("F"), 25);
    EXPECT_TRUE(document().isModified() && document().wouldLoseWork(document().pinsFor(example("salmon"))));
    trigger("previous-step");
    EXPECT_EQ(document().workspace(), tried);
    click("As written");
    EXPECT_EQ(document().workspace(), document().lesson().steps[1].workspace);
    trigger("undo");
    EXPECT_EQ(document().workspace(), tried);
    click("Keep here");
    EXPECT_EQ(document().lesson().steps[1].workspace, tried);
    EXPECT_EQ(mark("caption mark"), "This text is about the model with F = 25");
    click("Still true");
    EXPECT_EQ(mark("caption mark"), "");
}

TEST_F(LessonWindow, WhatIsTriedFollowsItsStepToANewPlace) {
    goTo(0);
    enter("Value of F", "40");
    goTo(1);
    Lesson lesson = document().lesson();
    std::swap(lesson.steps[0], lesson.steps[2]);
    document().setLesson(lesson);
    goTo(0);
    EXPECT_EQ(valueOf("F"), 25);
    goTo(2);
    EXPECT_EQ(valueOf("F"), 40);
}

TEST_F(LessonWindow, EndingOrSavingSpeaksOfWhatWasTriedAtOtherSteps) {
    goTo(0);
    enter("Value of F", "40");
    goTo(2);
    chooseFile(path("lesson.instar"));
    answerWith("Save the lesson as written");
    trigger("save");
    EXPECT_EQ(readModelFile(contentsOf(path("lesson.instar")).toStdString()).file.lesson, document().lesson());
    EXPECT_TRUE(document().isModified());
    trigger("lesson");
    EXPECT_TRUE(mentions(toast(), {"tried at step 1"}));
    EXPECT_EQ(writtenValue(0, "F"), 25);
    acceptOffer("Keep it in the lesson");
    EXPECT_EQ(writtenValue(0, "F"), 40);
}

TEST_F(LessonWindow, NotesAreMarkedDuringADragWithoutMovingAnything) {
    open("spotted-owl");
    click("Details");
    enter("Title", "Slow worm");
    const auto places = [this] {
        return std::pair(window.views().canvas()->geometry(), find("fecundity")->mapTo(&window, QPoint()));
    };
    const auto before = places();
    drag("fecundity", 0.9, [&] {
        EXPECT_EQ(mark("notes mark"), "This text is about the model with fecundity × 1");
        EXPECT_EQ(places(), before);
    });
    EXPECT_FALSE(pictureOf(*window.views().page(), {}, true).sentence.contains("This text"));
    click("Go back");
    EXPECT_EQ(valueOf("fecundity"), 1);
    EXPECT_EQ(mark("notes mark"), "");
}

TEST_F(LessonWindow, ACaptionIsMarkedUntilItIsEdited) {
    goTo(4);
    const QRect plots = window.views().canvas()->geometry();
    drag("F", 0.6, [&] { EXPECT_EQ(window.views().canvas()->geometry(), plots); });
    EXPECT_EQ(mark("caption mark"), "This text is about the model with F = 25");
    EXPECT_EQ(handoutOf(document().fileWithDrafts(), Answers::Shown).steps[4].mark,
              "This text is about the model with F = 25, and not for the model on this page.");
    onDialog([](QDialog* dialog) {
        dialog->findChild<QPlainTextEdit*>()->setPlainText("Faster now.");
        dialog->accept();
    });
    trigger("edit-lesson");
    EXPECT_EQ(mark("caption mark"), "");
}

TEST_F(LessonWindow, NextRevealsAPredictionAndPreviousHidesItAgain) {
    goTo(5);
    const auto state = [this] { return std::pair(document().lessonStep().value_or(-1), document().view().predicting); };
    EXPECT_FALSE(find<QLabel>("Caption")->text().contains("0.889"));
    trigger("next-step");
    EXPECT_EQ(state(), std::pair(5, false));
    EXPECT_TRUE(find<QLabel>("Caption")->text().contains("0.889"));
    EXPECT_FALSE(document().isStepTried());
    trigger("next-step");
    trigger("previous-step");
    EXPECT_EQ(state(), std::pair(5, false));
    trigger("previous-step");
    EXPECT_EQ(state(), std::pair(5, true));
    trigger("previous-step");
    EXPECT_EQ(state(), std::pair(4, false));
}

TEST_F(LessonWindow, ACorrectionReachesEveryStepAsOneCommand) {
    const ModelFile before = document().file();
    goTo(0);
    enter("Value of s", "0.7");
    click("Apply to all steps");
    EXPECT_TRUE(mentions(toast(), {"steps 1–10", "s = 0.7", "Step 6 keeps"}));
    EXPECT_EQ(writtenValue(7, "s"), 0.7);
    EXPECT_EQ(writtenValue(5, "s"), 0.6);
    EXPECT_EQ(document().file().workspace.model.parameter("s")->value, 0.7);
    EXPECT_TRUE(document().drafts().empty());
    trigger("undo");
    EXPECT_EQ(document().file(), before);
}

TEST_F(LessonWindow, ACorrectionOutsideTheLessonIsOfferedWithoutTheSlidersMoves) {
    enter("Value of F", "40");
    EXPECT_EQ(toast(), "");
    document().edit("rename", [](const Model& model) { return withStageName(model, 0, "Ova"); });
    settle();
    acceptOffer("Apply to all steps");
    acceptOffer("Only the correction");
    EXPECT_EQ(document().lesson().steps[7].workspace.pins[0].model.matrix().stages[0].name, "Ova");
    EXPECT_EQ(writtenValue(7, "F"), 25);
    goTo(7);
    EXPECT_EQ(mark("caption mark"), "");
}

TEST_F(LessonWindow, AnotherStartForAnExampleIsNoCorrection) {
    document().edit("start", [](const Model& model) { return withStartingValue(model, 0, 37); });
    settle();
    EXPECT_EQ(toast(), "");
    document().edit("rename", [](const Model& model) { return withStageName(model, 0, "Ova"); });
    settle();
    EXPECT_TRUE(mentions(toast(), {"do not have this change"}));
}

TEST_F(LessonWindow, TheMealwormsMatrixIsShownInSymbols) {
    goTo(0);
    EXPECT_EQ(std::get<Table>(figure("symbols").body).cell(0, 4), "F·s/4");
    EXPECT_EQ(std::get<Table>(figure("matrix").body).cell(0, 4), "5");
}

TEST(Handouts, OnlyTheOneWithAnswersHasThem) {
    const ModelFile file = findExample("two-ages").value();
    const Handout answered = handoutOf(file, Answers::Shown);
    ASSERT_EQ(answered.steps.size(), 4);
    EXPECT_TRUE(answered.steps[1].answer.contains("2.58"));

    const Handout questions = handoutOf(file, Answers::Hidden);
    ASSERT_EQ(questions.steps.size(), 2);
    EXPECT_TRUE(questions.remark.contains("3 and 4"));
    const HandoutStep& page = questions.steps[1];
    EXPECT_TRUE(page.asks && page.answer.isEmpty() && page.caption.endsWith(u'?'));
    EXPECT_EQ(page.facts.figures.size(), 1);
    const Chart& chart = std::get<Chart>(page.grid.figures.at(0).body);
    for (const Series& series : chart.series)
        EXPECT_TRUE(series.pinned);
    // The pin reaches 100 × 1.5^20, or 10^5.5, and the answer 10^10.
    EXPECT_LT(chart.y.max, 7);
    EXPECT_TRUE(renderHandout(questions).contains("/MediaBox [0 0 595"));
}

TEST_F(LessonWindow, SavingAtAStepGivesEveryStepTheFilesName) {
    Model untitled = example("two-ages");
    untitled.title.clear();
    document().open({.workspace = {untitled}, .lesson = {.steps = {{"One.", {untitled}}, {"Two.", {untitled}}}}}, {});
    goTo(1);
    chooseFile(path("Lecture 3.2"));
    trigger("save");
    const ModelFile saved = readModelFile(contentsOf(path("Lecture 3.2.instar")).toStdString()).file;
    EXPECT_EQ(saved.workspace.model.title, "Lecture 3.2");
    EXPECT_EQ(saved.lesson.steps.at(0).workspace.model.title, "Lecture 3.2");
    EXPECT_EQ(handoutOf(saved, Answers::Hidden).title, "Lecture 3.2");
}

TEST_F(LessonWindow, ALifeTableKeepsItsLambdasBackUntilTheAnswer) {
    open("sheep");
    goTo(0);
    EXPECT_FALSE(find("As entered")->accessibleDescription().contains(u'λ'));
    trigger("next-step");
    // They are worked out in the background.
    EXPECT_TRUE(QTest::qWaitFor([&] { return find("As entered")->accessibleDescription().contains(u'λ'); }, 60'000));
}

} // namespace
} // namespace instar::ui
