#pragma once

#include "core/analysis/design/goal.h"

namespace nines::design {

/// Draws of all that is uncertain behind a measure: the parameters with a distribution, and the fits.
/// Each input's range is cut into equally likely strata, and each stratum is drawn once (McKay, Beckman and Conover,
/// 1979).
class LatinHypercube {
public:
    /// `held` is a parameter that is being swept, and so is not drawn.
    LatinHypercube(const Scope& scope, const Expression& measure, std::size_t count, quint64 seed,
                   const QString& held = {});

    std::size_t size() const { return m_count; }
    bool isEmpty() const { return m_inputs.empty(); }
    /// The uncertain inputs and their distributions.
    Table description(const Project& project) const;

    /// The scope with the values of that draw pinned.
    Scope draw(const Scope& scope, std::size_t index) const;

private:
    struct Input {
        QString pin;
        std::optional<Distribution> distribution; ///< absent for a fit, which takes the uniform number itself
        QString written;
        QString fit;
        std::vector<double> uniforms;
    };

    std::size_t m_count;
    std::vector<Input> m_inputs;
};

} // namespace nines::design
