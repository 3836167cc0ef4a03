#include "core/base/text.h"

#include "core/base/message.h"
#include "core/base/number_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace instar {
namespace {

constexpr std::array<std::string_view, 9> spaces = {" ",      "\t",     "\r",     "\n",    "\u00a0",
                                                    "\u2009", "\u202f", "\u200b", "\ufeff"};

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string exactText(double value) {
    if (value == 0)
        return "0";
    return shortestText(value);
}

std::string roundedText(double value, int significantDigits) {
    if (!std::isfinite(value))
        return std::isnan(value) ? message("undefined") : message("infinite");
    return exactText(withDigits(value, significantDigits));
}

std::string_view trimmed(std::string_view text) {
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : spaces) {
            while (text.starts_with(space))
                text.remove_prefix(space.size());
            while (text.ends_with(space))
                text.remove_suffix(space.size());
        }
    }
    return text;
}

std::string lowercase(std::string_view text) {
    std::string result(text);
    for (char& letter : result)
        if (letter >= 'A' && letter <= 'Z')
            letter += 'a' - 'A';
    return result;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.emplace_back(text.substr(start, end - start));
        start = end + 1;
    }
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    return fmt::format("{}", fmt::join(parts, separator));
}

int characterCount(std::string_view text) {
    return static_cast<int>(text.size() - std::ranges::count_if(text, continuesCharacter));
}

std::string inQuotes(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length > 0 && length < text.size() && continuesCharacter(text[length]))
        --length;
    std::string shown(text.substr(0, length));
    std::replace_if(
        shown.begin(), shown.end(), [](unsigned char byte) { return byte < ' '; }, ' ');
    return message("\"{0}\"", verbatim(shown + (length < text.size() ? "…" : "")));
}

std::optional<std::string> closestName(std::string_view name, const std::vector<std::string>& candidates) {
    constexpr std::size_t longestCompared = 100;
    std::optional<std::string> closest;
    std::size_t best = std::min<std::size_t>(3, (name.size() + 1) / 2);
    for (const std::string& candidate : candidates) {
        if (std::max(name.size(), candidate.size()) > longestCompared)
            continue;
        const std::size_t distance = editDistance(lowercase(name), lowercase(candidate));
        if (distance < best) {
            best = distance;
            closest = candidate;
        }
    }
    return closest;
}

std::string didYouMean(std::string_view name, const std::vector<std::string>& candidates) {
    const auto closest = closestName(name, candidates);
    return closest ? message("Did you mean {0}?", inQuotes(*closest)) : "";
}

} // namespace instar
