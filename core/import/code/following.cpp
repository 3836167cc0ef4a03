#include "core/import/code/following.h"

#include "core/base/limits.h"
#include "core/base/mapped.h"
#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/import/code/values/budget.h"
#include "core/import/code/values/frames.h"

namespace instar::script {
namespace {

/// As the assignment would have made it. Throws Failure.
Value valueOfPrinted(const PrintedTable& table, const Node& assignment, Language language) {
    const std::string_view code = assignment.parts[1].source;
    Values columns = mapped(table.columns, [](const GridCells& cells) -> Value {
        if (countOf(cells, &GridCell::isText) > 0)
            return textVector(mapped(cells, &GridCell::text));
        return vectorOf(Type::Real, mapped(cells, [](const GridCell& cell) { return Scalar(cell.withPoint); }));
    });
    Names names = table.columnNames;
    const bool readsFrame = language != Language::Matlab && containsAny(code, {"read", "frame", "Frame"}) &&
                            !containsAny(code, {"matrix", "array", "values", "numpy", "RDS"});
    const bool hasColumnOfNames =
        readsFrame && !table.rowNames.empty() && !names.empty() && !containsAny(code, {"row.names", "index", "table"});
    if (hasColumnOfNames) {
        columns.insert(columns.begin(), textVector(table.rowNames));
        names.insert(names.begin(), "X");
    }
    const List frame = frameOf(columns, names, hasColumnOfNames ? Names() : table.rowNames);
    if (readsFrame)
        return frame;
    Array matrix = matrixOf(frame);
    matrix.form = language == Language::Python && contains(code, "matrix(") ? Form::Matrix : Form::Array;
    return matrix;
}

bool areSame(const Value& a, const Value& b) {
    const auto isSame = [](const Scalar& one, const Scalar& other) { return one.value == other.value; };
    return a.array() && b.array() && std::ranges::equal(cellsOf(*a.array()), cellsOf(*b.array()), isSame);
}

} // namespace

Following::Following(const Document& document, Language spoken, const CodeReading& reading)
    : language(spoken), reading_(reading) {
    for (const Chunk& chunk : document.chunks)
        if (chunk.language == language) {
            scripts_.emplace_back(&chunk, parse(chunk.code.text, chunk.code.line, language));
            forEachNode(scripts_.back().second.body, [this](const Node& node) {
                if (node.kind == Kind::Name)
                    ++mentions_[node.text];
            });
        }
    constexpr int mostRounds = 3;
    int round = 0;
    do
        evaluator_ = std::make_unique<Evaluator>(language);
    while (follow(*evaluator_, ++round < mostRounds));
    for (const Mixture& mixture : sightings().mixtures)
        mixtures.emplace_back(mixture, nullptr);
    for (const auto& [site, draw] : evaluator_->draws.all)
        if (std::optional<Mixture> mixture = mixtureOf(*site, draw))
            mixtures.emplace_back(std::move(*mixture), site);
    std::ranges::stable_sort(mixtures, {}, [](const auto& each) { return each.first.line; });
}

bool Following::follow(Evaluator& evaluator, bool learns) {
    evaluator.given = given_;
    evaluator.keepsFreeNames = reading_.keepsFreeNames;
    bool hasLearnt = false;
    try {
        for (const auto& [chunk, script] : scripts_) {
            const bool isInDoubt = chunk->isInDoubt && !script.body.parts.empty();
            const auto displays = evaluator.follow(
                script.body,
                isInDoubt ? std::optional(Doubt{Cause::NotFollowed, script.body.parts.data()}) : std::nullopt);
            hasLearnt = (learns && learn(displays, chunk->output)) || hasLearnt;
        }
        evaluator.sightings.noteVariables(*evaluator.variables.script, Sightings::Moment::End);
        if (evaluator.sightings.matrices.empty() &&
            std::ranges::all_of(scripts_, [](const auto& each) { return each.second.mistakes == 0; }))
            evaluator.callOwnFunctions();
    } catch (const Failure&) {
        refuseSize();
    }
    return hasLearnt;
}

/// The tables are those of the displays, in order, as far as it is sure that each printed one.
bool Following::learn(const std::vector<Evaluator::Display>& displays, const Passage& output) {
    const auto isWanted = [this](const Evaluator::Display& display) {
        return display.origin && !given_.contains(display.origin);
    };
    if (!reading_.tablesIn || std::ranges::none_of(displays, isWanted))
        return false;
    const std::vector<PrintedTable> tables = reading_.tablesIn(output);
    const std::size_t known = given_.size();
    if (std::ssize(tables) < std::ranges::count(displays, false, &Evaluator::Display::isAnalysis))
        return false;
    for (std::size_t i = 0; i < displays.size() && !displays[i].isAnalysis; ++i)
        try {
            if (isWanted(displays[i])) {
                given_[displays[i].origin] = valueOfPrinted(tables[i], *displays[i].origin, language);
                printed.push_back(displays[i].origin->line);
            }
        } catch (const Failure&) {
            given_.erase(displays[i].origin);
        }
    return given_.size() > known;
}

std::optional<Mixture> Following::mixtureOf(const Node& site, const Draw& draw) {
    const std::vector<double> chances = draw.chances();
    if (draw.isIrregular || draw.projections.empty() || draw.count < 2 || chances.size() < 2 ||
        chances.size() > limits::environments)
        return std::nullopt;
    Mixture mixture{.line = site.line, .use = static_cast<int>(sightings().matrices.size())};
    for (const Sighting& seen : sightings().matrices)
        if (seen.use &&
            (seen.value.unknown() ? seen.value.unknown()->doubt.node == &site : seen.label.line >= site.line))
            mixture.use = std::min(mixture.use, *seen.use);
    for (int outcome = 0; outcome < chances.size(); ++outcome) {
        Evaluator forced(language, Draws(&site, draw, outcome));
        try {
            follow(forced, false);
        } catch (const Draws::Enough&) {
            // That is all that is wanted of it.
        } catch (const LimitError&) {
            return std::nullopt;
        }
        const Values& projected = forced.draws.projected;
        if (projected.empty() ||
            !std::ranges::all_of(projected, [&](const Value& each) { return areSame(each, projected[0]); }))
            return std::nullopt;
        // Several draws that make one matrix would not all have the same outcome.
        const Sighting* seen = sightings().find(projected[0]);
        if (!seen && forced.draws.drawsBefore > 1)
            return std::nullopt;
        Value matrix = projected[0];
        matrix.label = std::make_shared<Label>(seen ? seen->label : Label{"", site.line});
        const auto same =
            std::ranges::find_if(mixture.matrices, [&matrix](const Value& other) { return areSame(other, matrix); });
        if (same != mixture.matrices.end()) {
            mixture.weights[same - mixture.matrices.begin()] += chances[outcome];
        } else {
            mixture.matrices.push_back(matrix);
            mixture.weights.push_back(chances[outcome]);
        }
        mixture.start = forced.draws.start;
    }
    return mixture;
}

int Following::mentionsOf(const std::string& name) const {
    const auto found = mentions_.find(name);
    return found == mentions_.end() ? 0 : found->second;
}

std::optional<std::pair<int, std::string>> Following::problem() const {
    if (const Node* stop = evaluator_->stoppedAt)
        return std::pair(stop->line, message("The script stops here."));
    const Doubt* first = nullptr;
    for (const auto& [name, value] : evaluator_->variables.script->values)
        if (const Unknown* unknown = value.unknown();
            unknown && (!first || unknown->doubt.node->line < first->node->line))
            first = &unknown->doubt;
    if (first)
        return std::pair(first->node->line, sentenceFor(*first));
    for (const auto& [chunk, script] : scripts_)
        for (const Node& statement : script.body.parts)
            if (statement.kind == Kind::Unreadable)
                return std::pair(statement.line, sentenceFor({Cause::Syntax, &statement}));
    return std::nullopt;
}

} // namespace instar::script
