#pragma once

#include "core/import/code/following.h"
#include "core/import/code/sliders.h"

namespace instar::script {

/// Makes the tables of CodeContents from a script's values.
class TableMaker {
public:
    TableMaker(const Following& following, const Document& document, Sliders& sliders)
        : following_(following), document_(document), sliders_(sliders) {}

    /// Of a square array or a frame.
    CodeTable tableOf(const Value& value, const Label& label);
    CodeTable tableOf(const Sighting& seen);
    CodeTable tableOf(const Mixture& mixture);
    CodeVector vectorOf(const Value& value) const;

private:
    std::vector<std::string> stagesOf(const Array& matrix) const;
    void addStart(const Value& start, CodeTable& table) const;

    const Following& following_;
    const Document& document_;
    Sliders& sliders_;
};

} // namespace instar::script
