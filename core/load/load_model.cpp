#include "core/load/load_model.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/files/examples.h"
#include "core/import/matrix_import.h"

namespace instar {

LoadedFile readModelOrTable(std::string_view path, std::string_view bytes) {
    if (isModelFile(path, bytes))
        return readModelFile(bytes);
    const ImportedMatrix imported = readMatrixTable(bytes);
    LoadedFile loaded{{.workspace = {toModel(imported)}}, imported.warnings};
    loaded.warnings.insert(loaded.warnings.begin(), describeGuess(imported));
    return loaded;
}

LoadedFile loadModel(const std::string& pathOrId) {
    std::error_code ignored;
    const std::filesystem::path path = pathOf(pathOrId);
    if (!std::filesystem::is_regular_file(path, ignored))
        if (auto example = findExample(pathOrId))
            return {std::move(*example)};
    if (!std::filesystem::exists(path, ignored))
        throw InputError(joinedSentences(
            {message("{0}: There is no such file or example.", pathOrId), didYouMean(pathOrId, exampleIds())}));

    const std::string bytes = readFile(pathOrId);
    try {
        return readModelOrTable(pathOrId, bytes);
    } catch (const InputError& error) {
        throw InputError(message("{0}: {1}", pathOrId, error.what()));
    }
}

} // namespace instar
