#include "core/base/scanning.h"
#include "core/files/disk.h"

#include <gtest/gtest.h>

#include <map>

// The order of the folders, as docs/development/architecture.md gives it.
namespace instar {
namespace {

/// A folder may include itself and those of a lower rank.
const std::map<std::string, int> folderRanks = {
    {"core/base", 0},   {"core/formula", 1}, {"core/model", 2},   {"core/workspace", 3}, {"core/matrix", 4},
    {"core/ode", 4},    {"core/files", 4},   {"core/import", 4},  {"core/chance", 5},    {"core/fitting", 5},
    {"core/field", 6},  {"core/load", 7},    {"core/results", 7}, {"core/report", 8},    {"core/worksheet", 9},
    {"core/api", 9},    {"ui/text", 10},     {"ui/drawing", 10},  {"ui/figures", 11},    {"ui/document", 11},
    {"ui/widgets", 11}, {"ui/views", 12},    {"ui/editors", 13},  {"ui/canvas", 13},     {"ui/dialogs", 13},
    {"ui/window", 14},  {"app", 15},         {"app/qt", 16}};

std::string folderOf(const std::string& path) {
    const std::vector<std::string> parts = split(path, '/');
    return parts.size() > 2 ? parts[0] + '/' + parts[1] : parts[0];
}

bool isQtCharts(std::string_view header) {
    return header.starts_with("QtCharts") || header.starts_with("QChart") ||
           (header.starts_with('Q') && (header.ends_with("Series") || header.ends_with("Axis")));
}

/// `header` is the path of one of ours, or else as it stands between angle brackets.
bool mayInclude(const std::string& file, const std::string& header) {
    const auto own = folderRanks.find(folderOf(file));
    const auto used = folderRanks.find(folderOf(header));
    if (own == folderRanks.end())
        return false;
    if (isQtCharts(header))
        return file.starts_with("ui/figures/charts/");
    if (!file.starts_with("ui/") && own->first != "app/qt" && (header.starts_with('Q') || header.starts_with("ui/")))
        return false;
    if (used == folderRanks.end())
        return !header.starts_with("core/") && !header.starts_with("ui/") && !header.starts_with("tests/") &&
               !header.starts_with("..");
    return used == own || used->second < own->second;
}

std::vector<std::string> includesOf(std::string_view source) {
    std::vector<std::string> headers;
    while (!source.empty())
        if (std::string_view line = takeLine(source); takePrefix(line, {"#include \"", "#include <"}))
            headers.emplace_back(line.substr(0, line.find_first_of("\">")));
    return headers;
}

TEST(Layout, RefusesAnImportAgainstTheOrder) {
    EXPECT_TRUE(mayInclude("core/ode/running/stepper.cpp", "core/model/model.h"));
    EXPECT_FALSE(mayInclude("core/model/edits/equation_edits.cpp", "core/ode/running/dynamics.h"));
    EXPECT_FALSE(mayInclude("core/files/model_reader.cpp", "core/import/matrix_import.h"));
    EXPECT_FALSE(mayInclude("core/report/report.cpp", "QString"));
    EXPECT_FALSE(mayInclude("ui/dialogs/gallery.cpp", "ui/editors/matrix_cells.h"));
    EXPECT_FALSE(mayInclude("ui/canvas/canvas.cpp", "QLineSeries"));
    EXPECT_FALSE(mayInclude("app/run.cpp", "ui/views/kind.h"));
    EXPECT_FALSE(mayInclude("app/run.cpp", "QString"));
    EXPECT_FALSE(mayInclude("app/program.cpp", "app/qt/commands.h"));
    EXPECT_TRUE(mayInclude("app/qt/plot.cpp", "ui/views/kind.h"));
    EXPECT_FALSE(mayInclude("core/unlisted/new.cpp", "vector"));
}

TEST(Layout, EveryFolderUsesOnlyThoseBeforeIt) {
    const std::filesystem::path root = INSTAR_SOURCES;
    int checked = 0;
    for (const char* top : {"core", "ui", "app"})
        for (const auto& entry : std::filesystem::recursive_directory_iterator(root / top)) {
            const std::string file = entry.path().lexically_relative(root).generic_string();
            if (!file.ends_with(".cpp") && !file.ends_with(".h"))
                continue;
            for (const std::string& header : includesOf(readFile(entry.path().string()))) {
                EXPECT_TRUE(mayInclude(file, header)) << file << " includes " << header;
                ++checked;
            }
        }
    EXPECT_GT(checked, 0);
}

} // namespace
} // namespace instar
