#include "core/formula/formula.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/formula/parser.h"

#include <algorithm>

namespace instar {
namespace {

std::string asFactor(const Formula& formula) {
    const Operation top = formula.terms().back().operation;
    return top == Operation::Add || top == Operation::Subtract ? '(' + formula.text() + ')' : formula.text();
}

} // namespace

Formula::Formula(double number) : Formula(Parsed{exactText(number), {Term{.number = number}}}) {}

Formula Formula::parse(std::string_view text) {
    if (characterCount(text) > limits::formulaLength)
        throw FormulaError(message("A formula can have at most {0} characters.", limits::formulaLength), 0, 0);
    if (const auto lone = parseLoneNumber(text))
        return *lone;
    return Formula(Parsed{std::string(text), parseTerms(text)});
}

std::optional<double> Formula::number() const {
    if (terms().size() == 1 && terms()[0].operation == Operation::Number)
        return terms()[0].number;
    return std::nullopt;
}

std::vector<std::string> Formula::names() const {
    std::vector<std::string> found;
    for (const Term& term : terms())
        if (term.operation == Operation::Name && std::find(found.begin(), found.end(), nameOf(term)) == found.end())
            found.emplace_back(nameOf(term));
    return found;
}

bool Formula::uses(std::string_view name) const {
    return std::any_of(terms().begin(), terms().end(),
                       [&](const Term& term) { return term.operation == Operation::Name && nameOf(term) == name; });
}

Formula Formula::renamed(const std::function<std::optional<std::string>(std::string_view)>& rename) const {
    std::string result;
    int copied = 0;
    for (const Term& term : terms()) {
        if (term.operation != Operation::Name)
            continue;
        if (const auto replacement = rename(nameOf(term))) {
            result += text().substr(copied, term.offset - copied) + *replacement;
            copied = term.offset + term.length;
        }
    }
    return copied == 0 ? *this : parse(result + text().substr(copied));
}

Formula operator*(const Formula& a, const Formula& b) {
    if (a.number() == 1.0 || b.number() == 0.0)
        return b;
    if (b.number() == 1.0 || a.number() == 0.0)
        return a;
    if (b.text().starts_with("1 / ") && b.terms().back().operation == Operation::Divide)
        return Formula::parse(asFactor(a) + b.text().substr(1));
    return Formula::parse(asFactor(a) + " * " + asFactor(b));
}

Formula operator/(const Formula& a, const Formula& b) {
    if (b.number() == 1.0 || a.number() == 0.0)
        return a;
    return Formula::parse(asFactor(a) + " / " + (b.terms().size() == 1 ? b.text() : '(' + b.text() + ')'));
}

Formula operator+(const Formula& a, const Formula& b) {
    if (a.number() == 0.0)
        return b;
    return b.number() == 0.0 ? a : Formula::parse(a.text() + " + " + b.text());
}

bool isValidName(std::string_view text) {
    return !text.empty() && nameLength(text) == text.size();
}

} // namespace instar
