#pragma once

#include "core/numerics/markov/chain.h"
#include "core/numerics/markov/solution.h"

namespace nines::markov {

class Iteration;

/// What the solution of one chain leaves for the next one of the same shape, as in a sweep over a rate.
struct WarmStart {
    struct Entry {
        State size = 0;
        Vector weights;
        double amplification = 1;
    };

    /// A model has a few chains at most: its own, and those behind times to absorption.
    std::vector<Entry> entries;
};

/// The stationary distribution of an irreducible chain. It is found by elimination where that is cheap, or else by
/// iteration until the measure asked for has converged; if that stalls, elimination gets more time.
/// Throws `NoExactMethod` if neither reaches the tolerance.
class Stationary {
public:
    /// A quotient of two means still meets the target.
    static constexpr double usualTolerance = 0.4 * targetAccuracy;

    /// `warmStart` may be null, and otherwise outlives this.
    explicit Stationary(Chain chain, WarmStart* warmStart = nullptr, double tolerance = usualTolerance);
    ~Stationary();
    Stationary(const Stationary&) = delete;
    Stationary& operator=(const Stationary&) = delete;

    Estimate mean(Rewards rewards, const Job& job);
    /// Probabilities below `resolution` need not have their full relative precision.
    Solution distribution(double resolution, const Job& job);

private:
    void begin(const Job& job);
    /// Iterates by calling `refine(steps)` until it succeeds, or until elimination does.
    void converge(const std::function<bool(int steps)>& refine, const Job& job);
    WarmStart::Entry* findWarmStart() const;

    Chain m_chain;
    WarmStart* m_warmStart;
    double m_tolerance;
    std::optional<Solution> m_exact;
    std::unique_ptr<Iteration> m_iteration;
};

} // namespace nines::markov
