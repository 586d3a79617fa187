#pragma once

#include "core/numerics/markov/multilevel/multilevel.h"

namespace nines::markov {

/// Where a chain is after an exponential time: the resolvent R = (I − γ Q)⁻¹ of its generator, for a mean time γ.
/// It is applied by multilevel aggregation with Anderson acceleration.
class Resolvent {
public:
    /// Thrown when the iteration does not converge, or the allowance is used up.
    struct Exhausted {};

    /// No tolerance below this can be met.
    static constexpr double finestTolerance = 2e-14;

    /// Each state is also left for good at its rate in `absorption`.
    Resolvent(const Chain& chain, Vector absorption, const Job& job);

    /// How many nanoseconds it may work from now on.
    void allow(double time) { m_allowance = time; }

    /// Improves `result` towards `start` R, until no entry changes by more than `tolerance` times itself plus
    /// `resolution`. Neither vector has a negative entry. Returns the error that is left, in the same terms.
    double apply(const Vector& start, double meanTime, double tolerance, double resolution, Vector& result,
                 const Job& job);

private:
    void prepare(const Vector& start, double meanTime);

    Multilevel m_multilevel;
    Vector m_absorption;
    Vector m_iterate;
    double m_cycleCost;
    double m_meanTime = 0;
    double m_allowance = 0;
};

} // namespace nines::markov
