#include "core/base/text.h"
#include "core/base/wide.h"
#include "core/formula/heading.h"
#include "core/formula/program.h"
#include "tests/core/support.h"

#include <cmath>
#include <map>
#include <random>

namespace instar {
namespace {

/// Names that later notation could be mistaken for.
const std::map<std::string, double, std::less<>> namedValues = {
    {"x", 3},     {"y", 5},    {"r", 0.5},   {"N", 20},    {"K", 80},   {"a", 2},    {"b", 4},       {"if", 7},
    {"and", 1.5}, {"or", 2.5}, {"e3", 6},    {"λᵗ", 1.1},  {"eˣ", 1.2}, {"x₁", 1.3}, {"größe", 1.4}, {"exp", 1.6},
    {"tan", 1.7}, {"E", 1.8},  {"x10", 1.9}, {"Max", 2.1}, {"dx", 2.2}, {"dt", 2.3}, {"_k", 2.4}};

double valueOfText(std::string_view text) {
    Program program;
    const Program::Slot result = program.compile(Formula::parse(text), [&](std::string_view name) {
        const auto found = namedValues.find(name);
        return found == namedValues.end() ? std::nullopt : std::optional(program.constant(found->second));
    });
    return program.slotValues()[result];
}

std::vector<std::string> readingsOfText(std::string_view text) {
    std::vector<std::string> texts;
    try {
        Formula::parse(text);
        ADD_FAILURE() << text << " is accepted.";
    } catch (const FormulaError& error) {
        for (const FormulaReading& reading : error.readings)
            texts.push_back(reading.text);
    }
    return texts;
}

TEST(TextbookNotation, AcceptsWhatHasOneMeaning) {
    const std::map<std::string, double> expected = {{"0.1x", 0.3},
                                                    {"2(1-x)", -4},
                                                    {"(1-x)(1-y)", 8},
                                                    {"r(1 - N/K)", 0.375},
                                                    {"r N (1 - N)", -190},
                                                    {"r[1 - (x/y)²]", 0.32},
                                                    {"e^{-r x}", std::exp(-1.5)},
                                                    {"½x", 1.5},
                                                    {"1¾", 1.75},
                                                    {"6 ÷ 3 × x − 2·y", -4},
                                                    {"x⁻¹", 1.0 / 3},
                                                    {"2¹⁰", 1024},
                                                    {"a x²y", 90},
                                                    {"2e3x", 6000},
                                                    {"2e^(-x)", 2 * std::exp(-3)},
                                                    {"2exp(x)", 2 * std::exp(3)},
                                                    {"x^2 y", 45},
                                                    {"x^2(1-x)", -18},
                                                    {"r(1-x)^2", 2},
                                                    {"-2x^2", -18},
                                                    {"a x/(b + x)", 6.0 / 7},
                                                    {"x/a*b y", 30},
                                                    {"100(1.5)^a", 225},
                                                    {"√(b)x", 6},
                                                    {"0.5E", 0.9},
                                                    {"`x`y", 15}};
    for (const auto& [text, value] : expected)
        EXPECT_DOUBLE_EQ(valueOfText(text), value) << text;
}

TEST(TextbookNotation, OffersBothReadingsOfWhatHasTwo) {
    const std::map<std::string, std::vector<std::string>> expected = {
        {"1/2x", {"1/(2x)", "(1/2)x"}},
        {"y + a/b x y - 1", {"y + a/(b x y) - 1", "y + (a/b) x y - 1"}},
        {"r/K(1-x)", {"r/(K(1-x))", "(r/K)(1-x)"}},
        {"e^-0.5x", {"e^(-0.5x)", "(e^-0.5)x"}},
        {"N e^r(1-N)", {"N e^(r(1-N))", "N (e^r)(1-N)"}},
        {"x^2y", {"x^(2y)", "(x^2)y"}},
        {"2e-x", {"2*e^(-x)", "2*e-x"}},
        {"2e", {"2*e"}},
        {"(1-x)2", {"(1-x)*2", "(1-x)^2"}},
        {"3x10^4", {"3*10^4"}},
        {"1 < x < 2", {"1 < x and x < 2"}},
        {"EXP(x)", {"exp(x)"}},
        {"𝑟*𝑁", {"r*N"}}};
    for (const auto& [text, readings] : expected) {
        EXPECT_EQ(readingsOfText(text), readings);
        for (const std::string& reading : readings)
            EXPECT_NO_THROW(Formula::parse(reading)) << reading;
    }
    EXPECT_TRUE(mentions(refusalOf([] { Formula::parse("1/2x"); }), {"1/(2x)", "(1/2)x"}));
}

TEST(TextbookNotation, NeverMultipliesWhatIsNoProduct) {
    for (const char* text : {"1 000", "1 1/2", "1.2.3", "1_000", "0.5 (0.1)", "ln N", "n[1]", "N(0)", "(1-x]", "|x|"})
        EXPECT_EQ(readingsOfText(text).size(), 0) << text;
    for (const char* text : {"rand()", "tan(1-x)", "hill(x, 2)"}) {
        const std::string refusal = refusalOf([&] { Formula::parse(text); });
        EXPECT_TRUE(mentions(refusal, {"no function", "sqrt"}));
        EXPECT_FALSE(mentions(refusal, {"*"}));
    }
}

TEST(TextbookNotation, SaysWhereAMistakeIsByTheTextAroundIt) {
    EXPECT_TRUE(mentions(refusalOf([] { Formula::parse("r*x*/K"); }), {"missing between \"r*x*\" and \"/\""}));
    EXPECT_TRUE(mentions(refusalOf([] { Formula::parse("r*(1 - x"); }), {"\"(1 - x\" is never closed"}));
    EXPECT_TRUE(mentions(refusalOf([] { Formula::parse("if(x > 1, 2)"); }), {"a condition"}));
}

TEST(TextbookNotation, FindsTheVariableInAHeading) {
    for (const std::string heading : {"dB/dt = ", " d B / d t=", "B' = ", "B′(t) = ", "dB(t)/dt = "}) {
        const EquationHeading found = rateHeadingOf(heading + "r B").value_or(EquationHeading());
        EXPECT_EQ(found.name, "B") << heading;
        EXPECT_EQ(found.length, heading.size());
    }
    for (const char* text : {"dB/dt", "dB/dt == 2", "dB/dt <= 2", "dB/dx = 1", "B = 1"})
        EXPECT_FALSE(rateHeadingOf(text)) << text;
}

TEST(TextbookNotation, RenamingNeverRunsANameIntoItsNeighbour) {
    const auto renamed = [](std::string_view text, const std::string& to) {
        return Formula::parse(text)
            .renamed([&](std::string_view name) { return name == "x" ? std::optional(to) : std::nullopt; })
            .text();
    };
    EXPECT_EQ(renamed("2x(1 - x)", "N"), "2N(1 - N)");
    EXPECT_EQ(renamed("2x", "e3"), "2*e3");
    EXPECT_EQ(renamed("2x+1", "e"), "2*e+1");
    EXPECT_EQ(renamed("2x", "0"), "2*0");
    EXPECT_EQ(renamed("x(1 - y)", "exp"), "exp*(1 - y)");
    EXPECT_EQ(renamed("a x b", "or"), "a*or*b");
    EXPECT_EQ(renamed("`x`y", "b"), "b*y");
}

TEST(TextbookNotation, JoinedFormulasKeepTheMeaningOfEach) {
    const std::vector<std::string> texts = {"2x", "x/2", "1 / x", "x > 1", "0 or y", "r(1-x)", "-a b", "x²", "2E", "½"};
    for (const std::string& left : texts)
        for (const std::string& right : texts) {
            const Formula a = Formula::parse(left);
            const Formula b = Formula::parse(right);
            EXPECT_DOUBLE_EQ(valueOfText((a * b).text()), valueOfText(left) * valueOfText(right)) << (a * b).text();
            EXPECT_DOUBLE_EQ(valueOfText((a / b).text()), valueOfText(left) / valueOfText(right)) << (a / b).text();
            EXPECT_DOUBLE_EQ(valueOfText((a + b).text()), valueOfText(left) + valueOfText(right)) << (a + b).text();
        }
}

/// Writes formulas with every sign spelled out, in all the spellings of format 1, and works out each as it goes.
class ExplicitWriter {
public:
    struct Written {
        std::string text;
        double value;
    };

