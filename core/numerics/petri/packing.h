#pragma once

#include "core/numerics/petri/net.h"

#include <cstdint>
#include <utility>

namespace nines::petri {

using Word = std::uint64_t;

/// Thrown where a place needs more bits than it has.
struct PackingOverflow {
    int place;
    std::int64_t tokens;
};

/// How markings are stored: a few bits for each place, in as few words as will hold them.
class Packing {
public:
    /// Holds at least these tokens. Bits that are left over in a word are shared among its places.
    explicit Packing(MarkingView largest);

    std::size_t wordCount() const { return m_wordCount; }

    int tokens(const Word* packed, int place) const {
        const Field& field = m_fields[std::size_t(place)];
        return int(packed[field.word] >> field.shift & field.most);
    }

    void unpack(const Word* packed, Marking& marking) const {
        marking.resize(m_fields.size());
        int* out = marking.data();
        for (const Field field : m_fields)
            *out++ = int(packed[field.word] >> field.shift & field.most);
    }

    /// Brings a marking that was unpacked from `former` up to date, and `former` too. It reads only the words that
    /// differ, which in a net of many places are few.
    void unpackChanges(const Word* packed, Word* former, int* marking) const {
        for (std::size_t word = 0; word < m_wordCount; ++word) {
            const Word bits = packed[word];
            if (std::exchange(former[word], bits) == bits)
                continue;
            for (std::size_t place = m_firstPlaces[word], end = m_firstPlaces[word + 1]; place < end; ++place)
                marking[place] = int(bits >> m_fields[place].shift & m_fields[place].most);
        }
    }

    /// `change` may be negative, but must not take more than there is.
    void add(Word* packed, int place, int change) const {
        const Field& field = m_fields[std::size_t(place)];
        const std::int64_t after = std::int64_t(packed[field.word] >> field.shift & field.most) + change;
        if (after > field.most)
            throw PackingOverflow{place, after};
        packed[field.word] += Word(std::int64_t(change)) << field.shift;
    }

    /// A test for some tokens in a place, that needs no unpacking. The default one always passes.
    struct Threshold {
        std::size_t word = 0;
        Word mask = 0;
        Word least = 0;

        bool isMetBy(const Word* packed) const { return (packed[word] & mask) >= least; }
    };
    Threshold threshold(int place, int tokens) const;

    void pack(MarkingView marking, Word* packed) const;
    /// The bits of these places.
    std::vector<Word> maskOf(std::span<const int> places) const;

private:
    struct Field {
        std::uint16_t word;
        std::uint16_t shift;
        std::uint32_t most;
    };

    std::vector<Field> m_fields;
    std::vector<std::size_t> m_firstPlaces = {0}; ///< of each word, and then the number of places
    std::size_t m_wordCount = 0;
};

} // namespace nines::petri
