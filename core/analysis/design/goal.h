#pragma once

#include "core/analysis/analysis.h"
#include "core/evaluation/scope.h"

namespace nines::design {

/// A measure and, where there is one, the value that it should reach.
class Goal {
public:
    /// From `option::measure` and `option::target`. For the main model's availability, in any of its forms, the
    /// project's target stands in for an empty one.
    Goal(const Scope& scope, const Properties& settings);

    const Expression& measure() const { return m_measure; }
    Estimate at(const Scope& scope) const { return scope.estimate(m_measure); }
    const Estimate& nominal() const { return m_nominal; }
    /// Whether the measure is an availability, an unavailability, nines or a downtime.
    bool isAvailability() const;
    /// Whether a side of the target is known to be the good one. If not, that of the nominal value counts as such.
    bool knowsBetterSide() const { return m_knowsBetterSide; }

    const std::optional<Estimate>& target() const { return m_target; }
    /// Throws where there is none.
    const Estimate& requireTarget() const;
    /// Without a target, takes the whole number of nines that an availability has now. Returns whether it did.
    bool assumeTarget();

    /// Not negative where the target is met. It is the logarithm of a ratio where it can be, which for most measures
    /// is close to a straight line and so suits a root finder.
    double margin(const Estimate& value) const;
    bool isMetBy(const Estimate& value) const { return margin(value) >= -1e-12; }
    bool isMet() const { return isMetBy(m_nominal); }

    /// Only for an availability: converts between the measure's own form and the pair.
    UpDown toUpDown(const Estimate& value) const;
    Estimate fromUpDown(UpDown state) const;
    double year() const { return m_year; }
    const QString& timeUnit() const { return m_timeUnit; }

private:
    void setTarget(Estimate target);

    Expression m_measure;
    Estimate m_nominal;
    std::optional<Estimate> m_target;
    double m_year;
    QString m_timeUnit;
    bool m_higherIsBetter = true;
    bool m_knowsBetterSide = false;
};

} // namespace nines::design
