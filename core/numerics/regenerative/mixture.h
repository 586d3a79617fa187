#pragma once

#include "core/numerics/regenerative/propagator.h"
#include "core/numerics/regenerative/race.h"

namespace nines::regenerative {

/// What a subordinated chain does during one race: its transient solution, mixed over the race's length.
///
/// The result has one *channel* after another, each with a number for every state. The first is the mean time spent
/// there, and each of the others the probability that one clock fires there.
class Mixture {
public:
    enum class Weighting { Plain, ByAge };

    /// The chain and the rule outlive this.
    Mixture(Propagator& chain, const Rule& rule, Weighting weighting);

    /// Lets it cut a long tail short where that changes no result by more than the share of itself plus the floor.
    void setTolerance(double share, double floor) {
        m_negligible = share;
        m_floor = floor;
    }
    Vector of(std::span<const double> start, const Job& job);
    /// Of one call, in multiplications.
    double cost() const { return m_cost; }
    double relativeError() const { return m_relativeError; }

private:
    /// What each jump of the uniformized chain adds to a channel: the mixed Poisson probabilities, or α-factors, of
    /// German (2000).
    struct Factors {
        std::vector<double> own;
        std::vector<double> later;       ///< the sum of those that follow
        std::vector<double> laterMoment; ///< the same, each times its distance
    };

    double weight(std::size_t node, std::size_t channel) const;
    void findFactors();
    Vector byJumps(std::span<const double> start, const Job& job);
    Vector byNodes(std::span<const double> start, const Job& job);

    Propagator& m_chain;
    const Rule& m_rule;
    bool m_isByAge;
    std::size_t m_channels;
    std::vector<std::size_t> m_nodes; ///< those with any weight
    bool m_isByJumps = false;
    std::vector<Factors> m_factors;
    bool m_isCutShort = false; ///< the last factors stand for jumps too many to list
    double m_negligible = 1e-15;
    double m_floor = 0;
    double m_cost = 0;
    double m_relativeError = 0;
};

} // namespace nines::regenerative
