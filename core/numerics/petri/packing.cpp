#include "core/numerics/petri/packing.h"

#include "core/support/tr.h"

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

Packing::Threshold Packing::threshold(int place, int tokens) const {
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

std::vector<Word> Packing::maskOf(std::span<const int> places) const {
    std::vector<Word> mask(m_wordCount);
    for (const int place : places) {
        const Field& field = m_fields[std::size_t(place)];
        mask[field.word] |= Word(field.most) << field.shift;
    }
    return mask;
}

} // namespace nines::petri
