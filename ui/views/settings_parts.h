#pragma once

#include "core/files/examples.h"
#include "core/files/model_file.h"
#include "core/model/names.h"
#include "ui/text/words.h"
#include "ui/views/settings_text.h"

// What each kind of model adds to settingsText.
namespace instar::ui {

QStringList settingsOf(MatrixModel model, Definition definition);
QStringList settingsOf(EquationModel model, Definition definition);
/// What a list of differences only hints at.
QString settingDetailsOf(MatrixModel model);
QString settingDetailsOf(EquationModel model);

/// In characters. A longer definition is named by its example, where it has one.
constexpr int longestBesideExample = 260;
/// In characters: about three lines under a slide.
constexpr int longestListed = 700;

QString settingNumber(double value);
QString equated(const QString& name, const QString& value);
QString equatedValue(const Parameter& parameter);
QString valuesSentence(const QStringList& items);

/// The built-in example that the model was made from, if its title and stages still say so.
template <class System>
std::optional<Model> exampleBehind(ModelOf<System> model) {
    const std::optional<Example> example = exampleTitled(model.model.title);
    if (!example)
        return std::nullopt;
    for (const ModelFile& file : {example->file(), readModelFile(example->text).file})
        if (const auto found = as<System>(file.workspace.model); found && stateNames(*found) == stateNames(model))
            return found->model;
    return std::nullopt;
}

} // namespace instar::ui
