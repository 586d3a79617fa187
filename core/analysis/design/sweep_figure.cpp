#include "core/analysis/design/sweep_figure.h"

#include "core/analysis/design/simulated_crossings.h"
#include "core/analysis/design/sweep_table.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::design {
namespace {

std::vector<Region> missedRegions(const Probe& probe, const Sweep& sweep) {
    std::vector<Region> regions;
    const auto add = [&](double from, double to) {
        const auto [left, right] = std::minmax({sweep.axis.plotted(from), sweep.axis.plotted(to)});
        const QString label = probe.goal().knowsBetterSide() ? Tr::tr("target missed") : Tr::tr("beyond the target");
        regions.push_back({left, right, regions.empty() ? label : QString()});
    };
    std::optional<double> start;
    // A simulated curve may stray across the target where it has no crossing.
    const auto isMissed = [&](const Sample& s) {
        return probe.goal().isDecidedBy(s.y) && probe.goal().margin(s.y) < 0;
    };
    if (sweep.crossings.empty() ? std::ranges::all_of(sweep.samples, isMissed) : !sweep.crossings.front().metBelow)
        start = sweep.samples.front().x;
    for (const Crossing& crossing : sweep.crossings) {
        // Between whole numbers the border is drawn half way.
        const double border = crossing.value.value + (probe.isWhole() ? (crossing.metBelow ? 0.5 : -0.5) : 0);
        if (start)
            add(*start, border);
        start = crossing.metBelow ? std::optional(border) : std::nullopt;
    }
    if (start)
        add(*start, sweep.samples.back().x);
    return regions;
}

/// Seven, or the few that its error leaves.
int digitsOfPlace(const Estimate& place) {
    const double sure = place.error > 0 ? std::log10(std::abs(place.value) / place.error) : infinity;
    return int(std::clamp(sure + 2, 3.0, 7.0));
}

/// Around an optimum the labels are many, so they leave out the inverse.
Marker criticalMarker(const Crossing& crossing, const Sweep& sweep, const MeasureAxis& measure) {
    const ParameterAxis& axis = sweep.axis;
    const int digits = crossing.interval ? digitsOfPlace(crossing.value) : 7;
    const double value = crossing.value.value;
    Wording wording{Label::format(Tr::tr("critical %1"), {axis.symbol() + " = %1"}),
                    {axis.amount(value, digits, Qt::Horizontal)}};
    if (crossing.interval) {
        const auto [from, to] = *crossing.interval;
        wording.pattern += "\n" + Tr::tr("between %2 and %3");
        for (const double end : {axis.isInverted() ? to : from, axis.isInverted() ? from : to})
            wording.amounts.push_back(axis.amount(end, digits, Qt::Horizontal));
    } else if (axis.hasMeaningfulInverse() && !sweep.optimum) {
        wording.pattern += "\n" + axis.inverse().symbol() + " = %2";
        wording.amounts.push_back(axis.inverse().amount(value, digits));
    }
    return {Marker::Role::Critical, axis.plotted(value), measure.plotted(crossing.measure), wording.label(), wording};
}

/// "T = 354.6 h", to that many digits at most.
Wording placeOf(const Optimum& optimum, const Goal& goal, const ParameterAxis& axis, int mostDigits) {
    return {axis.symbol() + (goal.isSimulated() ? " ≈ %1" : " = %1"),
            {axis.amount(optimum.place.value, std::min(digitsOfPlace(optimum.place), mostDigits), Qt::Horizontal)}};
}

Marker optimumMarker(const Optimum& optimum, const Goal& goal, const ParameterAxis& axis, const MeasureAxis& measure) {
    const QString pattern = goal.knowsBetterSide() ? Tr::tr("best %1")
                            : optimum.isHighest    ? Tr::tr("highest at %1")
                                                   : Tr::tr("lowest at %1");
    Wording wording = placeOf(optimum, goal, axis, 7);
    wording.pattern = Label::format(pattern, {wording.pattern});
    return {Marker::Role::Optimum, axis.plotted(optimum.place.value), measure.plotted(optimum.measure), wording.label(),
            wording};
}

/// An exact curve passes through its marked points. A simulated one joins its samples, as its band does.
std::vector<Sample> drawnPoints(const Sweep& sweep, const Goal& goal) {
    if (goal.isSimulated())
        return sweep.samples;
    std::vector<Sample> points;
    for (const auto& [point, isCritical] : pointsOf(sweep))
        points.push_back(point);
    if (sweep.optimum) {
        const double x = sweep.optimum->place.value;
        if (const auto next = std::ranges::lower_bound(points, x, {}, &Sample::x); next->x != x)
            points.insert(next, {x, sweep.optimum->measure});
    }
    return points;
}

void addIntervals(Figure& figure, const Sweep& sweep, const Goal& goal, const MeasureAxis& measure) {
    figure.series.insert(figure.series.begin(), confidenceBand(sweep.samples, sweep.axis, measure, goal.measurer()));
    figure.caption += " " + Tr::tr("The curve is simulated, and the band is the %1 confidence interval of each point.")
                                .arg(goal.measurer().levelText());
}

Label captionOf(const Probe& probe, const Sweep& sweep, const MeasureAxis& measure) {
    Label caption = Label::format(Tr::tr("%1 against %2."), {AxisTitle::of(measure.title()).name, sweep.axis.symbol()});
    if (probe.goal().target())
        caption += " " + targetInWords(probe, sweep) + ".";
    if (sweep.optimum)
        caption += " " + optimumInWords(probe, sweep, measure) + ".";
    return caption;
}

} // namespace

