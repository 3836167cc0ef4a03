#pragma once

#include <map>
#include <mutex>
#include <tuple>

namespace instar::ui {

/// Remembers a value for each combination of keys. Safe on any thread; a reference lasts as long as the Memo.
template <typename Value, typename... Keys>
class Memo {
public:
    template <typename Compute>
    const Value& get(const Compute& compute, const Keys&... keys) const {
        const std::tuple<Keys...> key(keys...);
        std::unique_lock lock(mutex_);
        if (const auto found = known_.find(key); found != known_.end())
            return found->second;
        // Unlocked meanwhile: an abandoned job may be stuck in a long computation.
        lock.unlock();
        Value value = compute();
        lock.lock();
        return known_.try_emplace(key, std::move(value)).first->second;
    }

private:
    mutable std::mutex mutex_;
    mutable std::map<std::tuple<Keys...>, Value> known_;
};

} // namespace instar::ui
