#include "core/numerics/markov/transient/uniformization.h"

#include "core/numerics/markov/basins.h"
#include "core/numerics/markov/transient/poisson.h"
#include "core/support/tr.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace nines::markov {
namespace {

/// One step of the uniformized chain for a range of states.
template <class Word>
void jump(const Rows<Word> rows, const double* chances, const double* stay, const double* before, double* after,
          State begin, State end) {
    for (State state = begin; state < end; ++state) {
        // What stays comes last. Thousands of small inflows would each be lost against it, and in every step.
        double inflow = 0;
        for (const Word arc : rows.into(state))
            inflow += before[rows.source(arc)] * chances[rows.rate(arc)];
        after[state] = inflow + before[state] * stay[state];
    }
}

void addScaled(Vector& sum, double factor, const Vector& values, State begin, State end) {
    for (State state = begin; state < end && factor > 0; ++state)
        sum[state] += factor * values[state];
}

/// How much the distribution after each number of steps counts for.
struct StepWeights {
    std::vector<double> probability;
    std::vector<double> time;
};

StepWeights continuousWeights(double duration, double rate, double cutoff) {
    StepWeights weights{.probability = poissonProbabilities(rate * duration, cutoff)};
    weights.time.resize(weights.probability.size());
    double beyond = 0;
    for (std::size_t k = weights.time.size(); k-- > 0; beyond += weights.probability[k])
        weights.time[k] = beyond / rate;
    return weights;
}

StepWeights discreteWeights(double steps) {
    const std::size_t count = std::size_t(steps) + 1;
    StepWeights weights{std::vector<double>(count, 0), std::vector<double>(count, 1)};
    weights.probability.back() = 1;
    weights.time.back() = 0;
    return weights;
}

} // namespace

Uniformization::Uniformization(const Process& process, double cutoff, const Job& job)
    : m_process(process), m_cutoff(cutoff), m_parts(process.chain.size(), process.chain.graph().arcCount()),
      m_jumpProbabilities(process.chain.rates()) {
    constexpr std::size_t vectors = 12;
    job.requireMemory(process.chain.footprint() + vectors * sizeof(double) * process.chain.size(),
                      Tr::tr("the solution of %1 states over time").arg(process.chain.size()));
    m_exitRates = process.chain.exitRates(job);
    if (!process.isDiscrete && process.chain.graph().arcCount() > 0)
        m_rate = std::ranges::max(m_exitRates);
    m_stay = process.stays.empty() ? shiftedDiagonal(m_exitRates, m_rate) : process.stays;
    for (double& chance : m_stay)
        chance /= m_rate;
    for (double& chance : m_jumpProbabilities)
        chance /= m_rate;
    m_solution.origin = {.errorKind = ErrorKind::Estimate,
                         .method = process.isDiscrete ? Tr::tr("step by step") : Tr::tr("uniformization"),
                         .size = process.chain.size()};
}

double Uniformization::stepCost() const {
    return 0.5 * double(m_process.chain.graph().arcCount()) + 2.0 * m_process.chain.size();
}

std::size_t Uniformization::footprint() const {
    return (2 * m_snapshots.size() + 6) * sizeof(double) * m_stay.size();
}

Uniformization::Snapshot Uniformization::snapshotBefore(double time) const {
    if (const auto later = m_snapshots.upper_bound(time); later != m_snapshots.begin())
        return std::prev(later)->second;
    Snapshot start{.probabilities = Vector(m_stay.size(), 0.0),
                   .times = Vector(m_tracksTimes ? m_stay.size() : 0, 0.0)};
    for (const Mass& mass : m_process.start)
        start.probabilities[mass.state] += mass.probability;
    return start;
}

// Searches and integrals do not ask in order, so they go on from whichever earlier time is still remembered.
void Uniformization::remember(const Snapshot& snapshot) {
    constexpr std::size_t mostNumbers = std::size_t(1) << 21;
    if (m_snapshots.size() * m_stay.size() > mostNumbers) {
        bool drops = true;
        std::erase_if(m_snapshots, [&](const auto& /*entry*/) { return std::exchange(drops, !drops); });
    }
    m_snapshots.try_emplace(snapshot.time, snapshot);
}

