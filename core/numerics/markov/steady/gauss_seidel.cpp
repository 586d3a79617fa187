#include "core/numerics/markov/steady/gauss_seidel.h"

#include "core/numerics/markov/partition.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <thread>
#include <utility>

namespace nines::markov {
namespace {

constexpr State blockLength = 1024;
constexpr State longestLag = 3;

/// Hands out blocks in order, and lets a thread wait for earlier ones. A block takes microseconds, far less than it
/// would take to put a thread to sleep and wake it.
class BlockQueue {
public:
    explicit BlockQueue(State count) : m_isDone(count) {}

    State take() { return m_next++; }
    void finish(State block) { m_isDone[block].store(true, std::memory_order_release); }

    /// Waits for the blocks from `first` up to `end`.
    void await(State first, State end, const Job& job) const {
        constexpr int patience = 2000;
        for (State block = first; block < end; ++block) {
            for (int tries = 0; !m_isDone[block].load(std::memory_order_acquire); tries += int(tries < patience)) {
                job.checkpoint();
                if (tries == patience)
                    std::this_thread::yield();
            }
        }
    }

private:
    std::atomic<State> m_next = 0;
    std::vector<std::atomic<bool>> m_isDone;
};

} // namespace

GaussSeidel::GaussSeidel(const Chain& chain, const Job& job)
    : m_chain(chain), m_holdingTimes(chain.exitRates(job)), m_scratch(chain.size()),
      m_lags((chain.size() + blockLength - 1) / blockLength) {
    for (double& time : m_holdingTimes)
        time = 1 / time;
    std::size_t unordered = 0;
    for (State block = 0; block < blockCount(); ++block)
        planBlock(block, unordered);
    m_goesBothWays = unordered > blockCount();
    m_isWorthSharing = std::ranges::count(m_lags, 0) < std::ptrdiff_t(blockCount() / 2);
}

// Judges by a sample of the block's states. `unordered` counts those that no earlier state leads to.
void GaussSeidel::planBlock(State block, std::size_t& unordered) {
    constexpr State sampleStride = 13;
    std::array<std::size_t, longestLag + 2> arcsByDistance{};
    std::size_t forwardArcs = 0;
    const State end = std::min(m_chain.size(), (block + 1) * blockLength);
    for (State state = block * blockLength + 1; state < end; state += sampleStride) {
        const std::size_t before = forwardArcs;
        m_chain.graph().forEachArcInto(state, [&](State from, RateIndex /*rate*/) {
            if (from < state) {
                ++arcsByDistance[std::min(block - from / blockLength, longestLag + 1)];
                ++forwardArcs;
            }
        });
        unordered += std::size_t(forwardArcs == before);
    }

    constexpr std::size_t arcsPerStaleArc = 12;
    std::size_t stale = arcsByDistance[0];
    for (State lag = 1; lag <= std::min(block, longestLag); ++lag) {
        stale += arcsByDistance[lag];
        if (stale * arcsPerStaleArc <= forwardArcs)
            m_lags[block] = lag;
    }
}

void GaussSeidel::balanceBlock(State block, const Vector& before, Vector& after) const {
    const State lag = m_lags[block];
    const std::size_t arcCount = m_chain.graph().arcCount();
    const State begin = block * blockLength;
    const State end = std::min(m_chain.size(), begin + blockLength);
    m_chain.graph().withRows([=, rates = m_chain.rates().data(), holdingTimes = m_holdingTimes.data(),
                              old = before.data(), fresh = after.data()](const auto rows) {
        const State unfinished = begin - lag * blockLength;
        for (State state = begin; state < end; ++state) {
            constexpr std::size_t lookahead = 256; // each block starts a stream that the processor has yet to notice
            __builtin_prefetch(rows.words + std::min(rows.offsets[state] + lookahead, arcCount));
            double inflow = 0;
            const State freshEnd = lag == 0 ? state : unfinished;
            for (const auto arc : rows.into(state)) {
                const State from = rows.source(arc);
                inflow += (from < freshEnd ? fresh : old)[from] * rates[rows.rate(arc)];
            }
            fresh[state] = std::max(inflow * holdingTimes[state], smallestWeight);
        }
    });
}

void GaussSeidel::sweepForwards(const Vector& before, Vector& after, const Job& job) const {
    BlockQueue queue(blockCount());
    const Partition threads(m_chain.size(), m_isWorthSharing ? m_chain.graph().arcCount() : 0);
    threads.run([&](int /*part*/, State /*begin*/, State /*end*/) {
        State finished = 0;
        for (State block = queue.take(); block < blockCount(); block = queue.take()) {
            job.checkpoint();
            const State needed = std::max(finished, block - m_lags[block]);
            queue.await(std::exchange(finished, needed), needed, job);
            balanceBlock(block, before, after);
            queue.finish(block);
        }
    });
}

void GaussSeidel::balanceInPlace(State state, Vector& weights) const {
    double inflow = 0;
    m_chain.graph().forEachArcInto(
        state, [&](State from, RateIndex rate) { inflow += weights[from] * m_chain.rates()[rate]; });
    weights[state] = std::max(inflow * m_holdingTimes[state], smallestWeight);
}

Vector GaussSeidel::guess(const Job& job) const {
    Vector weights(m_chain.size(), smallestWeight);
    weights[0] = m_holdingTimes[0];
    for (State state = 1; state < m_chain.size(); ++state) {
        job.checkpoint();
        balanceInPlace(state, weights);
    }
    return weights;
}

void GaussSeidel::sweep(const Vector& iterate, Vector& result, const Job& job) {
    if (m_goesBothWays) {
        sweepForwards(iterate, m_scratch, job);
        for (State state = m_chain.size(); state-- > 0; job.checkpoint())
            balanceInPlace(state, m_scratch);
    } else {
        sweepForwards(iterate, result, job);
        sweepForwards(result, m_scratch, job);
    }
    sweepForwards(m_scratch, result, job);
}

} // namespace nines::markov
