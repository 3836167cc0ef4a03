#pragma once

#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/import/matrix_import.h"
#include "core/load/load_model.h"
#include "core/matrix/analysis.h"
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

/// All that the command line would say of the table: its guesses, and what was left out.
inline std::string warningsOf(std::string_view bytes, const ImportChoices& choices = {}) {
    return joined(readModelOrTable("", bytes, choices).warnings, " ");
}

inline Model modelOfTable(std::string_view bytes, const ImportChoices& choices = {}) {
    return toModel(readMatrixTable(bytes, choices));
}

/// To the digits that the expected values are given to.
inline testing::AssertionResult gives(std::string_view bytes, double lambda, std::optional<double> netRate = {},
                                      const ImportChoices& choices = {}) {
    constexpr double tolerance = 5e-6;
    Analysis analysis;
    if (const std::string refusal = refusalOf([&] { analysis = analyze(modelOfTable(bytes, choices)); });
        !refusal.empty())
        return testing::AssertionFailure() << refusal << "\n" << bytes;
    const Maybe<double>& found = analysis.lifeHistory.netReproductiveRate;
    if (std::abs(analysis.lambda - lambda) < tolerance &&
        (!netRate || (found && std::abs(*found - *netRate) < tolerance)))
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << "λ is " << analysis.lambda << " and R0 " << (found ? *found : -1) << ", not "
                                       << lambda << " and " << netRate.value_or(-1) << "\n"
                                       << bytes;
}

inline std::vector<double> startOfTable(std::string_view bytes) {
    return initialState(modelOfTable(bytes));
}

inline std::string repeated(std::string_view text, std::size_t times) {
    std::string result;
    for (std::size_t i = 0; i < times; ++i)
        result += text;
    return result;
}

} // namespace instar
