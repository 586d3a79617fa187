#include "core/numerics/markov/krylov/leg.h"

#include "core/support/contract.h"
#include "core/support/estimate.h"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::markov {
namespace {

/// How many exponential times the scale looks ahead.
constexpr int scaleSteps = 4;
/// The errors of a waypoint are followed through so many at most.
constexpr double mostErrorSteps = 24;

auto entriesOf(Vector& vector) {
    return Eigen::Map<Eigen::ArrayXd>(vector.data(), Eigen::Index(vector.size()));
}

auto entriesOf(const Vector& vector) {
    return Eigen::Map<const Eigen::ArrayXd>(vector.data(), Eigen::Index(vector.size()));
}

double lengthOf(const Vector& vector) {
    return std::sqrt(entriesOf(vector).square().mean());
}

double dotOf(const std::vector<double>& shorter, const std::vector<double>& other) {
    return std::inner_product(shorter.begin(), shorter.end(), other.begin(), 0.0);
}

} // namespace

Leg::Reading& Leg::Reading::operator+=(const Reading& other) {
    value += other.value;
    magnitude += other.magnitude;
    truncation += other.truncation;
    noise += other.noise;
    return *this;
}

// The space starts one exponential time after the waypoint, when the states that are left at once are nearly empty.
Leg::Leg(Resolvent& resolvent, Waypoint from, double duration, double resolution, bool isThrifty, const Job& job)
    : m_resolvent(resolvent), m_from(std::move(from)), m_meanTime(duration / usualTau), m_resolution(resolution),
      m_isThrifty(isThrifty) {
    NINES_EXPECTS(duration > 0 && resolution > 0);
    Vector first = m_from.values[0];
    const double error = m_resolvent.apply(m_from.values[0], m_meanTime, tolerance(), resolution, first, job);
    findScale(first, job);
    entriesOf(first) /= entriesOf(m_scale);
    m_firstLength = std::max(lengthOf(first), 1e-150);
    m_model = ReducedModel(error / m_firstLength);
    addToBasis(std::move(first), m_firstLength);
    while (size() < 2 && canGrow())
        grow(job);
}

// A vector that the last reading hardly needs may be found less precisely (Simoncini and Szyld, 2003).
double Leg::tolerance() const {
    if (!m_isThrifty)
        return Resolvent::finestTolerance;
    constexpr double thriftyTolerance = 3e-13;
    const double need = size() < 2 ? 1 : 5 * std::max(m_responses[0].remainder, m_responses[1].remainder);
    return thriftyTolerance / (need < 1 ? std::max(need, 1e-8) : 1);
}

void Leg::findScale(const Vector& first, const Job& job) {
    constexpr double roughly = 0.3;
    Vector later = first;
    m_lift = first;
    for (int step = 1; step < scaleSteps; ++step) {
        entriesOf(later) += m_resolution;
        m_resolvent.apply(Vector(later), m_meanTime, roughly, m_resolution, later, job);
        entriesOf(m_lift) = entriesOf(m_lift).max(entriesOf(later));
    }
    entriesOf(m_lift) += m_resolution;
    m_liftImage = std::move(later);
    m_liftError = m_resolvent.apply(m_lift, m_meanTime, tolerance(), m_resolution, m_liftImage, job);
    m_scale.resize(first.size());
    entriesOf(m_scale) = entriesOf(m_lift).max(entriesOf(m_liftImage));
}

void Leg::addToBasis(Vector vector, double length) {
    entriesOf(vector) *= length > 0 ? 1 / length : 0;
    m_peaks.push_back(entriesOf(vector).abs().maxCoeff());
    m_basis.push_back(std::move(vector));
}

