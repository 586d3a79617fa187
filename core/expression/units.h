#pragma once

#include <QString>

#include <optional>

namespace nines {

/// A unit that may follow a number: `ms`, `s`, `min`, `h`, `d`, `y` (8760 h), or `FIT` (1e-9 per hour).
struct Unit {
    double seconds; ///< the duration; for a rate, the time in which one event is expected
    bool isRate = false;

    /// A value in this unit, in the project's time unit.
    double convert(double value, const Unit& timeUnit) const;
};

std::optional<Unit> findUnit(const QString& name);

/// A duration in whichever unit reads best: "5.3 s", "4.2 h". `timeUnit` names the unit that `duration` is in.
QString durationText(double duration, const QString& timeUnit, int digits = 2);

} // namespace nines
