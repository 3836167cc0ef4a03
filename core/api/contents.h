#pragma once

#include "core/api/instar/instar.h"
#include "core/base/error.h"
#include "core/base/message.h"
#include "core/files/model_file.h"
#include "core/matrix/analysis.h"

namespace instar {

struct PopulationModel::Contents : LoadedFile {
    const Model& model() const { return file.workspace.model; }

    Contents with(Model changed) const {
        Contents copy = *this;
        copy.file.workspace.model = std::move(changed);
        return copy;
    }

    Analysis analysis() const {
        if (!model().isMatrix())
            throw InputError(message("An equations model has no projection matrix to analyse."));
        return analyze(model());
    }
};

} // namespace instar