void Leg::grow(const Job& job) {
    NINES_EXPECTS(canGrow());
    Vector lifted(m_scale.size());
    entriesOf(lifted) = entriesOf(m_basis.back()) * entriesOf(m_scale);
    const double lifts = std::max(1.5 * (entriesOf(lifted).abs() / entriesOf(m_lift)).maxCoeff(), 1e-100);
    entriesOf(lifted) = entriesOf(lifted) / lifts + entriesOf(m_lift);
    Vector image = m_liftImage;
    const double error = m_resolvent.apply(lifted, m_meanTime, tolerance(), m_resolution, image, job);
    entriesOf(image) = (entriesOf(image) - entriesOf(m_liftImage)) * lifts / entriesOf(m_scale);

    std::vector<double> column; // by Arnoldi's process, with modified Gram-Schmidt
    for (const Vector& vector : m_basis) {
        job.checkpoint();
        column.push_back((entriesOf(image) * entriesOf(vector)).mean());
        entriesOf(image) -= column.back() * entriesOf(vector);
    }
    const double length = lengthOf(image);
    column.push_back(length > roundoff / 16 ? length : 0);
    addToBasis(std::move(image), column.back());
    m_model.addColumn(std::move(column), lifts * (error + m_liftError));
}

bool Leg::reaches(double time) const {
    const double tau = tauAt(time);
    return m_from.errors[0].empty() ? tau > 0 : tau >= 1 && tau < mostErrorSteps;
}

const Leg::Projection& Leg::project(const Functional& functional) {
    constexpr std::size_t mostProjections = 16;
    if (m_projections.size() == mostProjections && !m_projections.contains(functional.id))
        m_projections.erase(m_projections.begin());
    Projection& projection = m_projections[functional.id];
    const auto sizes = entriesOf(functional.sizes) * entriesOf(m_scale);
    if (projection.values.empty()) {
        projection.ofScale = sizes.sum();
        projection.largestSize = entriesOf(functional.sizes).maxCoeff();
    }
    for (std::size_t j = projection.values.size(); j < m_basis.size(); ++j) {
        const auto vector = entriesOf(m_basis[j]);
        projection.values.push_back((entriesOf(functional.weights) * entriesOf(m_scale) * vector).sum());
        projection.magnitudes.push_back((sizes * vector).sum());
        projection.bounds.push_back((sizes * vector.abs()).sum());
    }
    return projection;
}

Leg::Reading Leg::combine(const ReducedModel::Response& response, const Projection& projection) {
    constexpr double safety = 2;
    Reading reading;
    if (!projection.values.empty()) {
        reading.value = dotOf(response.coefficients, projection.values);
        reading.magnitude = std::abs(dotOf(response.coefficients, projection.magnitudes));
    }
    reading.truncation = safety * (dotOf(response.doubts, projection.bounds) +
                                   response.remainder * (projection.bounds.back() + projection.ofScale));
    reading.noise = dotOf(response.roundings, projection.bounds) + response.inputError * projection.ofScale;
    if (!std::isfinite(reading.value + reading.error()))
        return {.truncation = infinity};
    return reading;
}

void Leg::moveTo(double time) {
    NINES_EXPECTS(reaches(time));
    if (std::exchange(m_responded, {time, size()}) == std::pair(time, size()))
        return;
    m_responses = m_model.respond(tauAt(time));
    m_undecayedError = 0;
    constexpr double deepDecay = -3;
    constexpr double converged = 1e-8;
    const double error = combine(m_responses[0], worstState()).error();
    if (error < converged && m_model.decay(tauAt(time)) < deepDecay) {
        m_responses[0] = m_model.respondAfterDecay(tauAt(time));
        m_undecayedError = error * scaleSteps * m_resolution * double(m_scale.size());
    }
}

Leg::Terms Leg::carried(const std::array<Vector, orderCount>& vectors, std::size_t order, double time) const {
    Terms terms;
    if (order > 0 && !vectors[order].empty())
        terms.emplace_back(1, &vectors[order]);
    if (order == 2 && !vectors[1].empty())
        terms.emplace_back(time - m_from.time, &vectors[1]);
    return terms;
}

