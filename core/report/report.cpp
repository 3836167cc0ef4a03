#include "core/report/report.h"

#include "core/base/message.h"
#include "core/base/text.h"

namespace instar {
namespace {

constexpr int shownDigits = 7;

std::string complexText(double real, double imaginary) {
    if (imaginary == 0)
        return roundedText(real, shownDigits);
    return roundedText(real, shownDigits) + (imaginary < 0 ? " - " : " + ") +
           roundedText(std::abs(imaginary), shownDigits) + 'i';
}

std::string inWords(const Report::Json& value, const std::string& key, const std::string& newLine) {
    if (value.is_number())
        return roundedText(value.get<double>(), shownDigits);
    if (value.is_boolean())
        return value ? message("yes") : message("no");
    if (!value.is_structured())
        return value.is_string() ? value.get<std::string>() : message("unknown");
    std::vector<std::string> parts;
    for (const auto& item : value.items()) {
        if (key == "eigenvalues")
            parts.push_back(complexText(item.value()[0], item.value()[1]));
        else
            parts.push_back((value.is_object() ? item.key() + " " : "") + inWords(item.value(), item.key(), "; "));
    }
    const bool tall = value.is_object() || (!value.empty() && value[0].is_structured() && key != "eigenvalues");
    return parts.empty() ? message("none") : joined(parts, tall ? newLine : ", ");
}

} // namespace

Report::Json Report::toJson(const std::vector<Complex>& values) {
    Json pairs = Json::array();
    for (const Complex value : values)
        pairs.push_back({value.real(), value.imag()});
    return pairs;
}

/// One key to a line: indenting every number would spread a large matrix over thousands.
std::string Report::asJson() const {
    Json all = fields_;
    all["undefined"] = undefined_;
    all["warnings"] = warnings_;
    std::vector<std::string> lines;
    for (const auto& field : all.items())
        lines.push_back("  \"" + field.key() +
                        "\": " + field.value().dump(-1, ' ', false, Json::error_handler_t::replace));
    return "{\n" + joined(lines, ",\n") + "\n}\n";
}

std::string Report::asText() const {
    constexpr std::size_t margin = 24;
    std::string text;
    for (const auto& field : fields_.items()) {
        std::string label = joined(split(field.key(), '_'), " ");
        label.resize(margin, ' ');
        const std::string value = undefined_.contains(field.key())
                                      ? message("none. {0}", undefined_[field.key()].get<std::string>())
                                      : inWords(field.value(), field.key(), '\n' + std::string(margin, ' '));
        text += label + value + '\n';
    }
    for (const std::string& warning : warnings_)
        text += message("Warning: {0}", warning) + '\n';
    return text;
}

} // namespace instar
