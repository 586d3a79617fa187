#include "core/numerics/partial/part.h"

#include "core/support/contract.h"
#include "core/support/estimate.h"
#include "core/support/parallel.h"
#include "core/support/tr.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

namespace nines::partial {
namespace {

constexpr State chunkLength = 256;
constexpr State batchLength = 64 * chunkLength;
constexpr double faintestFlow = 1e-300;

std::size_t chunksOf(std::size_t count) {
    return (count + chunkLength - 1) / chunkLength;
}

/// Calls `task(chunk, begin, end, worker)` for runs of consecutive items; on all threads, unless they are few.
template <class Task>
void forEachChunk(std::size_t count, const Job& job, Task task) {
    const auto runChunk = [&](std::size_t chunk, int worker) {
        job.checkpoint();
        task(chunk, State(chunk * chunkLength), State(std::min(count, (chunk + 1) * chunkLength)), worker);
    };
    if (chunksOf(count) > 2)
        return parallelFor(chunksOf(count), runChunk);
    for (std::size_t chunk = 0; chunk < chunksOf(count); ++chunk)
        runChunk(chunk, 0);
}

} // namespace

/// A best-first search in waves. Each wave follows all the flows above a threshold, which then falls. The flow into a
/// new state is shared out among its steps, which neglects what comes back to it; the next solution makes up for that.
class Part::Growth {
public:
    Growth(Part& part, markov::Vector& weights, State size, const Job& job)
        : m_part(part), m_weights(weights), m_size(size), m_job(job), m_weighed(State(part.m_largestExits.size())) {
        m_weights.resize(m_weighed);
        for (State state = 0; state < m_weighed; ++state)
            m_strongest.push_back(part.m_largestExits[state] > 0 ? flowOf(state, part.m_largestExits[state]) : 0);
        for (const double flow : std::exchange(part.m_rootFlows, {})) {
            m_weights.push_back(flow);
            m_strongest.push_back(flow);
        }
    }

    /// Each threshold is that share of the strongest flow left. Returns the first state whose weight is still a flow.
    State run(double share) {
        while (!isFull()) {
            const double strongest = std::ranges::max(m_strongest);
            if (strongest == 0)
                break;
            m_threshold = share * strongest;
            runWave();
        }
        return m_weighed;
    }

private:
    struct alignas(64) Found {
        Steps scratch;
        Steps flows;
    };

    bool isFull() const { return m_part.size() >= m_size; }
    double flowOf(State state, double rate) const { return std::max(m_weights[state] * rate, faintestFlow); }

    void runWave() {
        std::vector<State> batch;
        for (State next = 0; next < m_part.size() && !isFull();) {
            batch.clear();
            for (; next < m_part.size() && batch.size() < batchLength; ++next) {
                if (next >= m_weighed || (m_strongest[next] > 0 && m_strongest[next] >= m_threshold))
                    batch.push_back(next);
            }
            m_found.resize(std::max(m_found.size(), chunksOf(batch.size())));
            const State weighed = std::max(m_weighed, next);
            forEachChunk(batch.size(), m_job, [&](std::size_t chunk, State begin, State end, int worker) {
                m_found[chunk].flows.clear();
                for (State i = begin; i < end; ++i)
                    expand(batch[i], weighed, m_part.generator(worker), m_found[chunk]);
            });
            m_weighed = weighed;
            for (const Found& found : std::span(m_found).first(chunksOf(batch.size())))
                admit(found.flows);
            if (m_job.wantsProgress())
                m_job.report(Tr::tr("Finding the likely states: %1").arg(m_part.size()));
        }
    }

    /// Finds the strong flows from a state into those from `weighed` on, or outside.
    void expand(State state, State weighed, Generator& generator, Found& found) {
        Steps& steps = found.scratch;
        steps.clear();
        generator.addSteps(m_part.state(state), steps);
        if (state >= m_weighed && !steps.rates.empty())
            m_weights[state] /= std::reduce(steps.rates.begin(), steps.rates.end());
        double strongest = 0;
        for (std::size_t step = 0; step < steps.rates.size(); ++step) {
            const Word* target = &steps.targets[step * m_part.m_wordCount];
            const double flow = flowOf(state, steps.rates[step]);
            if (flow < m_threshold)
                strongest = std::max(strongest, flow);
            else if (m_part.find(target) >= weighed)
                found.flows.add(target, m_part.m_wordCount, flow);
        }
        m_strongest[state] = strongest;
    }

