#pragma once

#include "core/numerics/crews/hierarchy.h"
#include "core/support/large_vector.h"

#include <cstdint>
#include <string>
#include <string_view>

namespace nines::crews {

/// Numbers codes as they are met, and keeps them at about a byte a number.
class StateTable {
public:
    markov::State size() const { return markov::State(m_ends.size() - 1); }
    /// The next number, if the code is new.
    markov::State numberOf(const Code& code);
    void read(markov::State state, Code& code) const;
    std::size_t footprint() const;

private:
    struct Slot {
        markov::State state = markov::noState;
        std::uint32_t hash = 0;
    };

    std::string_view bytesOf(markov::State state) const {
        return {m_bytes.data() + m_ends[state], m_ends[state + 1] - m_ends[state]};
    }
    void grow();

    LargeVector<char> m_bytes;
    LargeVector<std::size_t> m_ends = {0};
    LargeVector<Slot> m_slots = LargeVector<Slot>(64); ///< open addressing, at most half full
    std::string m_key;
};

} // namespace nines::crews
