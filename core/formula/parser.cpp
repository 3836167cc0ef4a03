#include "core/formula/parser.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace instar {
namespace {

struct Function {
    std::string_view name;
    Operation operation;
};
constexpr std::array<Function, 10> functions = {{{"exp", Operation::Exp},
                                                 {"ln", Operation::Log},
                                                 {"log", Operation::Log},
                                                 {"log10", Operation::Log10},
                                                 {"sqrt", Operation::Sqrt},
                                                 {"abs", Operation::Abs},
                                                 {"min", Operation::Min},
                                                 {"max", Operation::Max},
                                                 {"sin", Operation::Sin},
                                                 {"cos", Operation::Cos}}};

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

struct Character {
    char32_t code = 0;
    std::size_t length = 1;
};

Character firstCharacter(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0xC0)
        return {lead < 0x80 ? char32_t{lead} : U'\0', 1};
    const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    char32_t code = lead & (0x7FU >> length);
    for (std::size_t i = 1; i < length; ++i) {
        if (i >= text.size() || (static_cast<unsigned char>(text[i]) & 0xC0U) != 0x80U)
            return {};
        code = (code << 6U) | (static_cast<unsigned char>(text[i]) & 0x3FU);
    }
    return {code, length};
}

/// Letters of any script, but none of the blocks that hold punctuation, operators and spaces.
bool isLetter(char32_t code) {
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || code == '_' || code == U'µ' ||
           (code >= 0xC0 && code < 0x2000 && code != U'×' && code != U'÷') || (code >= 0x3040 && code < 0xD800);
}

class Parser {
public:
    explicit Parser(std::string_view text) : text_(text), rest_(trimmed(text)) {}

    std::vector<Term> parse() {
        if (trimmed(text_).empty())
            throw FormulaError(message("The formula is empty."), 0, 0);
        expression();
        if (!rest().empty())
            unexpected();
        return std::move(terms_);
    }

private:
    /// What is left, after any spaces.
    std::string_view rest() {
        // Trimming afresh at every call would make long formulas slow.
        if (const char* here = text_.data() + position_; !rest_.empty() && here > rest_.data()) {
            rest_.remove_prefix(here - rest_.data());
            while (rest_.starts_with(' '))
                rest_.remove_prefix(1);
            if (!rest_.empty() && (rest_[0] < '!' || rest_[0] > '~'))
                rest_ = trimmed(rest_);
        }
        position_ = rest_.empty() ? text_.size() : rest_.data() - text_.data();
        return rest_;
    }

    bool take(std::initializer_list<std::string_view> spellings) {
        const std::string_view left = rest();
        for (const std::string_view spelling : spellings)
            if (!left.empty() && left[0] == spelling[0] && left.starts_with(spelling)) {
                position_ += spelling.size();
                return true;
            }
        return false;
    }

    [[noreturn]] void fail(const std::string& sentence, std::size_t start, std::size_t length) const {
        throw FormulaError(sentence, static_cast<int>(start), static_cast<int>(length));
    }

    [[noreturn]] void unexpected() {
        const std::string_view left = rest();
        const std::string_view token = left.substr(0, std::max(nameLength(left), firstCharacter(left).length));
        const int place = characterCount(text_.substr(0, position_)) + 1;
        std::string sentence;
        if (left[0] == ',')
            sentence =
                message("Inside a formula, write decimals with a point. There is a comma at character {0}.", place);
        else if (left[0] == ')')
            sentence = message("Nothing opens the \")\" at character {0}.", place);
        else if (nameLength(left) > 0 || isDigit(left[0]) || left[0] == '(')
            sentence = message("An operator such as * is missing before {0} at character {1}.", inQuotes(token), place);
        else
            sentence = message("Unexpected {0} at character {1}.", inQuotes(token), place);
        fail(sentence, position_, token.size());
    }

    void emit(Operation operation) { terms_.push_back({.operation = operation}); }

    void expression() {
        product();
        while (true) {
            const bool plus = take({"+"});
            if (!plus && !take({"-", "−", "–"}))
                return;
            product();
            emit(plus ? Operation::Add : Operation::Subtract);
        }
    }

    void product() {
        signedPower();
        while (true) {
            const bool times = take({"*", "×", "·", "⋅"});
            if (!times && !take({"/", "÷"}))
                return;
            signedPower();
            emit(times ? Operation::Multiply : Operation::Divide);
        }
    }

    // Every recursion passes through here, so this is where depth is counted.
    void signedPower() {
        if (depth_++ > limits::formulaDepth)
            fail(message("A formula can be nested at most {0} deep.", limits::formulaDepth), position_, 0);
        if (take({"-", "−", "–"})) {
            signedPower();
            emit(Operation::Negate);
        } else if (take({"+"})) {
            signedPower();
        } else {
            operand();
            exponent();
        }
        --depth_;
    }