    void admit(const Steps& flows) {
        for (std::size_t step = 0; step < flows.rates.size() && !isFull(); ++step) {
            const State state = m_part.m_states.add(&flows.targets[step * m_part.m_wordCount]);
            if (state == m_weights.size()) {
                m_weights.push_back(0);
                m_strongest.push_back(0);
            }
            m_weights[state] += flows.rates[step];
        }
    }

    Part& m_part;
    markov::Vector& m_weights;
    State m_size;
    const Job& m_job;
    State m_weighed;            ///< the later states have not been expanded, and their weights are the flows into them
    markov::Vector m_strongest; ///< the strongest flow from each state that has not been followed
    double m_threshold = 0;
    std::vector<Found> m_found;
};

/// The steps out of some consecutive states.
struct alignas(64) Part::Rows {
    Steps steps;
    std::vector<Word> hashes;
    std::vector<std::uint32_t> degrees;
    std::vector<markov::GraphBuilder::Arc> arcs;
    std::vector<double> rates;  ///< of the arcs
    std::vector<double> totals; ///< of each state's rates
};

Part::Part(const Generator& generator, const Steps& roots, Exits exits)
    : m_wordCount(generator.wordCount()), m_exits(exits), m_states(m_wordCount) {
    NINES_EXPECTS(!roots.rates.empty());
    m_generators.push_back(generator.clone());
    for (std::size_t root = 0; root < roots.rates.size(); ++root) {
        const State state = m_states.add(&roots.targets[root * m_wordCount]);
        m_rootFlows.resize(size(), 0.0);
        m_rootFlows[state] += roots.rates[root];
    }
}

void Part::provideGenerators() const {
    while (std::ssize(m_generators) < threadCount())
        m_generators.push_back(m_generators.front()->clone());
}

void Part::grow(markov::Vector& weights, State size, const Job& job) {
    constexpr double thresholdShare = 0.25;
    provideGenerators();
    m_chain = {};
    const State weighed = Growth(*this, weights, size, job).run(thresholdShare);
    list(weights, weighed, job);
}

void Part::growEvenly(State size, const Job& job) {
    provideGenerators();
    m_chain = {};
    markov::Vector weights(this->size(), 1.0);
    const State weighed = Growth(*this, weights, size, job).run(0);
    list(weights, weighed, job);
}

void Part::listRows(State begin, State end, Generator& generator, Rows& rows) {
    Steps& steps = rows.steps;
    steps.clear();
    rows.degrees.clear();
    for (State source = begin; source < end; ++source) {
        generator.addSteps(state(source), steps);
        rows.degrees.push_back(std::uint32_t(steps.rates.size()));
    }
    rows.hashes.resize(steps.rates.size());
    for (std::size_t step = 0; step < rows.hashes.size(); ++step)
        rows.hashes[step] = m_states.hashOf(&steps.targets[step * m_wordCount]);

    rows.arcs.clear();
    rows.rates.clear();
    rows.totals.assign(end - begin, 0);
    std::size_t step = 0;
    for (State source = begin; source < end; ++source) {
        const std::size_t before = rows.arcs.size();
        const auto addArc = [&](State to, double rate) {
            if (to == source)
                return;
            rows.arcs.push_back({to, 0});
            rows.rates.push_back(rate);
        };
        double exitRate = 0;
        double largestExit = 0;
        for (; step < rows.degrees[source - begin]; ++step) {
            constexpr std::size_t lookahead = 16;
            m_states.prefetch(rows.hashes[std::min(step + lookahead, rows.hashes.size() - 1)]);
            const double rate = steps.rates[step];
            rows.totals[source - begin] += rate;
            const State to = m_states.find(&steps.targets[step * m_wordCount], rows.hashes[step]);
            if (to != markov::noState) {
                addArc(to, rate);
            } else {
                exitRate += rate;
                largestExit = std::max(largestExit, rate);
            }
        }
        if (exitRate > 0)
            addArc(size(), exitRate);
        m_exitRates[source] = exitRate;
        m_largestExits[source] = largestExit;
        rows.degrees[source - begin] = std::uint32_t(rows.arcs.size() - before);
    }
}

void Part::list(markov::Vector& weights, State firstUnweighed, const Job& job) {
    m_exitRates.reserve(size() + 1);
    m_exitRates.resize(size());
    m_largestExits.resize(size());
    m_stepCount = 0;
    m_fastestRate = 0;
    markov::GraphBuilder builder;
    markov::KeyTable distinctRates(1);
    std::vector<Rows> chunks(chunksOf(std::min(size(), batchLength)));
    for (State first = 0; first < size(); first += batchLength) {
        const State count = std::min(batchLength, size() - first);
        forEachChunk(count, job, [&](std::size_t chunk, State begin, State end, int worker) {
            listRows(first + begin, first + end, generator(worker), chunks[chunk]);
            for (State state = std::max(first + begin, firstUnweighed); state < first + end; ++state) {
                if (const double total = chunks[chunk].totals[state - first - begin]; total > 0)
                    weights[state] /= total;
            }
        });
        for (Rows& rows : std::span(chunks).first(chunksOf(count))) {
            for (std::size_t arc = 0; arc < rows.arcs.size(); ++arc) {
                const auto bits = std::bit_cast<Word>(rows.rates[arc]);
                rows.arcs[arc].rate = distinctRates.add(&bits);
            }
            builder.addStates(rows.degrees, rows.arcs);
            m_stepCount += rows.steps.rates.size();
            m_fastestRate = std::max(m_fastestRate, std::ranges::max(rows.totals));
        }
    }

    m_isClosed = std::ranges::max(m_exitRates) == 0;
    std::vector<double> rates(distinctRates.size());
    for (State index = 0; index < rates.size(); ++index)
        rates[index] = std::bit_cast<double>(*distinctRates.key(index));
    if (!m_isClosed) {
        m_exitRates.push_back(0);
        // Straight arcs to state 0 would be simpler, but their flows would be lost to rounding beside its other ones.
        std::vector<markov::GraphBuilder::Arc> arcs;
        if (m_exits == Exits::Restart) {
            constexpr double haste = 1e6;
            arcs.push_back({0, markov::RateIndex(rates.size())});
            rates.push_back(haste * m_fastestRate);
        }
        builder.addStates(std::array{std::uint32_t(arcs.size())}, arcs);
    }
    const std::size_t rateCount = rates.size();
    m_chain = markov::Chain(builder.build(rateCount, job), std::move(rates));
}

markov::Vector Part::valuesOf(const Reward& reward, const Job& job) const {
    markov::Vector values = valuesIn({state(0), size() * m_wordCount}, m_wordCount, reward, job);
    values.resize(m_chain.size(), 0.0);
    return values;
}

std::size_t Part::footprint() const {
    return m_states.footprint() + (m_exitRates.empty() ? 0 : m_chain.footprint()) + 2 * sizeof(double) * size();
}

markov::Vector valuesIn(std::span<const Word> states, std::size_t wordCount, const Reward& reward, const Job& job) {
    markov::Vector values;
    values.reserve(states.size() / wordCount + 1);
    values.resize(states.size() / wordCount);
    std::vector<Reward> copies(static_cast<std::size_t>(threadCount()));
    forEachChunk(values.size(), job, [&](std::size_t /*chunk*/, State begin, State end, int worker) {
        Reward& own = copies[std::size_t(worker)];
        if (!own)
            own = reward;
        for (State state = begin; state < end; ++state)
            values[state] = own(&states[state * wordCount]);
    });
    return values;
}

} // namespace nines::partial