void Uniformization::advance(Snapshot& snapshot, double duration, double horizon, const Job& job) {
    const StepWeights weights =
        m_process.isDiscrete ? discreteWeights(duration) : continuousWeights(duration, m_rate, m_cutoff);
    const std::size_t count = weights.probability.size();
    Vector current = std::exchange(snapshot.probabilities, Vector(m_stay.size(), 0.0));
    Vector next(m_stay.size());
    std::size_t k = 0;
    const std::function<void(int, State, State)> takeStep = [&](int /*part*/, State begin, State end) {
        constexpr State stretch = 2048; // stays in the cache from one of these loops to the next
        for (State first = begin; first < end; first += stretch) {
            job.checkpoint();
            const State last = std::min(end, first + stretch);
            addScaled(snapshot.probabilities, weights.probability[k], current, first, last);
            addScaled(snapshot.times, m_tracksTimes ? weights.time[k] : 0, current, first, last);
            if (k + 1 == count)
                continue;
            m_process.chain.graph().withRows([&](const auto rows) {
                jump(rows, m_jumpProbabilities.data(), m_stay.data(), current.data(), next.data(), first, last);
            });
        }
    };
    for (; k < count; ++k) {
        m_parts.run(takeStep);
        std::swap(current, next);
        if (job.wantsProgress()) {
            job.report(Tr::tr("Solving %1 states over time").arg(m_stay.size()),
                       (snapshot.time + duration * double(k) / double(count)) / horizon);
        }
    }

    const auto total = double(std::accumulate(snapshot.probabilities.begin(), snapshot.probabilities.end(), 0.0L));
    for (double& probability : snapshot.probabilities)
        probability /= total;
    snapshot.steps +=
        jumpsIn(duration) + 2; // the steps beyond the mean have too little weight for their rounding to count
}

void Uniformization::lookForTail(const Snapshot& snapshot, const Job& job) {
    const Chain& chain = m_process.chain;
    const Vector& probabilities = snapshot.probabilities;
    Vector inflow(chain.size(), 0.0);
    chain.forEachArc(job, [&](State from, State to, double rate) { inflow[to] += probabilities[from] * rate; });
    StateSet isAbsorbing(chain.size());
    long double alive = 0;
    long double absorbed = 0;
    for (State state = 0; state < chain.size(); ++state) {
        isAbsorbing[state] = m_exitRates[state] == 0;
        if (isAbsorbing[state])
            absorbed += inflow[state];
        else
            alive += probabilities[state];
    }

    // By Collatz and Wielandt, the spread of the states' rates of growth bounds it for all time to come.
    Tail tail{.decay = alive > 0 ? double(absorbed / alive) : 0};
    const auto matters = [&](State state) { return !isAbsorbing[state] && probabilities[state] > m_cutoff * alive; };
    for (State state = 0; state < chain.size(); ++state) {
        if (matters(state)) {
            const double growth = std::abs(inflow[state] / probabilities[state] - m_exitRates[state] + tail.decay);
            tail.drift = std::max(tail.drift, growth);
            tail.shapeError = std::max(tail.shapeError, growth / m_exitRates[state]);
        }
    }
    constexpr double roundingLevel = 64 * roundoff;
    if (tail.drift > roundingLevel * m_rate)
        return;

    // What is left is rounding, and no drift at all, unless probability is still seeping between basins.
    const Basins basins = findBasins(chain, probabilities, deepBasinLeak, isAbsorbing, job);
    State basin = noState;
    bool hasOneBasin = true;
    for (State state = 0; state < chain.size(); ++state) {
        if (matters(state)) {
            hasOneBasin &= basin == noState || basin == basins.of[state];
            basin = basins.of[state];
        }
    }
    tail.drift = hasOneBasin && tail.shapeError < targetAccuracy / 10 ? 0 : roundingLevel * m_rate;
    tail.shapeError = tail.drift == 0 ? tail.shapeError : 0;
    tail.from = snapshot;
    tail.absorption = std::move(inflow);
    m_tail = std::move(tail);
}

