#pragma once

#include "core/base/text.h"

#include <array>
#include <cstdint>

// Just enough of the zip format to make workbooks for tests, sound or not.
namespace instar {

struct ZipEntry {
    std::string path;
    std::string contents;
    /// What the archive claims that it unpacks to, if not the truth.
    std::optional<std::size_t> claimedSize;
};

inline std::uint32_t zipChecksum(std::string_view bytes) {
    static constexpr auto table = [] {
        std::array<std::uint32_t, 256> remainders{};
        for (std::uint32_t i = 0; i < remainders.size(); ++i) {
            remainders[i] = i;
            for (int bit = 0; bit < 8; ++bit)
                remainders[i] = (remainders[i] >> 1U) ^ ((remainders[i] & 1U) * 0xEDB88320U);
        }
        return remainders;
    }();
    std::uint32_t sum = ~0U;
    for (const unsigned char byte : bytes)
        sum = table[(sum ^ byte) & 0xFFU] ^ (sum >> 8U);
    return ~sum;
}

/// The entries are stored, not compressed.
inline std::string zipOf(const std::vector<ZipEntry>& entries) {
    const auto number = [](std::size_t value, int bytes) {
        std::string text;
        for (int i = 0; i < bytes; ++i)
            text += static_cast<char>(value >> (8 * i));
        return text;
    };
    const auto zeros = [](std::size_t bytes) { return std::string(bytes, '\0'); };
    std::string files;
    std::string directory;
    for (const ZipEntry& entry : entries) {
        const std::string header =
            number(20, 2) + zeros(8) + number(zipChecksum(entry.contents), 4) + number(entry.contents.size(), 4) +
            number(entry.claimedSize.value_or(entry.contents.size()), 4) + number(entry.path.size(), 2) + zeros(2);
        directory += "PK\1\2" + number(20, 2) + header + zeros(10) + number(files.size(), 4) + entry.path;
        files += "PK\3\4" + header + entry.path + entry.contents;
    }
    return files + directory + "PK\5\6" + zeros(4) + number(entries.size(), 2) + number(entries.size(), 2) +
           number(directory.size(), 4) + number(files.size(), 4) + zeros(2);
}

/// From text with a path and its contents on alternate lines.
inline std::vector<ZipEntry> entriesInLines(std::string_view text) {
    const std::vector<std::string> lines = split(text, '\n');
    std::vector<ZipEntry> entries;
    for (std::size_t i = 0; i + 1 < lines.size(); i += 2)
        entries.push_back({lines[i], lines[i + 1]});
    return entries;
}

} // namespace instar
