#include "core/model/new_names/name_slips.h"

#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/formula/characters.h"
#include "core/formula/functions.h"
#include "core/formula/timed_name.h"
#include "core/model/names.h"
#include "core/model/new_names/name_products.h"

#include <algorithm>

namespace instar {
namespace {

bool isUnknown(const Model& model, const Formula& formula, const Term& term) {
    return term.operation == Operation::Name && !isKnown(model, formula.nameOf(term));
}

std::string_view textAfter(const Formula& formula, const Term& name) {
    return trimmed(std::string_view(formula.text()).substr(name.offset + name.length));
}

/// Textbooks write N(t) for N, and N(t - 1) for its past. Neither is a product.
void rejectFunctionsOfTime(const Model& model, const Formula& formula) {
    std::vector<Splice> dropped;
    std::vector<Splice> multiplied;
    const Term* first = nullptr;
    for (const Term& term : formula.terms()) {
        if (term.notation != Notation::BeforeBracket)
            continue;
        const std::string_view name = formula.nameOf(term);
        const std::string_view bracket = textAfter(formula, term);
        const std::string_view inside = trimmed(bracketContents(bracket));
        if (inside.substr(0, nameLength(inside)) != "t" || isDeclared(model, "t") || name == "t")
            continue;
        if (inside != "t" && isQuantity(model, name) && asEquations(model) && model.equations().isDiscrete())
            throw FormulaError(message("A lag is one whole number or one slider, as in {0}(t - 2).", name), term.offset,
                               term.length);
        if (inside != "t" && isQuantity(model, name))
            throw FormulaError(
                message("A formula can use {0} only as it is now, not at another time. To multiply, put * "
                        "before the bracket.",
                        name),
                term.offset, term.length);
        if (inside != "t" || !(isKnown(model, name) || isSymbol(name)))
            continue;
        const std::size_t end = term.offset + term.length;
        const std::size_t length = bracket.data() - formula.text().data() + bracketContents(bracket).size() + 2 - end;
        // The space keeps x(t)y(t) from becoming the one name xy.
        const bool nameFollows = nameLength(std::string_view(formula.text()).substr(end + length)) > 0;
        dropped.push_back({end, length, nameFollows ? " " : ""});
        multiplied.push_back({end, 0, "*"});
        first = first ? first : &term;
    }
    if (!first)
        return;
    const std::string_view name = formula.nameOf(*first);
    throw FormulaError(message("{0}(t) could mean simply {0}, or {0}*t. Which do you mean?", name), first->offset,
                       first->length,
                       {{message("Simply {0}", name), spliced(formula.text(), dropped)},
                        {std::string(name) + "*t", spliced(formula.text(), multiplied)}});
}

void rejectMissingStage(const Model& model, const Formula& formula, const Term& term) {
    if (const std::string_view name = formula.nameOf(term); stageOfCountName(name) && asMatrix(model))
        throw FormulaError(message("{0} would be the count of a stage, but the last stage is {1}.", inQuotes(name),
                                   countNameOf(model.matrix().size() - 1)),
                           term.offset, term.length);
}

/// Whether the bracket after a name holds a sum, as in r(1 - N/K), which a function's seldom does.
bool precedesASum(const Formula& formula, const Term& name) {
    const Operation top = formula.rewritten(bracketContents(textAfter(formula, name))).terms().back().operation;
    return top == Operation::Add || top == Operation::Subtract;
}

void rejectUnknownFunction(const Formula& formula, const Term& term) {
    const std::string_view name = formula.nameOf(term);
    const std::string_view after = textAfter(formula, term);
    if (const auto function = functionNamed(name);
        function && operandCount(*function) == 1 && (after.starts_with('^') || leadingSuperscript(after)))
        throw FormulaError(
            message("{0} is a function, so its bracket must follow at once, as in {0}(x) or {0}(x)^2.", name),
            term.offset, term.length);
    if (term.notation != Notation::BeforeBracket || (isSymbol(name) && precedesASum(formula, term)))
        return;
    std::vector<FormulaReading> readings;
    if (trimmed(bracketContents(after)).starts_with('1') && precedesASum(formula, term))
        readings.push_back(
            {message("Multiply by a new slider, {0}", name), withNamesQuoted(formula, {std::string(name)})});
    throw FormulaError(noSuchFunction(name), term.offset, term.length, readings);
}

/// The x of 0.5x4 and of 0.5 x s, in a model that has no such name.
void rejectLetterForTimes(const Model& model, const Formula& formula, const Term& term) {
    const std::string_view text = formula.text();
    const std::string_view name = formula.nameOf(term);
    const std::string_view before = trimmed(text.substr(0, term.offset));
    const std::string_view after = textAfter(formula, term);
    if (name.find_first_not_of("xX0123456789") != std::string_view::npos || before.empty() ||
        isKnown(model, name.substr(0, 1)))
        return;
    const bool followsValue = isAsciiDigit(before.back()) || isAsciiLetter(before.back()) || before.back() == ')';
    const bool precedesValue = isAsciiDigit(name.back()) || (asMatrix(model) && nameLength(after) > 0);
    if (!followsValue || !precedesValue)
        return;
    std::string signs = lowercase(name);
    std::ranges::replace(signs, 'x', '*');
    const std::string product = spliced(text, {{static_cast<std::size_t>(term.offset), name.size(), signs}});
    throw FormulaError(
        message("The letter x does not multiply. Write * or ×."), term.offset, term.length,
        {{product, product}, {message("A new slider, {0}", name), withNamesQuoted(formula, {std::string(name)})}});
}

/// The length of a stage's name, if the text begins with it: in any case, and with _ or nothing for its spaces.
std::size_t lengthOfStageName(std::string_view text, std::string_view stage) {
    if (lowercase(text.substr(0, 1)) != lowercase(stage.substr(0, 1)))
        return 0;
    for (const std::string_view space : {" ", "_", ""}) {
        const std::string wanted = joined(split(stage, ' '), space);
        const std::string_view start = text.substr(0, wanted.size());
        // A letter or two in the other case is another symbol.
        const bool isSame = wanted.size() > 2 ? lowercase(start) == lowercase(wanted) : start == wanted;
        if (isSame && nameLength("a" + std::string(text.substr(wanted.size(), 4))) == 1)
            return wanted.size();
    }
    return 0;
}

/// One question covers every such name in the formula.
void rejectProducts(const Model& model, const Formula& formula) {
    const Term* first = nullptr;
    std::vector<Splice> splices;
    std::vector<std::string> names;
    std::vector<std::string> products;
    for (const Term& term : formula.terms()) {
        if (!isUnknown(model, formula, term) || term.notation == Notation::Quoted)
            continue;
        const std::optional<NameProduct> product = productIn(model, formula, term);
        if (!product)
            continue;
        first = first ? first : &term;
        splices.insert(splices.end(), product->splices.begin(), product->splices.end());
        if (!contains(names, formula.nameOf(term))) {
            names.emplace_back(formula.nameOf(term));
            products.push_back(product->text);
        }
    }
    if (!first)
        return;
    const auto count = static_cast<long long>(names.size());
    throw FormulaError(countedMessage(count, "{1} is not a known name. Did you mean {2}?",
                                      "{1} are not known names. Did you mean {2}?", joined(names, ", "),
                                      joined(products, ", ")),
                       first->offset, first->length,
                       {{message("Yes: {0}", joined(products, ", ")), spliced(formula.text(), splices)},
                        {countedMessage(count, "No: one new slider, {1}", "No: new sliders {1}", joined(names, ", ")),
                         withNamesQuoted(formula, names)}});
}

} // namespace

void requireKnownNames(const Model& model, const Formula& formula) {
    rejectFunctionsOfTime(model, formula);
    for (const Term& term : formula.terms()) {
        if (!isUnknown(model, formula, term))
            continue;
        rejectMissingStage(model, formula, term);
        const std::string_view name = formula.nameOf(term);
        const std::optional<NameProduct> product = productIn(model, formula, term);
        if (!product)
            rejectUnknownFunction(formula, term);
        throw FormulaError(joinedSentences({message("{0} is not a declared parameter.", inQuotes(name)),
                                            product ? message("Did you mean {0}?", product->text)
                                                    : didYouMean(name, declaredNames(model))}),
                           term.offset, term.length);
    }
}

void rejectStageNames(const Model& model, std::string_view text) {
    const std::optional<MatrixModel> matrix = asMatrix(model);
    for (std::size_t at = 0; matrix && at < text.size();) {
        const std::string_view rest = text.substr(at);
        const std::size_t word = nameLength(rest);
        int stage = 0;
        std::size_t length = 0;
        for (int each = 0; each < matrix->system.size() && word > 0 && (at == 0 || text[at - 1] != nameQuote); ++each)
            if (const std::size_t found = lengthOfStageName(rest, matrix->system.stages[each].name); found > length) {
                stage = each;
                length = found;
            }
        const std::string name(rest.substr(0, length));
        if (length > 0 && !isKnown(model, name) && !functionNamed(name)) {
            const std::string count = countNameOf(stage);
            std::vector<FormulaReading> readings = {
                {message("Its count, {0}", count), spliced(text, {{at, length, count}})}};
            if (isValidName(name))
                readings.push_back(
                    {message("A new slider, {0}", name), spliced(text, {{at, length, nameQuote + name + nameQuote}})});
            throw FormulaError(message("{0} is a stage. In a formula its count is {1}.", inQuotes(name), count),
                               static_cast<int>(at), static_cast<int>(length), readings);
        }
        at += std::max<std::size_t>(word, 1);
    }
}

void rejectMistypedNames(const Model& model, const Formula& formula) {
    rejectStageNames(model, formula.text());
    for (const Term& term : formula.terms())
        if (isUnknown(model, formula, term) && term.notation != Notation::Quoted)
            rejectLetterForTimes(model, formula, term);
    for (const Term& term : formula.terms())
        if (isUnknown(model, formula, term))
            rejectMissingStage(model, formula, term);
    rejectProducts(model, formula);
    rejectFunctionsOfTime(model, formula);
    for (const Term& term : formula.terms())
        if (isUnknown(model, formula, term) && term.notation != Notation::Quoted)
            rejectUnknownFunction(formula, term);
}

std::string withNamesQuoted(const Formula& formula, const std::vector<std::string>& names) {
    std::vector<Splice> splices;
    for (const Term& term : formula.terms()) {
        const std::string name(formula.nameOf(term));
        const auto start = static_cast<std::size_t>(term.offset);
        // A slider has no time, and after the quotes its bracket would multiply.
        const auto timed = term.notation == Notation::Timed ? timedNameAt(formula.text(), start) : std::nullopt;
        if (term.operation == Operation::Name && term.notation != Notation::Quoted && contains(names, name) &&
            (!timed || timed->side == TimedName::Now))
            splices.push_back({start, timed ? timed->end - start : name.size(), nameQuote + name + nameQuote});
    }
    return spliced(formula.text(), splices);
}

} // namespace instar
