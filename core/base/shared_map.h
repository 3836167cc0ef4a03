#pragma once

#include <atomic>
#include <map>
#include <memory>

namespace instar {

/// A std::map whose copies share their contents until one is changed. A Model is copied at every move of a slider
/// and for every undo step, and a full matrix holds a quarter of a million rates.
template <typename Key, typename Value>
class SharedMap {
public:
    using Map = std::map<Key, Value>;
    using value_type = typename Map::value_type;

    SharedMap() = default;
    SharedMap(std::initializer_list<value_type> entries) : map_(std::make_shared<Map>(entries)) {}

    auto begin() const { return read().begin(); }
    auto end() const { return read().end(); }
    auto find(const Key& key) const { return read().find(key); }
    const Value& at(const Key& key) const { return read().at(key); }
    bool contains(const Key& key) const { return read().contains(key); }
    std::size_t size() const { return read().size(); }
    bool empty() const { return read().empty(); }
    bool operator==(const SharedMap& other) const { return map_ == other.map_ || read() == other.read(); }

    /// The contents, to change. Do not keep the reference across a copy.
    Map& edit() {
        if (map_.use_count() != 1)
            map_ = std::make_shared<Map>(read());
        // Another thread may only just have finished reading and let go.
        std::atomic_thread_fence(std::memory_order_acquire);
        return *map_;
    }
    Value& operator[](const Key& key) { return edit()[key]; }
    void erase(const Key& key) { edit().erase(key); }
    void clear() { map_.reset(); }

private:
    const Map& read() const {
        static const Map none;
        return map_ ? *map_ : none;
    }

    std::shared_ptr<Map> map_;
};

} // namespace instar
