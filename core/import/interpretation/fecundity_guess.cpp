#include "core/import/interpretation/fecundity_guess.h"

namespace instar {
namespace {

/// Published rates are rounded, so shares that should add up to 1 can pass it a little.
constexpr double mostSurvival = 1.015;

double survivalFrom(const Matrix& values, int from, const std::set<Cell>& fecundity) {
    double total = 0;
    for (int to = 0; to < values.rows(); ++to)
        total += values(to, from) == 0 || fecundity.contains({from, to}) ? 0 : values(to, from);
    return total;
}

template <typename Predicate>
int countCells(const Matrix& values, const Predicate& counts) {
    int count = 0;
    for (int to = 0; to < values.rows(); ++to)
        for (int from = 0; from < values.cols(); ++from)
            count += values(to, from) != 0 && counts(from, to) ? 1 : 0;
    return count;
}

/// The top left cell is births among age classes, where nobody stays, and staying among stages.
bool firstStageBreeds(const Matrix& values) {
    const int last = values.rows() - 1;
    if (last == 0 || survivalFrom(values, 0, {}) > mostSurvival)
        return true;
    const auto breaksAgeing = [last](int from, int to) {
        return to > 0 && to != from + 1 && !(from == last && to == last && last > 1);
    };
    return countCells(values, breaksAgeing) == 0 && values(0, 1) > 0;
}

/// How many cells lie off the first row, the diagonal and the one below it.
int unusualCells(const Matrix& values) {
    return countCells(values, [](int from, int to) { return to > 0 && to != from && to != from + 1; });
}

} // namespace

std::set<Cell> guessFecundity(const Matrix& values) {
    std::set<Cell> fecundity;
    for (int from = 0; from < values.cols(); ++from) {
        // A stage with more than one offspring in a later row, like flowering teasel, seeds all the rows above it.
        bool recruitsWidely = false;
        for (int to = 1; to < from; ++to)
            recruitsWidely = recruitsWidely || values(to, from) > 1;
        for (int to = 0; to < values.rows(); ++to)
            if (values(to, from) > 1 || (values(to, from) > 0 && to < from && (to == 0 || recruitsWidely)))
                fecundity.insert({from, to});
        double survival = survivalFrom(values, from, fecundity);
        for (int to = 1; to < from && survival > mostSurvival; ++to)
            if (values(to, from) > 0 && fecundity.insert({from, to}).second)
                survival -= values(to, from);
    }
    if (values.rows() > 0 && values(0, 0) > 0 && firstStageBreeds(values))
        fecundity.insert({0, 0});
    return fecundity;
}

bool guessTransposed(const Matrix& values) {
    // Only offspring can number more than 1, and they go back to earlier stages.
    const int forward = countCells(values, [&](int from, int to) { return to > from && values(to, from) > 1; });
    const int back = countCells(values, [&](int from, int to) { return to < from && values(to, from) > 1; });
    if (forward != back)
        return forward > back;
    return unusualCells(values) > 2 * unusualCells(values.transpose());
}

std::optional<int> stageWithExcessSurvival(const Matrix& values, const std::set<Cell>& fecundity) {
    for (int from = 0; from < values.cols(); ++from)
        if (survivalFrom(values, from, fecundity) > mostSurvival)
            return from;
    return std::nullopt;
}

} // namespace instar
