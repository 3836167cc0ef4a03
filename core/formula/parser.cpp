#include "core/formula/parser.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/number_text.h"
#include "core/base/scanning.h"
#include "core/formula/characters.h"
#include "core/formula/functions.h"
#include "core/formula/splice.h"
#include "core/formula/syntax_errors.h"
#include "core/formula/timed_name.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace instar {
namespace {

bool startsWithDigits(std::string_view text) {
    takePrefix(text, {"."});
    return !text.empty() && isAsciiDigit(text[0]);
}

bool startsWithNumber(std::string_view text) {
    return startsWithDigits(text) || leadingFraction(text);
}

/// Whether brackets with these contents can only be a function's or an index's: (), (x, y), (0) or [1].
bool holdsArguments(std::string_view contents) {
    contents = trimmed(contents);
    if (contents.empty() || isDigits(contents))
        return true;
    for (std::size_t at = 0; at < contents.size(); ++at) {
        const std::string_view rest = contents.substr(at);
        const bool isDecimalComma = at > 0 && isAsciiDigit(contents[at - 1]) && startsWithDigits(rest.substr(1));
        if (startsWithBracket(rest))
            at += bracketContents(rest).size() + 1;
        else if ((rest[0] == ',' && !isDecimalComma) || rest[0] == ';')
            return true;
    }
    return false;
}

/// From the loosest binding to the tightest: or, and, a comparison, a sum, a product, a sign, a power.
/// A product without its sign binds as one with it; where people disagree about that, it is refused.
class Parser {
public:
    Parser(std::string_view text, Clock clock) : text_(text), clock_(clock), rest_(trimmed(text)) {}

    std::vector<Term> parse() {
        if (rest_.empty())
            throw FormulaError(message("The formula is empty."), 0, 0);
        expression();
        if (!rest_.empty())
            throw strayText(text_, here());
        return std::move(terms_);
    }

private:
    std::size_t here() const { return rest_.empty() ? text_.size() : rest_.data() - text_.data(); }

    void advance(std::size_t length) {
        end_ = here() + length;
        rest_.remove_prefix(length);
        while (rest_.starts_with(' '))
            rest_.remove_prefix(1);
        // Trimming afresh at every token would make long formulas slow.
        if (!rest_.empty() && (rest_[0] < '!' || rest_[0] > '~'))
            rest_ = trimmed(rest_);
    }

    bool take(Spellings spellings) {
        std::string_view after = rest_;
        if (!takePrefix(after, spellings))
            return false;
        advance(rest_.size() - after.size());
        return true;
    }

    bool takeMinus() { return take({"-", "−", "–", "‐", "‑"}); }

    /// These are words only where an operator belongs, so they can still be names.
    bool isAtWord(std::string_view word) const { return rest_.starts_with(word) && nameLength(rest_) == word.size(); }
    bool takeWord(std::string_view word) { return isAtWord(word) && take({word}); }

    bool isAtFactor() const {
        if (rest_.empty() || isAtWord("and") || isAtWord("or"))
            return false;
        return startsWithBracket(rest_) || rest_[0] == nameQuote || nameLength(rest_) > 0 || startsWithNumber(rest_) ||
               rest_.starts_with("√");
    }

    void emit(Operation operation) { terms_.push_back({.operation = operation}); }

    void emit(Operation operation, TextSpan span, Notation notation = Notation::Plain) {
        terms_.push_back({operation, notation, static_cast<int>(span.start), static_cast<int>(span.end - span.start)});
    }

    void emitNumber(double value, std::size_t start) {
        emit(Operation::Number, {start, end_});
        terms_.back().number = value;
    }

    void expression() {
        conjunction();
        while (takeWord("or") || take({"||"})) {
            conjunction();
            emit(Operation::Or);
        }
    }

    void conjunction() {
        comparison();
        while (takeWord("and") || take({"&&"})) {
            comparison();
            emit(Operation::And);
        }
    }

