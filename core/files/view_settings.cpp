#include "core/files/view_settings.h"

#include "core/base/limits.h"
#include "core/base/number_text.h"
#include "core/base/scanning.h"
#include "core/files/model_file.h"

#include <fmt/format.h>

#include <array>
#include <cmath>

namespace instar {
namespace {

// The file's words, in the order of each enumeration's values.
constexpr std::array<std::string_view, 14> tabWords = {
    "overview", "life-cycle", "eigenvalues", "structure", "sensitivity", "phase",  "equilibria",
    "what-if",  "fit",        "table",       "compare",   "chance",      "counts", "sample"};
constexpr std::array<std::string_view, 4> mapWords = {"lambda", "equilibrium", "yield", "risk"};
constexpr std::array<std::string_view, 3> growthMeasureWords = {"lambda", "r", "both"};
constexpr std::array<std::string_view, 2> matrixWords = {"low-density", "equilibrium"};
constexpr std::array<std::string_view, 2> structureWords = {"ages", "stages"};
constexpr std::array<std::string_view, 5> scalingWords = {"sizes", "sum", "first", "length", "last"};
constexpr std::array<std::string_view, 5> tableWords = {"run", "ages", "powers", "step-back", "polynomial"};
constexpr std::array<std::string_view, 2> rateWords = {"survival", "fecundity"};
/// A stage's or a variable's number follows those that end in a hyphen or are empty.
constexpr std::array<std::string_view, 12> curveWords = {
    "", "all", "total", "forward", "backward", "nullcline-", "cycle", "survivors", "births", "runs", "mean", "yield"};

template <typename Value>
struct Setting {
    std::string_view key;
    Value ViewState::*field;
};

struct Switch {
    std::string_view key;
    bool ViewState::*field;
    std::array<std::string_view, 2> words = {"off", "on"};
};

constexpr std::array switches = {Switch{"predict", &ViewState::predicting},
                                 Switch{"working", &ViewState::showsWorking},
                                 Switch{"log-proportions", &ViewState::logProportions},
                                 Switch{"log-survivorship", &ViewState::logSurvivorship},
                                 Switch{"structure-at", &ViewState::structureAtEnd, {"start", "end"}},
                                 Switch{"weighted", &ViewState::weightedArrows},
                                 Switch{"with-matrix", &ViewState::matrixUnderLifeCycle},
                                 Switch{"with-symbols", &ViewState::symbolsUnderLifeCycle},
                                 Switch{"proportions", &ViewState::tableOfProportions},

                                 Switch{"log-runs", &ViewState::logRuns},
                                 Switch{"more-plots", &ViewState::showsMoreChance},
                                 Switch{"transients", &ViewState::showsTransients},
                                 Switch{"contributions", &ViewState::showsContributions},
                                 Switch{"midpoint", &ViewState::midpointContributions},
                                 Switch{"patch-totals", &ViewState::showsPatchTotals},
                                 Switch{"log", &ViewState::logValues},
                                 Switch{"natural-log", &ViewState::naturalLog},
                                 Switch{"field", &ViewState::showsField},
                                 Switch{"nullclines", &ViewState::showsNullclines}};

constexpr std::array<Setting<std::string>, 7> nameSettings = {{{"enlarged", &ViewState::enlarged},
                                                               {"compare", &ViewState::compared},
                                                               {"across", &ViewState::across},
                                                               {"up", &ViewState::up},
                                                               {"group", &ViewState::plottedGroup},
                                                               {"reach-of", &ViewState::levelOf},
                                                               {"against", &ViewState::sweptQuantity}}};

constexpr std::array<Setting<std::optional<int>>, 6> indexSettings = {
    {{"step", &ViewState::playedStep},
     {"environment", &ViewState::environment},
     {"power", &ViewState::power},
     {"law", &ViewState::selectedLaw},
     {"eigenvalue", &ViewState::selectedEigenvalue},
     {"equilibrium", &ViewState::selectedEquilibrium}}};

template <typename Value, std::size_t Count>
bool readWord(Value& value, std::string_view text, const std::array<std::string_view, Count>& words) {
    const auto found = std::find(words.begin(), words.end(), text);
    if (found != words.end())
        value = static_cast<Value>(found - words.begin());
    return found != words.end();
}

std::vector<std::string> wordsIn(std::string_view text, char separator = ' ') {
    std::vector<std::string> words = split(text, separator);
    std::erase(words, "");
    return words;
}

/// Empty unless the text is exactly `count` finite numbers.
std::vector<double> numbersIn(std::string_view text, std::size_t count, char separator = ' ') {
    std::vector<double> numbers;
    for (const std::string& word : wordsIn(text, separator)) {
        const std::string_view digits = trimmed(word);
        const auto [end, error] = readDouble(digits, numbers.emplace_back());
        if (error != std::errc() || end != digits.data() + digits.size() || !std::isfinite(numbers.back()))
            return {};
    }
    return numbers.size() == count ? numbers : std::vector<double>();
}

int nearestIndex(double number) {
    return static_cast<int>(std::clamp<double>(number, 0, limits::steps));
}

/// The index of a stage or variable that the text numbers from 1.
std::optional<int> indexNumbered(std::string_view text) {
    const std::vector<double> number = isDigits(text) ? numbersIn(text, 1) : std::vector<double>();
    return number.empty() || number[0] < 1 ? std::nullopt : std::optional(nearestIndex(number[0] - 1));
}

bool isNumbered(Curve::Kind kind) {
    return kind == Curve::Quantity || kind == Curve::Nullcline;
}

std::string wordFor(Curve curve) {
    return std::string(curveWords[curve.kind]) + (isNumbered(curve.kind) ? std::to_string(curve.index + 1) : "");
}

bool readShown(ViewState& view, std::string_view name, std::string_view text) {
    const std::string_view word = takeWhile(name, [](char letter) { return !isAsciiDigit(letter); });
    Curve curve{.index = indexNumbered(name).value_or(0)};
    if (!readWord(curve.kind, word, curveWords) || !isOneOf(text, {"on", "off"}) ||
        (isNumbered(curve.kind) ? !indexNumbered(name) : !name.empty()))
        return false;
    view.setShown(curve, text == "on");
    return true;
}

bool readFigureZoom(ViewState& view, std::string_view figure, std::string_view text) {
    const std::vector<double> ends = numbersIn(text, 4);
    if (ends.empty() || !isShowable({ends[0], ends[1]}) || !isShowable({ends[2], ends[3]}))
        return false;
    view.zooms[std::string(figure)] = {{ends[0], ends[1]}, {ends[2], ends[3]}};
    return true;
}

/// "0 500", or "1 1000 log".
bool readHeight(ViewState& view, std::string_view figure, std::string_view text) {
    const bool isLog = takeSuffix(text, {" log"});
    const std::vector<double> ends = numbersIn(text, 2);
    if (ends.empty() || !isShowable({ends[0], ends[1]}) || (isLog && ends[0] <= 0))
        return false;
    view.heights[std::string(figure)] = {ends[0], ends[1], isLog ? Scale::Log : Scale::Linear};
    return true;
}

/// "survival 1 to 2" is a rate, "harvest of 1" an action's amount and "start of 1" a starting value. Anything else is a
/// parameter's name.
Lever leverIn(const std::string& text) {
    const std::vector<std::string> words = wordsIn(text);
    if (AmountKind amount{}; words.size() == 3 && readWord(amount, words[0], amountWords) && words[1] == "of")
        if (const std::optional<int> action = indexNumbered(words[2]))
            return ActionAmount{*action, amount};
    if (words.size() == 3 && words[0] == "start" && words[1] == "of")
        if (const std::optional<int> state = indexNumbered(words[2]))
            return StartingValue{*state};
    RateKind kind = RateKind::Survival;
    if (words.size() != 4 || !readWord(kind, words[0], rateWords) || words[2] != "to")
        return text;
    const std::optional<int> from = indexNumbered(words[1]);
    const std::optional<int> to = indexNumbered(words[3]);
    return from && to ? Lever(CellRate{{*from, *to}, kind}) : Lever(text);
}

std::string wordsFor(const Lever& lever) {
    if (const auto* amount = std::get_if<ActionAmount>(&lever))
        return fmt::format("{} of {}", amountWords[static_cast<int>(amount->kind)], amount->action + 1);
    if (const auto* start = std::get_if<StartingValue>(&lever))
        return fmt::format("start of {}", start->state + 1);
    const auto* rate = std::get_if<CellRate>(&lever);
    return rate ? fmt::format("{} {} to {}", rateWords[static_cast<int>(rate->kind)], rate->cell.from + 1,
                              rate->cell.to + 1)
                : std::get<std::string>(lever);
}

std::string wordsFor(const Range& range) {
    return exactText(range.min) + ' ' + exactText(range.max);
}

/// False if the setting is not understood.
bool readSetting(ViewState& view, std::string_view key, const std::string& text) {
    for (const Switch& setting : switches)
        if (key == setting.key)
            return readWord(view.*setting.field, text, setting.words);
    for (const auto& setting : nameSettings)
        if (key == setting.key) {
            view.*setting.field = text;
            return true;
        }
    for (const auto& setting : indexSettings)
        if (const std::vector<double> number = numbersIn(text, 1); key == setting.key && !number.empty()) {
            view.*setting.field = nearestIndex(number[0]);
            return true;
        }
    if (key == "tab")
        return readWord(view.tab, text, tabWords);
    if (key == "table")
        return readWord(view.table, text, tableWords);
    if (key == "life-table")
        return readWord(view.table, text, std::array<std::string_view, 2>{"off", "on"});
    if (key == "scale")
        return readWord(view.vectorScale, text, scalingWords);
    if (key == "map")
        return readWord(view.mapped, text, mapWords);
    if (key == "growth")
        return readWord(view.growth, text, growthMeasureWords);
    if (key == "matrix-at")
        return readWord(view.matrixAt, text, matrixWords);
    if (Structure structure{}; key == "classes" && readWord(structure, text, structureWords)) {
        view.structure = structure;
        return true;
    }
    if (takePrefix(key, {"show."}))
        return readShown(view, key, text);
    if (takePrefix(key, {"zoom."}))
        return readFigureZoom(view, key, text);

    if (takePrefix(key, {"height."}))
        return readHeight(view, key, text);
    if (key == "vary") {
        view.varied = leverIn(text);
    } else if (key == "vary-too") {
        view.alsoVaried = leverIn(text);
    } else if (const auto level = numbersIn(text, 1); key == "reach" && !level.empty() && level[0] > 0) {
        view.level = level[0];
    } else if (key == "hide-sliders") {
        for (const std::string& name : wordsIn(text))
            view.hiddenSliders.insert(name);
    } else if (key == "free") {
        const std::vector<std::string> names = wordsIn(text);
        view.freeParameters.emplace(names.begin(), names.end());
    } else if (const auto ends = numbersIn(text, 2); key == "zoom" && !ends.empty() && isShowable({ends[0], ends[1]})) {
        view.timeZoom = {ends[0], ends[1]};
    } else if (const auto cell = numbersIn(text, 2, ',');
               key == "cell" && !cell.empty() && cell[0] >= 0 && cell[1] >= 0) {
        view.selectedCell = {nearestIndex(cell[0]), nearestIndex(cell[1])};
    } else {
        return false;
    }
    return true;
}

} // namespace

ViewState viewStateOf(const ViewSettings& settings) {
    ViewState view;
    for (const auto& [key, text] : settings)
        if (!readSetting(view, key, text))
            view.notUnderstood[key] = text;
    return view;
}

ViewSettings settingsOf(const ViewState& view) {
    const ViewState fresh;
    ViewSettings settings = view.notUnderstood;
    for (const Switch& setting : switches)
        if (view.*setting.field != fresh.*setting.field)
            settings[std::string(setting.key)] = setting.words[view.*setting.field ? 1 : 0];
    for (const auto& setting : nameSettings)
        if (!(view.*setting.field).empty())
            settings[std::string(setting.key)] = view.*setting.field;
    for (const auto& setting : indexSettings)
        if (const std::optional<int> index = view.*setting.field)
            settings[std::string(setting.key)] = std::to_string(*index);
    if (view.tab != fresh.tab)
        settings["tab"] = idOf(view.tab);
    if (view.growth != fresh.growth)
        settings["growth"] = growthMeasureWords[static_cast<int>(view.growth)];
    // Every release knows the life table by this key.
    if (view.table == TableOf::Ages)
        settings["life-table"] = "on";
    else if (view.table != fresh.table)
        settings["table"] = tableWords[static_cast<int>(view.table)];
    if (view.vectorScale != fresh.vectorScale)
        settings["scale"] = scalingWords[static_cast<int>(view.vectorScale)];
    if (view.level)
        settings["reach"] = exactText(*view.level);
    if (view.matrixAt != fresh.matrixAt)
        settings["matrix-at"] = matrixWords[static_cast<int>(view.matrixAt)];
    if (view.structure)
        settings["classes"] = structureWords[static_cast<int>(*view.structure)];
    for (const std::set<Curve>* curves : {&view.hidden, &fresh.hidden})
        for (const Curve curve : *curves)
            if (view.shows(curve) != fresh.shows(curve))
                settings["show." + wordFor(curve)] = view.shows(curve) ? "on" : "off";
    if (view.timeZoom)
        settings["zoom"] = wordsFor(*view.timeZoom);
    for (const auto& [figure, zoom] : view.zooms)
        settings["zoom." + figure] = wordsFor(zoom.x) + ' ' + wordsFor(zoom.y);
    for (const auto& [figure, height] : view.heights)
        settings["height." + figure] = wordsFor(height) + (height.scale == Scale::Log ? " log" : "");
    if (!view.hiddenSliders.empty())
        settings["hide-sliders"] = joined({view.hiddenSliders.begin(), view.hiddenSliders.end()}, " ");
    if (view.varied)
        settings["vary"] = wordsFor(*view.varied);
    if (view.alsoVaried)
        settings["vary-too"] = wordsFor(*view.alsoVaried);
    if (view.mapped != fresh.mapped)
        settings["map"] = mapWords[static_cast<int>(view.mapped)];
    if (view.freeParameters)
        settings["free"] = joined({view.freeParameters->begin(), view.freeParameters->end()}, " ");
    if (view.selectedCell)
        settings["cell"] = fmt::format("{},{}", view.selectedCell->from, view.selectedCell->to);
    return settings;
}

std::string_view idOf(Tab tab) {
    return tabWords[static_cast<int>(tab)];
}

} // namespace instar
