#include "core/numerics/crews/state_table.h"

namespace nines::crews {
namespace {

/// Each byte holds seven bits of a number, the lowest first, and this flag if more follow.
constexpr unsigned continues = 0x80;

} // namespace

markov::State StateTable::numberOf(const Code& code) {
    constexpr std::size_t mostBytes = 5; // of one number
    if (m_key.size() < mostBytes * code.size())
        m_key.resize(mostBytes * code.size());
    char* end = m_key.data();
    for (const int number : code) {
        auto rest = unsigned(number);
        for (; rest >= continues; rest >>= 7)
            *end++ = char(rest | continues);
        *end++ = char(rest);
    }
    const std::string_view key(m_key.data(), end);
    if (2 * m_ends.size() > m_slots.size())
        grow();
    const auto hash = std::uint32_t(std::hash<std::string_view>()(key));
    const std::size_t mask = m_slots.size() - 1;
    std::size_t slot = hash & mask;
    for (; m_slots[slot].state != markov::noState; slot = (slot + 1) & mask) {
        if (m_slots[slot].hash == hash && bytesOf(m_slots[slot].state) == key)
            return m_slots[slot].state;
    }
    // The memory limit may stop either array from growing, which must leave the table as it was.
    m_bytes.resize(m_ends.back());
    m_bytes.insert(m_bytes.end(), key.begin(), key.end());
    m_ends.push_back(m_bytes.size());
    m_slots[slot] = {size() - 1, hash};
    return m_slots[slot].state;
}

void StateTable::read(markov::State state, Code& code) const {
    code.clear();
    unsigned number = 0;
    int shift = 0;
    for (const char letter : bytesOf(state)) {
        const auto byte = unsigned(static_cast<unsigned char>(letter));
        number |= (byte & ~continues) << shift;
        shift += 7;
        if (byte < continues) {
            code.push_back(int(number));
            number = 0;
            shift = 0;
        }
    }
}

void StateTable::grow() {
    LargeVector<Slot> larger(2 * m_slots.size());
    const std::size_t mask = larger.size() - 1;
    for (const Slot& entry : m_slots) {
        if (entry.state == markov::noState)
            continue;
        std::size_t slot = entry.hash & mask;
        while (larger[slot].state != markov::noState)
            slot = (slot + 1) & mask;
        larger[slot] = entry;
    }
    m_slots = std::move(larger);
}

std::size_t StateTable::footprint() const {
    return m_bytes.capacity() + sizeof(std::size_t) * m_ends.capacity() + sizeof(Slot) * m_slots.size();
}

} // namespace nines::crews
