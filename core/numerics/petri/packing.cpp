#include "core/numerics/petri/packing.h"

#include "core/support/contract.h"
#include "core/support/tr.h"

#include <algorithm>
#include <bit>

namespace nines::petri {

Packing::Packing(MarkingView largest) {
    constexpr int wordBits = 64;
    constexpr int widestField = int(std::bit_width(unsigned(mostTokens)));
    do {
        std::vector<int> widths;
        int spare = wordBits;
        for (const int tokens : largest.subspan(m_fields.size())) {
            const int width = int(std::bit_width(unsigned(tokens) | 1U));
            if (width > spare)
                break;
            spare -= widths.emplace_back(width);
        }
        // The narrowest get the spare bits, since those that start empty often fill up to the level of the others.
        for (; spare > 0 && !widths.empty() && std::ranges::min(widths) < widestField; --spare)
            ++*std::ranges::min_element(widths);

        if (m_wordCount > std::numeric_limits<std::uint16_t>::max())
            throw NoExactMethod(Tr::tr("The net has too many places for its markings to be listed."));
        int shift = 0;
        for (const int width : widths) {
            m_fields.push_back({std::uint16_t(m_wordCount), std::uint16_t(shift), (1U << width) - 1});
            shift += width;
        }
        m_firstPlaces.push_back(m_fields.size());
        ++m_wordCount;
    } while (m_fields.size() < largest.size());
}

Packing::Packing(MarkingView largest, std::size_t markedPlaces) : Packing(largest) {
    constexpr std::size_t leastGain = 8; // since each step takes longer
    const std::size_t slots = std::max<std::size_t>(markedPlaces, 1);
    m_isSparse = leastGain * slots <= m_wordCount;
    if (m_isSparse)
        m_wordCount = slots;
}

int Packing::sparseTokens(const Word* packed, int place) const {
    int found = 0;
    forEachMarked(packed, [&](int marked, int tokens) { found = marked == place ? tokens : found; });
    return found;
}

void Packing::unpackSparse(const Word* packed, Marking& marking) const {
    marking.assign(m_fields.size(), 0);
    forEachMarked(packed, [&](int place, int tokens) { marking[std::size_t(place)] = tokens; });
}

void Packing::unpackSparseChanges(const Word* packed, Word* former, int* marking) const {
    forEachMarked(former, [&](int place, int /*tokens*/) { marking[place] = 0; });
    forEachMarked(packed, [&](int place, int tokens) { marking[place] = tokens; });
    std::copy_n(packed, m_wordCount, former);
}

void Packing::addSparse(Word* packed, int place, int change) const {
    if (change == 0)
        return;
    const Word empty = Word(place) << 32;
    Word* end = packed + m_wordCount;
    Word* slot = std::find_if(packed, end, [&](Word word) { return word >> 32 <= Word(place); });
    if (slot == end || *slot <= empty) {
        if (end[-1] != 0)
            throw PackingOverflow{place, change, true};
        std::copy_backward(slot, end - 1, end);
        *slot = empty;
    }
    const std::int64_t after = std::int64_t(*slot - empty) + change;
    if (after > mostTokens)
        throw PackingOverflow{place, after};
    *slot = empty + Word(after);
    if (after == 0)
        *std::copy(slot + 1, end, slot) = 0;
}

Packing::Threshold Packing::threshold(int place, int tokens) const {
    NINES_EXPECTS(!m_isSparse);
    const Field& field = m_fields[std::size_t(place)];
    if (Word(tokens) > field.most)
        return {.least = 1};
    return {field.word, Word(field.most) << field.shift, Word(tokens) << field.shift};
}

void Packing::pack(MarkingView marking, Word* packed) const {
    std::fill_n(packed, m_wordCount, 0);
    for (std::size_t place = 0; place < marking.size(); ++place)
        add(packed, int(place), marking[place]);
}

Packing::Selection Packing::selectionOf(std::span<const int> places) const {
    Selection selection(m_isSparse ? m_fields.size() : m_wordCount);
    for (const int place : places) {
        const Field& field = m_fields[std::size_t(place)];
        selection[m_isSparse ? std::size_t(place) : field.word] |= Word(field.most) << field.shift;
    }
    return selection;
}

void Packing::select(const Word* packed, const Selection& selection, Word* selected) const {
    if (!m_isSparse) {
        std::transform(packed, packed + m_wordCount, selection.begin(), selected, std::bit_and());
        return;
    }
    const auto isSelected = [&](Word slot) { return selection[slot >> 32] != 0; };
    std::fill(std::copy_if(packed, packed + m_wordCount, selected, isSelected), selected + m_wordCount, 0);
}

} // namespace nines::petri
