#include "core/numerics/markov/outages/graded_grid.h"

#include "core/support/contract.h"

#include <Eigen/LU>
#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::markov {

GradedGrid::GradedGrid(double end, double shortest, int panelsPerOctave) : m_edges{0} {
    NINES_EXPECTS(end > 0 && shortest > 0 && panelsPerOctave > 0);
    using Gauss = boost::math::quadrature::gauss<double, order>;
    for (std::size_t i = 0; i < order; ++i) {
        const bool isLeft = i < order / 2;
        const std::size_t index = isLeft ? order / 2 - 1 - i : i - order / 2;
        const double x = Gauss::abscissa()[index];
        m_abscissas[i] = (isLeft ? 1 - x : 1 + x) / 2;
        m_weights[i] = Gauss::weights()[index] / 2;
        m_barycentric[i] = std::sqrt((1 - x * x) * m_weights[i]) * (i % 2 == 0 ? 1 : -1);
    }
    const int octaves = std::max(1, int(std::ceil(std::log2(end / shortest))));
    for (int step = octaves * panelsPerOctave; step >= 0; --step) {
        const double from = m_edges.back();
        m_edges.push_back(end * std::exp2(-double(step) / panelsPerOctave));
        for (const double abscissa : m_abscissas)
            m_nodes.push_back(from + abscissa * (m_edges.back() - from));
    }
}

double GradedGrid::Stencil::operator()(const Curve& curve) const {
    return std::inner_product(weights.begin(), weights.end(), curve.begin() + std::ptrdiff_t(first), 0.0);
}

GradedGrid::Stencil GradedGrid::stencilAt(double time) const {
    const auto end = std::lower_bound(m_edges.begin() + 1, m_edges.end() - 1, time);
    const double x = (time - end[-1]) / (end[0] - end[-1]);
    Stencil stencil{std::size_t(end - m_edges.begin() - 1) * order, {}};
    constexpr double atANode = 1e-100;
    for (std::size_t i = 0; i < order; ++i)
        stencil.weights[i] = m_barycentric[i] / (x - m_abscissas[i] + atANode);
    const double scale = 1 / std::accumulate(stencil.weights.begin(), stencil.weights.end(), 0.0);
    for (double& weight : stencil.weights)
        weight *= scale;
    return stencil;
}

double GradedGrid::valueAt(const Curve& curve, double time) const {
    return stencilAt(time)(curve);
}

template <class Visit>
void GradedGrid::forEachPointUpTo(double end, Visit visit) const {
    for (std::size_t panel = 0; m_edges[panel] < end; ++panel) {
        const double length = std::min(end, m_edges[panel + 1]) - m_edges[panel];
        for (std::size_t i = 0; i < order; ++i) {
            const double time = m_edges[panel] + m_abscissas[i] * length;
            Stencil node{panel * order, {}};
            node.weights[i] = 1;
            visit(time, m_weights[i] * length, m_edges[panel + 1] <= end ? node : stencilAt(time));
        }
    }
}

Curve GradedGrid::integralOf(const Curve& curve) const {
    Curve integral(m_nodes.size());
    double before = 0;
    for (std::size_t panel = 0; panel + 1 < m_edges.size(); ++panel) {
        const auto upTo = [&](double end) {
            const double length = end - m_edges[panel];
            double sum = 0;
            for (std::size_t i = 0; i < order; ++i)
                sum += m_weights[i] * valueAt(curve, m_edges[panel] + m_abscissas[i] * length);
            return before + length * sum;
        };
        for (std::size_t node = panel * order; node < (panel + 1) * order; ++node)
            integral[node] = upTo(m_nodes[node]);
        before = upTo(m_edges[panel + 1]);
    }
    return integral;
}

// Each factor of the convolution changes fast near its own 0, so the integral is folded at its middle.
Curve GradedGrid::solveRenewal(const Curve& g, double factor, const Job& job) const {
    using Column = Eigen::Matrix<double, order, 1>;
    using Square = Eigen::Matrix<double, order, order>;
    Curve y(m_nodes.size());
    for (std::size_t first = 0; first < y.size(); first += order) {
        job.checkpoint();
        Square matrix = Square::Identity();
        Column known(g.data() + first);
        for (Eigen::Index row = 0; row < known.size(); ++row) {
            const auto add = [&](double weight, const Stencil& ofY) {
                if (ofY.first == first)
                    matrix.row(row) -= weight * Column(ofY.weights.data()).transpose();
                else
                    known[row] += weight * ofY(y);
            };
            const double time = m_nodes[first + std::size_t(row)];
            forEachPointUpTo(time / 2, [&](double early, double weight, const Stencil& atEarly) {
                const Stencil atLate = stencilAt(time - early);
                add(factor * weight * atEarly(g), atLate);
                add(factor * weight * atLate(g), atEarly);
            });
        }
        Eigen::Map<Column>(y.data() + first) = matrix.partialPivLu().solve(known);
    }
    return y;
}

// The barycentric weights give the divided difference of the highest order, which is about the last Legendre term.
double GradedGrid::roughnessOf(const Curve& curve) const {
    double roughness = 0;
    for (std::size_t first = 0; first < curve.size(); first += order) {
        Stencil last{first, m_barycentric};
        Stencil lastButOne = last; // either vanishes for a function that is even or odd about the middle
        for (std::size_t i = 0; i < order; ++i)
            lastButOne.weights[i] *= 2 * m_abscissas[i] - 1;
        roughness = std::max(roughness, std::abs(last(curve)) + std::abs(lastButOne(curve)));
    }
    return roughness;
}

} // namespace nines::markov
