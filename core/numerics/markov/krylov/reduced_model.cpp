#include "core/numerics/markov/krylov/reduced_model.h"

#include "core/support/contract.h"
#include "core/support/estimate.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nines::markov {
namespace {

using Complex = std::complex<double>;

constexpr double vertex = 6;              ///< rounding errors grow with its exponential
constexpr double usualWidth = 4 * vertex; ///< keeps the whole negative axis equally far from the nodes
constexpr double negligibleExponent = -36;
/// The exponents of the modes for which the remainder is worked out; the last stands for all fast ones.
constexpr std::array<double, 6> probedModes{0, -1, -3, -10, -30, -1e9};

// The operators of std::complex take great care over infinities, and ten times as long.
Complex productOf(Complex a, Complex b) {
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

Complex reciprocalOf(Complex a) {
    const double size = 1 / (std::abs(a.real()) + std::abs(a.imag()));
    const Complex unit = a * size;
    return std::conj(unit) * (size / (unit.real() * unit.real() + unit.imag() * unit.imag()));
}

double spacingFor(double width) {
    return width == usualWidth ? 1 : 0.5;
}

/// Whether the rule on a parabola of that width gets the mode eᶻ right.
bool isResolved(Complex mode, double width) {
    const double distance = width / 2 * (1 - std::sqrt(1.0 - 4.0 * (vertex - mode) / width).real());
    return mode.real() - 2 * std::numbers::pi * std::max(distance, 0.0) / spacingFor(width) < negligibleExponent;
}

} // namespace

/// The upper half of z = vertex + i u − u² / width. The lower half gives the conjugate.
struct ReducedModel::Parabola {
    struct Node {
        Complex z;
        std::array<Complex, orderCount> weights;
        std::array<Complex, probedModes.size()> probes; ///< 1 / (z − mode)
    };

    Parabola(double width, double spacing) {
        const double end = std::sqrt((vertex - negligibleExponent + 4) * width);
        for (int index = 0; index * spacing < end; ++index) {
            const double u = (index + 0.5) * spacing;
            Node node{.z = {vertex - u * u / width, u}};
            node.weights[0] = std::exp(node.z) * Complex(-2 * u / width, 1) * (spacing / std::numbers::pi);
            for (std::size_t order = 1; order < orderCount; ++order)
                node.weights[order] = node.weights[order - 1] / node.z;
            std::ranges::transform(probedModes, node.probes.begin(),
                                   [&](double mode) { return 1.0 / (node.z - mode); });
            nodes.push_back(node);
        }
    }

