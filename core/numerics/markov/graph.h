#pragma once

#include "core/numerics/markov/array.h"
#include "core/support/job.h"

#include <cstdint>
#include <limits>
#include <mutex>
#include <optional>
#include <span>

namespace nines::markov {

using State = std::uint32_t;
inline constexpr State noState = std::numeric_limits<State>::max();
using StateSet = std::vector<bool>;
/// The place of an arc's rate in its chain's table of rates. Large chains have few distinct rates.
using RateIndex = std::uint32_t;

/// The arcs into each state. One word holds an arc's source and its rate index.
template <class Word>
struct Rows {
    const std::uint32_t* offsets;
    const Word* words;
    int rateBits;

    std::span<const Word> into(State state) const { return {words + offsets[state], words + offsets[state + 1]}; }
    State source(Word arc) const { return State(arc >> rateBits); }
    RateIndex rate(Word arc) const { return RateIndex(arc & ((Word(1) << rateBits) - 1)); }
};

/// The closed communicating classes: the sets of states that a chain never leaves and all of which it keeps visiting.
struct Classes {
    State count = 1;
    std::vector<State> of; ///< each state's class, or `noState` if it is transient; empty for an irreducible chain

    bool isIrreducible() const { return of.empty(); }
};

/// The shape of a chain, which outlasts a change of rates. It has no loops, and may have parallel arcs.
class Graph {
public:
    /// Makes room for the arcs. Then come `addArc` for those into the first state, `endRow`, and so on.
    Graph(State size, std::size_t rateCount, std::size_t arcCount);
    void addArc(State from, RateIndex rate);
    void endRow() { m_offsets.push_back(std::uint32_t(arcCount())); }

    State size() const { return m_size; }
    std::size_t arcCount() const { return m_narrow.size() + m_wide.size(); }
    std::size_t footprint() const { return 4 * (m_offsets.size() + m_narrow.size()) + 8 * m_wide.size(); }
    /// Found when first asked for.
    const Classes& classes(const Job& job) const;

    /// Calls `work` with the `Rows`, whose words are 32 bits wide where that is enough.
    template <class Work>
    decltype(auto) withRows(Work&& work) const {
        if (m_isWide)
            return work(Rows<std::uint64_t>{m_offsets.data(), m_wide.data(), m_rateBits});
        return work(Rows<std::uint32_t>{m_offsets.data(), m_narrow.data(), m_rateBits});
    }

    /// Calls `visit(from, rateIndex)` for each arc into the state.
    template <class Visit>
    void forEachArcInto(State state, Visit&& visit) const {
        withRows([&](const auto rows) {
            for (const auto arc : rows.into(state))
                visit(rows.source(arc), rows.rate(arc));
        });
    }

private:
    friend class GraphBuilder;

    State m_size;
    int m_rateBits;
    bool m_isWide;
    Array<std::uint32_t> m_offsets;
    Array<std::uint32_t> m_narrow;
    Array<std::uint64_t> m_wide;
    mutable std::mutex m_classesMutex;
    mutable std::optional<Classes> m_classes;
};

/// Collects the arcs out of each state, in the order of the states, and turns them round into a `Graph`.
class GraphBuilder {
public:
    struct Arc {
        State to;
        RateIndex rate;
    };

    /// Adds the next states, with as many of the arcs each as `degrees` says.
    void addStates(std::span<const std::uint32_t> degrees, std::span<const Arc> arcs);
    std::size_t footprint() const { return m_footprint; }
    /// Gives up its own arcs as the graph takes them over, so it can build only once.
    std::shared_ptr<const Graph> build(std::size_t rateCount, const Job& job);

private:
    /// Some states in a slab: their degrees, then their arcs in one or two words each.
    struct Block {
        const std::uint32_t* words;
        std::size_t slab;
        State first;
        State count;
        State lowestTarget;
        State highestTarget;
        int rateBits;
        bool isWide;

        bool pointsInto(State begin, State end) const { return highestTarget >= begin && lowestTarget < end; }
    };

    std::uint32_t* claim(std::size_t words);
    template <class Visit>
    static void forEachArcInto(const Block& block, State begin, State end, Visit visit);
    template <class Word>
    void pourInto(Array<Word>& words, Graph& graph, const Job& job);

    std::vector<Array<std::uint32_t>> m_slabs;
    std::vector<Block> m_blocks;
    State m_size = 0;
    std::size_t m_arcCount = 0;
    std::size_t m_footprint = 0;
};

} // namespace nines::markov
