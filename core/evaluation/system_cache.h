#pragma once

#include "core/evaluation/input_errors.h"
#include "core/evaluation/scope.h"

#include <unordered_map>

namespace nines {

/// Systems by model and pinned values. Those not used for a while are dropped, and sooner where they are large.
class SystemCache {
public:
    struct Key {
        Id model;
        Scope::Pins pins;

        bool operator==(const Key&) const = default;
    };

    struct Entry {
        std::shared_ptr<System> system;
        InputErrors inputErrors;
        bool recentlyUsed = true;
    };

    explicit SystemCache(std::size_t budget) : m_budget(budget) {}

    const Entry* find(const Key& key);
    /// Call it before making a system of the model, so that the memory of stale ones is free by then.
    void makeRoom(Id model);
    void insert(const Key& key, Entry entry);
    /// Every system of that model.
    void drop(Id model);
    void clear() { m_entries.clear(); }

private:
    struct Hash {
        std::size_t operator()(const Key& key) const;
    };

    std::unordered_map<Key, Entry, Hash> m_entries;
    std::unordered_map<Id, std::weak_ptr<System>> m_newest;
    std::size_t m_budget;
    std::size_t m_recentBytes = 0;
    int m_recentCount = 0;
};

} // namespace nines