    std::optional<Operation> takeComparison() {
        if (take({"<=", "≤", "⩽"}))
            return Operation::LessOrEqual;
        if (take({">=", "≥", "⩾"}))
            return Operation::GreaterOrEqual;
        if (take({"!=", "≠", "<>"}))
            return Operation::NotEqual;
        if (take({"=="}))
            return Operation::Equal;
        if (take({"<"}))
            return Operation::Less;
        return take({">"}) ? std::optional(Operation::Greater) : std::nullopt;
    }

    void comparison() {
        sum();
        const std::optional<Operation> operation = takeComparison();
        if (!operation)
            return;
        const std::size_t start = here();
        sum();
        emit(*operation);
        if (const TextSpan middle{start, end_}; takeComparison())
            throw chainedComparison(text_, middle, end_);
    }

    void sum() {
        product();
        while (true) {
            const bool plus = take({"+"});
            if (!plus && !takeMinus())
                return;
            product();
            emit(plus ? Operation::Add : Operation::Subtract);
        }
    }

    void product() {
        const std::size_t start = here();
        std::size_t factorStart = start;
        signedPower();
        while (true) {
            if (take({"*", "×", "·", "⋅", "∗", "∙"})) {
                factorStart = here();
                signedPower();
                emit(Operation::Multiply);
            } else if (take({"/", "÷", "∕", "⁄"})) {
                factorStart = here();
                signedPower();
                if (isAtFactor())
                    refuseReach(start, factorStart);
                emit(Operation::Divide);
            } else if (isAtFactor()) {
                factorStart = impliedFactor(factorStart);
            } else {
                return;
            }
        }
    }

    /// Multiplies by a factor that has no sign before it, and returns where that starts.
    std::size_t impliedFactor(std::size_t previousStart) {
        const TextSpan previous{previousStart, end_};
        const std::size_t start = here();
        if (startsWithNumber(rest_) || rest_.starts_with('_')) {
            operand();
            throw numberAfterValue(text_, previous, {start, end_});
        }
        const bool followsNumber = terms_.back().operation == Operation::Number;
        const bool bracketed = startsWithBracket(rest_);
        signedPower();
        // "0.5 (0.1)" is how a table gives a standard error.
        if (followsNumber && bracketed && start > previous.end && terms_.back().operation == Operation::Number)
            throw numberAfterValue(text_, previous, {start, end_});
        emit(Operation::Multiply, {previous.end, start}, Notation::Implied);
        return start;
    }

    /// More factors follow a divisor or an exponent, and may or may not belong to it.
    [[noreturn]] void refuseReach(std::size_t start, std::size_t innerStart) {
        const TextSpan first{start, end_};
        for (std::size_t factorStart = innerStart; isAtFactor();)
            factorStart = impliedFactor(factorStart);
        throw unclearReach(text_, first, {innerStart, end_});
    }

    // Every recursion passes through here, so this is where depth is counted.
    void signedPower() {
        if (depth_++ > limits::formulaDepth)
            throw mistakeAt({here(), here()},
                            message("A formula can be nested at most {0} deep.", limits::formulaDepth));
        if (takeMinus()) {
            signedPower();
            emit(Operation::Negate);
        } else if (take({"+"})) {
            signedPower();
        } else {
            const std::size_t start = here();
            operand();
            exponent({start, end_});
        }
        --depth_;
    }

    void exponent(TextSpan base) {
        if (take({"^", "**"})) {
            const std::size_t start = here();
            signedPower();
            if (isAtFactor() && !endsClearly(base, start))
                refuseReach(base.start, start);
        } else if (const auto raised = leadingSuperscript(rest_)) {
            const std::size_t start = here();
            advance(raised->length);
            emitNumber(raised->value, start);
        } else {
            return;
        }
        emit(Operation::Power, {base.start, end_});
    }

    /// Of the exponent just read, when a factor follows: x^2 y and x^2(1 - x) are clear, x^2y and e^r t are not.
    bool endsClearly(TextSpan base, std::size_t start) const {
        if (startsWithBracket(text_.substr(start)))
            return true;
        if (text_.substr(base.start, base.end - base.start) == "e" || terms_.back().operation == Operation::Negate)
            return false;
        return here() > end_ || (terms_.back().operation == Operation::Number && startsWithBracket(rest_));
    }

