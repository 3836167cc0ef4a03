#include "ui/window/commands/lesson_commands.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/model/comparing/pin_names.h"
#include "core/model/edits/edits.h"
#include "core/model/environments.h"
#include "ui/dialogs/lesson_dialog.h"
#include "ui/dialogs/questions.h"
#include "ui/document/document.h"
#include "ui/text/words.h"
#include "ui/widgets/toast.h"

#include <QInputDialog>

namespace instar::ui {
namespace {

/// Sliders are as often moved to explore as to correct. Each is put back here, with its range.
Correction withoutSliderMoves(Correction correction) {
    for (Parameter& parameter : correction.after.parameters)
        if (const std::optional<int> old = counterpartOf(parameter, correction.before.parameters);
            old && correction.before.parameters[*old].value != parameter.value) {
            parameter.min = correction.before.parameters[*old].min;
            parameter.max = correction.before.parameters[*old].max;
        }
    correction.after = withValuesOf(std::move(correction.after), correction.before);
    return correction;
}

bool changesMoreThanSliders(const Correction& correction) {
    return withoutSliderMoves(correction).after != correction.before;
}

/// Than the start and the sliders.
bool changesMoreThanStart(Correction correction) {
    const std::vector<double> start = initialState(correction.before);
    std::visit(
        [&start](auto& system) {
            for (std::size_t i = 0; i < std::min(start.size(), statesOf(system).size()); ++i)
                statesOf(system)[i].initial = start[i];
        },
        correction.after.system);
    return changesMoreThanSliders(correction);
}

QString reportOf(const CorrectedState& done, const Correction& correction) {
    QStringList sentences;
    const QString steps = stepNumbers(done.changedSteps);
    if (done.changedSteps.empty())
        sentences << Words::tr("No step has changed.");
    else
        sentences << counted(std::ssize(done.changedSteps), "Applied to step %1.", "Applied to steps %1.").arg(steps);
    if (const QString change = qt(correctionText(correction)); !change.isEmpty() && !done.changedSteps.empty())
        sentences << Words::tr("The change: %1.").arg(change);
    if (done.changedOwnModel && !done.changedSteps.empty())
        sentences << Words::tr("The file's own model has it too.");
    if (!done.stepsThatKeptOwn.empty())
        sentences << counted(std::ssize(done.stepsThatKeptOwn), "Step %1 keeps what it sets differently.",
                             "Steps %1 keep what they set differently.")
                         .arg(stepNumbers(done.stepsThatKeptOwn));
    if (!done.changedSteps.empty() && !isSameSetting(correction.before, correction.after))
        sentences << Words::tr("Their captions are marked until you have checked them.");
    return sentences.join(u' ');
}

enum class SliderMoves { Applied, LeftOut };

void applyCorrection(Document& document, Toast& toast, SliderMoves moves) {
    if (const std::optional<Correction> pending = document.pendingCorrection()) {
        const Correction correction = moves == SliderMoves::Applied ? *pending : withoutSliderMoves(*pending);
        toast.offer(reportOf(document.correctLesson(correction), correction), {});
    }
}

QString triedSentence(const std::vector<int>& steps) {
    return counted(std::ssize(steps), "You have tried changes at step %1 of the lesson.",
                   "You have tried changes at steps %1 of the lesson.")
        .arg(stepNumbers(steps));
}

void offerToKeep(const StepDrafts& dropped, Document& document, Toast& toast) {
    const std::vector<int> steps = stepsOf(dropped, document.lesson());
    toast.offer(counted(std::ssize(steps), "The lesson has ended. What you tried at step %1 is not part of it.",
                        "The lesson has ended. What you tried at steps %1 is not part of it.")
                    .arg(stepNumbers(steps)),
                {{Words::tr("Keep it in the lesson"), [dropped, &document] { document.keepDrafts(dropped); }}});
    toast.lastsWhile(
        [&document, lesson = document.lesson()] { return !document.lessonStep() && document.lesson() == lesson; });
}

void offerCorrection(const Model& before, Document& document, Toast& toast) {
    const std::optional<Correction> pending = document.pendingCorrection();
    // Within the lesson its bar makes the offer; and another notice about this edit matters more.
    if (!pending || document.lessonStep() || !toast.message().isEmpty())
        return;
    // Adding chance or an action explores the model and does not correct it, so no offer is made.
    const auto isPlain = [](const Model& model) {
        return !asMatrix(model) || (!hasChance(model) && model.matrix().actions.empty());
    };
    if (isPlain(pending->before) && !isPlain(document.model()))
        return;
    // Someone who is only playing with an example is told once, and not of a new start.
    const bool isFirst =
        !changesMoreThanStart({pending->before, before}) && changesMoreThanStart({before, document.model()});
    if (!changesMoreThanSliders({before, document.model()}) || (document.path().isEmpty() && !isFirst))
        return;
    toast.offer(Words::tr("The lesson's steps do not have this change."),
                {{Words::tr("Apply to all steps"), [&document, &toast] { applyToAllSteps(document, toast); }}});
}

} // namespace

void addStep(QWidget* window, Document& document, Toast& toast) {
    const std::optional<LessonStep> step = askForStep(window, document.workspace());
    if (!step)
        return;
    const int number = document.addLessonStep(*step) + 1;
    toast.confirm(number == 1 ? Words::tr("Added as step 1. Set up the next scene and add that too; the Lesson "
                                          "button then starts from the first.")
                              : Words::tr("Added as step %1.").arg(number));
}

void keepView(QWidget* window, Document& document, Toast& toast) {
    Lesson lesson = document.lesson();
    document.requireRoomForStep();
    bool isGiven = false;
    const QString words = QInputDialog::getMultiLineText(window, Words::tr("Keep this view"),
                                                         Words::tr("What does it show?"), {}, &isGiven);
    if (!isGiven)
        return;
    lesson.steps.push_back({.workspace = document.workspace(), .asks = true, .response = words.toStdString()});
    document.setLesson(lesson);
    toast.confirm(Words::tr("Kept. File ▸ Hand in makes one PDF of all that you keep."));
}

void editSteps(QWidget* window, Document& document) {
    LessonDialog dialog(window, document.lesson(), document.workspace(), document.lessonStep());
    if (dialog.exec() == QDialog::Accepted)
        document.setLesson(dialog.lesson());
}

void applyToAllSteps(Document& document, Toast& toast) {
    const std::optional<Correction> pending = document.pendingCorrection();
    if (!pending) {
        toast.confirm(Words::tr("There is no change to apply. Correct the model first, here or at any step."));
        return;
    }
    const Correction rest = withoutSliderMoves(*pending);
    if (rest.after == pending->after || rest.after == rest.before) {
        applyCorrection(document, toast, SliderMoves::Applied);
        return;
    }
    const auto applying = [&document, &toast](SliderMoves moves) {
        return [&document, &toast, moves] { applyCorrection(document, toast, moves); };
    };
    toast.offer(Words::tr("Besides your correction, sliders have moved: %1. Should the steps take those values too?")
                    .arg(qt(settingText(pending->after, rest.after))),
                {{Words::tr("Only the correction"), applying(SliderMoves::LeftOut)},
                 {Words::tr("The sliders too"), applying(SliderMoves::Applied)}});
}

bool askToKeepDrafts(QWidget* window, Document& document) {
    const StepDrafts drafts = document.drafts();
    if (drafts.empty())
        return true;
    const bool onlyHere = drafts.size() == 1 && document.isStepChanged();
    const int answer =
        askQuestion(window, triedSentence(stepsOf(drafts, document.lesson())),
                    {onlyHere ? Words::tr("&Keep the change in this step") : Words::tr("&Keep them in the lesson"),
                     Words::tr("Save the lesson as &written"), Words::tr("Cancel")});
    if (answer == 0)
        document.keepDrafts(drafts);
    return answer != 2;
}

std::optional<ModelFile> fileForHandout(QWidget* window, const Document& document) {
    const StepDrafts drafts = document.drafts();
    if (drafts.empty())
        return document.file();
    const int answer = askQuestion(
        window, triedSentence(stepsOf(drafts, document.lesson())),
        {Words::tr("Print the lesson as &written"), Words::tr("Print what was &tried"), Words::tr("Cancel")});
    return answer == 2 ? std::nullopt : std::optional(answer == 0 ? document.file() : document.fileWithDrafts());
}

void watchLesson(Document& document, Toast& toast) {
    QObject::connect(&document, &Document::draftsDropped, &toast,
                     [&document, &toast](const StepDrafts& dropped) { offerToKeep(dropped, document, toast); });
    QObject::connect(&document, &Document::edited, &toast,
                     [&document, &toast](const Model& before) { offerCorrection(before, document, toast); });
}

} // namespace instar::ui
