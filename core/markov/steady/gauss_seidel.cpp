#include "core/markov/steady/gauss_seidel.h"

#include <algorithm>

namespace nines::markov {
namespace {

/// Few enough states to look for a cancellation after each such stretch.
constexpr State stretch = 1 << 14;

template <class Word>
struct Sweeper {
    Rows<Word> rows;
    const double* rates;
    const double* holdingTimes;
    const double* before;
    double* weights;
    State begin;
    State length;

    void balance(State state) const {
        double inflow = 0;
        for (const Word arc : rows.into(state)) {
            const State from = rows.source(arc);
            inflow += (from - begin < length ? weights : before)[from] * rates[rows.rate(arc)];
        }
        weights[state] = std::max(inflow * holdingTimes[state], GaussSeidel::smallestWeight);
    }
};

template <class Word>
void sweepForwards(const Sweeper<Word> sweeper, State first, State end, const Job& job) {
    for (State state = first; state < end; job.checkpoint()) {
        for (const State stop = std::min(end, state + stretch); state < stop; ++state)
            sweeper.balance(state);
    }
}

template <class Word>
void sweepBackwards(const Sweeper<Word> sweeper, State first, State end, const Job& job) {
    for (State state = end; state > first; job.checkpoint()) {
        for (const State stop = state - std::min(state - first, stretch); state > stop;)
            sweeper.balance(--state);
    }
}

} // namespace

GaussSeidel::GaussSeidel(const Chain& chain) : m_chain(chain), m_holdingTimes(chain.exitRates()) {
    for (double& time : m_holdingTimes)
        time = 1 / time;
}

Vector GaussSeidel::guess(const Job& job) const {
    Vector weights(m_chain.size(), smallestWeight);
    weights[0] = m_holdingTimes[0];
    m_chain.graph().withRows([&]<class Word>(const Rows<Word>& rows) {
        const Sweeper<Word> sweeper{rows, m_chain.rates().data(), m_holdingTimes.data(), weights.data(), weights.data(),
                                    0,    m_chain.size()};
        sweepForwards(sweeper, 1, m_chain.size(), job);
    });
    return weights;
}

void GaussSeidel::sweep(State begin, State end, const Vector& before, Vector& weights, const Job& job) const {
    m_chain.graph().withRows([&]<class Word>(const Rows<Word>& rows) {
        const Sweeper<Word> sweeper{
            rows, m_chain.rates().data(), m_holdingTimes.data(), before.data(), weights.data(), begin, end - begin};
        sweepForwards(sweeper, begin, end, job);
        sweepBackwards(sweeper, begin, end, job);
    });
}

} // namespace nines::markov
