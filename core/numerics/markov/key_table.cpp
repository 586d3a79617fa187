#include "core/numerics/markov/key_table.h"

#include "core/support/tr.h"

namespace nines::markov {

KeyTable::Index KeyTable::append(const Word* key, Word hash, std::size_t slot) {
    for (std::size_t i = 0; i < m_wordCount; ++i)
        m_keys.push_back(key[i]);
    m_slots[slot] = (Slot(hash) & ~m_indexMask) | ++m_size;
    if (2 * std::size_t(m_size) > m_slots.size()) {
        constexpr int cheapBits = 22; // below this, memory matters less than the time to rehash
        const int bits = 64 - m_shift;
        rehash(bits + (bits < cheapBits ? 2 : 1));
    }
    return m_size - 1;
}

void KeyTable::rehash(int bits) {
    if (bits > 31)
        throw NoExactMethod(Tr::tr("The model has more than a billion states. Simulate it instead."));
    m_slots = Array<Slot>();
    m_slots.resize(std::size_t(1) << bits, 0);
    m_shift = 64 - bits;
    m_indexMask = (Slot(1) << bits) - 1;
    constexpr Index lookahead = 16;
    for (Index index = 0; index < m_size; ++index) {
        if (index + lookahead < m_size)
            prefetch(hashOf(key(index + lookahead)));
        const Word hash = hashOf(key(index));
        std::size_t slot = hash >> m_shift;
        while (m_slots[slot] != 0)
            slot = (slot + 1) & m_indexMask;
        m_slots[slot] = (Slot(hash) & ~m_indexMask) | (index + 1);
    }
}

} // namespace nines::markov
