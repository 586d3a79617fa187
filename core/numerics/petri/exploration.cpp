#include "core/numerics/petri/exploration.h"

#include "core/numerics/petri/stepper.h"
#include "core/numerics/petri/unbounded.h"
#include "core/support/parallel.h"
#include "core/support/tr.h"

namespace nines::petri {
namespace {

using markov::KeyTable;
using markov::State;

/// The steps out of some consecutive states.
struct alignas(64) Chunk {
    std::vector<std::uint32_t> degrees;
    std::vector<markov::GraphBuilder::Arc> arcs;
    std::vector<Word> targets; ///< the packed marking of each arc
    std::vector<Word> hashes;
    std::vector<std::uint32_t> unnumbered; ///< the arcs whose targets were not known yet
};

/// Threads expand a batch of states against the table as it stands. One thread then numbers the new markings in order.
class Explorer {
public:
    Explorer(const Net& net, RateTerms& terms, const Job& job, State mostStates)
        : m_net(net), m_terms(terms), m_job(job), m_mostStates(mostStates), m_needed(net.initialMarking()),
          m_packing(m_needed), m_table(m_packing.wordCount()), m_steppers(std::size_t(threadCount())), m_watch(net) {}

    Reachability run() {
        std::vector<Reachability::Beginning> start = begin();
        for (State done = 0; done < m_table.size();) {
            try {
                done = expandBatch(done);
            } catch (const PackingOverflow& overflow) {
                widen(overflow);
            } catch (const OutOfMemory&) {
                throwOutOfMemory();
            }
            watch();
        }
        m_steppers.clear();
        m_chunks.clear();
        markov::Array<Word> markings = std::move(m_table).takeKeys();
        m_table = KeyTable(1);
        return {m_packing, std::move(markings), m_builder.build(m_terms.size(), m_job), std::move(start)};
    }

private:
    std::vector<Reachability::Beginning> begin() {
        const std::vector<Opening> openings = openingsOf(m_net, m_terms, m_job);
        for (const Opening& opening : openings) {
            makeRoomFor(opening.marking);
            const auto empty = std::size_t(std::ranges::count(opening.marking, 0));
            m_markedPlaces = std::max(m_markedPlaces, opening.marking.size() - empty);
        }
        repack();

        std::vector<Reachability::Beginning> start;
        std::vector<Word> packed(m_packing.wordCount());
        for (const Opening& opening : openings) {
            m_packing.pack(opening.marking, packed.data());
            start.push_back({m_table.add(packed.data()), opening.probability});
        }
        return start;
    }

    State expandBatch(State first) {
        constexpr State mostChunks = 64;
        const State end = std::min(m_table.size(), first + mostChunks * m_chunkLength);
        const std::size_t count = (end - first + m_chunkLength - 1) / m_chunkLength;
        m_chunks.resize(std::max(m_chunks.size(), count));
        const auto expandChunk = [&](std::size_t index, int worker) {
            std::unique_ptr<Stepper>& stepper = m_steppers[std::size_t(worker)];
            if (!stepper)
                stepper = std::make_unique<Stepper>(m_net, m_packing, m_terms, false, m_job);
            const State begin = first + State(index) * m_chunkLength;
            expand(begin, std::min(end, begin + m_chunkLength), *stepper, m_chunks[index]);
            lookUp(m_chunks[index]);
        };
        constexpr std::size_t fewestToShare = 4;
        if (count >= fewestToShare) {
            parallelFor(count, expandChunk);
        } else {
            for (std::size_t index = 0; index < count; ++index)
                expandChunk(index, 0);
        }
        std::size_t words = 1;
        for (Chunk& chunk : std::span(m_chunks).first(count)) {
            number(chunk);
            m_builder.addStates(chunk.degrees, chunk.arcs);
            words += chunk.targets.size();
        }
        // A chunk should stay in the cache, however many steps a state has and however long its marking is.
        constexpr std::size_t wordsPerChunk = 6144;
        m_chunkLength = State(std::clamp<std::size_t>(wordsPerChunk * (end - first) / words, 1, 512));
        return end;
    }

    void expand(State begin, State end, Stepper& stepper, Chunk& chunk) const {
        m_job.checkpoint();
        chunk.degrees.clear();
        chunk.arcs.clear();
        chunk.targets.clear();
        const std::size_t words = m_packing.wordCount();
        for (State state = begin; state < end; ++state) {
            const Word* source = m_table.key(state);
            const std::size_t before = chunk.arcs.size();
            stepper.forEachStep(source, [&](const Word* target, Term rate) {
                if (m_table.areEqual(target, source))
                    return;
                for (std::size_t i = 0; i < words; ++i)
                    chunk.targets.push_back(target[i]);
                chunk.arcs.push_back({KeyTable::absent, rate});
            });
            chunk.degrees.push_back(std::uint32_t(chunk.arcs.size() - before));
        }
    }

    static constexpr std::size_t lookahead = 24;

