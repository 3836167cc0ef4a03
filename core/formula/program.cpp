#include "core/formula/program.h"

#include "core/base/dual.h"
#include "core/base/message.h"
#include "core/base/wide.h"

#include <cfenv>
#include <cmath>
#include <numbers>

namespace instar {
namespace {

bool isUndefined(double value) {
    return std::isnan(value);
}

bool isUndefined(Wide value) {
    return std::isnan(value.toDouble());
}

/// A comparison with something that has no value has none itself.
template <typename Number>
Number truthOf(bool holds, Number a, Number b) {
    return isUndefined(a) ? a : isUndefined(b) ? b : Number(holds ? 1 : 0);
}

template <typename Number>
bool isTrue(Number value) {
    return value != Number(0) && !isUndefined(value);
}

template <typename Number>
Number decide(Operation operation, Number a, Number b) {
    const Number zero = 0;
    switch (operation) {
    case Operation::Less:
        return truthOf(a < b, a, b);
    case Operation::LessOrEqual:
        return truthOf(a < b || a == b, a, b);
    case Operation::Greater:
        return truthOf(b < a, a, b);
    case Operation::GreaterOrEqual:
        return truthOf(b < a || a == b, a, b);
    case Operation::Equal:
        return truthOf(a == b, a, b);
    case Operation::NotEqual:
        return truthOf(a != b, a, b);
    // Where one side settles the matter, the other needs no value: x > 0 and ln(x) < 1.
    case Operation::And:
        return a == zero || b == zero ? zero : truthOf(true, a, b);
    case Operation::Or:
        return isTrue(a) || isTrue(b) ? Number(1) : truthOf(false, a, b);
    case Operation::When:
        return isTrue(a) ? b : a;
    default:
        return a;
    }
}

/// Discrete time reads the processor's flag for underflow, which MinGW's exp does not raise.
inline double exponential(double power) {
    const double value = std::exp(power);
#ifdef __MINGW32__
    if (value == 0 && std::isfinite(power))
        std::feraiseexcept(FE_UNDERFLOW);
#endif
    return value;
}

template <typename Number>
Number exponential(Number power) {
    return exp(power);
}

template <typename Number>
inline Number calculate(Operation operation, Number a, Number b) {
    using std::abs, std::cos, std::log, std::pow, std::sin, std::sqrt;
    switch (operation) {
    case Operation::Add:
        return a + b;
    case Operation::Subtract:
        return a - b;
    case Operation::Multiply:
        return a * b;
    case Operation::Divide:
        return a / b;
    case Operation::Power:
        return b == Number(2) ? a * a : pow(a, b);
    case Operation::Min:
        return b < a || isUndefined(b) ? b : a;
    case Operation::Max:
        return a < b || isUndefined(b) ? b : a;
    case Operation::Negate:
        return -a;
    case Operation::Exp:
        return exponential(a);
    case Operation::Log:
        return log(a);
    case Operation::Log10:
        if constexpr (std::is_same_v<Number, Wide>)
            return a.log10();
        else
            return std::log10(a);
    case Operation::Sqrt:
        return sqrt(a);
    case Operation::Abs:
        return abs(a);
    case Operation::Sin:
        return sin(a);
    case Operation::Cos:
        return cos(a);
    default:
        return decide(operation, a, b);
    }
}

double slopeOf(Operation operation, double result, double a, double b, double da, double db) {
    constexpr auto times = zeroWinsProduct;
    if (da == 0 && db == 0)
        return 0;
    switch (operation) {
    case Operation::Add:
        return da + db;
    case Operation::Subtract:
        return da - db;
    case Operation::Multiply:
        return times(da, b) + times(a, db);
    case Operation::Divide:
        return (da - times(result, db)) / b;
    case Operation::Power:
        return times(da, times(b, std::pow(a, b - 1))) + (db == 0 ? 0 : db * times(result, std::log(a)));
    case Operation::Min:
        return b < a ? db : da;
    case Operation::Max:
        return a < b ? db : da;
    case Operation::When:
        return a == 0 ? 0 : db;
    case Operation::Negate:
        return -da;
    case Operation::Exp:
        return times(result, da);
    case Operation::Log:
        return da / a;
    case Operation::Log10:
        return da / (a * std::numbers::ln10);
    case Operation::Sqrt:
        return da / (2 * result);
    case Operation::Abs:
        return a < 0 ? -da : da;
    case Operation::Sin:
        return da * std::cos(a);
    case Operation::Cos:
        return -da * std::sin(a);
    default:
        return 0;
    }
}

Dual calculate(Operation operation, Dual a, Dual b) {
    const double result = calculate(operation, a.value, b.value);
    return {result, slopeOf(operation, result, a.value, b.value, a.slope, b.slope)};
}

} // namespace

Program::Program(int inputs) : inputs_(inputs), values_(inputs), varies_(inputs, true) {}

Program::Slot Program::constant(double value) {
    values_.push_back(value);
    varies_.push_back(false);
    return static_cast<Slot>(values_.size()) - 1;
}

Program::Slot Program::append(Operation operation, Slot left, Slot right) {
    if (isConstant(left) && isConstant(right))
        return constant(calculate(operation, values_[left], values_[right]));
    const auto equals = [this](Slot slot, double value) { return isConstant(slot) && values_[slot] == value; };
    if (operation == Operation::Multiply && (equals(left, 0) || equals(right, 1)))
        return left;
    if (operation == Operation::Multiply && (equals(right, 0) || equals(left, 1)))
        return right;
    if (operation == Operation::Divide && equals(left, 0))
        return left;
    const Slot result = constant(0);
    varies_[result] = true;
    instructions_.push_back({operation, result, left, right});
    return result;
}

Program::Slot Program::choose(Slot condition, Slot ifTrue, Slot ifFalse) {
    if (isConstant(condition) && !isUndefined(values_[condition]))
        return values_[condition] != 0 ? ifTrue : ifFalse;
    const Slot opposite = append(Operation::Equal, condition, constant(0));
    const Slot first = append(Operation::When, condition, ifTrue);
    return append(Operation::Add, first, append(Operation::When, opposite, ifFalse));
}

Program::Slot Program::compile(const Formula& formula, const Resolver& resolve, const PastResolver& past) {
    if (const auto number = formula.number())
        return constant(*number);
    std::vector<Slot> stack;
    for (const Term& term : formula.terms()) {
        if (term.operation == Operation::Number) {
            stack.push_back(constant(term.number));
        } else if (term.operation == Operation::Name) {
            const std::string_view name = formula.nameOf(term);
            const std::optional<Slot> slot = resolve(name);
            if (!slot && !isBuiltInConstant(name))
                throw FormulaError(message("{0} is not a known name.", inQuotes(name)), term.offset, term.length);
            stack.push_back(slot ? *slot : constant(name == "e" ? std::numbers::e : std::numbers::pi));
        } else if (term.operation == Operation::Lag) {
            const Slot steps = stack.back();
            stack.pop_back();
            stack.back() = past ? past(stack.back(), steps) : stack.back();
        } else if (term.operation == Operation::If) {
            const std::size_t first = stack.size() - 3;
            stack[first] = choose(stack[first], stack[first + 1], stack[first + 2]);
            stack.resize(first + 1);
        } else {
            const Slot right = stack.back();
            if (isBinary(term.operation))
                stack.pop_back();
            stack.back() = append(term.operation, stack.back(), right);
        }
    }
    return stack.back();
}

std::vector<bool> Program::inputsUsedBy(std::span<const Slot> results) const {
    std::vector<bool> used(values_.size());
    for (const Slot slot : results)
        used[slot] = true;
    for (std::size_t i = instructions_.size(); i-- > 0;)
        if (const Instruction& step = instructions_[i]; used[step.result])
            used[step.left] = used[step.right] = true;
    used.resize(inputs_);
    return used;
}

template <typename Number>
void Program::evaluate(std::vector<Number>& values) const {
    for (const Instruction& step : instructions_)
        values[step.result] = calculate(step.operation, values[step.left], values[step.right]);
}

template void Program::evaluate(std::vector<double>& values) const;
template void Program::evaluate(std::vector<Wide>& values) const;
template void Program::evaluate(std::vector<Dual>& values) const;

void Program::differentiate(const std::vector<double>& values, std::vector<double>& slopes) const {
    for (const Instruction& step : instructions_)
        slopes[step.result] = slopeOf(step.operation, values[step.result], values[step.left], values[step.right],
                                      slopes[step.left], slopes[step.right]);
}

bool isBuiltInConstant(std::string_view name) {
    return name == "pi" || name == "π" || name == "e";
}

double parseNumber(std::string_view text) {
    if (trimmed(text).empty())
        throw InputError(message("A number is needed here."));
    const Formula formula = Formula::parse(text);
    for (const std::string& name : formula.names())
        if (!isBuiltInConstant(name))
            throw InputError(message("{0} is not a number.", inQuotes(text)));
    Program program;
    const Program::Slot slot = program.compile(formula, [](std::string_view) { return std::nullopt; });
    const double value = program.slotValues()[slot];
    if (!std::isfinite(value))
        throw InputError(message("{0} has no finite value.", inQuotes(text)));
    return value;
}

} // namespace instar