Figure sensitivityFigure(const Probe& probe, const Sweep& sweep, const MeasureAxis& measure) {
    const Goal& goal = probe.goal();
    const ParameterAxis& axis = sweep.axis;
    Series curve;
    for (const Sample& point : drawnPoints(sweep, goal)) {
        curve.x.push_back(axis.plotted(point.x));
        curve.y.push_back(measure.plotted(point.y));
    }
    if (axis.isInverted()) {
        std::ranges::reverse(curve.x);
        std::ranges::reverse(curve.y);
    }
    Figure figure{.title = Label::format(Tr::tr("Sensitivity to %1"), {Label::symbol(probe.parameter())}),
                  .subtitle = goal.target() || !sweep.optimum ? targetInWords(probe, sweep)
                                                              : optimumInWords(probe, sweep, measure),
                  .x = axis.axis(sweep.isLogarithmic),
                  .y = measure.axis(curve.y, sweep.isLogarithmic),
                  .series = {curve},
                  .caption = captionOf(probe, sweep, measure)};
    if (probe.isWhole()) {
        curve.style = Series::Style::Points;
        figure.series.front().style = Series::Style::ThinLine;
        figure.series.push_back(curve);
    } else {
        figure.x.minimum = curve.x.front();
        figure.x.maximum = curve.x.back();
    }
    if (goal.target()) {
        figure.guides = {measure.targetLine()};
        figure.regions = missedRegions(probe, sweep);
    }
    for (const Crossing& crossing : sweep.crossings)
        figure.markers.push_back(criticalMarker(crossing, sweep, measure));
    if (sweep.optimum)
        figure.markers.push_back(optimumMarker(*sweep.optimum, goal, axis, measure));
    if (goal.isSimulated())
        addIntervals(figure, sweep, goal, measure);
    if (probe.nominal() >= sweep.samples.front().x && probe.nominal() <= sweep.samples.back().x) {
        const Wording wording{Label::format(Tr::tr("nominal %1"), {axis.symbol() + " = %1"}),
                              {axis.amount(probe.nominal(), 4, Qt::Horizontal)}};
        figure.markers.push_back({Marker::Role::Nominal, axis.plotted(probe.nominal()), measure.plotted(goal.nominal()),
                                  wording.label(), wording});
    }
    return figure;
}

Series confidenceBand(const std::vector<Sample>& samples, const ParameterAxis& axis, const MeasureAxis& measure,
                      const Measurer& measurer) {
    Series band = measurer.band();
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Sample& point = samples[axis.isInverted() ? samples.size() - 1 - i : i];
        const Span interval = measure.plottedInterval(point.y);
        band.x.push_back(axis.plotted(point.x));
        band.base.push_back(interval.from);
        band.y.push_back(interval.to);
    }
    return band;
}

Label targetInWords(const Probe& probe, const Sweep& sweep) {
    if (!probe.goal().target())
        return {};
    if (!sweep.crossings.empty())
        return marginInWords(probe, nearestCrossing(sweep.crossings, probe.nominal()));
    if (const std::vector<Span> undecided = undecidedSpans(probe.goal(), sweep.samples); !undecided.empty())
        return undecidedInWords(probe, {undecided.front().from, undecided.back().to});
    return sideInWords(probe, sweep.samples.front().y, {sweep.samples.front().x, sweep.samples.back().x});
}

Label sideInWords(const Probe& probe, const Estimate& anywhere, Span span) {
    const Goal& goal = probe.goal();
    const bool isAbove = difference(anywhere, *goal.target()) >= 0;
    const QString pattern = !goal.knowsBetterSide()
                                ? (isAbove ? Tr::tr("The measure stays above the target for %1 from %2 to %3")
                                           : Tr::tr("The measure stays below the target for %1 from %2 to %3"))
                            : goal.margin(anywhere) >= 0 ? Tr::tr("The target is met for every %1 from %2 to %3")
                                                         : Tr::tr("The target is missed for every %1 from %2 to %3");
    return Label::format(pattern,
                         {Label::symbol(probe.parameter()), roundedText(span.from, 3), roundedText(span.to, 3)});
}

Label undecidedInWords(const Probe& probe, Span span) {
    return Label::format(Tr::tr("For %1 from %2 to %3, the measure comes too close to the target to tell"),
                         {Label::symbol(probe.parameter()), roundedText(span.from, 3), roundedText(span.to, 3)});
}

Label optimumInWords(const Probe& probe, const Sweep& sweep, const MeasureAxis& measure) {
    const Optimum& optimum = *sweep.optimum;
    const QString pattern = probe.goal().knowsBetterSide() ? Tr::tr("The measure is best at %1, where it is %2")
                            : optimum.isHighest            ? Tr::tr("The measure is highest at %1, where it is %2")
                                                           : Tr::tr("The measure is lowest at %1, where it is %2");
    return Label::format(pattern, {placeOf(optimum, probe.goal(), sweep.axis, 4).label(),
                                   measure.text(optimum.measure, probe.goal().isSimulated() ? 3 : 4)});
}

} // namespace nines::design
