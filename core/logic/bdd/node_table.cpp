#include "core/logic/bdd/node_table.h"

#include <sys/mman.h>

#include <algorithm>
#include <utility>

namespace nines::logic {
namespace {

constexpr int firstSlotBits = 6;
/// There are four slots to each memo.
constexpr int memoBitsLess = 2;

} // namespace

void* allocateTable(std::size_t bytes) {
    constexpr std::size_t hugePage = std::size_t(2) << 20;
    const std::size_t rounded = (bytes + hugePage - 1) / hugePage * hugePage;
    void* memory = bytes < hugePage / 2 ? std::malloc(bytes) : std::aligned_alloc(hugePage, rounded);
    if (!memory)
        throw std::bad_alloc();
    if (bytes >= hugePage / 2)
        madvise(memory, rounded, MADV_HUGEPAGE);
    return memory;
}

NodeTable::NodeTable()
    : m_nodes{{constantLevel, always, always}}, m_slots(1 << firstSlotBits),
      m_memos(1 << (firstSlotBits - memoBitsLess)), m_slotShift(32 - firstSlotBits),
      m_memoShift(64 - firstSlotBits + memoBitsLess) {}

std::size_t NodeTable::bytes() const {
    return m_nodes.capacity() * sizeof(Node) + m_slots.size() * sizeof(Slot) + m_memos.size() * sizeof(Memo);
}

void NodeTable::place(Slot slot) {
    std::size_t position = slot.tag >> m_slotShift;
    while (m_slots[position].index != 0)
        position = (position + 1) & (m_slots.size() - 1);
    m_slots[position] = slot;
}

void NodeTable::grow() {
    // Positions are the high bits of the hash, so both tables are read and written in order.
    --m_slotShift;
    for (const Slot& slot : std::exchange(m_slots, LargeVector<Slot>(2 * m_slots.size()))) {
        if (slot.index != 0)
            place(slot);
    }
    --m_memoShift;
    for (const Memo& memo : std::exchange(m_memos, LargeVector<Memo>(2 * m_memos.size()))) {
        if (memo.a != unknown)
            remember(memo.a, memo.b, memo.result);
    }
    m_nodes.reserve(m_slots.size() / 2 + 1);
}

void NodeTable::compact(std::vector<Literal>& roots) {
    LargeVector<Literal> images(size(), unknown);
    for (const Literal root : roots)
        images[indexOf(root)] = always;
    for (std::size_t index = size(); index-- > 1;) {
        if (images[index] != unknown)
            images[indexOf(m_nodes[index].high)] = images[indexOf(m_nodes[index].low)] = always;
    }
    std::size_t kept = 1;
    for (std::size_t index = 1; index < size(); ++index) {
        if (images[index] == unknown)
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
    std::ranges::fill(m_slots, Slot());
    std::ranges::fill(m_memos, Memo());
    for (std::uint32_t index = 1; index < size(); ++index) {
        const Node& node = m_nodes[index];
        place({std::uint32_t(mix(node.high, node.low, node.level) >> 32), index});
    }
}

LargeVector<NodeTable::Node> NodeTable::release(std::vector<Literal>& roots) {
    m_slots = LargeVector<Slot>();
    m_memos = LargeVector<Memo>();
    compact(roots);
    return std::move(m_nodes);
}

} // namespace nines::logic
