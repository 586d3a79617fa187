#pragma once

#include "core/numerics/markov/chain.h"
#include "core/numerics/markov/solution.h"

namespace nines::markov {

/// What a chain has done up to some time.
enum class Quantity {
    Probability, ///< of being in each state then
    Time         ///< spent in each state until then
};

/// The transient solution of a small chain, however stiff, by scaling and squaring. It keeps the transition matrices
/// for a short step and for each doubling of it, and applies those that the binary digits of a time call for. Nothing
/// is subtracted, so the smallest probability keeps its relative precision.
class Squaring {
public:
    /// The process outlives this.
    explicit Squaring(const Process& process);

    /// About how many nanoseconds and bytes a first answer takes.
    struct Cost {
        double time;
        double memory;
    };
    static Cost costOf(State size, double jumps);

    /// Valid until the next call. The result does not depend on which times were asked before.
    const Solution& at(double time, Quantity quantity, const Job& job);
    std::size_t footprint() const;

private:
    struct Arc {
        State from;
        State to;
        double rate;
    };

    /// The solution at a time that is made of the leading digits of the last one asked for.
    struct Stage {
        double time = 0;
        double span = infinity; ///< the value of its last digit
        Vector probabilities;
        Vector times;
    };

    void extend(std::size_t level, const Job& job);
    void makeFirstLevel();
    const Stage& stageFor(double time, const Job& job);
    /// Moves the probabilities on by less than a step, and adds to `times` unless that is null.
    void advance(double duration, double* probabilities, double* times);

    const Process& m_process;
    std::size_t m_size;
    std::vector<Arc> m_arcs;
    double m_shift = 0; ///< the largest exit rate, or 1 in discrete time
    Vector m_stay;      ///< the shift less each exit rate
    double m_step = 1;
    bool m_tracksTimes = false;
    std::vector<Vector> m_transitions; ///< row by row, for 2^level steps
    std::vector<Vector> m_integrals;   ///< their integrals over time
    std::vector<Stage> m_stages;
    std::size_t m_depth = 1; ///< stages in use; the others only keep their memory
    Vector m_term;
    Vector m_nextTerm;
    Vector m_scratch;
    Solution m_solution;
};

/// `rate` less each exit rate: the diagonal of the generator, shifted so that no entry is negative.
Vector shiftedDiagonal(Vector exitRates, double rate);

} // namespace nines::markov
