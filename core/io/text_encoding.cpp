#include "core/io/text_encoding.h"

namespace instar {

std::string decodeText(std::string_view bytes) {
    return std::string(bytes);
}

} // namespace instar
