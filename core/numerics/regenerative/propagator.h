#pragma once

#include "core/numerics/markov/chain.h"

namespace nines::regenerative {

using markov::State;
using markov::Vector;

/// Carries masses through time in a Markov chain that may leak, with no subtraction, so that each keeps its relative
/// precision. Short spans are uniformized (Jensen, 1953); long ones use the transition matrices of 1, 2, 4… ticks.
class Propagator {
public:
    struct Move {
        State from;
        State to;
        double rate;
    };

    /// No move is a loop. `leaks` has the rate at which each state's mass leaves the chain.
    Propagator(std::vector<Move> moves, Vector leaks);

    State size() const { return State(m_leaks.size()); }
    /// The rate of uniformization, which is above that of every state.
    double rate() const { return m_rate; }
    /// One jump of the uniformized chain.
    void jump(std::span<const double> before, std::span<double> after) const;
    /// Moves the masses on by the span. Unless `times` is empty, it gains their integral over that span.
    void advance(std::span<double> masses, double span, std::span<double> times, const Job& job);

    /// In multiplications.
    double jumpCost() const { return double(m_moves.size()) + 3.0 * size(); }
    /// Of the matrices for such a span; infinite if the chain is too large for them.
    double squaringCost(double span) const;
    /// The largest relative error of any one call of `advance` so far.
    double relativeError() const { return m_relativeError; }
    std::size_t footprint() const;

private:
    /// What becomes of each state's mass in some ticks. The matrices go by rows.
    struct Power {
        Vector masses;
        Vector times;
        Vector leaked;
    };

    bool prefersSquaring(double span);
    void uniformize(std::span<double> masses, double span, std::span<double> times, const Job& job);
    void applyPowers(std::span<double> masses, double span, std::span<double> times, const Job& job);
    void solveAsChain(std::span<double> masses, double span, std::span<double> times, const Job& job);
    const Power& power(std::size_t doublings, const Job& job);
    Power firstPower(const Job& job);
    Power squared(const Power& half, const Job& job) const;

    std::vector<Move> m_moves; ///< by target, with the probability of a jump in place of the rate
    std::vector<std::uint32_t> m_offsets;
    Vector m_leaks;
    Vector m_stays; ///< the probability that a jump changes nothing
    double m_rate = 0;
    double m_tick = 0; ///< a power of two, so that a span splits into ticks exactly
    std::vector<Power> m_powers;
    double m_forgone = 0; ///< the work that the powers would have saved so far
    double m_relativeError = 0;
    Vector m_scratch;
};

} // namespace nines::regenerative
