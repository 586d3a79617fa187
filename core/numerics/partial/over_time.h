#pragma once

#include "core/numerics/markov/measures.h"
#include "core/numerics/partial/excursions.h"
#include "core/numerics/partial/pace.h"

namespace nines::partial {

/// Measures at finite times, from a part that grows around the start.
///
/// The probability that has left the part bounds the error of any other probability (the finite state projection of
/// Munsky and Khammash, 2006). Over a long time that bound keeps growing although the chain comes back, so the time
/// that it stays away then gives a much smaller estimate.
class OverTime {
public:
    /// Whether a reward is wanted at the time, or as its mean until then.
    enum class Span { Instant, Interval };

    OverTime(const Generator& generator, const Job& job);

    Estimate mean(const Reward& reward, Scale scale, double time, Span span, const Job& job);
    std::vector<Estimate> means(const std::vector<Reward>& rewards, double time, const Job& job);

    bool isWhole() const { return m_part.isClosed(); }
    /// Tries to take in the whole chain, and returns whether it did.
    bool complete(const Job& job);
    /// For a whole chain only.
    Estimate longRunMean(const Reward& reward, const Job& job);
    std::size_t footprint() const;

private:
    /// The part's answer, and what the probability that has left it does to that.
    struct Reading {
        Estimate inside;
        double value = 0;
        double error = 0;
        ErrorKind kind = ErrorKind::Bound;
    };

    void adopt();
    void growFor(double time, double passes, double excess, Pace& pace, const Job& job);
    double passesUntil(double time) const;
    Estimate solve(const markov::Vector& values, double time, Span span, const Job& job);
    const markov::Vector& timesUntil(double time, const Job& job);
    const Excursions& excursionsUntil(double time, const Job& job);
    /// An estimate of the probability that the chain is elsewhere than the part says, given that it comes back.
    double shareAway(double time, const Job& job);
    /// `allowed` is the relative error that is enough, and `isLast` says that the part will not grow.
    Reading read(const Reward& reward, Scale scale, double time, Span span, double allowed, bool isLast,
                 const Job& job);
    Estimate estimateOf(const Reading& reading) const;

    Steps m_start;
    Part m_part;
    markov::Process m_process;
    std::optional<markov::Measures> m_measures;
    std::optional<markov::Transient> m_transient;
    markov::Vector m_times; ///< spent in each state until `m_timesEnd`
    double m_timesEnd = -1;
    std::optional<Excursions> m_excursions;
};

} // namespace nines::partial
