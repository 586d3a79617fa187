#pragma once

#include "core/numerics/logic/bdd/memory.h"
#include "core/numerics/logic/literal.h"

namespace nines::logic {

/// The nodes of a decision diagram, each stored once and after its children. Each level has its own hash table, so
/// that work on one level stays in the cache.
class NodeTable {
public:
    struct Node {
        std::uint32_t level; ///< of its variable: 0 is tested first
        Literal high;
        Literal low;
    };
    static constexpr std::uint32_t constantLevel = ~0U;

    explicit NodeTable(std::size_t levelCount);

    const Node& operator[](Literal literal) const { return m_nodes[indexOf(literal)]; }
    std::size_t size() const { return m_nodes.size(); }
    std::size_t bytes() const { return m_nodes.capacity() * sizeof(Node) + m_arena.bytes(); }
    Arena& arena() { return m_arena; }

    Literal intern(const Node& node) {
        Level& level = m_levels[node.level];
        Slot& slot = level.find(node.high, node.low);
        if (slot.index != 0)
            return literalOf(slot.index);
        slot = {node.high, node.low, std::uint32_t(size())};
        m_nodes.push_back(node);
        if (--level.room == 0)
            level.grow();
        return literalOf(size() - 1);
    }
    /// Where `intern` will look first, for fetching it ahead.
    const void* placeOf(const Node& node) const {
        const Level& level = m_levels[node.level];
        return &level.slots[level.homeOf(node.high, node.low)];
    }

    /// Drops the nodes that no root leads to, and renumbers the roots.
    void keepOnly(std::vector<Literal>& roots);
    /// The same, after which the table is of no further use.
    LargeVector<Node> release(std::vector<Literal>& roots);

private:
    struct Slot {
        Literal high = 0;
        Literal low = 0;
        std::uint32_t index = 0; ///< 0 if it is empty
    };

    struct Level {
        std::pmr::vector<Slot> slots;
        int shift = 0;
        std::size_t room = 0; ///< the insertions left before it must grow

        std::size_t homeOf(Literal high, Literal low) const { return mix(high, low) >> shift; }
        Slot& find(Literal high, Literal low) {
            std::size_t position = homeOf(high, low);
            while (slots[position].index != 0 && (slots[position].high != high || slots[position].low != low))
                position = (position + 1) & (slots.size() - 1);
            return slots[position];
        }
        /// Empties it, and returns what it held.
        std::pmr::vector<Slot> renew(std::size_t slotCount);
        void grow();
    };

    void compact(std::vector<Literal>& roots);

    Arena m_arena;
    LargeVector<Node> m_nodes;
    std::vector<Level> m_levels;
};

} // namespace nines::logic
