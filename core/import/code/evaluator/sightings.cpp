#include "core/import/code/evaluator/sightings.h"

#include "core/base/limits.h"
#include "core/base/scanning.h"
#include "core/import/code/syntax/tree.h"
#include "core/import/code/values/arithmetic.h"
#include "core/import/code/values/budget.h"
#include "core/import/code/values/frames.h"
#include "core/import/tables/grid.h"

#include <bit>

namespace instar::script {
namespace {

constexpr std::size_t mostSightings = 500;

std::uint64_t mixed(std::uint64_t key, std::uint64_t more) {
    constexpr std::uint64_t multiplier = 0x9E3779B97F4A7C15;
    constexpr int turn = 29;
    return std::rotl((key ^ more) * multiplier, turn) * multiplier + 1;
}

std::uint64_t keyOf(const Value& value) {
    std::uint64_t key = 1;
    if (const Array* array = value.array()) {
        Budget::spendOnCells(array->size());
        for (int i = 0, size = array->size(); i < size; ++i)
            key = mixed(key, array->type == Type::Text ? std::hash<std::string>()((*array)[i].text())
                                                       : std::bit_cast<std::uint64_t>((*array)[i].value + 0.0));
    } else if (value.list()) {
        for (const Value& column : value.list()->items)
            key = mixed(key, keyOf(column));
    } else if (value.unknown()) {
        key = mixed(std::hash<const Node*>()(value.unknown()->doubt.node),
                    std::hash<std::string>()(value.label ? value.label->name : ""));
    }
    return key;
}

Value labelled(Value value, std::shared_ptr<const Label> label) {
    value.label = std::move(label);
    return value;
}

/// A square array, a frame or an unknown; absent if the value is no table.
Value tableIn(const Value& value) {
    const Array* array = value.array();
    if (value.unknown() || (array && array->isSquare()))
        return value;
    const List* frame = listIf(value, List::Is::Frame);
    try {
        if (array)
            return array->rank() == 2 && !array->namesOf(1).empty() && array->shape[0] <= limits::observations
                       ? labelled(frameOf(*array), value.label)
                       : Value();
        if (frame && (frame->size() != rowCountOf(*frame) || std::ranges::any_of(frame->items, isText)))
            return value;
        if (const Array matrix = seemsMatrix(value) ? asArray(value) : Array(); matrix.isSquare())
            return labelled(matrix, value.label);
    } catch (const Failure& failure) {
        if (frame)
            return value;
        if (failure.doubt.node)
            return labelled(Unknown{.doubt = failure.doubt, .isMatrix = true}, value.label);
    }
    return {};
}

Value snapshotOf(const Value& value) {
    try {
        return labelled(value.array()  ? copyOf(*value.array())
                        : value.list() ? Value(List(*value.list()))
                                       : value,
                        value.label);
    } catch (const Failure&) {
        refuseSize();
    }
}

bool isSquare(const Value& value) {
    return value.array() && value.array()->isSquare();
}

/// The counts in a table for a run that has only its first row or column filled.
std::optional<Array> firstOfRun(const Array& run) {
    const Positions filled = run.rank() == 2 && run.type != Type::Text ? positionsOfTrue(run) : Positions();
    if (filled.empty())
        return std::nullopt;
    if (filled.back() < run.shape[0])
        return pickedAlong(run, 1, {0});
    if (std::ranges::all_of(filled, [&run](int position) { return position % run.shape[0] == 0; }))
        return pickedAlong(run, 0, {0});
    return std::nullopt;
}

/// The name in F, or in plant$F.
std::optional<std::string> termNameIn(const Node& node) {
    if (node.kind == Kind::Name ||
        (node.kind == Kind::Access && node.parts.back().kind == Kind::Text && !node.parts.back().text.empty()))
        return node.parts.empty() ? node.text : node.parts.back().text;
    return std::nullopt;
}

} // namespace

int usualnessOf(std::string_view name) {
    const std::string key = simplified(name);
    if (name == "A" || isOneOf(key, {"mata", "amat"}))
        return 2;
    return isOneOf(name, {"L", "M"}) ||
                   isOneOf(key, {"leslie", "lesliematrix", "lefkovitch", "projectionmatrix", "mpm"})
               ? 1
               : 0;
}

const Sighting* Sightings::find(const Value& matrix) const {
    const auto found = positions_.find(keyOf(matrix));
    return found == positions_.end() ? nullptr : &matrices[found->second];
}

Sighting* Sightings::note(const Value& value, int line) {
    const Value table = tableIn(value);
    if (table.isAbsent())
        return nullptr;
    const Key key = keyOf(table);
    const Label label = value.label ? *value.label : Label{"", line};
    if (!positions_.contains(key)) {
        if (matrices.size() == mostSightings)
            return nullptr;
        positions_[key] = static_cast<int>(matrices.size());
        matrices.push_back({.value = snapshotOf(table), .label = label, .isPower = bases_.contains(key)});
        if (const auto terms = terms_.find(key); terms != terms_.end())
            matrices.back().terms = terms->second;
        return &matrices.back();
    }
    Sighting& seen = matrices[positions_[key]];
    const Array* array = table.array();
    if (array && seen.value.array() && !array->names.empty() && !array->hasBorrowedNames &&
        label.name == seen.label.name)
        seen.value = snapshotOf(table);
    if (seen.label.name.empty() ||
        (!seen.isHeld && seen.loops.empty() && usualnessOf(label.name) > usualnessOf(seen.label.name)))
        seen.label = label;
    return &seen;
}

void Sightings::noteVector(const Value& value) {
    const bool isList =
        listIf(value, List::Is::Sequence) || listIf(value, List::Is::Tuple) || listIf(value, List::Is::Cells);
    if (!value.label || vectorNames_.contains(value.label->name) || (!isList && !value.array()))
        return;
    try {
        const Array array = isList ? asArray(List(List::Is::Tuple, value.list()->items)) : *value.array();
        const bool isRun = !array.isVector() && isOneOf(simplified(value.label->name), {"n", "x", "pop", "nt"});
        const std::optional<Array> vector = array.isVector() ? array : isRun ? firstOfRun(array) : std::nullopt;
        if (!vector || vector->size() < 2 || (vector->type != Type::Text && positionsOfTrue(*vector).empty()))
            return;
        vectors.push_back(labelled(copyOf(*vector), value.label));
        if (!value.label->name.empty() || vectors.size() > mostSightings)
            vectorNames_.insert(value.label->name);
    } catch (const Failure&) {
        return; // a list of other things
    }
}

void Sightings::noteVariable(const Value& value, Moment moment, int loop, int depth) {
    Budget::spend(1);
    const bool isCounts = value.label && projectedNames.contains(value.label->name);
    if (value.unknown() && (moment == Moment::BeforeLoop || isCounts ||
                            (!value.unknown()->isMatrix && !(value.label && usualnessOf(value.label->name) == 2))))
        return;
    if (moment != Moment::Return)
        noteVector(value);
    if (Sighting* seen = note(value, 0)) {
        (moment == Moment::End ? seen->isHeld : seen->isLocal) |= moment != Moment::BeforeLoop;
        seen->loops.insert(loop);
        return;
    }
    const Label whole = value.label ? *value.label : Label();
    const auto notePart = [&](const Value& part, const std::string& name, int index) {
        const Label own{name.empty() || name[0] == '#' ? whole.name + '[' + std::to_string(index + 1) + ']' : name,
                        whole.line};
        noteVariable(part.label ? part : labelled(part, std::make_shared<Label>(own)), moment, loop, depth + 1);
    };
    if (const List* list = value.list(); list && depth < 2 && list->size() <= limits::environments)
        for (int i = 0; i < list->size(); ++i)
            if (const Value item = settled(list->items[i]); !item.unknown() || item.unknown()->isMatrix)
                notePart(item, list->names.empty() ? "" : list->names[i], i);
    const Array* stack = value.array();
    if (!stack || stack->rank() != 3 || (stack->shape[0] != stack->shape[1] && stack->shape[1] != stack->shape[2]))
        return;
    const int axis =
        stack->shape[1] != stack->shape[2] || (stack->shape[0] == stack->shape[1] && stacksAlongLastAxis) ? 2 : 0;
    for (int i = 0; i < stack->shape[axis] && stack->shape[axis] <= limits::environments; ++i) {
        Array layer = withShape(pickedAlong(*stack, axis, {i}), {stack->shape[1], stack->shape[1]});
        layer.setNames(1, axis == 2 ? stack->namesOf(1) : Names());
        notePart(layer, stack->namesOf(axis).empty() ? "" : stack->namesOf(axis)[i], i);
    }
}

void Sightings::noteVariables(const Scope& scope, Moment moment, int loop) {
    try {
        for (const auto& [name, value] : scope.values)
            if (value.label)
                noteVariable(settled(value), moment, loop, 0);
    } catch (const Failure&) {
        refuseSize();
    }
}

void Sightings::noteReplaced(const Value& old) {
    if (Sighting* seen = old.unknown() ? nullptr : note(old, 0))
        seen->isReplaced = true;
}

void Sightings::noteMade(const std::string& name, const Node& code) {
    for (const int position : std::exchange(shownLast_, {}))
        matrices[position].isShownLast = false;
    forEachNode(code, [&](const Node& node) {
        if (node.kind == Kind::Name && node.text != name)
            sources.insert(node.text);
    });
}

void Sightings::noteShown(const Value& value, int line) {
    if (!seemsMatrix(value)) {
        // Such as what dput() printed.
        if (!value.label && !value.unknown())
            noteVariable(labelled(value, std::make_shared<Label>(Label{"", line})), Moment::End, 0, 0);
    } else if (Sighting* seen = note(value, line)) {
        seen->isShown = seen->isShownLast = true;
        shownLast_.push_back(static_cast<int>(seen - matrices.data()));
    }
}

Sighting* Sightings::noteUse(const Value& matrix, const Site& site) {
    lastLoopWithUse = site.loop;
    const auto first = firstAtSite_.find({site.loop, site.node});
    if (site.loop > 0 && first != firstAtSite_.end()) {
        const Value table = tableIn(matrix);
        const Sighting* seen = find(table);
        if (seen != &matrices[first->second] && !(seen && seen->loops.contains(site.loop))) {
            // A loop that is too long to follow leaves its matrix unknown, though it may never change it.
            if (!matrices[first->second].value.unknown() &&
                !(table.unknown() && table.unknown()->doubt.cause >= Cause::TooLong)) {
                matrices[first->second].changingLoop = site.loop;
                changingLoops.emplace(site.loop, site.node->line);
            }
            return nullptr;
        }
    }
    Sighting* seen = note(matrix, site.node->line);
    if (!seen)
        return nullptr;
    firstAtSite_.emplace(std::pair(site.loop, site.node), static_cast<int>(seen - matrices.data()));
    if (!seen->use)
        seen->use = uses_++;
    return seen;
}

void Sightings::noteAnalysed(const Value& matrix, const Site& site) {
    // The left eigenvectors of A are those of its transpose.
    const Sighting* upright = isSquare(matrix) && !find(matrix) ? find(transposed(*matrix.array())) : nullptr;
    if (upright && (upright->use || !matrix.label))
        return noteAnalysed(labelled(upright->value, std::make_shared<Label>(upright->label)), site);
    if (Sighting* seen = noteUse(matrix, site))
        seen->isAnalysed = true;
}

Value Sightings::baseOf(const Value& matrix) const {
    const auto found = bases_.find(keyOf(matrix));
    if (found == bases_.end())
        return matrix;
    // After A <- A %*% A, the square is what A means.
    const Value& base = found->second;
    return matrix.label &&
                   (usualnessOf(matrix.label->name) == 2 || (base.label && base.label->name == matrix.label->name))
               ? matrix
               : base;
}

void Sightings::noteProjected(const Value& matrix, const Value& counts, const Value& next, const Site& site) {
    if (counts.label)
        projectedNames.insert(counts.label->name);
    const Value base = baseOf(matrix);
    const bool isIdentity =
        isSquare(base) && keyOf(base) == keyOf(identity(base.array()->shape[0], base.array()->shape[0]));
    Sighting* seen = isIdentity ? nullptr : noteUse(base, site);
    if (!seen)
        return;
    if (seen->start.isAbsent() || (seen->start.unknown() && seen->start.unknown()->doubt.cause == Cause::Analysis))
        seen->start = snapshotOf(counts);
    constexpr std::size_t longestRun = 48;
    if (firstRun.empty() || (firstRun.size() < longestRun && counts.array() && keyOf(counts) == lastCounts_)) {
        firstRun.push_back({static_cast<int>(seen - matrices.data()), site});
        lastCounts_ = keyOf(next);
    }
}

void Sightings::noteTurned(const Value& matrix) {
    const bool isFirst = firstRun.empty() && keyOf(matrix) != keyOf(transposed(*matrix.array()));
    if (Sighting* seen = isFirst ? note(matrix, 0) : nullptr)
        seen->isTurned = true;
}

void Sightings::noteProduct(const Value& a, const Value& b, const Value& product) {
    if (isSquare(a) && isSquare(b) && keyOf(baseOf(labelled(a, nullptr))) == keyOf(baseOf(labelled(b, nullptr))))
        notePower(a, product);
}

void Sightings::notePower(const Value& matrix, const Value& power) {
    constexpr std::size_t mostPowers = 10'000;
    if (!isSquare(matrix) || bases_.size() == mostPowers || keyOf(matrix) == keyOf(power) ||
        keyOf(power) == keyOf(identity(matrix.array()->shape[0], matrix.array()->shape[0])))
        return;
    const auto earlier = bases_.find(keyOf(matrix));
    const Sighting* seen = earlier == bases_.end() ? note(matrix, 0) : nullptr;
    if (seen || earlier != bases_.end())
        bases_.emplace(keyOf(power), seen ? labelled(seen->value, matrix.label) : earlier->second);
}

void Sightings::noteSum(const Value& a, const Value& b, const Value& sum, const Node& node) {
    if (!isSquare(a) || !isSquare(b) || node.parts.size() != 2 || terms_.size() == mostSightings)
        return;
    Values terms;
    for (int side = 0; side < 2; ++side) {
        const Value& term = side == 0 ? a : b;
        const Node& code = node.parts[side];
        std::optional<std::string> name = termNameIn(code);
        // Of 2 * F, and of f * F.
        for (const Node& factor : code.parts)
            if (code.is(Kind::Operator, "*") && termNameIn(factor) &&
                (!name || isAsciiCapital(termNameIn(factor)->front())))
                name = termNameIn(factor);
        if (const auto inner = terms_.find(keyOf(term)); inner != terms_.end() && code.is(Kind::Operator, "+"))
            terms.insert(terms.end(), inner->second.begin(), inner->second.end());
        else if (name)
            terms.push_back(labelled(snapshotOf(term), std::make_shared<Label>(Label{*name, node.line})));
        else
            return;
    }
    terms_.emplace(keyOf(sum), std::move(terms));
}

void Sightings::noteMixture(Mixture mixture) {
    if (mixtures.size() == mostSightings)
        return;
    for (Value& matrix : mixture.matrices)
        matrix = snapshotOf(tableIn(matrix));
    mixture.use = uses_++;
    mixtures.push_back(std::move(mixture));
}

} // namespace instar::script