    void operand() {
        const std::size_t start = here();
        if (startsWithBracket(rest_)) {
            advance(1);
            expression();
            close(start);
        } else if (startsWithDigits(rest_)) {
            number();
        } else if (const auto timed = clock_ == Clock::Discrete ? timedNameAt(text_, start) : std::nullopt) {
            timedName(*timed);
        } else if (const std::size_t length = nameLength(rest_)) {
            nameOrCall(length);
        } else if (const auto fraction = leadingFraction(rest_)) {
            advance(fraction->length);
            emitNumber(fraction->value, start);
        } else if (rest_.starts_with(nameQuote)) {
            quotedName();
        } else if (take({"√"}) && startsWithBracket(rest_)) {
            call(Operation::Sqrt, {start, end_});
        } else {
            throw missingOperand(text_, start);
        }
    }

    void close(std::size_t opened) {
        if (rest_.empty())
            throw mistakeAt({opened, opened + 1}, message("The bracket that opens {0} is never closed.",
                                                          inQuotes(trimmed(text_.substr(opened)))));
        if (rest_[0] != closingBracketOf(text_[opened]))
            throw strayText(text_, here());
        advance(1);
    }

    void number() {
        const std::size_t start = here();
        double value = 0;
        const auto [end, problem] = readDouble(rest_, value);
        const std::string_view digits = rest_.substr(0, end - rest_.data());
        if (problem != std::errc())
            throw mistakeAt({start, start + digits.size()},
                            message("{0} is outside the range of numbers.", inQuotes(digits)));
        advance(digits.size());
        if (take({"%"})) {
            value = parseLoneNumber(std::string(digits) + "e-2").value_or(value / 100); // 7% is 0.07 to the last digit
        } else if (const auto fraction = leadingFraction(rest_); fraction && isDigits(digits)) {
            value += fraction->value;
            advance(fraction->length);
        } else {
            refuseBrokenPowerOfTen({start, end_});
        }
        emitNumber(value, start);
    }

    /// 2e, 2e-x and 3x10^4 would read as products, but may not be meant so.
    void refuseBrokenPowerOfTen(TextSpan digits) const {
        const std::string_view name = rest_.substr(0, nameLength(rest_));
        if (!isOneOf(name, {"e", "E", "x10"}))
            return;
        std::string_view after = rest_.substr(name.size());
        const bool raised =
            trimmed(after).starts_with('^') || trimmed(after).starts_with("**") || leadingSuperscript(after);
        if (name == "x10" && raised)
            throw mistakeAt({here(), here() + 1}, message("The letter x does not multiply. Write * or ×."),
                            {{message("Write * for it"), spliced(text_, {{here(), 1, "*"}})}});
        if (here() == digits.end && (name == "e" ? !raised : name == "E" && takePrefix(after, {"-", "−", "+"})))
            throw unfinishedExponent(text_, digits);
    }

    void quotedName() {
        const TextSpan name{here() + 1, here() + 1 + nameLength(rest_.substr(1))};
        if (name.end == name.start || !text_.substr(name.end).starts_with(nameQuote))
            throw mistakeAt({here(), name.end}, message("A ` must stand on both sides of one name, as in `aB`."));
        advance(name.end + 1 - here());
        emit(Operation::Name, name, Notation::Quoted);
    }

    void timedName(const TimedName& name) {
        if (name.side == TimedName::Later)
            throw mistakeAt({name.start, name.end},
                            message("{0} is not known yet when a step is worked out. Write its formula in its place.",
                                    inQuotes(text_.substr(name.start, name.end - name.start))));
        advance(name.end - name.start);
        emit(Operation::Name, {name.start, name.nameEnd}, Notation::Timed);
        if (name.side == TimedName::Now)
            return;
        const auto first = static_cast<std::size_t>(name.steps.data() - text_.data());
        emit(isDigits(name.steps) ? Operation::Number : Operation::Name, {first, first + name.steps.size()});
        if (isDigits(name.steps))
            terms_.back().number = parseLoneNumber(name.steps).value_or(HUGE_VAL);
        emit(Operation::Lag, {name.start, name.end});
    }

