#include "ui/views/results.h"

#include <algorithm>

namespace instar::ui {

std::shared_ptr<const Results> ResultCache::of(const Model& model) {
    const std::lock_guard lock(mutex_);
    auto found =
        std::find_if(recent_.begin(), recent_.end(), [&](const auto& results) { return results->model() == model; });
    if (found == recent_.end())
        found = recent_.insert(recent_.end(), std::make_shared<const Results>(model));
    if (static_cast<std::size_t>(found - recent_.begin()) < used_)
        return *found;
    std::rotate(recent_.begin(), found, found + 1);
    ++used_;
    return recent_.front();
}

void ResultCache::dropUnused() {
    const std::lock_guard lock(mutex_);
    recent_.resize(used_);
    used_ = 0;
}

} // namespace instar::ui
