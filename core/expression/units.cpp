#include "core/expression/units.h"

#include "core/support/numbers.h"

#include <array>

namespace nines {
namespace {

struct NamedUnit {
    const char* name;
    Unit unit;
};

constexpr auto durationUnits = std::to_array<NamedUnit>(
    {{"ms", {1e-3}}, {"s", {1}}, {"min", {60}}, {"h", {3600}}, {"d", {86400}}, {"y", {8760 * 3600}}});

} // namespace

double Unit::convert(double value, const Unit& timeUnit) const {
    return isRate ? value * timeUnit.seconds / seconds : value * seconds / timeUnit.seconds;
}

std::optional<Unit> findUnit(const QString& name) {
    for (const NamedUnit& candidate : durationUnits) {
        if (name == QLatin1String(candidate.name))
            return candidate.unit;
    }
    if (name == QLatin1String("FIT"))
        return Unit{.seconds = 3600e9, .isRate = true};
    return std::nullopt;
}

QString durationText(double duration, const QString& timeUnit, int digits) {
    const double seconds = duration * findUnit(timeUnit).value_or(Unit{3600}).seconds;
    const NamedUnit* best = &durationUnits[seconds < 1e-4 || seconds >= 1 ? 1 : 0];
    for (const NamedUnit& candidate : durationUnits) {
        if (candidate.unit.seconds > 1 && seconds >= 2 * candidate.unit.seconds)
            best = &candidate;
    }
    return roundedText(seconds / best->unit.seconds, digits) + " " + best->name;
}

} // namespace nines