// Errors move as probability does. Exponential times follow them well enough, and err on the side of a slow decay.
Leg::Terms Leg::carriedErrors(std::size_t order, double time, const Job& job) {
    Terms terms = carried(m_from.errors, order, time);
    if (m_from.errors[0].empty())
        return terms;
    const auto steps = std::size_t(std::lround(tauAt(time)));
    while (m_movedErrors.size() < steps) {
        const Vector& last = m_movedErrors.empty() ? m_from.errors[0] : m_movedErrors.back();
        Vector next = last;
        m_resolvent.apply(last, m_meanTime, 1e-3, roundoff * m_resolution, next, job);
        m_movedErrors.push_back(std::move(next));
    }
    for (std::size_t step = order == 0 ? steps - 1 : 0; step < steps; ++step) {
        const double span = order == 0 ? 1 : m_meanTime * (order == 1 ? 1 : time - m_from.time);
        terms.emplace_back(span, &m_movedErrors[step]);
    }
    return terms;
}

Leg::Reading Leg::read(const Functional& functional, std::size_t order, double time, const Job& job) {
    const Projection& projection = project(functional);
    if (projection.largestSize == 0)
        return {};
    moveTo(time);
    Reading reading = combine(m_responses[order], projection);
    reading.noise += order == 0 ? m_undecayedError * projection.largestSize : 0;
    const double unit = m_firstLength * std::pow(time - m_from.time, double(order));
    reading = {unit * reading.value, unit * reading.magnitude, unit * reading.truncation, unit * reading.noise};

    for (const auto& [factor, values] : carried(m_from.values, order, time)) {
        reading.value += factor * (entriesOf(*values) * entriesOf(functional.weights)).sum();
        reading.magnitude += factor * (entriesOf(*values) * entriesOf(functional.sizes)).sum();
    }
    for (const auto& [factor, errors] : carriedErrors(order, time, job))
        reading.noise += factor * (entriesOf(*errors) * entriesOf(functional.sizes)).sum();
    return reading;
}

Leg::Reading Leg::readWorstState(double time) {
    moveTo(time);
    Reading worst;
    for (const ReducedModel::Response& response : m_responses) {
        const Reading reading = combine(response, worstState());
        worst.truncation = std::max(worst.truncation, m_firstLength * reading.truncation);
        worst.noise = std::max(worst.noise, m_firstLength * reading.noise);
    }
    return worst;
}

Waypoint Leg::waypointAt(double time, const Job& job) {
    moveTo(time);
    Waypoint waypoint{.time = time};
    for (std::size_t order = 0; order < orderCount; ++order) {
        const ReducedModel::Response& response = m_responses[order];
        const double unit = m_firstLength * std::pow(time - m_from.time, double(order));
        auto values = entriesOf(waypoint.values[order] = Vector(m_scale.size(), 0.0));
        for (std::size_t j = 0; j < size(); ++j) {
            job.checkpoint();
            values += response.coefficients[j] * entriesOf(m_basis[j]);
        }
        values = (values * unit * entriesOf(m_scale)).max(0);
        for (const auto& [factor, earlier] : carried(m_from.values, order, time))
            values += factor * entriesOf(*earlier);

        auto errors = entriesOf(waypoint.errors[order] = m_scale);
        errors *= unit * combine(response, worstState()).error();
        errors += order == 0 ? unit * m_undecayedError / double(m_scale.size()) : 0;
        for (const auto& [factor, earlier] : carriedErrors(order, time, job))
            errors += factor * entriesOf(*earlier);
    }
    return waypoint;
}

std::size_t Leg::footprint() const {
    constexpr std::size_t fixedVectors = 3 + 2 * orderCount;
    return (m_basis.size() + m_movedErrors.size() + fixedVectors) * m_scale.size() * sizeof(double);
}

} // namespace nines::markov
