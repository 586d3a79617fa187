#include "widgets/panels/headline.h"

#include "core/expression/units.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines {
namespace {

constexpr int headlineDigits = 4;

/// Sets the decimals in threes, so that the nines can be counted at a glance.
QString grouped(QString number) {
    constexpr QChar thinSpace(0x2009);
    if (!number.startsWith("0.") || number.size() < 7)
        return number;
    for (qsizetype at = 5; at < number.size(); at += 4)
        number.insert(at, thinSpace);
    return number;
}

QString methodText(const Estimate& estimate) {
    QStringList lines;
    if (!estimate.method.isEmpty())
        lines << Tr::tr("Method: %1").arg(estimate.method);
    if (estimate.size > 0)
        lines << Tr::tr("Size solved: %1").arg(estimate.size);
    const QString error = roundedText(estimate.error, 2);
    lines << (estimate.errorKind == ErrorKind::Bound ? Tr::tr("Error: at most %1") : Tr::tr("Error: about %1"))
                 .arg(error);
    return (lines + estimate.notes).join('\n');
}

QString meanLifeText(const Survival& survival) {
    const double mttf = survival.mttf->value;
    if (std::isinf(mttf))
        return Tr::tr("MTTF = ∞, since it may never fail");
    if (survival.unit.isEmpty())
        return Tr::tr("MTTF = %1 steps").arg(roundedText(mttf, 5));
    const QString familiar = durationText(mttf, survival.unit, 3);
    const QString text = QString("MTTF = %1 %2").arg(roundedText(mttf, 5), survival.unit);
    return mttf == 0 || familiar.endsWith(' ' + survival.unit) ? text : text + " (" + familiar + ')';
}

Headline survivalHeadline(const Survival& survival) {
    const double up = survival.reliability.value;
    const double down = survival.reliability.flipped().value;
    QStringList details = {Tr::tr("unreliability %1").arg(grouped(probabilityText(down, up, headlineDigits)))};
    if (survival.mttf)
        details.prepend(meanLifeText(survival));
    return {.figure = QString("R(%1) = %2").arg(survival.mission, grouped(probabilityText(up, down, headlineDigits))),
            .details = details.join(" · "),
            .method = methodText(survival.reliability)};
}

/// An availability that misses its target must not be rounded up to it.
int digitsToShow(const Estimate& availability, const Solution& solution) {
    constexpr int mostDigits = 9;
    int digits = headlineDigits;
    const auto shown = [&] { return probabilityText(availability.value, availability.flipped().value, digits); };
    while (digits < mostDigits && solution.target && !solution.meetsTarget && shown().toDouble() >= *solution.target)
        ++digits;
    return digits;
}

} // namespace

Headline headlineOf(const Solution& solution) {
    if (solution.survival)
        return survivalHeadline(*solution.survival);
    // Where there is no availability to speak of, the first saved measure leads.
    const bool endsFailed = solution.availability && solution.availability->value == 0;
    const std::vector<Result>& results = solution.outcome.results;
    const auto saved = std::ranges::find_if(results, [](const Result& result) { return result.title.isEmpty(); });
    if ((endsFailed || !solution.availability) && saved != results.end()) {
        return {.figure = (estimateText(saved->estimate, 7) + ' ' + saved->unit).trimmed(),
                .details = saved->name,
                .method = methodText(saved->estimate)};
    }
    if (!solution.availability)
        return {.figure = solution.annotations.empty() ? QString() : Tr::tr("Solved"),
                .details = solution.outcome.warnings.value(0)};
    if (endsFailed) {
        return {.figure = "A = 0", .details = Tr::tr("It fails for good in the end, so its reliability says more.")};
    }
    const Estimate& availability = *solution.availability;
    const double unavailability = availability.flipped().value;
    if (unavailability == 0) {
        return {.figure = "A = 1",
                .details = Tr::tr("It is never down. Mark a state as down, or give a part a way to fail.")};
    }
    const int digits = digitsToShow(availability, solution);
    Headline headline{.figure = "A = " + grouped(probabilityText(availability.value, unavailability, digits)),
                      .details = Tr::tr("U = %1 · %2 nines · %3 down per year")
                                     .arg(grouped(probabilityText(unavailability, availability.value, digits)),
                                          ninesText(unavailability), durationText(solution.downtimeSeconds, "s", 3)),
                      .method = methodText(availability)};
    if (solution.target) {
        headline.verdict =
            (solution.meetsTarget ? Tr::tr("✓ meets %1") : Tr::tr("✗ misses %1")).arg(exactText(*solution.target));
    }
    return headline;
}

} // namespace nines
