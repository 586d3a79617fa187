#include "core/numerics/logic/bdd/node_table.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace nines::logic {
namespace {

constexpr std::size_t fewestSlots = 4;
constexpr Literal dropped = ~0U;

} // namespace

NodeTable::NodeTable(std::size_t levelCount) : m_nodes{{constantLevel, always, always}} {
    m_levels.reserve(levelCount);
    while (m_levels.size() < levelCount)
        m_levels.emplace_back(Level{std::pmr::vector<Slot>(&m_arena)}).renew(fewestSlots);
}

std::pmr::vector<NodeTable::Slot> NodeTable::Level::renew(std::size_t slotCount) {
    shift = 64 - std::countr_zero(slotCount);
    room = slotCount / 8 * 5 + 2;
    return std::exchange(slots, std::pmr::vector<Slot>(slotCount, slots.get_allocator()));
}

void NodeTable::Level::grow() {
    // Positions are the high bits of the hash, so both tables are gone through in order.
    for (const Slot& slot : renew(2 * slots.size())) {
        if (slot.index != 0) {
            find(slot.high, slot.low) = slot;
            --room;
        }
    }
}

void NodeTable::compact(std::vector<Literal>& roots) {
    LargeVector<Literal> images(size(), dropped);
    images[0] = always;
    for (const Literal root : roots)
        images[indexOf(root)] = always;
    for (std::size_t index = size(); index-- > 1;) {
        if (images[index] != dropped)
            images[indexOf(m_nodes[index].high)] = images[indexOf(m_nodes[index].low)] = always;
    }
    std::size_t kept = 1;
    for (std::size_t index = 1; index < size(); ++index) {
        if (images[index] == dropped)
            continue;
        const Node node = m_nodes[index];
        images[index] = literalOf(kept);
        m_nodes[kept++] = {node.level, mapped(node.high, images), mapped(node.low, images)};
    }
    m_nodes.resize(kept);
    for (Literal& root : roots)
        root = mapped(root, images);
}

void NodeTable::keepOnly(std::vector<Literal>& roots) {
    compact(roots);
    std::vector<std::size_t> counts(m_levels.size());
    for (std::size_t index = 1; index < size(); ++index)
        ++counts[m_nodes[index].level];
    for (std::size_t level = 0; level < counts.size(); ++level) {
        m_levels[level].renew(std::bit_ceil(std::max(2 * counts[level] + 1, fewestSlots)));
        m_levels[level].room -= counts[level];
    }
    for (std::uint32_t index = 1; index < size(); ++index) {
        constexpr std::size_t lookAhead = 16;
        __builtin_prefetch(placeOf(m_nodes[std::min(index + lookAhead, size() - 1)]));
        const Node& node = m_nodes[index];
        m_levels[node.level].find(node.high, node.low) = {node.high, node.low, index};
    }
}

LargeVector<NodeTable::Node> NodeTable::release(std::vector<Literal>& roots) {
    compact(roots);
    return std::move(m_nodes);
}

} // namespace nines::logic
