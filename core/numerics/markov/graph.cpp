#include "core/numerics/markov/graph.h"

#include "core/numerics/markov/classes.h"
#include "core/numerics/markov/partition.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <numeric>

namespace nines::markov {
namespace {

int bitsFor(std::size_t largest) {
    return int(std::bit_width(largest));
}

} // namespace

Graph::Graph(State size, std::size_t rateCount, std::size_t arcCount)
    : m_size(size), m_rateBits(bitsFor(std::max<std::size_t>(rateCount, 1) - 1)),
      m_isWide(m_rateBits + bitsFor(size) > 32) {
    if (arcCount >= std::numeric_limits<std::uint32_t>::max())
        throw NoExactMethod(Tr::tr("The chain has more than four billion transitions. Simulate the model instead."));
    m_offsets.reserve(std::size_t(size) + 1);
    m_offsets.push_back(0);
    if (m_isWide)
        m_wide.reserve(arcCount);
    else
        m_narrow.reserve(arcCount);
}

void Graph::addArc(State from, RateIndex rate) {
    if (m_isWide)
        m_wide.push_back(std::uint64_t(from) << m_rateBits | rate);
    else
        m_narrow.push_back(from << m_rateBits | rate);
}

const Classes& Graph::classes(const Job& job) const {
    const std::lock_guard lock(m_classesMutex);
    if (!m_classes)
        m_classes = findClosedClasses(*this, job);
    return *m_classes;
}

std::uint32_t* GraphBuilder::claim(std::size_t words) {
    if (m_slabs.empty() || m_slabs.back().capacity() - m_slabs.back().size() < words) {
        constexpr std::size_t largestSlab = std::size_t(1) << 21;
        const std::size_t capacity = std::max(words, std::min(m_footprint / 4, largestSlab));
        m_slabs.emplace_back().reserve(capacity);
        m_footprint += 4 * capacity;
    }
    Array<std::uint32_t>& slab = m_slabs.back();
    slab.resize(slab.size() + words);
    return slab.data() + slab.size() - words;
}

void GraphBuilder::addStates(std::span<const std::uint32_t> degrees, std::span<const Arc> arcs) {
    State lowest = noState;
    State highest = 0;
    RateIndex rateMask = 0;
    for (const Arc& arc : arcs) {
        lowest = std::min(lowest, arc.to);
        highest = std::max(highest, arc.to);
        rateMask |= arc.rate;
    }
    const int rateBits = bitsFor(rateMask);
    const bool isWide = rateBits + bitsFor(highest | 1) > 32;

    std::uint32_t* words = claim(degrees.size() + arcs.size() * (isWide ? 2 : 1));
    m_blocks.push_back({words, m_slabs.size() - 1, m_size, State(degrees.size()), lowest, highest, rateBits, isWide});
    words = std::ranges::copy(degrees, words).out;
    for (const Arc& arc : arcs) {
        if (isWide)
            *words++ = arc.to;
        *words++ = isWide ? arc.rate : arc.to << rateBits | arc.rate;
    }
    m_size += State(degrees.size());
    m_arcCount += arcs.size();
}

template <class Visit>
void GraphBuilder::forEachArcInto(const Block& block, State begin, State end, Visit visit) {
    const Block own = block; // which no store through `visit` can change
    const std::uint32_t* word = own.words + own.count;
    const RateIndex rateMask = (RateIndex(1) << own.rateBits) - 1;
    for (State row = 0; row < own.count; ++row) {
        for (std::uint32_t left = own.words[row]; left > 0; --left) {
            const State to = own.isWide ? *word++ : *word >> own.rateBits;
            const RateIndex rate = *word++ & rateMask;
            if (to - begin < end - begin)
                visit(own.first + row, to, rate);
        }
    }
}

/// Most arcs are short, so the graph's pages are first touched at about the pace at which the slabs are freed.
template <class Word>
void GraphBuilder::pourInto(Array<Word>& words, Graph& graph, const Job& job) {
    words.resize(m_arcCount);
    const Partition parts(m_size, m_arcCount);
    std::vector<std::atomic<std::size_t>> readsLeft(m_slabs.size());
    for (const Block& block : m_blocks)
        readsLeft[block.slab] += std::size_t(parts.count());
    parts.run([&](int /*part*/, State begin, State end) {
        const auto place = [next = graph.m_offsets.data() + 1, out = words.data(), bits = graph.m_rateBits](
                               State from, State to, RateIndex rate) { out[next[to]++] = Word(from) << bits | rate; };
        for (const bool isNeeded : {false, true}) {
            for (const Block& block : m_blocks) {
                if (block.pointsInto(begin, end) != isNeeded)
                    continue;
                job.checkpoint();
                if (isNeeded)
                    forEachArcInto(block, begin, end, place);
                if (--readsLeft[block.slab] == 0)
                    m_slabs[block.slab] = Array<std::uint32_t>();
            }
        }
    });
}

std::shared_ptr<const Graph> GraphBuilder::build(std::size_t rateCount, const Job& job) {
    const auto graph = std::make_shared<Graph>(m_size, rateCount, m_arcCount);
    job.requireMemory(m_footprint + m_arcCount * (graph->m_isWide ? 8 : 4), Tr::tr("the chain's transitions"));

    // A counting sort by target. Each thread takes a range of targets, which few blocks outside that range point into.
    Array<std::uint32_t>& offsets = graph->m_offsets;
    offsets.resize(std::size_t(m_size) + 2, 0);
    Partition(m_size, m_arcCount).run([&](int /*part*/, State begin, State end) {
        const auto count = [counts = offsets.data() + 2](State, State to, RateIndex) { ++counts[to]; };
        for (const Block& block : m_blocks) {
            job.checkpoint();
            if (block.pointsInto(begin, end))
                forEachArcInto(block, begin, end, count);
        }
    });
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    if (graph->m_isWide)
        pourInto(graph->m_wide, *graph, job);
    else
        pourInto(graph->m_narrow, *graph, job);
    offsets.pop_back();
    *this = GraphBuilder();
    return graph;
}

} // namespace nines::markov
