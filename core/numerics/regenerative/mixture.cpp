#include "core/numerics/regenerative/mixture.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::regenerative {
namespace {

constexpr double mostListedJumps = 1e6;

/// The Poisson probabilities that a double can hold, from the count `first`.
struct PoissonWindow {
    std::size_t first;
    std::vector<double> weights;

    explicit PoissonWindow(double mean) : first(std::size_t(mean)), weights{1} {
        constexpr double least = 1e-280;
        const std::size_t mode = first;
        for (; first > 0 && weights.back() > least; --first)
            weights.push_back(weights.back() * double(first) / mean);
        std::ranges::reverse(weights);
        for (std::size_t count = mode + 1; weights.back() > least; ++count)
            weights.push_back(weights.back() * mean / double(count));
        const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
        for (double& weight : weights)
            weight /= total;
    }
};

/// For each entry, the sum of those after it, and of `beyond`.
std::vector<double> sumsAfter(const std::vector<double>& terms, double beyond) {
    std::vector<double> sums(terms.size());
    std::exclusive_scan(terms.rbegin(), terms.rend(), sums.rbegin(), beyond);
    return sums;
}

} // namespace

Mixture::Mixture(Propagator& chain, const Rule& rule, Weighting weighting)
    : m_chain(chain), m_rule(rule), m_isByAge(weighting == Weighting::ByAge), m_channels(std::size_t(rule.causes) + 1) {
    for (std::size_t node = 0; node < rule.nodes.size(); ++node) {
        if (std::ranges::max(rule.chancesAt(node)) > 0 || weight(node, 0) > 0)
            m_nodes.push_back(node);
    }
    const double span = m_nodes.empty() ? 0 : rule.nodes[m_nodes.back()].age;
    const double jumps = chain.rate() * span;
    const double states = chain.size();
    constexpr double jumpsPerNode = 20;
    const double byJumps = (jumps + 40 * std::sqrt(jumps) + 100) * (chain.jumpCost() + states * double(m_channels));
    const double byNodes =
        double(m_nodes.size()) * (jumpsPerNode * chain.jumpCost() + std::log2(jumps + 1) * states * states / 2);
    const double squaring = chain.squaringCost(span);
    constexpr double precise = 1e5;      // jumps
    constexpr double factorsPayFrom = 8; // states
    m_isByJumps = m_nodes.size() > 1 && states >= factorsPayFrom &&
                  (squaring == infinity || (jumps < precise && byJumps < byNodes + squaring / states));
    m_cost = m_isByJumps || squaring == infinity ? byJumps : std::min(byJumps, byNodes);
}

/// Plain times need no weights of their own: they are integrals up to the nodes at which the race ends.
double Mixture::weight(std::size_t node, std::size_t channel) const {
    const Rule::Node& at = m_rule.nodes[node];
    if (channel == 0)
        return m_isByAge ? at.age * at.stay : 0;
    return (m_isByAge ? at.age : 1) * m_rule.chancesAt(node)[channel - 1];
}

Vector Mixture::of(std::span<const double> start, const Job& job) {
    return m_isByJumps ? byJumps(start, job) : byNodes(start, job);
}

Vector Mixture::byNodes(std::span<const double> start, const Job& job) {
    const std::size_t size = start.size();
    Vector result(m_channels * size, 0.0);
    Vector masses(start.begin(), start.end());
    Vector times(m_isByAge ? 0 : size, 0.0);
    double age = 0;
    for (const std::size_t node : m_nodes) {
        job.checkpoint();
        m_chain.advance(masses, m_rule.nodes[node].age - age, times, job);
        age = m_rule.nodes[node].age;
        double ending = 0;
        for (std::size_t channel = 0; channel < m_channels; ++channel) {
            const double factor = weight(node, channel);
            ending += factor;
            for (std::size_t state = 0; state < size; ++state)
                result[channel * size + state] += factor * masses[state];
        }
        for (std::size_t state = 0; state < times.size(); ++state)
            result[state] += ending * times[state];
    }
    m_relativeError = std::sqrt(double(m_nodes.size())) * (m_chain.relativeError() + 4 * roundoff);
    return result;
}