    Written sum(int depth) {
        Written whole = product(depth);
        while (oneIn(3)) {
            const bool plus = oneIn(2);
            const Written next = product(depth);
            whole = {whole.text + spaced(plus ? "+" : among({"-", "−", "–"})) + next.text,
                     plus ? whole.value + next.value : whole.value - next.value};
        }
        return whole;
    }

private:
    bool oneIn(unsigned count) { return random_() % count == 0; }
    std::string among(const std::vector<std::string>& texts) { return texts[random_() % texts.size()]; }
    std::string spaced(const std::string& text) { return among({"", " ", "\u00a0"}) + text + among({"", " ", "\t"}); }

    Written product(int depth) {
        Written whole = power(depth);
        while (oneIn(3)) {
            const bool times = oneIn(2);
            const Written next = power(depth);
            whole = {whole.text + spaced(times ? among({"*", "×", "·", "⋅"}) : among({"/", "÷"})) + next.text,
                     times ? whole.value * next.value : whole.value / next.value};
        }
        return whole;
    }

    Written power(int depth) {
        if (oneIn(8)) {
            const Written positive = power(depth);
            return {spaced("-") + positive.text, -positive.value};
        }
        Written base = operand(depth);
        if (oneIn(10))
            return {base.text + spaced("²"), base.value * base.value};
        if (oneIn(10))
            return {base.text + spaced("³"), std::pow(base.value, 3)};
        if (!oneIn(6))
            return base;
        const Written exponent = power(depth);
        return {base.text + spaced(among({"^", "**"})) + exponent.text,
                exponent.value == 2 ? base.value * base.value : std::pow(base.value, exponent.value)};
    }