    void lookUp(Chunk& chunk) const {
        const std::size_t words = m_packing.wordCount();
        const std::size_t count = chunk.arcs.size();
        chunk.unnumbered.clear();
        chunk.hashes.resize(count);
        for (std::size_t arc = 0; arc < count; ++arc)
            chunk.hashes[arc] = m_table.hashOf(&chunk.targets[arc * words]);
        for (std::size_t arc = 0; arc < count; ++arc) {
            m_table.prefetch(chunk.hashes[std::min(arc + lookahead, count - 1)]);
            chunk.arcs[arc].to = m_table.find(&chunk.targets[arc * words], chunk.hashes[arc]);
            if (chunk.arcs[arc].to == KeyTable::absent)
                chunk.unnumbered.push_back(std::uint32_t(arc));
        }
    }

    void number(Chunk& chunk) {
        const std::size_t count = chunk.unnumbered.size();
        for (std::size_t i = 0; i < count; ++i) {
            m_table.prefetch(chunk.hashes[chunk.unnumbered[std::min(i + lookahead, count - 1)]]);
            const std::size_t arc = chunk.unnumbered[i];
            chunk.arcs[arc].to = m_table.add(&chunk.targets[arc * m_packing.wordCount()], chunk.hashes[arc]);
        }
    }

    void makeRoomFor(const Marking& marking) {
        std::ranges::transform(m_needed, marking, m_needed.begin(), std::ranges::max);
    }

    void widen(const PackingOverflow& overflow) {
        if (overflow.tokens > mostTokens)
            m_net.throwTooManyTokens(overflow.place);
        for (State state = 0; state < m_table.size(); ++state) {
            m_job.checkpoint();
            m_packing.forEachMarked(m_table.key(state), [&](int place, int tokens) {
                m_needed[std::size_t(place)] = std::max(m_needed[std::size_t(place)], tokens);
            });
        }
        for (const std::unique_ptr<Stepper>& stepper : m_steppers) {
            if (stepper)
                makeRoomFor(stepper->peak());
        }
        if (overflow.lacksSlot) {
            m_markedPlaces = 2 * m_packing.wordCount();
            return repack();
        }
        // A net of many like places would otherwise be packed again for each one of them.
        constexpr int mostSingleWidenings = 40;
        if (++m_widenings > mostSingleWidenings)
            makeRoomFor(Marking(m_needed.size(), int(overflow.tokens)));
        m_needed[std::size_t(overflow.place)] = int(overflow.tokens);
        repack();
    }

    void repack() {
        const Packing packing(m_needed, m_markedPlaces);
        KeyTable table(packing.wordCount());
        std::vector<Word> packed(packing.wordCount());
        for (State state = 0; state < m_table.size(); ++state) {
            m_job.checkpoint();
            std::ranges::fill(packed, 0);
            m_packing.forEachMarked(m_table.key(state),
                                    [&](int place, int tokens) { packing.add(packed.data(), place, tokens); });
            table.add(packed.data());
        }
        if (!packing.isSparse())
            m_markedPlaces = m_needed.size(); // and so it stays, since they are no longer counted
        m_packing = packing;
        m_table = std::move(table);
        std::ranges::fill(m_steppers, nullptr);
    }

    Marking newestMarking() const {
        Marking marking;
        m_packing.unpack(m_table.key(m_table.size() - 1), marking);
        return marking;
    }

    void watch() {
        if (m_job.wantsProgress())
            m_job.report(Tr::tr("Generating the state space: %1 states").arg(m_table.size()));
        if (m_watch.isDue(m_table.size()))
            m_watch.inspect(newestMarking(), m_job);
        if (m_table.size() > m_mostStates)
            throw TooManyStates();
        // There must be room for the arcs to be turned round.
        if (m_table.footprint() + 2 * m_builder.footprint() + m_terms.footprint() > m_job.memoryLimit())
            throwOutOfMemory();
    }

    /// Blames a place only if it has more tokens than any began with, and more than a component would.
    [[noreturn]] void throwOutOfMemory() const {
        constexpr int fewTokens = 16;
        const Marking newest = newestMarking();
        const auto fullest = std::ranges::max_element(newest);
        const QString states = QString::number(m_table.size());
        if (*fullest <= std::max(std::ranges::max(m_net.initialMarking()), fewTokens))
            throw OutOfMemory(m_job.memoryLimit(),
                              Tr::tr("a state space that is still growing at %1 states").arg(states));
        throw OutOfMemory(
            m_job.memoryLimit(),
            Tr::tr("a state space that is still growing at %1 states, where the place “%2” has "
                   "grown most, to %3 tokens")
                .arg(states, m_net.places()[std::size_t(fullest - newest.begin())].name, QString::number(*fullest)));
    }

    const Net& m_net;
    RateTerms& m_terms;
    const Job& m_job;
    State m_mostStates;
    Marking m_needed;               ///< the most tokens that each place is known to get
    std::size_t m_markedPlaces = 0; ///< likewise, the most places that have any
    Packing m_packing;
    KeyTable m_table;
    std::vector<std::unique_ptr<Stepper>> m_steppers;
    std::vector<Chunk> m_chunks;
    markov::GraphBuilder m_builder;
    GrowthWatch m_watch;
    State m_chunkLength = 8;
    int m_widenings = 0;
};

} // namespace

Reachability explore(const Net& net, RateTerms& terms, const Job& job, State mostStates) {
    return Explorer(net, terms, job, mostStates).run();
}

} // namespace nines::petri
