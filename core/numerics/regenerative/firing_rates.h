#pragma once

#include "core/numerics/markov/steady/stationary.h"
#include "core/numerics/regenerative/equivalent.h"
#include "core/numerics/regenerative/mixture.h"

namespace nines::regenerative {

/// Solves an embedded chain that is too large to write out, since nearly any entry can follow any other.
///
/// In the long run a clock fires in each state at some mean rate. With those rates in place of the clocks, the process
/// is a sparse Markov chain with the same probabilities. They are a fixed point: the chain says how often each period
/// begins, and one transient solution of each subordinated chain from there gives the firings and the time in each
/// state, whose quotient is the next rate. The chain carries all that is slow or stiff, and nothing is subtracted.
/// The iteration is accelerated by Anderson's method (Walker and Ni, 2011), on the logarithms of the rates.
class FiringRates {
public:
    /// The periods outlive this.
    explicit FiringRates(Periods& periods);

    /// Iterates on, to a hundredth of the last level's residual. Throws `NoExactMethod` if the rates do not settle.
    Equivalent refine(int level, const Job& job);
    markov::WarmStart* warmStart() { return &m_warmStart; }

private:
    /// One application of the map, to the logarithms.
    struct Step {
        Vector result;
        Vector residual;
        Vector relevance; ///< from 0 to 1: whether the firings are frequent enough to be known, and to matter
    };

    Equivalent chain(const Job& job) const;
    Step step(std::span<Mixture> mixtures, double resolution, const Job& job);
    void update(Step& step, const Vector& entries, const markov::StateSet& states, std::span<Mixture> mixtures,
                double resolution, const Job& job) const;
    void accelerate(Step step);

    Periods& m_periods;
    double m_instant;
    std::vector<State> m_origins;
    std::vector<State> m_numbers;
    Vector m_logarithms; ///< by coordinate, after those of the states
    std::deque<Step> m_history;
    double m_residual = infinity;
    markov::WarmStart m_warmStart;
};

} // namespace nines::regenerative
