#include "core/report/units.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/report/report_format.h"

namespace instar {
namespace {

std::string scaledList(const std::vector<double>& values, double scale) {
    std::vector<std::string> texts;
    texts.reserve(values.size());
    for (const double value : values)
        texts.push_back(roundedText(value * scale, reportDigits));
    return joined(texts, ", ");
}

std::string withUnit(const std::string& numbers, const TimeUnit& unit) {
    return std::string(trimmed(message("{0} {1}", numbers, numbers == "1" ? singularOf(unit) : idOf(unit))));
}

} // namespace

std::string singularOf(const TimeUnit& unit) {
    // The user's own word is most likely a plural too, as in "generations".
    std::string word = idOf(unit);
    if (word.size() > 3 && word.ends_with('s'))
        word.pop_back();
    return word.empty() ? message("unit of time") : word;
}

std::string timeText(double amount, const TimeUnit& unit) {
    return withUnit(roundedText(amount, reportDigits), unit);
}

std::string stepsText(const Model& model, const std::vector<double>& steps) {
    const double length = model.matrix().stepLength;
    std::string time = withUnit(scaledList(steps, length), model.timeUnit);
    if (length == 1)
        return time;
    const std::string numbers = scaledList(steps, 1);
    return numbers == "1" ? message("1 step ({0})", time) : message("{0} steps ({1})", numbers, time);
}

std::string perStepText(const Model& model, double perStep, double perUnit) {
    const std::string inUnit = message("{0} per {1}", roundedText(perUnit, reportDigits), singularOf(model.timeUnit));
    return model.matrix().stepLength == 1 ? inUnit
                                          : message("{0} per step ({1})", roundedText(perStep, reportDigits), inUnit);
}

} // namespace instar
