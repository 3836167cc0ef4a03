#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// Paths are UTF-8 strings on every system. Failures throw InputError, naming the file and the cause.
namespace instar {

std::filesystem::path pathOf(std::string_view utf8);

/// Refuses anything but an ordinary file or a pipe within the size limit.
std::string readFile(const std::string& path);

/// Whatever happens, the file afterwards holds either all of its old contents or all of the new.
void writeFileAtomically(const std::string& path, std::string_view contents);

} // namespace instar
