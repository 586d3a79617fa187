#pragma once

#include "core/numerics/markov/krylov/ritz_values.h"

#include <array>

namespace nines::markov {

/// A solution is wanted as it is (order 0), integrated over time (1), and integrated twice (2).
inline constexpr std::size_t orderCount = 3;

/// A chain's motion within a Krylov space of its resolvent R, where R is the small matrix H.
///
/// With τ = t / γ, the solution is the inverse Laplace transform ∮ eᶻ ((z − τ) H + τ)⁻¹ e₁ dz / 2πi, taken by the
/// midpoint rule on a parabola (Weideman and Trefethen, 2007). H is never inverted, so fast modes cost no digits.
/// A Ritz value that strays to the right of the parabola is left out, as it should be: no mode of a chain grows.
class ReducedModel {
public:
    /// The solution of one order, with time in units of t.
    struct Response {
        std::vector<double> coefficients; ///< of the vectors of the basis
        std::vector<double> doubts;       ///< how far they are from those of a smaller space and another rule
        std::vector<double> roundings;
        double remainder = 0;  ///< the largest multiple of the next vector that the error may hold
        double inputError = 0; ///< what the errors of the columns lead to
    };
    using Responses = std::array<Response, orderCount>;

    /// The first vector of the basis has this error, like each column's in `addColumn`.
    explicit ReducedModel(double startError) : m_startError(startError) {}

    std::size_t size() const { return m_matrix.size(); }
    /// Whether R keeps to the space, so that there is no next vector.
    bool isInvariant() const { return !m_matrix.empty() && m_matrix.back().back() == 0; }
    void addColumn(std::vector<double> column, double error);

    Responses respond(double tau) const { return respond(tau, 0); }
    /// The exponent of the slowest mode at that time, which is not positive.
    double decay(double tau) const;
    /// The solution itself, with errors that have decayed as far as it has. It trusts `decay`, so the responses must
    /// have converged.
    Response respondAfterDecay(double tau) const;

private:
    struct Parabola;

    Responses respond(double tau, double shift) const;
    /// Zero if no parabola with a reasonable number of nodes holds all the modes that matter.
    double widthFor(double tau, double shift) const;
    /// From so many of the columns.
    Responses integrate(std::size_t count, double tau, double shift, const Parabola& parabola) const;
    void solveAt(std::complex<double> zLessTau, double tau, std::vector<std::complex<double>>& solution) const;

    Hessenberg m_matrix;
    std::vector<double> m_columnErrors;
    std::vector<std::complex<double>> m_ritzValues;
    double m_startError;
};

} // namespace nines::markov
