#include "core/numerics/crews/levels.h"

#include "core/numerics/crews/gate_automaton.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace nines::crews {

std::size_t LevelReader::Hash::operator()(const std::vector<Count>& counts) const {
    std::uint64_t hash = 0;
    for (const Count& count : counts) {
        hash ^= std::bit_cast<std::uint64_t>(count.level.value + 0.0) + 2 * std::uint64_t(count.copies) +
                (count.level.isUp ? 1 : 0);
        hash = (hash ^ hash >> 32) * 0x9e3779b97f4a7c15U;
    }
    return hash ^ hash >> 32;
}

Level LevelReader::read(int index, const int*& cursor) {
    const Hierarchy::Node& node = (*m_hierarchy)[index];
    if (node.unit) {
        const Unit::State& state = node.unit->states[*cursor];
        cursor += 1 + state.jobs.size();
        return state.level;
    }
    const auto base = std::ssize(m_stack);
    if (node.copies) {
        for (int groups = *cursor++; groups > 0; --groups) {
            const int copies = *cursor++;
            const Level level = read(node.children.front(), cursor);
            const auto place =
                std::ranges::lower_bound(m_stack.begin() + base, m_stack.end(), level, {}, &Count::level);
            if (place != m_stack.end() && place->level == level)
                place->copies += copies;
            else if (copies > 0)
                m_stack.insert(place, {level, copies});
        }
    } else {
        for (const int child : node.children) {
            const Level level = read(child, cursor);
            m_stack.push_back({level, 1});
        }
    }
    m_parts.assign(m_stack.begin() + base, m_stack.end());
    m_stack.resize(base);
    if (!node.gates)
        return combine(index);
    const bool isUp = node.gates->view(*cursor++).isUp;
    return {isUp, isUp ? 1.0 : 0.0};
}

Level LevelReader::combine(int index) {
    constexpr std::size_t mostRemembered = 1 << 20; ///< parts, over all the combinations of one node
    auto& known = m_known[index];
    if (const auto found = known.find(m_parts); found != known.end())
        return found->second;
    if (known.size() * m_parts.size() > mostRemembered)
        known.clear();

    const Hierarchy::Node& node = (*m_hierarchy)[index];
    std::vector<Level> levels(m_parts.size());
    std::ranges::transform(m_parts, levels.begin(), &Count::level);
    const std::scoped_lock lock(m_hierarchy->combining());
    const Level level = node.copies ? node.copies->combine(m_parts) : node.assembly->combine(levels);
    return known[m_parts] = level;
}

} // namespace nines::crews
