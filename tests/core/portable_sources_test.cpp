#include "core/base/scanning.h"
#include "core/files/disk.h"

#include <gtest/gtest.h>

// What compiles everywhere that we can try, and fails where we cannot; see docs/development/portability.md.
namespace instar {
namespace {

/// MinGW may free a thread's storage before it runs the destructors of what is in it.
bool mayNeedDestroyingWithItsThread(std::string_view line) {
    constexpr std::string_view keyword = "thread_local ";
    if (!contains(line, keyword))
        return false;
    line.remove_prefix(line.find(keyword) + keyword.size());
    takePrefix(line, {"const "});
    const std::string_view type = line.substr(0, line.find(' '));
    return !isOneOf(type, {"bool", "char", "int", "long", "double"}) && !type.ends_with('*');
}

/// Those for doubles are not in macOS before 13.3.
bool usesNewConversions(std::string_view line) {
    return containsAny(line, {"std::to_chars", "std::format", "<format>"});
}

std::vector<std::string> linesWhere(bool (*isFaulty)(std::string_view)) {
    std::vector<std::string> found;
    for (const char* top : {"core", "ui", "app"})
        for (const auto& entry : std::filesystem::recursive_directory_iterator(pathOf(INSTAR_SOURCES) / top))
            if (entry.path().extension() == ".cpp" || entry.path().extension() == ".h")
                for (const std::string& line : split(readFile(entry.path().string()), '\n'))
                    if (isFaulty(line.substr(0, line.find("//"))))
                        found.push_back(entry.path().filename().string() + ": " + line);
    return found;
}

TEST(PortableSources, KeepOnlyNumbersAndPointersInThreadLocals) {
    EXPECT_TRUE(mayNeedDestroyingWithItsThread("    thread_local QHash<QString, int*> known;"));
    EXPECT_TRUE(mayNeedDestroyingWithItsThread("static thread_local const std::string name;"));
    EXPECT_FALSE(mayNeedDestroyingWithItsThread("    static inline thread_local Progress* current = nullptr;"));
    EXPECT_EQ(linesWhere(mayNeedDestroyingWithItsThread), std::vector<std::string>()) << "Use QThreadStorage.";
}

TEST(PortableSources, WriteNumbersWithoutTheStandardLibrarysNewConversions) {
    EXPECT_TRUE(usesNewConversions("std::to_chars(first, last, value)"));
    EXPECT_EQ(linesWhere(usesNewConversions), std::vector<std::string>()) << "Use core/base/number_text.h or fmt.";
}

} // namespace
} // namespace instar
