#pragma once

#include "core/numerics/markov/solution.h"
#include "core/numerics/regenerative/periods.h"

#include <memory>

namespace nines::regenerative {

struct Equivalent;
class FiringRates;
class Pieces;
class Renewal;

/// What is earned: per time unit in each state, and each time that an arc is taken. Either may be empty.
struct Rewards {
    markov::Rewards ofStates;
    markov::Rewards ofArcs;
};

/// The course of a process from one start, until it leaves a set of states. It picks the method for each question, and
/// remembers what it solved. An infinite time means the long run.
class Course {
public:
    /// The process outlives this. Throws `NoExactMethod` if clocks overlap.
    Course(const Process& process, markov::Start start, markov::StateSet within, StateNamer stateName, const Job& job);
    ~Course();
    Course(const Course&) = delete;
    Course& operator=(const Course&) = delete;

    const Periods& periods() const { return m_periods; }

    /// The rate of reward. A firing at a fixed time has none.
    Estimate rate(Rewards rewards, double time, const Job& job);
    /// The reward until the time. Without one, it is that until absorption, and infinite if the reward never ends.
    Estimate total(Rewards rewards, double time, const Job& job);
    /// The coordinates, per time unit.
    markov::Solution distribution(double time, const Job& job);
    /// Their sums over the time before the process settles in a closed class.
    markov::Solution transientTotals(const Job& job);
    /// The mean square of the time until it leaves the set, which it is sure to do.
    Estimate secondMoment(const Job& job);

    std::size_t footprint() const;

private:
    /// The equivalent chain at one level of accuracy, and its solution.
    struct Level;

    Vector byCoordinate(Rewards rewards) const;
    Level& level(int number, const Job& job);
    /// Whether the first level needs neither quadrature nor iteration.
    bool isExact() const;
    Estimate refined(const std::function<Estimate(int)>& answerAt);
    markov::Solution refinedCoordinates(const std::function<markov::Solution(Level&)>& timesAt, const Job& job);
    Estimate untilAbsorption(Level& solved, const Vector& rewards, const Job& job) const;
    Estimate secondMomentAt(int number, const Job& job);
    Estimate overTime(const Vector& rewards, double time, bool isTotal, const Job& job);
    void prepareOverTime();

    const Process& m_process;
    markov::StateSet m_within;
    StateNamer m_stateName;
    Periods m_periods;
    std::vector<std::unique_ptr<Level>> m_levels;
    std::unique_ptr<FiringRates> m_iteration;
    std::unique_ptr<Pieces> m_pieces;
    std::unique_ptr<Renewal> m_renewal;
};

} // namespace nines::regenerative
