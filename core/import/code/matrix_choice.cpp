#include "core/import/code/matrix_choice.h"

#include "core/base/limits.h"
#include "core/base/mapped.h"
#include "core/base/message.h"
#include "core/import/code/code_tables.h"
#include "core/import/code/values/arithmetic.h"
#include "core/import/code/values/budget.h"
#include "core/import/interpretation/fecundity_guess.h"
#include "core/import/interpretation/matrix_layout.h"
#include "core/import/tables/grid.h"

#include <cmath>

namespace instar::script {
namespace {

/// What the script does with a matrix, the likeliest to mark its model last.
enum class Standing { Table, Unused, UsedButUnlikely, UsedButUnknown, FirstOfChanging, BeforeChanging, Used };

/// Later parts count only where the earlier are equal.
using Rank = std::pair<Standing, std::vector<int>>;

struct Candidate {
    const Following* following = nullptr;
    Rank rank;
    std::variant<Sighting, Mixture> found;
};

Matrix numbersOf(const Array& array) {
    Matrix values(array.shape[0], array.shape[1]);
    for (int i = 0; i < array.size(); ++i)
        values(i % array.shape[0], i / array.shape[0]) = array[i].value;
    return values;
}

/// It is not a table for results, an identity or a Jacobian.
bool mayBeRates(const Array& array) {
    const Matrix values = numbersOf(array);
    return values.allFinite() && values.minCoeff() >= 0 && !values.isDiagonal(0);
}

/// As survival or fecundity alone is.
bool isOneWay(const Array& array) {
    return numbersOf(array).isLowerTriangular(0) || numbersOf(array).isUpperTriangular(0);
}

/// For practice in multiplying: most of its cells could not be survival.
bool isExercise(const Array& array) {
    const Matrix survival = numbersOf(array).bottomRows(array.shape[0] - 1);
    return 2 * (survival.array() > 1).count() > survival.size();
}

bool isLikely(const Array& array) {
    return array.shape[0] <= limits::stages && mayBeRates(array) &&
           (looksLikeLifeCycle(numbersOf(array)) || looksLikeLifeCycle(numbersOf(array).transpose()));
}

class Chooser {
public:
    explicit Chooser(const Following& following) : following_(following), sightings_(following.sightings()) {}

    void addCandidates(std::vector<Candidate>& all) {
        for (const auto& [mixture, draw] : following_.mixtures)
            addMixture(mixture, draw, all);
        if (const std::size_t before = all.size(); addCycle(all), all.size() == before)
            addWholeStep(all);
        for (const Sighting& seen : sightings_.matrices)
            for (const Value& term : isOffered(seen) ? seen.terms : Values())
                terms_.insert(sightings_.find(term));
        for (const Sighting& seen : sightings_.matrices)
            if (isOffered(seen) && (seen.use || !terms_.contains(&seen)))
                all.push_back({&following_, rankOf(seen), withLoopOf(seen)});
    }

private:
    /// It stood ready before a loop that went on to use changed copies of it.
    int changingLoopAfter(const Sighting& seen) const {
        for (const auto& [loop, line] : sightings_.changingLoops)
            for (const Sighting& first : sightings_.matrices)
                if (first.changingLoop == loop && seen.loops.contains(loop) && !seen.use &&
                    (usualnessOf(seen.label.name) > 0 || mentions(*sightings_.loopCode.at(loop), seen.label.name)) &&
                    first.label.name != seen.label.name && seen.value.array() && first.value.array() &&
                    first.value.array()->shape == seen.value.array()->shape && !terms_.contains(&seen) &&
                    isLikely(*seen.value.array()))
                    return loop;
        return 0;
    }

    Sighting withLoopOf(const Sighting& own) const {
        Sighting seen = own;
        const int loop = changingLoopAfter(own);
        for (const Sighting& first : sightings_.matrices)
            if (loop > 0 && first.changingLoop == loop && seen.start.isAbsent())
                seen.start = first.start;
        seen.changingLoop = loop > 0 ? loop : seen.changingLoop;
        return seen;
    }

