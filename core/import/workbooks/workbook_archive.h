#pragma once

#include <pugixml.hpp>

#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace instar {

/// The XML files inside a workbook, unpacked in memory and within the limits. Failures throw InputError.
class WorkbookArchive {
public:
    /// The bytes must outlive the archive.
    explicit WorkbookArchive(std::string_view bytes);

    bool has(const std::string& path) const;
    /// The root element of one file. It lasts until the next is loaded.
    pugi::xml_node load(const std::string& path);

private:
    void unpack(const std::string& path);

    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::string text_;
    pugi::xml_document document_;
    std::size_t unpackedBytes_ = 0;
    std::size_t nodes_ = 0;
};

} // namespace instar
