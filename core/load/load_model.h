#pragma once

#include "core/files/model_file.h"
#include "core/import/import_choices.h"

namespace instar {

/// Reads what the command line calls MODEL: a model file, a table holding a matrix, or an example's id.
/// A file wins over an example of the same name. The choices are for a table, though a model of age classes
/// may be given a census. Throws InputError, naming the file.
LoadedFile loadModel(const std::string& pathOrId, const ImportChoices& choices = {});

/// The same from contents already read. A table's warnings begin with how it was understood.
LoadedFile readModelOrTable(std::string_view path, std::string_view bytes, const ImportChoices& choices = {});

} // namespace instar
