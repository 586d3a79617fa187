#pragma once

#include "core/numerics/partial/part.h"
#include "core/support/estimate.h"

namespace nines::partial {

/// How fast a part grows towards one answer, and when it has to stop. Work is counted, never timed, so that the answer
/// is the same on any machine.
class Pace {
public:
    static constexpr State firstSize = 1024;
    /// The probability that may be misplaced where many results are shown at once, with a few digits each.
    static constexpr double overviewPrecision = 1e-7;

    /// The job outlives this.
    explicit Pace(const Job& job) : m_job(job) {}

    /// The relative error to aim for, of which the missing states may cause a half.
    double precision() const;
    /// The most states that the part may get. A solution visits each of its arcs about so many times.
    State largestSize(const Part& part, double passes) const;
    bool mayGrow(const Part& part, double passes) const;
    /// The size to try next, if the error is that many times too large.
    State nextSize(const Part& part, double passes, double excess);

private:
    const Job& m_job;
    double m_lastSize = 0;
    double m_lastExcess = 0;
};

/// What a reward is known to be.
enum class Scale {
    Probability, ///< from 0 to 1
    Unknown
};

/// How far the values, and any that the scale allows, lie from their mean. It is never 0, which would deny that a state
/// outside the part can differ.
double rangeOf(std::span<const double> values, double mean, Scale scale);
/// Says that the estimate comes from the part.
void attribute(Estimate& estimate, const Part& part, ErrorKind kind);

} // namespace nines::partial
