#include "core/numerics/petri/exploration.h"

#include "core/numerics/petri/stepper.h"
#include "core/numerics/petri/unbounded.h"
#include "core/support/parallel.h"
#include "core/support/tr.h"

namespace nines::petri {
namespace {

using markov::State;

/// The steps out of some consecutive states.
struct alignas(64) Chunk {
    static constexpr State length = 512;

    std::vector<std::uint32_t> degrees;
    std::vector<markov::GraphBuilder::Arc> arcs;
    std::vector<Word> targets; ///< the packed marking of each arc
    std::vector<Word> hashes;
    std::vector<std::uint32_t> unnumbered; ///< the arcs whose targets were not known yet
};

/// Threads expand a batch of states against the table as it stands. One thread then numbers the new markings in order.
class Explorer {
public:
    Explorer(const Net& net, RateTerms& terms, const Job& job)
        : m_net(net), m_terms(terms), m_job(job), m_needed(net.initialMarking()), m_packing(m_needed),
          m_table(m_packing.wordCount()), m_steppers(std::size_t(threadCount())), m_watch(net) {}

    Reachability run() {
        std::vector<Reachability::Beginning> start = begin();
        for (State done = 0; done < m_table.size();) {
            try {
                done = expandBatch(done);
            } catch (const PackingOverflow& overflow) {
                widen(overflow);
            }
            watch();
        }
        m_steppers.clear();
        markov::Array<Word> markings = std::move(m_table).takeKeys();
        m_table = KeyTable(1);
        return {m_packing, std::move(markings), m_builder.build(m_terms.size(), m_job), std::move(start)};
    }

private:
    std::vector<Reachability::Beginning> begin() {
        const Marking initial = m_net.initialMarking();
        const Resolution resolution = resolveVanishing(m_net, initial, m_terms, false, m_job);
        std::vector<Marking> markings;
        for (const Resolution::Outcome& outcome : resolution.outcomes) {
            Marking& marking = markings.emplace_back(initial);
            for (const Resolution::Change& change : outcome.changes)
                marking[std::size_t(change.place)] += change.tokens;
            makeRoomFor(marking);
        }
        repack();

        std::vector<Reachability::Beginning> start;
        std::vector<Word> packed(m_packing.wordCount());
        for (std::size_t i = 0; i < markings.size(); ++i) {
            m_packing.pack(markings[i], packed.data());
            start.push_back({m_table.add(packed.data()), resolution.outcomes[i].probability});
        }
        return start;
    }

    State expandBatch(State first) {
        constexpr State mostChunks = 64;
        const State end = std::min(m_table.size(), first + mostChunks * Chunk::length);
        const std::size_t count = (end - first + Chunk::length - 1) / Chunk::length;
        m_chunks.resize(std::max(m_chunks.size(), count));
        const auto expandChunk = [&](std::size_t index, int worker) {
            std::unique_ptr<Stepper>& stepper = m_steppers[std::size_t(worker)];
            if (!stepper)
                stepper = std::make_unique<Stepper>(m_net, m_packing, m_terms, false, m_job);
            const State begin = first + State(index) * Chunk::length;
            expand(begin, std::min(end, begin + Chunk::length), *stepper, m_chunks[index]);
            lookUp(m_chunks[index]);
        };
        constexpr std::size_t fewestToShare = 4;
        if (count >= fewestToShare) {
            parallelFor(count, expandChunk);
        } else {
            for (std::size_t index = 0; index < count; ++index)
                expandChunk(index, 0);
        }
        for (Chunk& chunk : std::span(m_chunks).first(count)) {
            number(chunk);
            m_builder.addStates(chunk.degrees, chunk.arcs);
        }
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
            const auto addArc = [&](const Word* fired, std::span<const Resolution::Change> changes, Term rate) {
                for (std::size_t i = 0; i < words; ++i)
                    chunk.targets.push_back(fired[i]);
                Word* target = &chunk.targets[chunk.targets.size() - words];
                for (const Resolution::Change& change : changes)
                    m_packing.add(target, change.place, change.tokens);
                if (m_table.areEqual(target, source))
                    chunk.targets.resize(chunk.targets.size() - words);
                else
                    chunk.arcs.push_back({KeyTable::absent, rate});
            };
            const std::size_t before = chunk.arcs.size();
            stepper.forEachFiring(source, [&](int, Term rate, const Word* fired, const Resolution* resolution) {
                if (!resolution)
                    return addArc(fired, {}, rate);
                for (const Resolution::Outcome& outcome : resolution->outcomes)
                    addArc(fired, outcome.changes, stepper.product(rate, outcome.probability));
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
        Marking marking;
        for (State state = 0; state < m_table.size(); ++state) {
            m_job.checkpoint();
            m_packing.unpack(m_table.key(state), marking);
            makeRoomFor(marking);
        }
        for (const std::unique_ptr<Stepper>& stepper : m_steppers) {
            if (stepper)
                makeRoomFor(stepper->peak());
        }
        // A net of many like places would otherwise be packed again for each one of them.
        constexpr int mostSingleWidenings = 40;
        if (++m_widenings > mostSingleWidenings)
            makeRoomFor(Marking(m_needed.size(), int(overflow.tokens)));
        m_needed[std::size_t(overflow.place)] = int(overflow.tokens);
        repack();
    }

    void repack() {
        const Packing packing(m_needed);
        KeyTable table(packing.wordCount());
        Marking marking;
        std::vector<Word> packed(packing.wordCount());
        for (State state = 0; state < m_table.size(); ++state) {
            m_job.checkpoint();
            m_packing.unpack(m_table.key(state), marking);
            packing.pack(marking, packed.data());
            table.add(packed.data());
        }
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

        // The arcs are held twice while they are turned round.
        const std::size_t bytes = m_table.footprint() + 2 * m_builder.footprint() + m_terms.footprint();
        if (bytes <= m_job.memoryLimit())
            return;
        const Marking newest = newestMarking();
        Marking growth = m_net.initialMarking();
        std::ranges::transform(newest, growth, growth.begin(), std::minus());
        const auto place = std::size_t(std::ranges::max_element(growth) - growth.begin());
        m_job.requireMemory(bytes, Tr::tr("a state space that is still growing at %1 states, where the place “%2” has "
                                          "grown most, to %3 tokens")
                                       .arg(QString::number(m_table.size()), m_net.places()[place].name,
                                            QString::number(newest[place])));
    }

    const Net& m_net;
    RateTerms& m_terms;
    const Job& m_job;
    Marking m_needed; ///< the most tokens that each place is known to get
    Packing m_packing;
    KeyTable m_table;
    std::vector<std::unique_ptr<Stepper>> m_steppers;
    std::vector<Chunk> m_chunks;
    markov::GraphBuilder m_builder;
    GrowthWatch m_watch;
    int m_widenings = 0;
};

} // namespace

Reachability explore(const Net& net, RateTerms& terms, const Job& job) {
    return Explorer(net, terms, job).run();
}

} // namespace nines::petri
