#include "core/files/disk.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/message.h"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

namespace instar {
namespace {

namespace fs = std::filesystem;

struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, Closer>;

File openFile(const fs::path& path, std::string_view mode) {
#ifdef _WIN32
    return File(_wfopen(path.c_str(), std::wstring(mode.begin(), mode.end()).c_str()));
#else
    return File(std::fopen(path.c_str(), std::string(mode).c_str()));
#endif
}

bool flushToDisk(std::FILE* file) {
    if (std::fflush(file) != 0)
        return false;
#if defined(_WIN32)
    return _commit(_fileno(file)) == 0;
#elif defined(F_FULLFSYNC)
    // On macOS, fsync stops at the drive's cache. Some file systems, such as a network's, refuse to do more.
    return fcntl(fileno(file), F_FULLFSYNC) == 0 || fsync(fileno(file)) == 0;
#else
    return fsync(fileno(file)) == 0;
#endif
}

std::error_code lastError() {
    return {errno, std::generic_category()};
}

std::error_code writeNewFile(const fs::path& path, std::string_view contents) {
    const File file = openFile(path, "wbx");
    if (!file || std::fwrite(contents.data(), 1, contents.size(), file.get()) != contents.size() ||
        !flushToDisk(file.get()))
        return lastError();
    return {};
}

/// The system words its errors in its own language, so the usual ones are put in ours.
std::string causeOf(const std::error_code& problem) {
    const std::vector<std::pair<std::errc, std::string>> causes = {
        {std::errc::no_such_file_or_directory, message("No such file or directory")},
        {std::errc::permission_denied, message("Permission denied")},
        {std::errc::is_a_directory, message("Is a directory")},
        {std::errc::not_a_directory, message("Not a directory")},
        {std::errc::no_space_on_device, message("No space left on device")},
        {std::errc::read_only_file_system, message("Read-only file system")},
        {std::errc::file_too_large, message("File too large")},
        {std::errc::filename_too_long, message("File name too long")}};
    for (const auto& [cause, words] : causes)
        if (problem == cause)
            return words;
    // Windows words its own errors in the local code page, which is not UTF-8.
    return problem.default_error_condition().message();
}

} // namespace

fs::path pathOf(std::string_view utf8) {
    return std::u8string(utf8.begin(), utf8.end());
}

std::string readFile(const std::string& path) {
    const File file = openFile(pathOf(path), "rb");
    std::string bytes;
    std::array<char, 1 << 16> chunk{};
    while (file && !std::feof(file.get()) && !std::ferror(file.get())) {
        bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get()));
        if (bytes.size() > limits::fileBytes)
            throw InputError(message("{0}: The file is larger than the limit of 20 MB.", path));
    }
    if (!file || std::ferror(file.get()))
        throw InputError(message("Cannot read {0}: {1}.", path, causeOf(lastError())));
    return bytes;
}

void writeFileAtomically(const std::string& path, std::string_view contents) {
    std::error_code ignored;
    fs::path target = pathOf(path);
    if (fs::is_symlink(target, ignored) && fs::exists(target, ignored))
        target = fs::canonical(target, ignored);
    const fs::file_status old = fs::status(target, ignored);
    if (fs::exists(old) && !fs::is_regular_file(old))
        throw InputError(message("Cannot write {0}: it is not an ordinary file.", path));
    // Renaming would replace a read-only file without complaint.
    if (fs::exists(old) && !openFile(target, "r+b"))
        throw InputError(message("Cannot write {0}: {1}.", path, causeOf(lastError())));

    const fs::path temporary = target.parent_path() / fmt::format(".instar-{}.tmp", std::random_device()());
    std::error_code problem = writeNewFile(temporary, contents);
    if (!problem && fs::exists(old))
        fs::permissions(temporary, old.permissions(), ignored);
    if (!problem)
        fs::rename(temporary, target, problem);
    if (problem) {
        fs::remove(temporary, ignored);
        throw InputError(joinedSentences({message("Cannot write {0}: {1}.", path, causeOf(problem)),
                                          fs::exists(old) ? message("The file that was there is unchanged.") : ""}));
    }
}

} // namespace instar
