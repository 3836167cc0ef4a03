#pragma once

#include "core/files/disk.h"
#include "core/import/matrix_import.h"
#include "tests/core/support.h"

#include <algorithm>

namespace instar {

using Names = std::vector<std::string>;

inline std::string dataFile(const std::string& path) {
    return readFile(INSTAR_TEST_DATA "/" + path);
}

/// The paths of the files in a folder of tests/data.
inline Names dataFilesIn(const std::string& folder) {
    Names paths;
    for (const auto& entry : std::filesystem::directory_iterator(INSTAR_TEST_DATA "/" + folder))
        paths.push_back(folder + "/" + entry.path().filename().string());
    std::sort(paths.begin(), paths.end());
    return paths;
}

inline Matrix owlMatrix() {
    return Matrix{{0, 0, 0.33}, {0.18, 0, 0}, {0, 0.71, 0.94}};
}

inline std::string refusalOfTable(std::string_view bytes) {
    return refusalOf([bytes] { readMatrixTable(bytes); });
}

inline std::string repeated(std::string_view text, std::size_t times) {
    std::string result;
    for (std::size_t i = 0; i < times; ++i)
        result += text;
    return result;
}

} // namespace instar
