#pragma once

#include "core/numerics/petri/net.h"

#include <cstdint>
#include <utility>

namespace nines::petri {

using Word = std::uint64_t;

/// Thrown where a place needs more bits than it has, or a sparse packing more slots.
struct PackingOverflow {
    int place;
    std::int64_t tokens;
    bool lacksSlot = false;
};

/// How markings are stored: a few bits for each place, in as few words as will hold them. A net of very many
/// places and few tokens is stored sparsely instead: a word for each marked place, the last place first.
class Packing {
public:
    /// Holds at least these tokens. Bits that are left over in a word are shared among its places.
    explicit Packing(MarkingView largest);
    /// The same, or a sparse one for so many marked places if that is much smaller.
    Packing(MarkingView largest, std::size_t markedPlaces);

    bool isSparse() const { return m_isSparse; }
    std::size_t wordCount() const { return m_wordCount; }

    int tokens(const Word* packed, int place) const {
        if (m_isSparse)
            return sparseTokens(packed, place);
        const Field& field = m_fields[std::size_t(place)];
        return int(packed[field.word] >> field.shift & field.most);
    }

    void unpack(const Word* packed, Marking& marking) const {
        if (m_isSparse)
            return unpackSparse(packed, marking);
        marking.resize(m_fields.size());
        int* out = marking.data();
        for (const Field field : m_fields)
            *out++ = int(packed[field.word] >> field.shift & field.most);
    }

    /// Calls `visit(place, tokens)` for each place that has any.
    template <class Visit>
    void forEachMarked(const Word* packed, Visit&& visit) const {
        if (m_isSparse) {
            for (std::size_t slot = 0; slot < m_wordCount && packed[slot] != 0; ++slot)
                visit(int(packed[slot] >> 32), int(std::uint32_t(packed[slot])));
            return;
        }
        for (int place = 0; const Field field : m_fields) {
            if (const auto tokens = int(packed[field.word] >> field.shift & field.most); tokens > 0)
                visit(place, tokens);
            ++place;
        }
    }

    /// Brings a marking that was unpacked from `former` up to date, and `former` too. It reads only the words that
    /// differ, which in a net of many places are few.
    void unpackChanges(const Word* packed, Word* former, int* marking) const {
        if (m_isSparse)
            return unpackSparseChanges(packed, former, marking);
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
        if (m_isSparse)
            return addSparse(packed, place, change);
        const Field& field = m_fields[std::size_t(place)];
        const std::int64_t after = std::int64_t(packed[field.word] >> field.shift & field.most) + change;
        if (after > field.most)
            throw PackingOverflow{place, after};
        packed[field.word] += Word(std::int64_t(change)) << field.shift;
    }

    /// A test for some tokens in a place, that needs no unpacking, in a packing that is not sparse. The default one
    /// always passes.
    struct Threshold {
        std::size_t word = 0;
        Word mask = 0;
        Word least = 0;

        bool isMetBy(const Word* packed) const { return (packed[word] & mask) >= least; }
    };
    Threshold threshold(int place, int tokens) const;

    void pack(MarkingView marking, Word* packed) const;

    /// Some places: their bits or, if sparse, a flag for each.
    using Selection = std::vector<Word>;
    Selection selectionOf(std::span<const int> places) const;
    /// The marking with all other places emptied.
    void select(const Word* packed, const Selection& selection, Word* selected) const;

private:
    struct Field {
        std::uint16_t word;
        std::uint16_t shift;
        std::uint32_t most;
    };

    int sparseTokens(const Word* packed, int place) const;
    void unpackSparse(const Word* packed, Marking& marking) const;
    void unpackSparseChanges(const Word* packed, Word* former, int* marking) const;
    void addSparse(Word* packed, int place, int change) const;

    bool m_isSparse = false;
    std::vector<Field> m_fields;
    std::vector<std::size_t> m_firstPlaces = {0}; ///< of each word, and then the number of places
    std::size_t m_wordCount = 0;
};

} // namespace nines::petri
