#include "core/files/examples.h"

#include "core/files/model_file.h"

namespace instar {

std::vector<std::string> exampleIds() {
    std::vector<std::string> ids;
    for (const Example& example : embeddedExamples())
        ids.emplace_back(example.id);
    return ids;
}

std::optional<ModelFile> findExample(std::string_view id) {
    for (const Example& example : embeddedExamples())
        if (example.id == id)
            return readModelFile(example.text).file;
    return std::nullopt;
}

} // namespace instar
