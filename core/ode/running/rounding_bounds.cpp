#include "core/ode/running/rounding_bounds.h"

#include <map>

namespace instar::ode {
namespace {

/// What rounding adds to a result v: about one in its last digit.
constexpr const char* ownError = "2e-16*abs(v)";
/// Its last term marks a result that is zero only by underflow.
constexpr const char* errorOfExp = "v*A + 1e-280";

/// In these formulas a and b are the operands, A and B their errors, and v the result.
struct Rule {
    Formula value;
    Formula error;
};

const Rule& ruleFor(Operation operation) {
    const auto rule = [](std::string_view value, const std::string& inherited) {
        return Rule{Formula::parse(value), Formula::parse(inherited + " + " + ownError)};
    };
    // True and false are exact: a jump is no rounding error, or it would pass for an equilibrium.
    const auto exact = [](std::string_view value) { return Rule{Formula::parse(value), 0.0}; };
    static const std::map<Operation, Rule> rules = {{Operation::Add, rule("a + b", "A + B")},
                                                    {Operation::Subtract, rule("a - b", "A + B")},
                                                    {Operation::Multiply, rule("a * b", "A*abs(b) + abs(a)*B")},
                                                    {Operation::Divide, rule("a / b", "(A + abs(v)*B) / abs(b)")},
                                                    {Operation::Power, rule("a^b", "abs((abs(a) + A)^b - abs(v))")},
                                                    {Operation::Min, rule("min(a, b)", "min(a + A, b + B) - v")},
                                                    {Operation::Max, rule("max(a, b)", "max(a + A, b + B) - v")},
                                                    {Operation::Less, exact("a < b")},
                                                    {Operation::LessOrEqual, exact("a <= b")},
                                                    {Operation::Greater, exact("a > b")},
                                                    {Operation::GreaterOrEqual, exact("a >= b")},
                                                    {Operation::Equal, exact("a == b")},
                                                    {Operation::NotEqual, exact("a != b")},
                                                    {Operation::And, exact("a and b")},
                                                    {Operation::Or, exact("a or b")},
                                                    {Operation::Negate, rule("-a", "A")},
                                                    {Operation::Exp, rule("exp(a)", errorOfExp)},
                                                    {Operation::Log, rule("ln(a)", "A / a")},
                                                    {Operation::Log10, rule("log10(a)", "A / a")},
                                                    {Operation::Sqrt, rule("sqrt(a)", "sqrt(a + A) - v")},
                                                    {Operation::Abs, rule("abs(a)", "A")},
                                                    {Operation::Sin, rule("sin(a)", "A")},
                                                    {Operation::Cos, rule("cos(a)", "A")}};
    return rules.at(operation);
}

RoundedSlot apply(Program& program, const Rule& rule, RoundedSlot left, RoundedSlot right) {
    RoundedSlot result;
    const Program::Resolver resolve = [&](std::string_view name) {
        if (name == "v")
            return result.value;
        const RoundedSlot operand = name == "a" || name == "A" ? left : right;
        return name == "a" || name == "b" ? operand.value : operand.error;
    };
    result.value = program.compile(rule.value, resolve);
    result.error = program.compile(rule.error, resolve);
    return result;
}

} // namespace

RoundedSlot roundedOnce(Program& program, Program::Slot value) {
    static const Formula lastDigit = Formula::parse(ownError);
    return {value, program.compile(lastDigit, [value](std::string_view) { return value; })};
}

RoundedSlot compileWithRounding(Program& program, const Formula& formula,
                                const std::function<std::optional<RoundedSlot>(std::string_view)>& resolve) {
    std::vector<RoundedSlot> stack;
    for (const Term& term : formula.terms()) {
        if (term.operation == Operation::Number) {
            stack.push_back(roundedOnce(program, program.constant(term.number)));
        } else if (term.operation == Operation::Name) {
            const std::optional<RoundedSlot> named = resolve(formula.nameOf(term));
            stack.push_back(named ? *named : roundedOnce(program, program.constant(parseNumber(formula.nameOf(term)))));
        } else if (term.operation == Operation::If) {
            const std::size_t first = stack.size() - 3;
            const Program::Slot condition = stack[first].value;
            stack[first] = {program.choose(condition, stack[first + 1].value, stack[first + 2].value),
                            program.choose(condition, stack[first + 1].error, stack[first + 2].error)};
            stack.resize(first + 1);
        } else {
            const RoundedSlot right = stack.back();
            if (isBinary(term.operation))
                stack.pop_back();
            stack.back() = apply(program, ruleFor(term.operation), stack.back(), right);
        }
    }
    return stack.back();
}

} // namespace instar::ode
