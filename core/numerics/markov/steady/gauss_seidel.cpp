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

State GaussSeidel::lagOf(State block, bool isBackwards) const {
    return isBackwards ? std::min(block, m_lags[blockCount() - 1 - block]) : m_lags[block];
}

template <bool IsBackwards>
void GaussSeidel::balanceBlock(State block, const Vector& before, Vector& after) const {
    const State lag = lagOf(block, IsBackwards);
    const State begin = (IsBackwards ? blockCount() - 1 - block : block) * blockLength;
    const State count = std::min(m_chain.size() - begin, blockLength);
    // The states below a divide are read from the first of these. A look-up is quicker than a branch or a mask.
    const std::array<const double*, 2> sides{IsBackwards ? before.data() : after.data(),
                                             IsBackwards ? after.data() : before.data()};
    const State blockDivide = IsBackwards ? begin + (lag + 1) * blockLength : begin - lag * blockLength;
    m_chain.graph().withRows([=, rates = m_chain.rates().data(), holdingTimes = m_holdingTimes.data(),
                              old = before.data(), overshoots = m_overshoots.empty() ? nullptr : m_overshoots.data(),
                              arcCount = m_chain.graph().arcCount(), fresh = after.data()](const auto rows) {
        for (State step = 0; step < count; ++step) {
            const State state = begin + (IsBackwards ? count - 1 - step : step);
            constexpr std::size_t lookahead = 256; // each block starts a stream that the processor has yet to notice
            const std::size_t offset = rows.offsets[state];
            __builtin_prefetch(rows.words + (IsBackwards ? offset - std::min(offset, lookahead)
                                                         : std::min(offset + lookahead, arcCount)));
            const State divide = lag == 0 ? state : blockDivide;
            double inflow = 0;
            for (const auto arc : rows.into(state)) {
                const State from = rows.source(arc);
                inflow += sides[std::size_t(from >= divide)][from] * rates[rows.rate(arc)];
            }
            double weight = inflow * holdingTimes[state];
            if (overshoots)
                weight += overshoots[state] * std::max(weight - old[state], -weight);
            fresh[state] = std::max(weight, smallestWeight);
        }
    });
}

void GaussSeidel::sweepOnce(bool isBackwards, const Vector& before, Vector& after, const Job& job) const {
    BlockQueue queue(blockCount());
    const Partition threads(m_chain.size(), m_isWorthSharing ? m_chain.graph().arcCount() : 0);
    threads.run([&](int /*part*/, State /*begin*/, State /*end*/) {
        State finished = 0;
        for (State block = queue.take(); block < blockCount(); block = queue.take()) {
            job.checkpoint();
            const State needed = std::max(finished, block - lagOf(block, isBackwards));
            queue.await(std::exchange(finished, needed), needed, job);
            if (isBackwards)
                balanceBlock<true>(block, before, after);
            else
                balanceBlock<false>(block, before, after);
            queue.finish(block);
        }
    });
}

Vector GaussSeidel::guess(const Job& job) const {
    Vector weights(m_chain.size(), smallestWeight);
    weights[0] = m_holdingTimes[0];
    for (State state = 1; state < m_chain.size(); ++state) {
        if (state % blockLength == 0)
            job.checkpoint();
        double inflow = 0;
        m_chain.graph().forEachArcInto(
            state, [&](State from, RateIndex rate) { inflow += weights[from] * m_chain.rates()[rate]; });
        weights[state] = std::max(inflow * m_holdingTimes[state], smallestWeight);
    }
    return weights;
}

void GaussSeidel::overRelax(const Vector& weights, const Job& job) {
    constexpr double largestOvershoot = 0.3;
    if (m_goesBothWays || !m_overshoots.empty())
        return;
    m_overshoots.resize(m_chain.size());
    Partition(m_chain.size(), m_chain.graph().arcCount()).run([&](int /*part*/, State begin, State end) {
        for (State state = begin; state < end; ++state) {
            if (state % blockLength == 0)
                job.checkpoint();
            double inflow = smallestWeight;
            double stale = 0;
            m_chain.graph().forEachArcInto(state, [&](State from, RateIndex rate) {
                const double flow = weights[from] * m_chain.rates()[rate];
                inflow += flow;
                stale += double(from > state) * flow;
            });
            m_overshoots[state] = float(largestOvershoot * stale / inflow);
        }
    });
}

void GaussSeidel::sweepBothWays() {
    m_goesBothWays = true;
    m_overshoots = Array<float>();
}

void GaussSeidel::sweep(const Vector& iterate, Vector& result, const Job& job) {
    sweepOnce(false, iterate, result, job);
    sweepOnce(m_goesBothWays, result, m_scratch, job);
    sweepOnce(false, m_scratch, result, job);
}

} // namespace nines::markov
