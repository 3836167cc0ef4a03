#include "core/base/text.h"
#include "core/base/wide.h"
#include "core/formula/program.h"
#include "tests/core/support.h"

#include <cmath>
#include <numbers>

namespace instar {
namespace {

std::pair<double, double> valueAndSlope(std::string_view text, double x) {
    Program program(1);
    const Program::Slot result = program.compile(
        Formula::parse(text), [](std::string_view name) { return name == "x" ? std::optional(0) : std::nullopt; });
    std::vector<double> values = program.slotValues();
    std::vector<double> slopes(values.size());
    values[0] = x;
    slopes[0] = 1;
    program.evaluate(values);
    program.differentiate(values, slopes);
    return {values[result], slopes[result]};
}

TEST(Formula, AQuotedNameDoesNotRunIntoAWordWhenItIsRenamed) {
    const auto toX = [](std::string_view) { return std::optional<std::string>("x"); };
    EXPECT_EQ(Formula::parse("`a`and`b`").renamed(toX).text(), "x and x");
}

TEST(Formula, FollowsTheRulesOfArithmetic) {
    EXPECT_EQ(parseNumber("-2^2"), -4);
    EXPECT_EQ(parseNumber("2^3^2"), 512);
    EXPECT_EQ(parseNumber("2^-1"), 0.5);
    EXPECT_EQ(parseNumber("1 - 2 - 3"), -4);
    EXPECT_EQ(parseNumber("12 / 2 / 3"), 2);
    EXPECT_EQ(parseNumber("2 × (3 − 1)²"), 8);
    EXPECT_EQ(parseNumber("max(1, 5, 3) + min(2, 7)"), 7);
    EXPECT_DOUBLE_EQ(parseNumber("log(e^2) + log10(1000)"), 5);
    EXPECT_DOUBLE_EQ(parseNumber("cos(pi)"), -1);
}

TEST(Formula, ReadsNumbersAsPeopleWriteThem) {
    EXPECT_EQ(parseNumber("80%"), 0.8);
    EXPECT_EQ(parseNumber("7 %"), 0.07);
    EXPECT_EQ(parseNumber("12,5%"), 0.125);
    EXPECT_EQ(parseNumber("0,8"), 0.8);
    EXPECT_EQ(parseNumber("0,125"), 0.125);
    EXPECT_EQ(parseNumber(" .5e-3 "), 0.0005);
    EXPECT_EQ(parseNumber("5/6"), 5.0 / 6);
}

TEST(Formula, AsksAboutAnAmbiguousComma) {
    EXPECT_TRUE(mentions(refusalOf([] { parseNumber("2,000"); }), {"2 or 2000"}));
    EXPECT_TRUE(mentions(refusalOf([] { Formula::parse("0,8 * s"); }), {"point"}));
}

TEST(Formula, PointsAtItsMistake) {
    for (const auto& [text, offset] :
         {std::pair{"2 * * s", 4}, {"1/3x", 0}, {"(1 + 2", 0}, {"s + foo(2)", 4}, {"1 +", 3}}) {
        try {
            Formula::parse(text);
            ADD_FAILURE() << text;
        } catch (const FormulaError& error) {
            EXPECT_EQ(error.offset, offset) << text;
        }
    }
}

TEST(Formula, NamesTheLimitThatItPasses) {
    const auto nested = [](int depth) { return std::string(depth, '(') + '1' + std::string(depth, ')'); };
    EXPECT_EQ(parseNumber(nested(100)), 1);
    EXPECT_TRUE(mentions(refusalOf([&] { Formula::parse(nested(101)); }), {"100"}));
    EXPECT_TRUE(mentions(refusalOf([] { Formula::parse(std::string(2001, 'x')); }), {"2000"}));
}

TEST(Formula, RenamesWholeNamesAndKeepsTheRest) {
    const Formula renamed = Formula::parse("α*exp( s )/ss + s").renamed([](std::string_view name) {
        return name == "s" ? std::optional<std::string>("p") : std::nullopt;
    });
    EXPECT_EQ(renamed.text(), "α*exp( p )/ss + p");
    EXPECT_EQ(renamed.names(), (std::vector<std::string>{"α", "p", "ss"}));
}

TEST(Formula, HasExactDerivatives) {
    EXPECT_DOUBLE_EQ(valueAndSlope("x^3 - 2*x", 2).second, 10);
    EXPECT_DOUBLE_EQ(valueAndSlope("x / (1 + x)", 3).second, 1.0 / 16);
    EXPECT_DOUBLE_EQ(valueAndSlope("2^x", 3).second, 8 * std::numbers::ln2);
    EXPECT_DOUBLE_EQ(valueAndSlope("exp(-x) * sin(x)", 1).second, std::exp(-1) * (std::cos(1) - std::sin(1)));
    EXPECT_DOUBLE_EQ(valueAndSlope("ln(x) + sqrt(x) + abs(-x)", 4).second, 1.5);
    EXPECT_EQ(valueAndSlope("x * sqrt(x)", 0).second, 0);
}

TEST(Wide, GoesBeyondTheRangeOfADouble) {
    Wide huge = 1;
    for (int i = 0; i < 5000; ++i)
        huge = huge + huge;
    EXPECT_NEAR(huge.log10(), 5000 * std::log10(2), 1e-9);
    EXPECT_TRUE(exactText(huge).starts_with("1.4124670321"));
    EXPECT_TRUE(exactText(huge).ends_with("e+1505"));
    EXPECT_EQ((huge / (huge * 4)).toDouble(), 0.25);
    EXPECT_NEAR(log(exp(Wide(-1e5))).toDouble(), -1e5, 1e-8);
    EXPECT_TRUE(1 / huge < Wide(1e-300));
}

} // namespace
} // namespace instar
