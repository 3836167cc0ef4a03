#include "core/base/message.h"

#include <gtest/gtest.h>

namespace instar {
namespace {

TEST(Message, PlacesItsArgumentsInAnyOrderAndRoundsNumbers) {
    EXPECT_EQ(message("{1} is {0}, in row {2}.", 2.0 / 3, "s", 12), "s is 0.6667, in row 12.");
}

TEST(Message, TakesBracesInAnArgumentAsText) {
    EXPECT_EQ(message("There is no stage {0}.", "{1}{"), "There is no stage {1}{.");
}

TEST(Message, ChoosesTheSentenceByTheCount) {
    const auto rows = [](int count) { return countedMessage(count, "{1} has one row.", "{1} has {0} rows.", "A"); };
    EXPECT_EQ(rows(1), "A has one row.");
    EXPECT_EQ(rows(0), "A has 0 rows.");
    EXPECT_EQ(rows(2), "A has 2 rows.");
}

TEST(Message, JoinsSentencesAndLeavesOutEmptyOnes) {
    EXPECT_EQ(joinedSentences({"One.", didYouMean("x", {}), didYouMean("yuong", {"young"})}),
              "One. Did you mean \"young\"?");
}

} // namespace
} // namespace instar
