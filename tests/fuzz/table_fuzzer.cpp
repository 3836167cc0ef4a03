#include "core/import/cell_block.h"
#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace instar;
    const std::string_view bytes = bytesOf(data, size);
    tryTableReaders(bytes);
    if (const auto block = unlessRefused([bytes] { return readCellBlock(bytes); }))
        for (const auto& row : *block)
            require(!row.empty() && row.size() == block->front().size(), "a block is a rectangle");
    return 0;
}
