#pragma once

#include "core/model/model.h"

#include <any>
#include <deque>
#include <mutex>

namespace instar::ui {

/// What has been computed for one Model. Each thing is worked out when a view first asks for it.
class Results {
public:
    explicit Results(Model model) : model_(std::move(model)) {}

    const Model& model() const { return model_; }

    /// `key` must say all that the result depends on besides the model.
    template <typename Compute>
    auto get(const std::string& key, const Compute& compute) const -> const decltype(compute())& {
        using Value = decltype(compute());
        std::unique_lock lock(mutex_);
        if (!known_.contains(key)) {
            // Unlocked meanwhile: an abandoned job may be stuck in a long computation.
            lock.unlock();
            Value value = compute();
            lock.lock();
            known_.try_emplace(key, std::move(value));
        }
        return std::any_cast<const Value&>(known_.at(key));
    }

private:
    Model model_;
    mutable std::mutex mutex_;
    mutable std::map<std::string, std::any> known_;
};

/// The Results of the last few models, so that pins, tabs and Play cost nothing twice.
class ResultCache {
public:
    std::shared_ptr<const Results> of(const Model& model);
    /// Forgets all that has not been asked for since the last call.
    void dropUnused();

private:
    std::mutex mutex_;
    std::deque<std::shared_ptr<const Results>> recent_;
    std::size_t used_ = 0;
};

} // namespace instar::ui
