#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// All strings in the core are UTF-8.
namespace instar {

/// The shortest digits that read back as the same double, with a decimal point in every locale.
std::string exactText(double value);
std::string roundedText(double value, int significantDigits = 4);

/// Without the white space around it, non-breaking kinds included.
std::string_view trimmed(std::string_view text);
std::string lowercase(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
int characterCount(std::string_view text);

/// In quotation marks and cut short, for use in a message.
std::string inQuotes(std::string_view text);

/// The candidate that `name` is probably a misspelling of.
std::optional<std::string> closestName(std::string_view name, const std::vector<std::string>& candidates);
/// The sentence `Did you mean "x"?`, or nothing.
std::string didYouMean(std::string_view name, const std::vector<std::string>& candidates);

} // namespace instar
