#pragma once

#include "core/logic/literal.h"

#include <cstdlib>
#include <new>
#include <vector>

namespace nines::logic {

/// Asks for huge pages under large tables, which are read at random and would otherwise miss the TLB every time.
void* allocateTable(std::size_t bytes);

template <class T>
struct TableAllocator {
    using value_type = T; // NOLINT(readability-identifier-naming)

    TableAllocator() = default;
    template <class Other>
    explicit TableAllocator(const TableAllocator<Other>& /*other*/) {}

    T* allocate(std::size_t count) { return static_cast<T*>(allocateTable(count * sizeof(T))); }
    void deallocate(T* memory, std::size_t /*count*/) { std::free(memory); }
    bool operator==(const TableAllocator&) const = default;
};

template <class T>
using LargeVector = std::vector<T, TableAllocator<T>>;

/// The nodes of a decision diagram, each stored once and after its children, with a cache of one binary operation.
class NodeTable {
public:
    struct Node {
        std::uint32_t level; ///< of its variable: 0 is tested first
        Literal high;
        Literal low;

        bool operator==(const Node&) const = default;
    };
    static constexpr std::uint32_t constantLevel = ~0U;
    static constexpr Literal unknown = ~0U;

    NodeTable();

    const Node& operator[](Literal literal) const { return m_nodes[indexOf(literal)]; }
    std::size_t size() const { return m_nodes.size(); }
    std::size_t bytes() const;

    Literal intern(const Node& node) {
        const auto tag = std::uint32_t(mix(node.high, node.low, node.level) >> 32);
        std::size_t position = tag >> m_slotShift;
        for (; m_slots[position].index != 0; position = (position + 1) & (m_slots.size() - 1)) {
            if (m_slots[position].tag == tag && m_nodes[m_slots[position].index] == node)
                return literalOf(m_slots[position].index);
        }
        m_slots[position] = {tag, std::uint32_t(size())};
        m_nodes.push_back(node);
        if (2 * size() > m_slots.size())
            grow();
        return literalOf(size() - 1);
    }

    /// What was remembered for these operands, or `unknown`.
    Literal recall(Literal a, Literal b) const {
        const Memo& memo = m_memos[mix(a, b) >> m_memoShift];
        return memo.a == a && memo.b == b ? memo.result : unknown;
    }
    void remember(Literal a, Literal b, Literal result) { m_memos[mix(a, b) >> m_memoShift] = {a, b, result}; }

    /// Drops the nodes that no root leads to, and renumbers the roots.
    void keepOnly(std::vector<Literal>& roots);
    /// The same, after which the table is of no further use.
    LargeVector<Node> release(std::vector<Literal>& roots);

private:
    struct Slot {
        std::uint32_t tag = 0; ///< the hash, which spares most visits to the node
        std::uint32_t index = 0;
    };
    struct Memo {
        Literal a = unknown;
        Literal b = unknown;
        Literal result = unknown;
    };

    void grow();
    void place(Slot slot);
    void compact(std::vector<Literal>& roots);

    LargeVector<Node> m_nodes;
    LargeVector<Slot> m_slots;
    LargeVector<Memo> m_memos;
    int m_slotShift;
    int m_memoShift;
};

} // namespace nines::logic
