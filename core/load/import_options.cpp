#include "core/load/import_options.h"

#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/files/model_file.h"
#include "core/formula/program.h"

namespace instar {
namespace {

constexpr std::array<std::string_view, 2> orderWords = {"columns", "rows"};
constexpr std::array<std::string_view, 2> birthRuleWords = {"first-row", "first-row-but-first-cell"};
constexpr std::array<std::string_view, 2> survivalWords = {"to-next-age", "from-birth"};
constexpr std::array<std::string_view, 2> lastAgeWords = {"stays", "dies"};
constexpr std::array<std::string_view, 2> offspringWords = {"per-head", "total"};
constexpr std::array<std::string_view, 3> growthWords = {"of-survivors", "of-all", "beside-staying"};

template <typename Choice, std::size_t Count>
Choice choiceSpelled(std::string_view word, const std::array<std::string_view, Count>& words) {
    const auto found = std::find(words.begin(), words.end(), word);
    if (found == words.end())
        throw InputError(message("{0} is not one of {1}.", inQuotes(word), joined({words.begin(), words.end()}, ", ")));
    return static_cast<Choice>(found - words.begin());
}

template <typename Choice, std::size_t Count>
std::string spellingOf(const std::optional<Choice>& choice, const std::array<std::string_view, Count>& words) {
    return std::string(words[static_cast<std::size_t>(choice.value())]);
}

/// From 0, for a number from 1.
int indexSpelled(std::string_view text) {
    constexpr std::size_t mostDigits = 6;
    if (!isDigits(text) || text.size() > mostDigits || std::stoi(std::string(text)) == 0)
        throw InputError(message("{0} is not a whole number from 1.", inQuotes(text)));
    return std::stoi(std::string(text)) - 1;
}

Births birthsSpelled(std::string_view text) {
    if (!contains(text, ":"))
        return choiceSpelled<BirthRule>(text, birthRuleWords);
    std::set<Cell> cells;
    for (const std::string& cell : split(text, ',')) {
        const std::vector<std::string> parts = split(cell, ':');
        if (parts.size() != 2)
            throw InputError(message("{0} is not a cell, as ROW:COLUMN.", inQuotes(cell)));
        cells.insert({indexSpelled(trimmed(parts[1])), indexSpelled(trimmed(parts[0]))});
    }
    return cells;
}

std::string spellingOf(const Births& births) {
    if (const auto* rule = std::get_if<BirthRule>(&births))
        return spellingOf(std::optional(*rule), birthRuleWords);
    constexpr std::size_t mostCells = 30;
    std::vector<std::string> cells;
    for (const Cell cell : std::get<std::set<Cell>>(births))
        cells.push_back(std::to_string(cell.to + 1) + ':' + std::to_string(cell.from + 1));
    return cells.size() > mostCells ? "ROW:COLUMN,…" : joined(cells, ",");
}

CodePage codePageSpelled(std::string_view text) {
    if (const auto page = codePageWithId(text))
        return *page;
    std::vector<std::string> ids;
    for (const CodePage page : allCodePages())
        ids.emplace_back(idOf(page));
    throw InputError(message("{0} is not one of {1}. Unicode needs no option.", inQuotes(text), joined(ids, ", ")));
}

std::string valueFor(Question question, const ImportChoices& choices) {
    switch (question) {
    case Question::Encoding:
        return std::string(idOf(choices.encoding.value()));
    case Question::Block:
        return std::to_string(choices.block.value() + 1);
    case Question::Order:
        return spellingOf(choices.order, orderWords);
    case Question::Orientation:
        return "";
    case Question::Births:
        return spellingOf(choices.births.value());
    case Question::Survival:
        return spellingOf(choices.survival, survivalWords);
    case Question::LastAge:
        return spellingOf(choices.lastAge, lastAgeWords);
    case Question::Census:
        return spellingOf(choices.census, censusWords);
    case Question::StageMethod:
        return spellingOf(choices.stageMethod, stageMethodWords);
    case Question::Growth:
        return spellingOf(choices.growth, growthWords);
    case Question::Offspring:
        return spellingOf(choices.offspring, offspringWords);
    case Question::Step:
        return exactText(choices.step.value());
    }
    return "";
}

std::string figuresOf(const GrowthFigures& outcome) {
    return outcome.netReproductiveRate ? message("λ = {0}, R0 = {1}", *outcome.lambda, *outcome.netReproductiveRate)
                                       : message("λ = {0}", *outcome.lambda);
}

std::string describeAnswer(const Guess& guess, const Answer& answer, const GrowthFigures& outcome) {
    const std::string name = "--" + std::string(importOptions[static_cast<std::size_t>(guess.question)]);
    const std::string value = valueFor(guess.question, answer.choices);
    const std::string option = value.empty() ? name : name + ' ' + value;
    if (guess.question == Question::Step)
        return message("{0} changes only the times.", option);
    if (!outcome.lambda)
        return "";
    if (guess.question == Question::Block)
        return message("{0} takes {1}, with {2}.", option, answer.label, figuresOf(outcome));
    if (guess.question == Question::Orientation && !answer.choices.transposed.value())
        return message("Without {0}, it gives {1}.", option, figuresOf(outcome));
    return message("{0} gives {1}.", option, figuresOf(outcome));
}

} // namespace

void setChoice(ImportChoices& choices, Question question, std::string_view value) {
    switch (question) {
    case Question::Encoding:
        choices.encoding = codePageSpelled(value);
        break;
    case Question::Block:
        choices.block = indexSpelled(value);
        break;
    case Question::Order:
        choices.order = choiceSpelled<StageOrder>(value, orderWords);
        break;
    case Question::Orientation:
        choices.transposed = true;
        break;
    case Question::Births:
        choices.births = birthsSpelled(value);
        break;
    case Question::Survival:
        choices.survival = choiceSpelled<SurvivalSpan>(value, survivalWords);
        break;
    case Question::LastAge:
        choices.lastAge = choiceSpelled<LastAge>(value, lastAgeWords);
        break;
    case Question::Census:
        choices.census = choiceSpelled<Census>(value, censusWords);
        break;
    case Question::StageMethod:
        choices.stageMethod = choiceSpelled<StageMethod>(value, stageMethodWords);
        break;
    case Question::Growth:
        choices.growth = choiceSpelled<GrowthShare>(value, growthWords);
        break;
    case Question::Offspring:
        choices.offspring = choiceSpelled<BirthsOf>(value, offspringWords);
        break;
    case Question::Step:
        choices.step = parseNumber(value);
        if (*choices.step <= 0)
            throw InputError(message("The length of a step must be above 0, not {0}.", *choices.step));
        break;
    }
}

std::vector<std::string> warningsOf(const ImportPreview& preview) {
    std::vector<std::string> warnings;
    for (std::size_t i = 0; i < preview.imported.guesses.size(); ++i) {
        const Guess& guess = preview.imported.guesses[i];
        const std::vector<GrowthFigures>& outcomes = preview.outcomes[i];
        std::vector<std::string> sentences = {guess.sentence};
        if (guess.question == Question::Encoding)
            sentences.push_back(message("If that looks wrong, name another code page with --encoding."));
        if (!outcomes.empty() && preview.outcome.lambda && guess.question != Question::Step)
            sentences.push_back(message("That gives {0}.", figuresOf(preview.outcome)));
        for (int answer = 0; answer < outcomes.size(); ++answer)
            if (answer != guess.taken)
                sentences.push_back(describeAnswer(guess, guess.answers[answer], outcomes[answer]));
        warnings.push_back(joinedSentences(sentences));
    }
    warnings.insert(warnings.end(), preview.imported.warnings.begin(), preview.imported.warnings.end());
    return warnings;
}

} // namespace instar
