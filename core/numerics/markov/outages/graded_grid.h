#pragma once

#include "core/support/job.h"

#include <array>
#include <span>
#include <vector>

namespace nines::markov {

/// A function of time, by its values at the nodes of a grid.
using Curve = std::vector<double>;

/// The times from 0 to an end, in panels that shrink geometrically towards 0. A polynomial through the Gauss nodes of
/// each panel holds a sum of decaying exponentials to about twelve digits, however different their rates.
class GradedGrid {
public:
    /// The first panel is no longer than `shortest`.
    GradedGrid(double end, double shortest, int panelsPerOctave);

    /// Both rise. The edges leave out 0.
    const std::vector<double>& nodes() const { return m_nodes; }
    std::span<const double> edges() const { return std::span(m_edges).subspan(1); }

    double valueAt(const Curve& curve, double time) const;
    /// From 0 to each node.
    Curve integralOf(const Curve& curve) const;
    /// Solves the Volterra equation y(t) = g(t) + factor ∫ g(s) y(t − s) ds by collocation.
    Curve solveRenewal(const Curve& g, double factor, const Job& job) const;
    /// About how far the polynomials are from the function, judged by their highest terms.
    double roughnessOf(const Curve& curve) const;

private:
    static constexpr std::size_t order = 16;
    using Row = std::array<double, order>;

    /// The value at a time is the sum of these weights times the values from `first` on.
    struct Stencil {
        std::size_t first;
        Row weights;

        double operator()(const Curve& curve) const;
    };
    Stencil stencilAt(double time) const;
    /// Calls `visit(time, weight, stencil)` for each point of a rule for the integral from 0 to `end`.
    template <class Visit>
    void forEachPointUpTo(double end, Visit visit) const;

    Row m_abscissas{}; ///< in [0, 1]
    Row m_weights{};
    Row m_barycentric{};
    std::vector<double> m_edges;
    std::vector<double> m_nodes;
};

} // namespace nines::markov
