#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace instar;
    const std::string_view bytes = bytesOf(data, size);
    looksLikeModelFile(bytes);
    if (const auto loaded = unlessRefused([bytes] { return readModelFile(bytes); }))
        requireRoundTrip(loaded->file);
    return 0;
}
