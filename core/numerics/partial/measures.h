#pragma once

#include "core/numerics/partial/generator.h"
#include "core/support/estimate.h"
#include "core/support/job.h"

namespace nines::partial {

class LongRun;
class OverTime;
struct Home;
enum class Scale;

/// What can be asked of a chain through its likely part. It keeps the parts behind its answers.
///
/// A part grows until the error meets the job's precision, or until more would take too long; the error says how far it
/// got. A chain that is small enough is simply solved whole. An infinite time means the long run.
/// Throws `NoExactMethod` where it can vouch for nothing, as when the chain may stray and not come back.
class Measures {
public:
    explicit Measures(std::unique_ptr<Generator> generator);
    ~Measures();

    /// Whether the chain keeps to few states, so that a part is likely to pay. It takes milliseconds.
    bool isConcentrated(const Job& job);
    /// Whether it keeps to so very few that a part is likely to pay even where the whole takes only a second.
    bool isVeryConcentrated(const Job& job);

    Estimate reward(const Reward& reward, double time, const Job& job);
    /// With its complement.
    Estimate probability(const Condition& condition, double time, const Job& job);
    /// The mean of that probability until the time.
    Estimate shareOfTime(const Condition& condition, double time, const Job& job);
    /// The reward earned until a finite time.
    Estimate accumulated(const Reward& reward, double time, const Job& job);
    /// How often the chain goes from a state that meets one condition to another state that meets the other.
    Estimate flow(const Condition& from, const Condition& to, double time, const Job& job);
    /// Many rewards on one part, which grows only until little probability lies outside it.
    std::vector<Estimate> rewards(const std::vector<Reward>& rewards, double time, const Job& job);

    std::size_t footprint() const;

private:
    const Home& home(const Job& job);
    /// Null where the chain has no home, or is known whole.
    LongRun* longRun(const Job& job);
    OverTime& overTime(const Job& job);
    /// The last resort for the long run. Throws if the chain is too large.
    OverTime& whole(const Job& job);
    Estimate mean(const Reward& reward, Scale scale, double time, bool isOverInterval, const Job& job);
    Estimate meanOf(const Condition& condition, double time, bool isOverInterval, const Job& job);
    template <class Work>
    auto guarded(Work work);

    std::unique_ptr<Generator> m_generator;
    std::unique_ptr<Home> m_home;
    std::unique_ptr<LongRun> m_longRun;
    std::unique_ptr<OverTime> m_overTime;
};

/// The time from the start until a condition first holds: a life, or an outage. It grows its parts in the same way.
class Passage {
public:
    Passage(std::unique_ptr<Generator> generator, const Condition& isOver);

    /// The probability that it has ended by a finite time, with its complement.
    Estimate endedBy(double time, const Job& job);
    /// The rate at which it ends, given that it has lasted until then.
    Estimate hazard(double time, const Job& job);
    Estimate mean(const Job& job);

    std::size_t footprint() const { return m_stopped.footprint() + m_renewed.footprint(); }

private:
    Condition m_isOver;
    double m_pause;
    Measures m_stopped; ///< the chain that stays where the passage ends
    Measures m_renewed; ///< the chain that pauses there, and starts afresh
};

} // namespace nines::partial