    bool isOffered(const Sighting& seen) const {
        // Such as the next-generation matrix, of a script that has the whole matrix too.
        const auto isWhole = [](const Sighting& other) {
            return other.value.array() &&
                   (other.use || (other.isHeld && (!other.terms.empty() || usualnessOf(other.label.name) > 0)));
        };
        if (seen.isTurned || (seen.value.unknown() && seen.value.unknown()->doubt.cause == Cause::Analysis &&
                              usualnessOf(seen.label.name) == 0 && std::ranges::any_of(sightings_.matrices, isWhole)))
            return false;
        if (const Unknown* unknown = seen.value.unknown())
            return !explained_.contains(unknown->doubt.node) &&
                   (seen.use || seen.isHeld ||
                    (seen.isShown && !unknown->isForeign && unknown->doubt.cause != Cause::Analysis));
        if (seen.use || changingLoopAfter(seen) > 0)
            return true;
        if (!seen.value.array())
            return seen.isHeld || seen.isShown || seen.isLocal;
        const bool isNamed = !seen.label.name.empty();
        const auto isModel = [](const Sighting& other) {
            return other.use && other.value.array() && isLikely(*other.value.array());
        };
        const bool mayBePart = isOneWay(*seen.value.array()) && !sightings_.sources.contains(seen.label.name);
        if ((namesStart(seen.label.name) && !isLikely(*seen.value.array())) ||
            (!isLikely(*seen.value.array()) && !mayBePart && std::ranges::any_of(sightings_.matrices, isModel)))
            return false;
        // What is only printed, such as t(A), is a model only if nothing has a name.
        if (!isNamed && !seen.isLocal)
            return seen.isShown && std::ranges::none_of(sightings_.matrices, [](const Sighting& other) {
                       return other.isHeld && other.value.array();
                   });
        if (seen.isHeld)
            return (!seen.isPower || usualnessOf(seen.label.name) > 0) &&
                   !sightings_.projectedNames.contains(seen.label.name);
        // One that a loop went on to change can still be asked for.
        return (seen.isReplaced || seen.isLocal || seen.isShown || (isSpoilt(seen) && !seen.loops.empty())) &&
               isLikely(*seen.value.array());
    }

    bool isSpoilt(const Sighting& seen) const {
        return std::ranges::any_of(sightings_.matrices, [&seen](const Sighting& other) {
            return (other.value.unknown() || other.changingLoop > 0) && other.use &&
                   other.label.name == seen.label.name;
        });
    }

    Rank rankOf(const Sighting& seen) const {
        const Array* array = seen.value.array();
        if (seen.value.list())
            return {Standing::Table, {-seen.label.line}};
        if (seen.use) {
            const bool isFirstOfMany = seen.changingLoop > 0 && !seen.loops.contains(seen.changingLoop);
            return {!array ? Standing::UsedButUnknown
                    : !mayBeRates(*array) || isExercise(*array) || (terms_.contains(&seen) && isOneWay(*array))
                        ? Standing::UsedButUnlikely
                    : isFirstOfMany ? Standing::FirstOfChanging
                                    : Standing::Used,
                    {-2 * *seen.use}};
        }
        const int usualness = usualnessOf(seen.label.name);
        const auto hasItsName = [&seen](const Sighting& other) {
            return other.isHeld && other.label.name == seen.label.name;
        };
        const bool isCurrent =
            seen.isHeld || (seen.isShownLast && std::ranges::none_of(sightings_.matrices, hasItsName));
        const std::vector<bool> marks = {!array || usualness > 0 || mayBeRates(*array),
                                         !seen.label.name.empty(),
                                         isCurrent,
                                         isCurrent && seen.isShownLast,
                                         usualness == 2,
                                         usualness == 1,
                                         !sightings_.sources.contains(seen.label.name),
                                         !array || isLikely(*array),
                                         seen.isShown};
        std::vector<int> order(marks.begin(), marks.end());
        order.push_back(-seen.label.line);
        return {changingLoopAfter(seen) > 0               ? Standing::BeforeChanging
                : array && !marks[0] && !seen.isShownLast ? Standing::Table
                                                          : Standing::Unused,
                order};
    }

    /// It goes before its own matrices, which a script will often analyse first.
    void addMixture(const Mixture& mixture, const Node* draw, std::vector<Candidate>& all) {
        int use = mixture.use;
        for (const Value& matrix : mixture.matrices) {
            if (!matrix.array() || !matrix.array()->isSquare() ||
                matrix.array()->shape != mixture.matrices[0].array()->shape)
                return;
            if (const Sighting* seen = sightings_.find(matrix); seen && seen->use)
                use = std::min(use, *seen->use);
        }
        const auto isShare = [](double weight) { return weight >= 0 && std::isfinite(weight); };
        if (mixture.matrices.size() < 2 || mixture.matrices.size() > limits::environments ||
            (!mixture.weights.empty() &&
             (mixture.weights.size() != mixture.matrices.size() || !std::ranges::all_of(mixture.weights, isShare) ||
              std::ranges::max(mixture.weights) == 0)))
            return;
        explained_.insert(draw);
        all.push_back({&following_, {Standing::Used, {1 - 2 * use}}, mixture});
    }