    void nameOrCall(std::size_t length) {
        const std::string_view name = rest_.substr(0, length);
        const TextSpan span{here(), here() + length};
        advance(length);
        if (!startsWithBracket(rest_)) {
            if (isAtFactor() && functionNamed(name))
                throw mistakeAt(span,
                                message("{0} is a function. Put brackets around what it acts on.", inQuotes(name)));
            emit(Operation::Name, span);
        } else if (const auto function = functionNamed(name)) {
            call(*function, span);
        } else if (const std::string small = lowercase(name); functionNamed(small)) {
            throw mistakeAt(span, message("Functions are written in small letters. Did you mean {0}?", inQuotes(small)),
                            {{small, spliced(text_, {{span.start, length, small}})}});
        } else if (isFunctionElsewhere(name) || holdsArguments(bracketContents(rest_))) {
            throw mistakeAt(span, noSuchFunction(name));
        } else {
            emit(Operation::Name, span, Notation::BeforeBracket);
        }
    }

    void call(Operation function, TextSpan name) {
        const std::size_t opened = here();
        advance(1);
        int values = 0;
        do {
            expression();
            if (++values > 1 && isBinary(function))
                emit(function);
        } while (operandCount(function) > 1 && take({",", ";"}));
        close(opened);
        const std::string_view typed = text_.substr(name.start, name.end - name.start);
        if (isBinary(function) && values < 2)
            throw mistakeAt(name, message("{0} needs two values, as in {0}(x, 1).", typed));
        if (function == Operation::If && values != operandCount(function))
            throw mistakeAt(name, message("{0} needs a condition, the value when it holds and the value when it does "
                                          "not, as in {0}(t < 5, 0, 0.2).",
                                          typed));
        if (!isBinary(function))
            emit(function);
    }

    std::string_view text_;
    Clock clock_;
    /// What is left, without the spaces around it.
    std::string_view rest_;
    /// Where the last token ended.
    std::size_t end_ = 0;
    int depth_ = 0;
    std::vector<Term> terms_;
};

} // namespace

std::vector<Term> parseTerms(std::string_view text, Clock clock) {
    return Parser(text, clock).parse();
}

std::optional<double> parseLoneNumber(std::string_view text) {
    std::string_view body = trimmed(text);
    const bool isNegative = !takePrefix(body, {"+"}) && takePrefix(body, {"-", "−"});
    if (body.empty() || !(isAsciiDigit(body[0]) || body[0] == '.' || body[0] == ','))
        return std::nullopt;

    std::string digits(body);
    const std::size_t comma = digits.find(',');
    if (comma != std::string::npos) {
        digits[comma] = '.';
        if (digits.ends_with('%'))
            digits = fmt::format("{}.{}e-2", trimmed(body.substr(0, comma)),
                                 trimmed(body.substr(comma + 1, body.size() - comma - 2)));
    }
    double value = 0;
    const auto [end, problem] = readDouble(digits, value);
    if (problem != std::errc() || end != digits.data() + digits.size())
        return std::nullopt;
    const bool groupsThousands = comma >= 1 && comma <= 3 && body[0] != '0' && body.size() == comma + 4 &&
                                 std::all_of(body.begin() + comma + 1, body.end(), isAsciiDigit);
    if (groupsThousands) {
        const std::string thousands = std::string(body).erase(comma, 1);
        throw FormulaError(message("{0} could be {1} or {2}. Which do you mean? Write it without the comma.",
                                   inQuotes(body), verbatim(exactText(value)), thousands),
                           0, static_cast<int>(text.size()));
    }
    return value == 0 ? 0 : isNegative ? -value : value;
}

} // namespace instar
