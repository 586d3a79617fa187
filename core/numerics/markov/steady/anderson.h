#pragma once

#include "core/numerics/markov/partition.h"

#include <array>

namespace nines::markov {

/// Anderson acceleration (Walker and Ni, 2011) of an iteration on positive vectors: the next iterate is the
/// combination of the last few results whose residuals cancel best. It remembers only differences, for which single
/// precision is enough.
class Anderson {
public:
    static constexpr int depth = 5;
    static constexpr std::size_t bytesPerState = 2 * sizeof(float) * depth + sizeof(double);

    /// Each residual is weighed against its entry of `iterate` plus `resolution`.
    Anderson(const Partition& parts, const Vector& iterate, double resolution);

    /// Takes one part of a step from `iterate` to `result`. The parts may run at the same time.
    void observe(int part, State begin, State end, const Vector& iterate, const Vector& result);
    /// Once all parts are in, moves on to the next iterate.
    void advance(Vector& iterate, const Vector& result);
    /// How much further the iterate moved in the last step than its residual did: about 1 / (1 − ρ) for the modes that
    /// dominate the error.
    double amplification() const { return m_amplification; }

private:
    using Numbers = std::array<double, depth>;

    struct Products {
        Numbers withNewest{};
        Numbers withResidual{};
        double stepSquared = 0;
    };

    int newest() const { return (m_steps + depth - 1) % depth; }
    int columns() const { return std::min(m_steps, depth); }
    Numbers findCoefficients();

    Partition m_parts;
    Vector m_scales;
    std::array<Array<float>, depth> m_residualChanges;
    std::array<Array<float>, depth> m_resultChanges;
    std::array<Numbers, depth> m_gram{};
    std::vector<Products> m_products;
    int m_steps = 0;
    double m_amplification = 1;
};

} // namespace nines::markov
