#include "tests/core/import/zip_writer.h"
#include "tests/fuzz/fuzzing.h"

// Mutating a zip mostly breaks its checksums. So input that is not a zip is taken as the files inside one: a path
// and its XML on alternate lines.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace instar;
    const std::string_view bytes = bytesOf(data, size);
    tryTableReaders(bytes.starts_with("PK") ? std::string(bytes) : zipOf(entriesInLines(bytes)));
    return 0;
}
