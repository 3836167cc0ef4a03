#pragma once

#include "core/files/model_file.h"

namespace instar {

/// Reads what the command line calls MODEL: a model file, a table holding a matrix, or an example's id.
/// A file wins over an example of the same name. Throws InputError, naming the file.
LoadedFile loadModel(const std::string& pathOrId);

/// The same from contents already read. A table's warnings begin with how it was understood.
LoadedFile readModelOrTable(std::string_view path, std::string_view bytes);

} // namespace instar
