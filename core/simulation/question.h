#pragma once

#include "core/simulation/engine.h"

namespace nines::simulation {

/// What adds up along a run. A model is down while its value is not 0.
enum class Total { Time, UpTime, Value, Failures, LongOutages, Firings };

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
};

/// Adds up the totals of a run, from the moment at which it is made.
class Recorder {
public:
    Recorder(Engine& engine, double longOutage);

    /// Call it after each step of the engine.
    void note();
    /// Steps to that time.
    void runTo(double time);
    /// Steps on until it is clear whether the outage under way is long, and counts only that.
    void seeOutageThrough();
    double operator[](Total total) const { return m_totals.at(std::size_t(total)); }

private:
    void add(Total total, double amount) { m_totals.at(std::size_t(total)) += amount; }

    Engine& m_engine;
    double m_longOutage;
    double m_time;
    double m_value;
    std::int64_t m_firings;
    double m_outageStart = infinity; ///< an outage that began before the recording does not count
    std::array<double, 6> m_totals{};
};

} // namespace nines::simulation
