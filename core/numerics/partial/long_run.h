#pragma once

#include "core/numerics/markov/steady/stationary.h"
#include "core/numerics/partial/excursions.h"
#include "core/numerics/partial/pace.h"

namespace nines::partial {

/// Long-run means from a part that grows around the chain's home.
///
/// Let every step that leaves the part lead straight home. Say that this chain has the mean g, and leaves at the rate
/// φ. It lacks only the excursions, so by the renewal reward theorem the true mean is g + φZ / (1 + φT), where T is the
/// mean duration of an excursion and Z what it earns above g. Muntz, de Souza e Silva and Goyal (1989) bound those two
/// from the structure of the repairs; here they are sampled, which needs no structure and gives an estimate.
class LongRun {
public:
    LongRun(const Generator& generator, const std::vector<Word>& home, const Job& job);

    /// Nothing if the chain may stray and not come home.
    std::optional<Estimate> mean(const Reward& reward, Scale scale, const Job& job);
    std::optional<std::vector<Estimate>> means(const std::vector<Reward>& rewards, const Job& job);
    std::size_t footprint() const;

private:
    void grow(State size, const Job& job);
    /// Grows the part until `excess`, the error that some excursions leave over what is allowed, is at most 1, or for
    /// as long as it may. Returns whether the part can be vouched for.
    bool growUntil(const std::function<double(const Excursions&)>& excess, const Job& job);
    markov::Stationary& solver(double tolerance);
    /// What the excursions add to a mean over the part.
    Excursions::Mean shift(const Excursions& excursions, const Reward& reward, double mean, double range,
                           const Job& job) const;
    bool holdsStart() const;

    Part m_part;
    markov::Solution m_rough; ///< enough to steer by
    markov::WarmStart m_warmStart;
    std::optional<markov::Stationary> m_solver;
    double m_tolerance = 0; ///< of that solver
    std::optional<Excursions> m_glance;
    std::optional<Excursions> m_excursions;
    bool m_strays = false;
};

} // namespace nines::partial
