#include "core/model/model.h"

#include "core/base/message.h"

#include <utility>

namespace instar {

Parameter* Model::parameter(std::string_view name) {
    return const_cast<Parameter*>(std::as_const(*this).parameter(name));
}

const Parameter* Model::parameter(std::string_view name) const {
    for (const Parameter& each : parameters)
        if (each.name == name)
            return &each;
    return nullptr;
}

const Parameter* Model::parameter(Role role) const {
    for (const Parameter& each : parameters)
        if (each.role == role)
            return &each;
    return nullptr;
}

std::string cellName(const MatrixSystem& matrix, Cell cell, RateKind kind) {
    const std::string& from = matrix.stages[cell.from].name;
    const std::string& to = matrix.stages[cell.to].name;
    return kind == RateKind::Survival ? message("Survival from {0} to {1}", from, to)
                                      : message("Fecundity from {0} to {1}", from, to);
}

std::string aboutRate(const MatrixSystem& matrix, Cell cell, RateKind kind, const std::string& sentence) {
    const std::string& from = matrix.stages[cell.from].name;
    const std::string& to = matrix.stages[cell.to].name;
    return kind == RateKind::Survival ? message("Survival from {0} to {1}: {2}", from, to, sentence)
                                      : message("Fecundity from {0} to {1}: {2}", from, to, sentence);
}

std::vector<double> initialState(const Model& model) {
    std::vector<double> state;
    if (model.isMatrix())
        for (const Stage& stage : model.matrix().stages)
            state.push_back(stage.initial);
    else
        for (const Variable& variable : model.equations().variables)
            state.push_back(variable.initial);
    return state;
}

} // namespace instar
