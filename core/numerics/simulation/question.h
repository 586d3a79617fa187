#pragma once

#include "core/numerics/simulation/engine.h"

namespace nines::simulation {

/// What adds up along a run. A model is down while its value is not 0.
enum class Total { Time, UpTime, Value, Failures, LongOutages, Firings };

class Totals {
public:
    double operator[](Total total) const { return m_amounts.at(std::size_t(total)); }
    double& operator[](Total total) { return m_amounts.at(std::size_t(total)); }

private:
    std::array<double, 6> m_amounts{};
};

/// What to estimate.
struct Question {
    enum class Kind {
        ValueAt,     ///< `time`
        MeanUpTo,    ///< the mean value over [0, `time`]
        SumUpTo,     ///< its integral
        DownBy,      ///< whether it has been down by `time`
        TimeToDown,  ///< for the first time
        LongRunRatio ///< of `numerator` to `denominator`
    };

    Kind kind = Kind::LongRunRatio;
    double time = infinity; ///< in the long run, the length beyond which an outage is long
    Total numerator = Total::Value;
    Total denominator = Total::Time;
    bool isProbability = true;

    bool isLongRun() const { return kind == Kind::LongRunRatio; }
    /// Whether it has no horizon, so that it can be answered from cycles.
    bool isCyclic() const { return isLongRun() || kind == Kind::TimeToDown; }
    bool endsWhenDown() const { return kind == Kind::DownBy || kind == Kind::TimeToDown; }
    double horizon() const { return isCyclic() ? infinity : time; }
    /// Whether each run's numerator lies between 0 and its denominator.
    bool isShare() const { return isProbability && denominator == Total::Time; }
};

/// Adds up the totals of a run, from the moment at which it is made.
class Recorder {
public:
    Recorder(Engine& engine, double longOutage);

    /// Call it after each step of the engine. The weights are the likelihood ratios of the time that has passed, and
    /// of the event that ended it.
    void note(double spanWeight = 1, double eventWeight = 1);
    /// Steps to that time.
    void runTo(double time);
    /// Steps on until it is clear whether the outage under way is long, and counts only that.
    void seeOutageThrough();
    const Totals& totals() const { return m_totals; }
    double operator[](Total total) const { return m_totals[total]; }

private:
    Engine& m_engine;
    double m_longOutage;
    double m_time;
    double m_value;
    std::int64_t m_firings;
    double m_outageStart = infinity; ///< an outage that began before the recording does not count
    Totals m_totals;
};

} // namespace nines::simulation
