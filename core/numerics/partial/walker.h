#pragma once

#include "core/numerics/partial/generator.h"

#include <random>

namespace nines::partial {

/// Follows one path of a chain. Steps from a state to itself do not count.
class Walker {
public:
    /// Ways to choose a step that lead where the chain hardly ever goes.
    enum class Bias {
        Even,    ///< all alike
        Rare,    ///< the slower, the likelier
        Wayward, ///< each kind of step has a weight picked at random, so that the walk keeps its direction
        RareAndWayward
    };
    static constexpr int biasCount = 4;

    /// The generator outlives this.
    Walker(Generator& generator, std::uint64_t seed);

    void moveTo(const Word* state);
    void moveToStart();
    const Word* state() const { return m_state.data(); }
    bool isAt(const Word* state) const { return std::equal(m_state.begin(), m_state.end(), state); }
    const Steps& steps() const { return m_steps; }
    /// The mean time in this state. It is infinite if there is no step to take.
    double holdingTime() const { return 1 / m_totalRate; }

    /// As the chain would.
    void step();
    /// Returns the likelihood ratio: how much likelier the chain is to take that step than this walk was.
    double step(Bias bias);

    /// From [0, 1).
    double uniform() { return double(m_random() >> 11) * 0x1p-53; }
    /// An index, with a probability in proportion to its weight.
    std::size_t pick(const std::vector<double>& weights, double total);

private:
    double preference(std::size_t step, Bias bias) const;

    Generator& m_generator;
    std::mt19937_64 m_random;
    Word m_whim; ///< decides the weights of a wayward walk
    std::vector<Word> m_state;
    Steps m_steps;
    double m_totalRate = 0;
    std::vector<double> m_preferences;
};

} // namespace nines::partial
