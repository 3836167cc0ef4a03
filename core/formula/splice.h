#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace instar {

/// Text to put in place of `length` bytes at `offset`.
struct Splice {
    std::size_t offset = 0;
    std::size_t length = 0;
    std::string text;
};

/// The splices must not overlap. At one offset, insertions come first, in the order given.
inline std::string spliced(std::string_view text, std::vector<Splice> splices) {
    std::stable_sort(splices.begin(), splices.end(), [](const Splice& a, const Splice& b) {
        return std::pair(a.offset, a.length) < std::pair(b.offset, b.length);
    });
    std::string result;
    std::size_t copied = 0;
    for (const Splice& splice : splices) {
        result += text.substr(copied, splice.offset - copied);
        result += splice.text;
        copied = splice.offset + splice.length;
    }
    return result += text.substr(copied);
}

} // namespace instar
