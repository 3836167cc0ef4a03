#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <vector>

namespace instar {

/// Says which stage, variable, parameter or lesson step this is, however it has been moved or changed: a copy shares
/// it, and nothing else does. It is not saved and is no part of a value, so a file read twice gives equal models.
class Identity {
public:
    bool isSameAs(Identity other) const { return serial_ == other.serial_; }
    bool operator==(const Identity&) const { return true; }

private:
    static inline std::atomic<std::uint64_t> issued = 0;
    std::uint64_t serial_ = ++issued;
};

/// Where in the list the item with this identity now stands.
template <typename Item>
std::optional<int> positionOf(Identity identity, const std::vector<Item>& list) {
    for (int i = 0; i < list.size(); ++i)
        if (list[i].identity.isSameAs(identity))
            return i;
    return std::nullopt;
}

/// The same for a named item, which in an unrelated model is known by its name.
template <typename Item>
std::optional<int> counterpartOf(const Item& item, const std::vector<Item>& list) {
    if (const std::optional<int> position = positionOf(item.identity, list))
        return position;
    for (int i = 0; i < list.size(); ++i)
        if (list[i].name == item.name)
            return i;
    return std::nullopt;
}

} // namespace instar
