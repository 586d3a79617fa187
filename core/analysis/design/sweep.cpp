#include "core/analysis/design/sweep.h"

#include "core/analysis/options.h"

#include <cmath>

namespace nines::design {
namespace {

/// The furthest of a few steps beyond `edge` that the models accept and that does not dwarf the rest of the curve.
double padded(const Probe& probe, double edge, double reach, bool byRatio, bool isCrossing) {
    const Goal& goal = probe.goal();
    std::optional<double> accepted;
    for (double share = 1; share > 0.02; share *= 0.7) {
        const double x = byRatio ? edge * std::pow(reach, share) : edge + reach * share;
        const std::optional<Estimate> y = x > 0 || edge <= 0 ? probe.tryAt(x) : std::nullopt;
        if (!y)
            continue;
        accepted = x;
        if (!isCrossing || goal.isSimulated() ||
            std::abs(difference(*y, *goal.target())) <= 1.5 * std::abs(difference(goal.nominal(), *goal.target())))
            break;
    }
    return accepted.value_or(edge);
}

Span spanAroundCrossings(const Probe& probe, bool isLogarithmic) {
    const double nominal = probe.nominal();
    Span core{nominal, nominal};
    if (probe.goal().target()) {
        for (const Crossing& crossing : searchCrossings(probe, nominal, Extent::All).crossings)
            core = {std::min(core.from, crossing.value.value), std::max(core.to, crossing.value.value)};
    }
    if (probe.isWhole()) {
        const auto stretch = [&](double edge, int direction) {
            int steps = 0;
            while (steps < 2 && probe.tryAt(edge + direction * (steps + 1)))
                ++steps;
            return edge + direction * steps;
        };
        return {stretch(core.from, -1), stretch(core.to, 1)};
    }
    const bool isPoint = core.from == core.to;
    if (isLogarithmic && core.from > 0) {
        const double ratio = isPoint ? 100 : std::max(std::pow(core.to / core.from, 0.25), 2.0);
        return {padded(probe, core.from, 1 / ratio, true, core.from < nominal),
                padded(probe, core.to, ratio, true, core.to > nominal)};
    }
    const double reach = isPoint ? (nominal == 0 ? 1 : 0.9 * std::abs(nominal)) : (core.to - core.from) / 2;
    const double reachDown = core.from > 0 ? std::min(reach, 0.9 * core.from) : reach;
    return {padded(probe, core.from, -reachDown, false, core.from < nominal),
            padded(probe, core.to, reach, false, core.to > nominal)};
}

Span automaticSpan(const Probe& probe, bool isLogarithmic) {
    const Span span = spanAroundCrossings(probe, isLogarithmic);
    const Span best = spanAroundOptimum(probe).value_or(span);
    return {std::min(span.from, best.from), std::max(span.to, best.to)};
}

} // namespace

GivenValue givenValue(const Probe& probe, const Field& option, const QString& text) {
    const Project& project = probe.scope().project();
    const Expression expression = parseOption(option, text);
    const double value = located({Tr::tr(option.label)}, [&] {
        const double number = probe.scope().number(expression);
        requireRange(number, option.range);
        return number;
    });
    const Dimension written = writtenDimension(project, expression);
    const bool isInverse = written != Dimension::None && areInverse(written, dimensionOf(project, probe.parameter()));
    return {isInverse ? 1 / value : value, isInverse};
}

Span chooseSpan(const Probe& probe, const Properties& settings, const Field& from, const Field& to) {
    std::optional<double> first;
    std::optional<double> last;
    for (const Field* end : {&from, &to}) {
        if (settings.text(*end).trimmed().isEmpty())
            continue;
        // Where a mean time starts, its rate ends.
        const GivenValue given = givenValue(probe, *end, settings.text(*end));
        const bool isFirst = first || last ? !first : (end == &from) != given.isInverse;
        (isFirst ? first : last) = given.value;
    }
    const Span automatic = first && last ? Span{} : automaticSpan(probe, settings.flag(logarithmic));
    const auto [low, high] = std::minmax({first.value_or(automatic.from), last.value_or(automatic.to)});
    if (low == high || !std::isfinite(high - low))
        throw Error(Tr::tr("The range needs two different, finite ends."), {Tr::tr(from.label)});
    return {low, high};
}

std::vector<double> spacedValues(const Probe& probe, Span span, double count, const ParameterAxis& axis,
                                 bool isLogarithmic) {
    constexpr int mostPoints = 1'000'000;
    if (count < 2 || count > mostPoints)
        throw Error(Tr::tr("It takes between 2 and %1 points.").arg(mostPoints), {Tr::tr(sweepPoints.label)});
    if ((isLogarithmic || axis.isInverted()) && span.from <= 0)
        throw Error(Tr::tr("A logarithmic or inverse axis needs a range above 0."),
                    Location::ofParameter(probe.parameter()));
    std::vector<double> values = grid(axis.plotted(span.from), axis.plotted(span.to), int(count), isLogarithmic);
    for (double& value : values)
        value = axis.plotted(value);
    values.front() = span.from;
    values.back() = span.to;
    if (probe.isWhole()) {
        for (double& value : values)
            value = std::clamp(std::round(value), std::ceil(span.from),
                               std::max(std::floor(span.to), std::ceil(span.from)));
        values.erase(std::unique(values.begin(), values.end()), values.end());
    }
    return values;
}

Sweep sampleSweep(const Probe& probe, const Properties& settings, const QString& shownUnit) {
    Sweep sweep{.axis = {probe.scope().project(), probe.parameter(), settings.is(parameterView, "inverse"), shownUnit},
                .isLogarithmic = settings.flag(logarithmic)};
    const Span span = chooseSpan(probe, settings, sweepFrom, sweepTo);
    const double count = probe.goal().measurer().pointCount(probe.scope(), settings, sweepPoints, simulatedPoints);
    sweep.samples = sample(probe, spacedValues(probe, span, count, sweep.axis, sweep.isLogarithmic));
    return sweep;
}

Sweep runSweep(const Probe& probe, const Properties& settings, const QString& shownUnit) {
    Sweep sweep = sampleSweep(probe, settings, shownUnit);
    if (probe.goal().target())
        sweep.crossings = crossingsAmong(probe, sweep.samples);
    sweep.optimum = optimumAmong(probe, sweep.samples);
    return sweep;
}

} // namespace nines::design
