#pragma once

#include "core/analysis/measurer.h"

namespace nines::design {

/// A measure and, where there is one, the value that it should reach.
class Goal {
public:
    /// From `option::measure` and `option::target`. For the main model's availability, in any of its forms, the
    /// project's target stands in for an empty one.
    Goal(const Scope& scope, const Properties& settings) : Goal(scope, settings, Measurer(scope, settings)) {}
    Goal(const Scope& scope, const Properties& settings, Measurer measurer);

    const Expression& measure() const { return m_measure; }
    const Measurer& measurer() const { return m_measurer; }
    bool isSimulated() const { return m_measurer.simulates(); }
    Estimate at(const Scope& scope) const { return m_measurer.estimate(scope, m_measure); }
    const Estimate& nominal() const { return m_nominal; }
    /// Whether the measure is an availability, an unavailability, nines or a downtime.
    bool isAvailability() const;
    /// Whether a side of the target is known to be the good one. If not, that of the nominal value counts as such.
    bool knowsBetterSide() const { return prefersHigher().has_value(); }
    /// Nothing for a measure that does not tell, such as a reward or a cost.
    std::optional<bool> prefersHigher() const;

    const std::optional<Estimate>& target() const { return m_target; }
    /// Throws where there is none.
    const Estimate& requireTarget() const;
    /// Without a target, takes the whole number of nines that an availability has now. Returns whether it did.
    bool assumeTarget();

    /// Not negative where the target is met. It is the logarithm of a ratio where it can be, which for most measures
    /// is close to a straight line and so suits a root finder.
    double margin(const Estimate& value) const;
    bool isMetBy(const Estimate& value) const { return margin(value) >= -1e-12; }
    /// False where the interval of a simulated value holds the target.
    bool isDecidedBy(const Estimate& value) const;
    bool isMet() const { return isMetBy(m_nominal); }

    /// Only for an availability: converts between the measure's own form and the pair.
    UpDown toUpDown(const Estimate& value) const;
    Estimate fromUpDown(UpDown state) const;
    double year() const { return m_year; }
    const QString& timeUnit() const { return m_timeUnit; }

private:
    void setTarget(Estimate target);

    Measurer m_measurer;
    Expression m_measure;
    Estimate m_nominal;
    std::optional<Estimate> m_target;
    double m_year;
    QString m_timeUnit;
    bool m_higherIsBetter = true;
};

} // namespace nines::design
