#pragma once

#include "core/base/error.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace instar {

/// A mistake at a known place in a formula. Offsets count bytes.
class FormulaError : public InputError {
public:
    FormulaError(const std::string& sentence, int start, int size)
        : InputError(sentence), offset(start), length(size) {}
    int offset;
    int length;
};

enum class Operation : std::uint8_t {
    Number,
    Name,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Negate,
    Exp,
    Log,
    Log10,
    Sqrt,
    Abs,
    Sin,
    Cos
};

constexpr bool isBinary(Operation operation) {
    return operation >= Operation::Add && operation <= Operation::Max;
}

/// One node of a formula's tree, which is stored in postfix order.
struct Term {
    Operation operation = Operation::Number;
    int offset = 0;
    int length = 0;
    double number = 0;
};

/// A parsed formula that remembers how it was typed. Immutable and cheap to copy.
class Formula {
public:
    Formula() : Formula(0.0) {}
    Formula(double number);
    /// Throws FormulaError.
    static Formula parse(std::string_view text);

    const std::string& text() const { return parsed_->text; }
    const std::vector<Term>& terms() const { return parsed_->terms; }
    std::string_view nameOf(const Term& term) const {
        return std::string_view(text()).substr(term.offset, term.length);
    }

    /// The value, if the formula is one plain number.
    std::optional<double> number() const;
    /// Each name once, in order of appearance; functions are not names.
    std::vector<std::string> names() const;
    bool uses(std::string_view name) const;
    /// With each name replaced by what `rename` gives for it, if anything; the rest of the text is untouched.
    Formula renamed(const std::function<std::optional<std::string>(std::string_view)>& rename) const;

    bool operator==(const Formula& other) const { return parsed_ == other.parsed_ || text() == other.text(); }

private:
    struct Parsed {
        std::string text;
        std::vector<Term> terms;
    };
    explicit Formula(Parsed parsed) : parsed_(std::make_shared<const Parsed>(std::move(parsed))) {}
    std::shared_ptr<const Parsed> parsed_;
};

/// These write brackets only where needed, and leave out a factor of 1.
Formula operator*(const Formula& a, const Formula& b);
Formula operator/(const Formula& a, const Formula& b);
Formula operator+(const Formula& a, const Formula& b);

bool isValidName(std::string_view text);

} // namespace instar