    void exponent() {
        if (take({"^", "**"}))
            signedPower();
        else if (take({"²"}))
            terms_.push_back({.number = 2});
        else if (take({"³"}))
            terms_.push_back({.number = 3});
        else
            return;
        emit(Operation::Power);
    }

    void operand() {
        const std::string_view left = rest();
        const std::size_t start = position_;
        if (left.empty())
            fail(message("The formula ends where a number or a name should follow."), start, 0);
        if (take({"("})) {
            expression();
            close(start);
        } else if (isDigit(left[0]) || (left[0] == '.' && left.size() > 1 && isDigit(left[1]))) {
            number(left);
        } else if (const std::size_t length = nameLength(left)) {
            position_ += length;
            if (take({"("}))
                call(left.substr(0, length), start);
            else
                terms_.push_back({Operation::Name, static_cast<int>(start), static_cast<int>(length)});
        } else {
            const std::string_view found = left.substr(0, firstCharacter(left).length);
            fail(message("A number or a name should stand at character {0}, not {1}.",
                         characterCount(text_.substr(0, start)) + 1, inQuotes(found)),
                 start, found.size());
        }
    }

    void close(std::size_t opened) {
        if (rest().empty())
            fail(message("A \"(\" is never closed."), opened, 1);
        if (!take({")"}))
            unexpected();
    }

    void number(std::string_view left) {
        double value = 0;
        const auto [end, problem] = std::from_chars(left.data(), left.data() + left.size(), value);
        const std::string_view digits = left.substr(0, end - left.data());
        if (problem != std::errc())
            fail(message("{0} is outside the range of numbers.", inQuotes(digits)), position_, digits.size());
        position_ += digits.size();
        if (take({"%"}))
            value = parseLoneNumber(std::string(digits) + "e-2").value_or(value / 100); // 7% is 0.07 to the last digit
        terms_.push_back({.number = value});
    }

    void call(std::string_view name, std::size_t start) {
        const auto function = std::find_if(functions.begin(), functions.end(),
                                           [name](const Function& known) { return known.name == name; });
        if (function == functions.end()) {
            std::vector<std::string> known;
            known.reserve(functions.size());
            for (const Function& each : functions)
                known.emplace_back(each.name);
            const std::string hint = didYouMean(name, known);
            fail(joinedSentences({message("{0} is not a function.", inQuotes(name)),
                                  hint.empty() ? message("To multiply, write {0}*(…).", name) : hint}),
                 start, name.size());
        }
        const std::size_t opened = position_ - 1;
        expression();
        if (isBinary(function->operation)) {
            if (!take({",", ";"}))
                fail(message("{0} needs two values, as in {0}(x, 1).", name), start, name.size());
            do {
                expression();
                emit(function->operation);
            } while (take({",", ";"}));
        } else {
            emit(function->operation);
        }
        close(opened);
    }

    std::string_view text_;
    std::string_view rest_;
    std::size_t position_ = 0;
    int depth_ = 0;
    std::vector<Term> terms_;
};

} // namespace

std::vector<Term> parseTerms(std::string_view text) {
    return Parser(text).parse();
}

std::optional<double> parseLoneNumber(std::string_view text) {
    std::string_view body = trimmed(text);
    double sign = 1;
    for (const std::string_view prefix : {"-", "−", "+"})
        if (body.starts_with(prefix)) {
            body.remove_prefix(prefix.size());
            sign = prefix == "+" ? 1 : -1;
            break;
        }
    if (body.empty() || !(isDigit(body[0]) || body[0] == '.' || body[0] == ','))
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
    const auto [end, problem] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (problem != std::errc() || end != digits.data() + digits.size())
        return std::nullopt;
    const bool groupsThousands = comma >= 1 && comma <= 3 && body[0] != '0' && body.size() == comma + 4 &&
                                 std::all_of(body.begin() + comma + 1, body.end(), isDigit);
    if (groupsThousands) {
        const std::string thousands = std::string(body).erase(comma, 1);
        throw FormulaError(message("{0} could be {1} or {2}. Which do you mean? Write it without the comma.",
                                   inQuotes(body), exactText(value), thousands),
                           0, static_cast<int>(text.size()));
    }
    return value == 0 ? 0 : sign * value;
}

std::size_t nameLength(std::string_view text) {
    std::size_t length = 0;
    while (length < text.size()) {
        const Character next = firstCharacter(text.substr(length));
        const bool isDigitOrSubscript = isDigit(text[length]) || (next.code >= U'₀' && next.code <= U'₉');
        if (!isLetter(next.code) && !(length > 0 && isDigitOrSubscript))
            break;
        length += next.length;
    }
    return length;
}

} // namespace instar