    std::vector<Node> nodes;
};

void ReducedModel::addColumn(std::vector<double> column, double error) {
    NINES_EXPECTS(column.size() == size() + 2 && !isInvariant());
    m_matrix.push_back(std::move(column));
    m_columnErrors.push_back(error);
    m_ritzValues = ritzValues(m_matrix);
}

double ReducedModel::decay(double tau) const {
    double slowest = -700;
    for (const Complex value : m_ritzValues) {
        const double exponent = tau * (1 - reciprocalOf(value).real());
        if (exponent < vertex)
            slowest = std::max(slowest, exponent);
    }
    return std::min(slowest, 0.0);
}

double ReducedModel::widthFor(double tau, double shift) const {
    constexpr double widest = 2e5;
    double width = usualWidth;
    for (const Complex value : m_ritzValues) {
        const Complex mode = tau * (1.0 - reciprocalOf(value)) - shift;
        if (value.imag() <= 0 || mode.real() > vertex / 2)
            continue;
        while (!isResolved({std::min(mode.real(), 0.0), mode.imag()}, width)) {
            if (width *= 2; width > widest)
                return 0;
        }
    }
    return width;
}

// Hyman's method: each row but the first gives one more entry, from the last upwards, and the first gives their scale.
void ReducedModel::solveAt(Complex zLessTau, double tau, std::vector<Complex>& solution) const {
    const Complex diagonal = tau * reciprocalOf(zLessTau);
    std::ranges::fill(solution, 0); // an entry gathers the sum of its row until it is known
    Complex entry = 1;
    for (std::size_t j = solution.size(); j-- > 0;) {
        const double* column = m_matrix[j].data();
        const Complex row = solution[j] + productOf(column[j] + diagonal, entry);
        solution[j] = entry;
        for (std::size_t i = 0; i < j; ++i)
            solution[i] += column[i] * entry;
        entry = j > 0 ? -row / m_matrix[j - 1][j] : reciprocalOf(productOf(row, zLessTau));
        if (constexpr double huge = 1e100; j > 0 && std::abs(entry.real()) + std::abs(entry.imag()) > huge) {
            entry /= huge;
            std::ranges::for_each(solution, [](Complex& value) { value /= huge; });
        }
    }
    for (Complex& value : solution)
        value = productOf(value, entry);
}

ReducedModel::Responses ReducedModel::integrate(std::size_t count, double tau, double shift,
                                                const Parabola& parabola) const {
    Responses responses;
    for (Response& response : responses)
        response.coefficients = response.roundings = std::vector<double>(count);
    std::array<std::array<double, probedModes.size()>, orderCount> remainders{};
    std::vector<Complex> solution(count);
    for (const Parabola::Node& node : parabola.nodes) {
        const Complex zLessTau = node.z + shift - tau;
        solveAt(zLessTau, tau, solution);
        const Complex residual = productOf(zLessTau, solution.back()) * m_matrix[count - 1].back();
        for (std::size_t order = 0; order < orderCount; ++order) {
            const Complex weight = node.weights[order];
            for (std::size_t j = 0; j < count; ++j) {
                const double first = weight.real() * solution[j].imag();
                const double second = weight.imag() * solution[j].real();
                responses[order].coefficients[j] += first + second;
                responses[order].roundings[j] += 4 * roundoff * (std::abs(first) + std::abs(second));
            }
            const Complex weighted = productOf(weight, residual);
            for (std::size_t probe = 0; probe < probedModes.size(); ++probe)
                remainders[order][probe] += productOf(weighted, node.probes[probe]).imag();
        }
    }
    // The error is g(R) times the next vector, for a scalar function g. A mode eᶻ has the eigenvalue τ / (τ − z) in R.
    for (std::size_t order = 0; order < orderCount; ++order) {
        for (std::size_t probe = 0; probe < probedModes.size(); ++probe) {
            const double value = std::abs(remainders[order][probe]) * (1 - (probedModes[probe] + shift) / tau);
            responses[order].remainder = std::max(responses[order].remainder, value);
        }
    }
    return responses;
}

ReducedModel::Responses ReducedModel::respond(double tau, double shift) const {
    NINES_EXPECTS(size() > 1 || isInvariant());
    constexpr double otherSpacing = 0.9;
    const double width = widthFor(tau, shift);
    // A state that is many slow jumps away grows as a high power of time, and that takes a large space and close nodes.
    constexpr std::size_t largeSpace = 14;
    const double spacing = size() < largeSpace ? spacingFor(width) : 0.5;
    const auto integrateOn = [&](std::size_t count, bool isOther) {
        static const std::array<Parabola, 4> usual{Parabola(usualWidth, 1), Parabola(usualWidth, otherSpacing),
                                                   Parabola(usualWidth, 0.5), Parabola(usualWidth, otherSpacing / 2)};
        if (width > usualWidth)
            return integrate(count, tau, shift, Parabola(width, isOther ? spacing * otherSpacing : spacing));
        return integrate(count, tau, shift, usual[(spacing < 1 ? 2 : 0) + (isOther ? 1 : 0)]);
    };
    Responses responses = integrateOn(size(), false);
    Responses lesser = integrateOn(isInvariant() ? size() : size() - 1, true);

    // An error in R is made anew in each of the τ mean times; in a fast mode, it stands for a far larger one in Q.
    const double fastGain = 1 + (1 - shift) / tau;
    double inputError = m_startError * fastGain;
    for (std::size_t j = 0; j < size(); ++j) {
        const double level = std::max(std::abs(responses[0].coefficients[j]), std::abs(responses[1].coefficients[j]));
        inputError += m_columnErrors[j] * level * (tau - shift + fastGain);
    }
    for (std::size_t order = 0; order < orderCount; ++order) {
        Response& response = responses[order];
        response.doubts = std::move(lesser[order].coefficients);
        response.doubts.resize(size());
        for (std::size_t j = 0; j < size(); ++j)
            response.doubts[j] = std::abs(response.doubts[j] - response.coefficients[j]);
        response.inputError = inputError;
        if (width == 0 || !std::isfinite(inputError))
            response.remainder = infinity;
    }
    return responses;
}

ReducedModel::Response ReducedModel::respondAfterDecay(double tau) const {
    const double shift = decay(tau);
    Response response = std::move(respond(tau, shift)[0]);
    const double factor = std::exp(shift);
    for (std::vector<double>* values : {&response.coefficients, &response.doubts, &response.roundings})
        std::ranges::for_each(*values, [&](double& value) { value *= factor; });
    response.remainder *= factor;
    response.inputError *= factor;
    return response;
}

} // namespace nines::markov
