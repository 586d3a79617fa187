#include "core/evaluation/system_cache.h"

#include <bit>

namespace nines {

std::size_t SystemCache::Hash::operator()(const Key& key) const {
    auto hash = std::size_t(key.model);
    for (const Scope::Pin& pin : key.pins)
        hash = (std::rotl(hash, 23) ^ std::bit_cast<std::size_t>(pin.value.value() + 0.0)) * 0x9e3779b97f4a7c15 +
               pin.parameter;
    return hash;
}

const SystemCache::Entry* SystemCache::find(const Key& key) {
    const auto found = m_entries.find(key);
    if (found == m_entries.end())
        return nullptr;
    found->second.recentlyUsed = true;
    return &found->second;
}

void SystemCache::makeRoom(Id model) {
    // A system is empty when made, so its size is counted when the next one of its model is wanted.
    if (const std::shared_ptr<System> previous = std::exchange(m_newest[model], {}).lock())
        m_recentBytes += previous->footprint();
    constexpr int generationSize = 512;
    if (++m_recentCount < generationSize && m_recentBytes < m_budget)
        return;
    std::erase_if(m_entries, [](const auto& entry) { return !entry.second.recentlyUsed; });
    for (auto& [key, entry] : m_entries)
        entry.recentlyUsed = false;
    m_recentBytes = 0;
    m_recentCount = 0;
}

void SystemCache::insert(const Key& key, Entry entry) {
    m_newest[key.model] = entry.system;
    m_entries.insert_or_assign(key, std::move(entry));
}

void SystemCache::drop(Id model) {
    std::erase_if(m_entries, [&](const auto& entry) { return entry.first.model == model; });
}

} // namespace nines