    Written operand(int depth) {
        if (depth > 0 && oneIn(3)) {
            const Written inside = sum(depth - 1);
            if (oneIn(3))
                return {"sin" + spaced("(") + inside.text + ')', std::sin(inside.value)};
            if (oneIn(3) && !std::isnan(inside.value))
                return {"max(" + inside.text + among({",5)", "; 5)"}), std::max(inside.value, 5.0)};
            return {'(' + inside.text + ')', inside.value};
        }
        if (oneIn(2)) {
            const auto named = std::next(namedValues.begin(), static_cast<long>(random_() % namedValues.size()));
            return {named->first, named->second};
        }
        const std::vector<Written> numbers = {{"2", 2},      {"2.", 2},       {".5", 0.5},  {"2e1", 20},
                                              {"2E-1", 0.2}, {"1.5e+0", 1.5}, {"80%", 0.8}, {"7 %", 0.07}};
        return numbers[random_() % numbers.size()];
    }

    std::mt19937 random_{11};
};

TEST(TextbookNotation, LeavesEveryExplicitFormulaItsMeaning) {
    ExplicitWriter writer;
    for (int i = 0; i < 5000; ++i) {
        const auto [text, value] = writer.sum(2);
        const double found = valueOfText(text);
        ASSERT_TRUE(found == value || (std::isnan(found) && std::isnan(value))) << text;
    }
}

TEST(Conditions, AreOneOrZero) {
    const std::map<std::string, double> expected = {{"x < y", 1},
                                                    {"x <= 3", 1},
                                                    {"x ≥ 4", 0},
                                                    {"x > 3", 0},
                                                    {"x == 3", 1},
                                                    {"x != 3", 0},
                                                    {"x ≠ y", 1},
                                                    {"x<-1", 0},
                                                    {"2(x + 1 > y - 2)", 2},
                                                    {"x > 1 or y > 9 and y < 0", 1},
                                                    {"x > 1 && y > 9", 0},
                                                    {"if(x > 1, 10, 20)", 10},
                                                    {"ifelse(x > 4; 10; 20)", 20},
                                                    {"if(if > 6, if, and)", 7},
                                                    {"x < 0 and ln(-x) > 1", 0}};
    for (const auto& [text, value] : expected)
        EXPECT_EQ(valueOfText(text), value) << text;
    EXPECT_TRUE(std::isnan(valueOfText("if(ln(-x) > 1, 1, 2)")));
}

TEST(Conditions, TakeValueAndSlopeFromTheChosenBranchAlone) {
    Program program(1);
    const Program::Slot result =
        program.compile(Formula::parse("if(x > 0, x ln(x), x²)"), [](std::string_view) { return 0; });
    for (const auto& [x, value, slope] : {std::tuple(2.0, 2 * std::log(2), std::log(2) + 1), {0, 0, 0}, {-3, 9, -6}}) {
        std::vector<double> values = program.slotValues();
        std::vector<double> slopes(values.size());
        values[0] = x;
        slopes[0] = 1;
        program.evaluate(values);
        program.differentiate(values, slopes);
        EXPECT_DOUBLE_EQ(values[result], value);
        EXPECT_DOUBLE_EQ(slopes[result], slope);
    }
    std::vector<Wide> wide(program.slotValues().begin(), program.slotValues().end());
    wide[0] = -(Wide(1e300) * Wide(1e300));
    program.evaluate(wide);
    EXPECT_NEAR(wide[result].log10(), 1200, 1e-9);
}

} // namespace
} // namespace instar