void Mixture::findFactors() {
    m_factors.resize(m_channels);
    std::vector<double> beyond(m_channels);       // the weight of the nodes that are too far out
    std::vector<double> beyondMoment(m_channels); // times their jumps
    double beyondSecondMoment = 0;
    std::size_t length = 1;
    for (const std::size_t node : m_nodes) {
        const double mean = m_chain.rate() * m_rule.nodes[node].age;
        m_isCutShort = mean > mostListedJumps;
        const PoissonWindow window(m_isCutShort ? 0 : mean);
        length = std::max(length, m_isCutShort ? std::size_t(mostListedJumps) : window.first + window.weights.size());
        for (std::size_t channel = 0; channel < m_channels; ++channel) {
            std::vector<double>& own = m_factors[channel].own;
            const double factor = weight(node, channel);
            own.resize(length, 0.0);
            if (m_isCutShort) {
                beyond[channel] += factor;
                beyondMoment[channel] += factor * std::max(mean - double(length), 0.0);
                beyondSecondMoment += factor * mean * mean;
            }
            for (std::size_t i = 0; !m_isCutShort && i < window.weights.size(); ++i)
                own[window.first + i] += factor * window.weights[i];
        }
    }
    const auto complete = [&](std::size_t channel) {
        Factors& factors = m_factors[channel];
        factors.later = sumsAfter(factors.own, beyond[channel]);
        factors.laterMoment = sumsAfter(factors.later, beyondMoment[channel]);
        std::ranges::transform(factors.laterMoment, factors.later, factors.laterMoment.begin(), std::plus());
    };
    for (std::size_t channel = 1; channel < m_channels; ++channel) {
        complete(channel);
        if (m_isByAge)
            continue;
        // Between two jumps lies 1 / rate of time, if the race lasts until the second.
        for (std::size_t jump = 0; jump < length; ++jump)
            m_factors[0].own[jump] += m_factors[channel].later[jump] / m_chain.rate();
        beyond[0] += beyondMoment[channel] / m_chain.rate();
        beyondMoment[0] = beyondSecondMoment / m_chain.rate();
    }
    complete(0);
}

/// Stops once no later jump can matter: the factors have run out, or the masses have come to rest.
Vector Mixture::byJumps(std::span<const double> start, const Job& job) {
    constexpr std::size_t jumpsPerCheck = 16;
    if (m_factors.empty())
        findFactors();
    const std::size_t size = start.size();
    Vector result(m_channels * size, 0.0);
    Vector masses(start.begin(), start.end());
    Vector next(size);
    const auto add = [&](const Vector& terms, std::vector<double> Factors::* which, std::size_t jump) {
        for (std::size_t channel = 0; channel < m_channels; ++channel) {
            const double factor = (m_factors[channel].*which)[jump];
            for (std::size_t state = 0; factor > 0 && state < size; ++state)
                result[channel * size + state] += factor * terms[state];
        }
    };
    const auto isAtRest = [&](std::size_t jump) {
        for (std::size_t i = 0; i < result.size(); ++i) {
            const Factors& factors = m_factors[i / size];
            const double mass = masses[i % size];
            const double drift = std::abs(next[i % size] - mass) * factors.laterMoment[jump];
            if (drift > m_negligible * (m_floor + result[i] + mass * factors.later[jump]))
                return false;
        }
        return true;
    };
    for (std::size_t jump = 0;; ++jump) {
        job.checkpoint();
        add(masses, &Factors::own, jump);
        m_chain.jump(masses, next);
        const bool isLast = jump + 1 == m_factors[0].own.size();
        if ((isLast || jump % jumpsPerCheck == 0) && isAtRest(jump)) {
            add(next, &Factors::later, jump);
            m_relativeError = std::max(m_relativeError, double(jump + jumpsPerCheck) * roundoff);
            return result;
        }
        if (isLast) {
            throw NoExactMethod(Tr::tr("The %1 states that share a running clock change too often within its delay to "
                                       "be solved exactly. Simulate the model instead.")
                                    .arg(size));
        }
        masses.swap(next);
    }
}

} // namespace nines::regenerative
