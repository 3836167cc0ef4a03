#include "ui/document/document.h"

#include "core/base/limits.h"
#include "core/model/edits/edits.h"
#include "core/model/edits/matrix_edits.h"

namespace instar::ui {
namespace {

bool sameWork(const Scene& a, const Scene& b) {
    return a.model == b.model && a.pins == b.pins;
}

bool contains(const std::vector<Model>& models, const Model& model) {
    return std::find(models.begin(), models.end(), model) != models.end();
}

void fixRanges(Scene& scene) {
    scene.model = withExplicitRanges(std::move(scene.model));
    for (Model& pin : scene.pins)
        pin = withExplicitRanges(std::move(pin));
}

} // namespace

class Document::Swap : public QUndoCommand {
public:
    Swap(Document& document, const QString& name, State other)
        : QUndoCommand(name), document_(document), other_(std::move(other)),
          drag_(document.dragging_ ? document.drag_ : -1) {}

    void redo() override { document_.swapState(other_); }
    void undo() override { document_.swapState(other_); }
    int id() const override { return drag_; }
    /// The first command of a drag already holds the state from before it.
    bool mergeWith(const QUndoCommand*) override {
        setObsolete(sameWork(other_.scene, document_.scene()));
        return true;
    }

private:
    Document& document_;
    State other_;
    int drag_;
};

Document::Document() {
    constexpr int undoSteps = 300;
    history_.setUndoLimit(undoSteps);
    open({.scene = {newMatrixModel(Structure::Ages, 1)}}, {});
}

Document::~Document() {
    history_.disconnect();
}

bool Document::isStepChanged() const {
    return state_.step && !sameWork(scene(), lesson().steps[*state_.step].scene);
}

ModelFile Document::file() const {
    ModelFile whole{ownScene(), lesson()};
    if (isStepChanged())
        whole.lesson.steps[state_.step.value()].scene = scene();
    return whole;
}

bool Document::isModified() const {
    return !saved_ || !sameWork(ownScene(), saved_->scene) || lesson() != saved_->lesson || isStepChanged();
}

std::vector<Model> Document::pinsFor(const Model& next) const {
    std::vector<Model> pins = scene().pins;
    std::erase_if(pins, [&](const Model& pin) {
        return pin.system.index() != next.system.index() ||
               (state_.step && contains(lesson().steps[*state_.step].scene.pins, pin));
    });
    return pins;
}

bool Document::wouldLoseWork(const Model& next) const {
    if (!saved_ || lesson() != saved_->lesson)
        return true;
    const std::vector<Model> kept = pinsFor(next);
    const auto isLost = [&](const Model& work, const Scene& stored) {
        return work != stored.model && !contains(stored.pins, work) && !contains(kept, work);
    };
    const auto losesAny = [&](const Scene& now, const Scene& stored) {
        return isLost(now.model, stored) ||
               std::any_of(now.pins.begin(), now.pins.end(), [&](const Model& pin) { return isLost(pin, stored); });
    };
    return losesAny(ownScene(), saved_->scene) ||
           (state_.step && losesAny(scene(), lesson().steps[*state_.step].scene));
}

void Document::open(ModelFile file, const QString& path, Origin origin) {
    fixRanges(file.scene);
    for (LessonStep& step : file.lesson.steps)
        fixRanges(step.scene);
    saved_ = origin == Origin::Stored ? std::optional(file) : std::nullopt;
    path_ = path;
    firstValues_.clear();
    dragging_ = false;
    history_.clear();
    emit opened();
    State fresh{std::move(file.scene), std::make_shared<const Lesson>(std::move(file.lesson))};
    state_.scene.view = fresh.scene.view;
    swapState(fresh);
}

void Document::markSaved(const QString& path) {
    saved_ = file();

    path_ = path;
    emit changed();
}

void Document::push(const QString& name, State next) {
    history_.push(new Swap(*this, name, std::move(next)));
}

void Document::swapState(State& other) {
    if (other.step == state_.step)
        other.scene.view = state_.scene.view;
    std::swap(state_, other);
    for (const Parameter& parameter : model().parameters)
        firstValues_.try_emplace(parameter.name, parameter.value);
    emit changed();
}

void Document::edit(const QString& name, const std::function<Model(const Model&)>& change) {
    Model changed = withExplicitRanges(change(model()));
    if (changed == model())
        return;
    const std::optional<Model> before = dragging_ ? std::nullopt : std::optional(model());
    push(name, {{std::move(changed), scene().pins, scene().view}, state_.lesson, state_.step, state_.home});
    if (before)
        emit edited(*before);
}

void Document::beginDrag() {
    ++drag_;
    dragging_ = true;
}

void Document::endDrag() {
    if (std::exchange(dragging_, false))
        emit dragEnded();
}

double Document::firstValue(const std::string& parameter) const {
    if (state_.step)
        if (const Parameter* first = lesson().steps[*state_.step].scene.model.parameter(parameter))
            return first->value;
    return firstValues_.at(parameter);
}

bool Document::canReset() const {
    return std::any_of(model().parameters.begin(), model().parameters.end(),
                       [this](const Parameter& parameter) { return parameter.value != firstValue(parameter.name); });
}

void Document::reset() {
    edit(tr("reset"), [this](Model model) {
        for (Parameter& parameter : model.parameters)
            parameter.value = firstValue(parameter.name);
        return model;
    });
}

bool Document::canPin() const {
    return scene().pins.size() < limits::pins && !contains(scene().pins, model());
}

void Document::pin() {
    if (!canPin())
        return;
    State next = state_;
    next.scene.pins.push_back(model());
    push(tr("pin"), std::move(next));
}

void Document::restorePin(int index) {
    edit(tr("restore pin"),
         [&](const Model& model) { return index < scene().pins.size() ? scene().pins[index] : model; });
}

void Document::removePin(int index) {
    if (index >= scene().pins.size())
        return;
    State next = state_;
    next.scene.pins.erase(next.scene.pins.begin() + index);
    push(tr("remove pin"), std::move(next));
}

void Document::setView(const std::string& key, const std::string& value) {
    ViewSettings view = scene().view;
    if (value.empty())
        view.erase(key);
    else
        view[key] = value;
    setView(std::move(view));
}

void Document::setView(ViewSettings view) {
    if (view == scene().view)
        return;
    state_.scene.view = std::move(view);
    emit viewChanged();
}

void Document::showLessonStep(std::optional<int> step) {
    if (step == state_.step || (step && (*step < 0 || *step >= lesson().steps.size())))
        return;
    const auto home = state_.step ? state_.home : std::make_shared<const Scene>(scene());
    push(step ? tr("go to step %1").arg(*step + 1) : tr("leave the lesson"),
         {step ? lesson().steps[*step].scene : *home, state_.lesson, step, home});
}

void Document::revertStep() {
    if (isStepChanged())
        push(tr("revert the step"),
             {lesson().steps[state_.step.value()].scene, state_.lesson, state_.step, state_.home});
}

int Document::addLessonStep(const std::string& caption) {
    if (lesson().steps.size() >= limits::lessonSteps)
        throw InputError(tr("The limit is %1 steps in a lesson.").arg(limits::lessonSteps).toStdString());
    Lesson longer = lesson();
    const int position = state_.step ? *state_.step + 1 : static_cast<int>(longer.steps.size());
    longer.steps.insert(longer.steps.begin() + position, {caption, scene()});
    push(tr("add lesson step"), {scene(), std::make_shared<const Lesson>(std::move(longer)),
                                 state_.step ? std::optional(position) : std::nullopt, state_.home});
    return position;
}

void Document::setLesson(const Lesson& lesson) {
    if (lesson == this->lesson())
        return;
    State next = state_;
    next.lesson = std::make_shared<const Lesson>(lesson);
    if (state_.step) {
        // Follow the step on show to its new place; if it is gone, the lesson ends here.
        const Scene& shown = this->lesson().steps[*state_.step].scene;
        const auto moved = std::find_if(lesson.steps.begin(), lesson.steps.end(), [&](const LessonStep& step) {
            return step.scene == shown || step.scene == scene();
        });
        next.step = moved == lesson.steps.end() ? std::nullopt : std::optional<int>(moved - lesson.steps.begin());
        if (!next.step)
            next.scene = ownScene();
    }
    push(tr("edit lesson"), std::move(next));
}

} // namespace instar::ui