bool Uniformization::tailReaches(double time) const {
    return m_tail && time >= m_tail->from.time && m_tail->drift * (time - m_tail->from.time) < targetAccuracy / 2;
}

void Uniformization::extrapolate(double time, Quantity quantity) {
    const Tail& tail = *m_tail;
    const double span = time - tail.from.time;
    const double decay = tail.decay;
    const double exponent = m_process.isDiscrete ? std::max(std::log1p(-std::min(decay, 1.0)), -1e3) : -decay;
    const double survival = std::exp(exponent * span);
    // The survival's integral over the span, and the integral of that. Its series avoids a cancellation.
    const double once = decay > 0 ? -std::expm1(exponent * span) / decay : span;
    double twice = 0;
    if (decay * span > 0.5) {
        twice = (span - once) / decay;
    } else {
        const double lag = m_process.isDiscrete ? 1 : 0;
        double term = span * (span - lag) / 2;
        for (int k = 2; std::abs(term) > roundoff * twice; ++k) {
            twice += term;
            term *= -decay * (span - lag * k) / (k + 1);
        }
    }

    const Vector& start = tail.from.probabilities;
    m_solution.values.resize(start.size());
    for (std::size_t state = 0; state < start.size(); ++state) {
        const bool absorbs = m_exitRates[state] == 0;
        const double probability = absorbs ? start[state] + tail.absorption[state] * once : start[state] * survival;
        const double spent = absorbs ? start[state] * span + tail.absorption[state] * twice : start[state] * once;
        m_solution.values[state] = quantity == Quantity::Time ? tail.from.times[state] + spent : probability;
    }
    const double inherited = tail.from.steps * roundoff + tail.shapeError;
    m_solution.relativeError = inherited * (1 + std::min(decay * span, 700.0)) + tail.drift * span;
}

const Solution* Uniformization::at(double time, Quantity quantity, double mostSteps, const Job& job) {
    if (quantity == Quantity::Time && !m_tracksTimes) {
        m_tracksTimes = true;
        m_snapshots.clear();
        m_tail.reset();
    }
    const double end = m_process.isDiscrete ? std::floor(time) : time;
    const double stride = 8192 / m_rate;
    Snapshot snapshot = tailReaches(end) ? Snapshot() : snapshotBefore(end);
    while (snapshot.time < end && !tailReaches(end)) {
        // Once only rounding moves the solution, more steps cannot bring a horizon nearer that the tail does not reach.
        const double stepsLeft = jumpsIn(end - snapshot.time);
        if (snapshot.steps + (m_tail ? stepsLeft : 0) > mostSteps)
            return nullptr;
        const double next = std::min(end, snapshot.time + stride);
        advance(snapshot, next - snapshot.time, end, job);
        snapshot.time = next;
        remember(snapshot);
        if (!m_tail && snapshot.steps >= jumpsIn(stride))
            lookForTail(snapshot, job);
    }

    if (tailReaches(end)) {
        extrapolate(end, quantity);
    } else {
        m_solution.relativeError = (snapshot.steps + 64) * roundoff;
        m_solution.values = std::move(quantity == Quantity::Time ? snapshot.times : snapshot.probabilities);
    }
    if (quantity == Quantity::Time && end < time) { // the part of a step
        const Vector whole = m_solution.values;
        at(end, Quantity::Probability, infinity, job);
        for (std::size_t state = 0; state < whole.size(); ++state)
            m_solution.values[state] = whole[state] + (time - end) * m_solution.values[state];
    }
    m_solution.absoluteError = 100 * m_cutoff * jumpsIn(time) * (quantity == Quantity::Time ? time : 1);
    return &m_solution;
}

} // namespace nines::markov
