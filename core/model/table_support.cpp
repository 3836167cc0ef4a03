#include "core/model/table_support.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/formula/parser.h"
#include "core/formula/program.h"
#include "core/model/names.h"

#include <algorithm>

namespace instar {

Formula rateAt(const Rates& rates, Cell cell) {
    const auto found = rates.find(cell);
    return found == rates.end() ? Formula() : found->second;
}

double tidied(double value, int significantDigits) {
    return parseLoneNumber(roundedText(value, significantDigits)).value_or(value);
}

std::string asOperand(const Formula& formula) {
    return formula.terms().size() == 1 ? formula.text() : '(' + formula.text() + ')';
}

bool changesDuringRun(const Model& model, const Formula& formula) {
    const std::vector<std::string> names = formula.names();
    return std::any_of(names.begin(), names.end(),
                       [&](const std::string& name) { return !model.parameter(name) && !isBuiltInConstant(name); });
}

Model withEmptyStages(Model model, const std::vector<std::string>& names) {
    MatrixSystem& matrix = model.matrix();
    const int size = static_cast<int>(names.size());
    for (int i = 0; i < matrix.size() && size != matrix.size(); ++i)
        if (const std::string count = countNameOf(i);
            (i >= size || names[i] != matrix.stages[i].name) && isUsed(model, count) && !model.parameter(count))
            throw InputError(
                message("A formula uses {0}, which would then count another class. Change that formula first.", count));
    const std::vector<Stage> before = std::move(matrix.stages);
    matrix.stages.clear();
    matrix.survival.clear();
    matrix.fecundity.clear();
    matrix.lifeTable.reset();
    matrix.stageTable.reset();
    for (int i = 0; i < size; ++i) {
        const auto same =
            std::find_if(before.begin(), before.end(), [&](const Stage& old) { return old.name == names[i]; });
        const double otherwise = before.empty() ? 100 : before[std::min<std::size_t>(i, before.size() - 1)].initial;
        matrix.stages.push_back(same == before.end() ? Stage{names[i], otherwise} : *same);
        if (same == before.end() && size == before.size()) // renamed
            matrix.stages[i].identity = before[i].identity;
    }
    // A start made only of newborns would otherwise vanish with their class.
    if (before.size() > size &&
        std::all_of(matrix.stages.begin(), matrix.stages.end(), [](const Stage& stage) { return stage.initial == 0; }))
        matrix.stages[0].initial = before[0].initial;
    return model;
}

} // namespace instar
