#pragma once

#include "core/numerics/markov/graph.h"

namespace nines::markov {

/// Numbers keys of a fixed length, such as packed markings, in the order in which they are first added.
/// Any number of threads may search it while none adds to it.
class KeyTable {
public:
    using Word = std::uint64_t;
    using Index = State;
    static constexpr Index absent = noState;

    explicit KeyTable(std::size_t wordCount) : m_wordCount(wordCount) { rehash(4); }

    std::size_t wordCount() const { return m_wordCount; }
    Index size() const { return m_size; }
    const Word* key(Index index) const { return &m_keys[index * m_wordCount]; }
    std::size_t footprint() const { return sizeof(Word) * m_keys.capacity() + sizeof(Slot) * m_slots.size(); }
    Array<Word> takeKeys() && { return std::move(m_keys); }

    Word hashOf(const Word* key) const {
        Word hash = 0;
        for (std::size_t i = 0; i < m_wordCount; ++i) {
            hash = (hash ^ key[i]) * 0x9e3779b97f4a7c15;
            hash ^= hash >> 32;
        }
        return hash * 0xd6e8feb86659fd93;
    }

    /// Starts to fetch what a search will need. A large table is all cache misses, which can overlap in this way.
    void prefetch(Word hash) const { __builtin_prefetch(&m_slots[hash >> m_shift]); }

    Index find(const Word* key, Word hash) const { return (m_slots[probe(key, hash)] & m_indexMask) - 1; }

    Index add(const Word* key, Word hash) {
        const std::size_t slot = probe(key, hash);
        return m_slots[slot] != 0 ? (m_slots[slot] & m_indexMask) - 1 : append(key, hash, slot);
    }
    Index add(const Word* key) { return add(key, hashOf(key)); }

    bool areEqual(const Word* first, const Word* second) const {
        Word difference = first[0] ^ second[0];
        for (std::size_t i = 1; i < m_wordCount; ++i)
            difference |= first[i] ^ second[i];
        return difference == 0;
    }

private:
    /// 0 if free. Otherwise an index plus 1, under as many bits of the hash as fit, which spare most comparisons.
    using Slot = std::uint32_t;

    std::size_t probe(const Word* wanted, Word hash) const {
        std::size_t slot = hash >> m_shift;
        for (; m_slots[slot] != 0; slot = (slot + 1) & m_indexMask) {
            if ((m_slots[slot] ^ Slot(hash)) <= m_indexMask && areEqual(wanted, key((m_slots[slot] & m_indexMask) - 1)))
                break;
        }
        return slot;
    }
    Index append(const Word* key, Word hash, std::size_t slot);
    void rehash(int bits);

    std::size_t m_wordCount;
    Index m_size = 0;
    int m_shift = 0;
    Slot m_indexMask = 0;
    Array<Word> m_keys;
    Array<Slot> m_slots;
};

} // namespace nines::markov
