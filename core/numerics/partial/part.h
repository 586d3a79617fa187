#pragma once

#include "core/numerics/markov/chain.h"
#include "core/numerics/markov/key_table.h"
#include "core/numerics/partial/generator.h"

namespace nines::partial {

using markov::State;

/// Some states of a chain, and the chain that they make. Nothing is kept of the states outside, which are often many
/// times more. The states have the same numbers however many threads there are.
class Part {
public:
    /// The steps that leave it lead to one more state of its chain, the last.
    enum class Exits {
        Restart, ///< which leads on to state 0 in next to no time
        Absorb   ///< which is never left
    };

    /// It begins with the roots, which the chain enters in the proportions given, and has no chain until it has grown.
    Part(const Generator& generator, const Steps& roots, Exits exits);

    /// Adds the states that the strongest flows lead to, until it has so many or no step leaves it.
    /// `weights` holds the time spent in each state; it gets a guess for each one that is new or a root.
    void grow(markov::Vector& weights, State size, const Job& job);
    /// The same, breadth first and whatever the flows.
    void growEvenly(State size, const Job& job);

    State size() const { return m_states.size(); }
    std::size_t wordCount() const { return m_wordCount; }
    const Word* state(State index) const { return m_states.key(index); }
    /// `markov::noState` for one outside.
    State find(const Word* state) const { return m_states.find(state, m_states.hashOf(state)); }

    const markov::Chain& chain() const { return m_chain; }
    /// The rate at which each state leaves the part, and 0 for the outside.
    const markov::Vector& exitRates() const { return m_exitRates; }
    bool isClosed() const { return m_isClosed; }
    /// Of all its states, whether they stay inside or not.
    std::size_t stepCount() const { return m_stepCount; }
    /// The largest total rate of a state.
    double fastestRate() const { return m_fastestRate; }

    /// For each state of the chain; 0 in the one that stands for the outside.
    markov::Vector valuesOf(const Reward& reward, const Job& job) const;
    /// That of a worker of `parallelFor`.
    Generator& generator(int worker) const { return *m_generators[std::size_t(worker)]; }
    /// Call it before each loop that uses them, since the number of threads may change.
    void provideGenerators() const;
    std::size_t footprint() const;

private:
    class Growth;
    struct Rows;

    void list(markov::Vector& weights, State firstUnweighed, const Job& job);
    void listRows(State begin, State end, Generator& generator, Rows& rows);

    std::size_t m_wordCount;
    Exits m_exits;
    mutable std::vector<std::unique_ptr<Generator>> m_generators;
    markov::KeyTable m_states;
    markov::Vector m_rootFlows; ///< until it has grown
    markov::Chain m_chain;
    markov::Vector m_exitRates;
    markov::Vector m_largestExits; ///< the rate of the fastest step out, from each state
    std::size_t m_stepCount = 0;
    double m_fastestRate = 0;
    bool m_isClosed = false;
};

/// The reward in each of some states that lie one after the other, on all threads.
markov::Vector valuesIn(std::span<const Word> states, std::size_t wordCount, const Reward& reward, const Job& job);

} // namespace nines::partial
