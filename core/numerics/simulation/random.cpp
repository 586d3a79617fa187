#include "core/numerics/simulation/random.h"

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/gamma_distribution.hpp>

#include <algorithm>
#include <numeric>

namespace nines::simulation {
namespace {

constexpr std::uint64_t goldenStep = 0x9e3779b97f4a7c15;

/// The output function of SplitMix64.
std::uint64_t splitMix(std::uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
}

} // namespace

Random::Random(std::uint64_t key) {
    for (std::uint64_t& word : m_state) {
        key += goldenStep;
        word = splitMix(key);
    }
}

std::uint64_t Random::childKey(std::uint64_t parent, std::uint64_t index) {
    return splitMix(splitMix(parent + goldenStep) + (index + 1) * goldenStep);
}

int Random::pick(std::span<const double> weights) {
    double point = uniform() * std::accumulate(weights.begin(), weights.end(), 0.0);
    const auto holdsPoint = [&](double weight) { return (point -= weight) < 0; };
    return int(std::find_if(weights.begin(), weights.end() - 1, holdsPoint) - weights.begin());
}

double Random::exponential() {
    return boost::random::exponential_distribution<double>()(*this);
}

double Random::draw(const Distribution& distribution) {
    using Gamma = boost::random::gamma_distribution<double>;
    const double first = distribution.parameter(0);
    switch (distribution.family()) {
    case Distribution::Family::Exponential: return first > 0 ? exponential() / first : infinity;
    case Distribution::Family::Deterministic: return first;
    case Distribution::Family::Erlang: return Gamma(first, 1 / distribution.parameter(1))(*this);
    case Distribution::Family::Gamma: return Gamma(first, distribution.parameter(1))(*this);
    default: return std::max(0.0, distribution.quantile(uniform()));
    }
}

} // namespace nines::simulation