    /// Matrices that the first run takes in turn: seasons, if one turn of its loop has them all, or else years.
    void addCycle(std::vector<Candidate>& all) {
        const std::vector<Sightings::Step>& run = sightings_.firstRun;
        const auto isOneTurn = [&run](std::size_t length) {
            return run[0].site.loop > 0 ? run[length - 1].site.turn == run[0].site.turn
                                        : run[length - 1].site.node->line == run[0].site.node->line;
        };
        const auto repeatsAfter = [&run](std::size_t length) {
            return std::equal(run.begin() + static_cast<std::ptrdiff_t>(length), run.end(), run.begin(),
                              [](const auto& a, const auto& b) { return a.matrix == b.matrix; });
        };
        std::size_t length = 1;
        while (length < run.size() && !repeatsAfter(length))
            ++length;
        if (length < 2 || (2 * length > run.size() && !isOneTurn(length)))
            return;
        const Sighting& first = sightings_.matrices[run[0].matrix];
        Mixture cycle{.start = first.start, .line = run[0].site.node->line, .use = first.use.value_or(0)};
        std::vector<std::string> names;
        for (std::size_t i = 0; i < length; ++i) {
            const Sighting& seen = sightings_.matrices[run[i].matrix];
            if (!seen.value.array() || seen.changingLoop > 0)
                return;
            cycle.matrices.push_back(seen.value);
            names.insert(names.begin(), seen.label.name);
        }
        if (!isOneTurn(length))
            return addMixture(cycle, nullptr, all);
        Array whole = *cycle.matrices[0].array();
        for (std::size_t i = 1; i < length; ++i)
            whole = product(*cycle.matrices[i].array(), whole);
        const Sighting year{.value = whole,
                            .label = {joined(names, " × "), cycle.line},
                            .use = cycle.use,
                            .isAnalysed = true,
                            .start = cycle.start};
        all.push_back({&following_, {Standing::Used, {1 - 2 * cycle.use}}, year});
    }

    void addWholeStep(std::vector<Candidate>& all) const {
        const WholeStep& step = sightings_.wholeStep;
        if (!step.matrix || sightings_.firstRun.empty())
            return;
        const Sighting& first = sightings_.matrices[sightings_.firstRun[0].matrix];
        const int use = first.use.value_or(0);
        all.push_back({&following_,
                       {Standing::Used, {1 - 2 * use}},
                       Sighting{.value = *step.matrix,
                                .label = {"", step.site->line},
                                .use = use,
                                .isAnalysed = true,
                                .start = first.start}});
    }

    const Following& following_;
    const Sightings& sightings_;
    std::set<const Node*> explained_;
    std::set<const Sighting*> terms_;
};

std::string refusalOf(const Sighting& seen, const Document& document) {
    const Doubt& doubt = seen.value.unknown()->doubt;
    return joinedSentences({document.about(doubt.node->line, sentenceFor(doubt)),
                            seen.label.name.empty()
                                ? message("So the matrix at {0} is not known.", document.placeOf(seen.label.line))
                                : message("So the matrix {0} is not known.",
                                          namedPlace(seen.label.name, document.placeOf(seen.label.line))),
                            doubt.cause == Cause::NotFollowed || doubt.cause == Cause::File ||
                                    doubt.cause == Cause::Analysis || doubt.cause >= Cause::TooLong
                                ? message("Print it, and paste what is printed.")
                                : ""});
}

void addRest(const Following& following, Sliders& sliders, CodeContents& contents) {
    const Document& document = contents.document;
    Values vectors = following.sightings().vectors;
    std::erase_if(vectors, isText);
    std::ranges::stable_sort(vectors, {}, [](const Value& vector) { return vector.label->line; });
    for (const Value& vector : vectors)
        contents.vectors.push_back(TableMaker(following, document, sliders).vectorOf(vector));
    if (const auto problem = following.problem())
        contents.lastProblem = document.about(problem->first, problem->second);
    for (const int line : following.printed)
        contents.warnings.push_back(document.about(
            line, message("This value was taken from what the code printed, to the digits shown there.")));
}

} // namespace

void describeFollowed(const std::vector<std::unique_ptr<Following>>& followed, CodeContents& contents) try {
    std::vector<Candidate> candidates;
    for (const std::unique_ptr<Following>& following : followed)
        Chooser(*following).addCandidates(candidates);
    std::vector<Candidate*> ranked;
    ranked.reserve(candidates.size());
    for (Candidate& candidate : candidates)
        ranked.push_back(&candidate);
    std::ranges::stable_sort(ranked, std::greater(), &Candidate::rank);
    Sliders sliders;
    for (const Candidate* candidate : ranked)
        if (const auto* seen = std::get_if<Sighting>(&candidate->found); seen && seen->value.array())
            sliders.survey(*seen->value.array());
    // The likeliest comes first, so that its rates keep their own names.
    std::map<const Candidate*, CodeTable> tables;
    int preference = static_cast<int>(ranked.size());
    for (const Candidate* candidate : ranked) {
        const auto* seen = std::get_if<Sighting>(&candidate->found);
        TableMaker maker(*candidate->following, contents.document, sliders);
        // What is plainly no model is kept only for want of anything else.
        if (seen && seen->value.unknown())
            contents.refusals.push_back({refusalOf(*seen, contents.document), preference, seen->use.has_value()});
        else if (!seen || !seen->value.array() || candidate->rank.first != Standing::Table || candidate == ranked[0])
            (tables[candidate] =
                 std::visit([&maker](const auto& found) { return maker.tableOf(found); }, candidate->found))
                .preference = preference;
        --preference;
    }
    for (auto& [candidate, table] : tables)
        contents.tables.push_back(std::move(table));
    std::ranges::stable_sort(contents.tables, {},
                             [](const CodeTable& table) { return std::pair(!table.years.empty(), table.line); });
    for (const std::unique_ptr<Following>& following : followed)
        addRest(*following, sliders, contents);
    contents.sliders = sliders.all();
} catch (const Failure&) {
    refuseSize();
}

} // namespace instar::script
