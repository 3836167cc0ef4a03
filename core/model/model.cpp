#include "core/model/model.h"

#include "core/base/text.h"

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
    return concat(kind == RateKind::Survival ? "Survival" : "Fecundity", " from ", matrix.stages[cell.from].name,
                  " to ", matrix.stages[cell.to].name);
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
