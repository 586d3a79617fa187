#include "core/analysis/design/sensitivity.h"

#include "core/analysis/design/analyses.h"
#include "core/analysis/design/sweep_table.h"
#include "core/analysis/design/uncertainty.h"
#include "core/analysis/hidden_parameters.h"
#include "core/analysis/options.h"
#include "core/evaluation/evaluator.h"
#include "core/expression/names.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

namespace nines::design {
namespace {

constexpr Field showsBand{.key = "band",
                          .label = Tr::mark("Uncertainty band"),
                          .type = Field::Type::Flag,
                          .fallback = "false",
                          .isView = true,
                          .help = Tr::mark("The range that the uncertain parameters give the curve.")};
constexpr Field showsInset{.key = "inset",
                           .label = Tr::mark("Zoom on the crossing"),
                           .type = Field::Type::Flag,
                           .fallback = "false",
                           .isView = true};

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

Label findingOf(const Probe& probe, const Sweep& sweep) {
    if (!probe.goal().target())
        return {};
    if (sweep.crossings.empty())
        return sideInWords(probe, sweep.samples.front().y, {sweep.samples.front().x, sweep.samples.back().x});
    return marginInWords(probe, nearestCrossing(sweep.crossings, probe.nominal()));
}

std::vector<Region> missedRegions(const Probe& probe, const Sweep& sweep) {
    std::vector<Region> regions;
    const auto add = [&](double from, double to) {
        const auto [left, right] = std::minmax({sweep.axis.plotted(from), sweep.axis.plotted(to)});
        const QString label = probe.goal().knowsBetterSide() ? Tr::tr("target missed") : Tr::tr("beyond the target");
        regions.push_back({left, right, regions.empty() ? label : QString()});
    };
    std::optional<double> start;
    if (probe.goal().margin(sweep.samples.front().y) < 0)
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

Marker criticalMarker(const Crossing& crossing, const ParameterAxis& axis, const MeasureAxis& measure) {
    constexpr int digits = 7;
    const double value = crossing.value.value;
    Wording wording{Label::format(Tr::tr("critical %1"), {axis.symbol() + " = %1"}),
                    {axis.amount(value, digits, Qt::Horizontal)}};
    if (axis.hasMeaningfulInverse()) {
        wording.pattern += "\n" + axis.inverse().symbol() + " = %2";
        wording.amounts.push_back(axis.inverse().amount(value, digits));
    }
    return {Marker::Role::Critical, axis.plotted(value), measure.plotted(crossing.measure), wording.label(), wording};
}

Label captionOf(const Probe& probe, const Sweep& sweep, const MeasureAxis& measure) {
    const Label shown =
        Label::format(Tr::tr("%1 against %2."), {AxisTitle::of(measure.title()).name, sweep.axis.symbol()});
    return probe.goal().target() ? shown + " " + findingOf(probe, sweep) + "." : shown;
}

/// Another availability joins the main curve, in the same form. Any other measure has a figure of its own.
void addFurtherCurves(Outcome& outcome, const Probe& probe, const Sweep& sweep, const Properties& settings) {
    const Project& project = probe.scope().project();
    const MeasureAxis main(probe.goal(), settings);
    for (const NamedMeasure& further : NamedMeasure::listOf(option::also, settings)) {
        const Goal goal(probe.scope(), Properties().set(option::measure, further.expression.text()));
        const bool joins = goal.isAvailability() && probe.goal().isAvailability();
        const MeasureAxis measure = joins ? main.of(goal) : MeasureAxis(goal, {});
        const Label name = AxisTitle::of(further.name.isEmpty() ? measure.title() : further.heading(project)).name;
        Series curve;
        for (const Sample& point : sweep.samples) {
            curve.x.push_back(sweep.axis.plotted(point.x));
            curve.y.push_back(measure.plotted(further.at(probe.scope().with(probe.parameter(), point.x))));
        }
        if (!joins) {
            Figure& figure = outcome.figures.emplace_back();
            figure = {.title = name,
                      .x = sweep.axis.axis(sweep.isLogarithmic),
                      .y = measure.axis(curve.y, sweep.isLogarithmic),
                      .series = {curve}};
            if (!further.name.isEmpty())
                figure.y.title = AxisTitle{name, AxisTitle::of(further.heading(project)).unit}.label();
            if (measure.isDowntime())
                figure.y.title = AxisTitle{name, AxisTitle::of(measure.title()).unit}.label();
            figure.caption = Label::format(Tr::tr("%1 against %2."), {name, sweep.axis.symbol()});
            continue;
        }
        Figure& figure = outcome.figures.front();
        const auto own =
            std::ranges::find_if(figure.series, [](const Series& s) { return s.style != Series::Style::Band; });
        own->name = AxisTitle::of(main.title()).name;
        curve.name = name;
        curve.colour = figure.series.back().colour + 1;
        std::vector<double> values = own->y;
        values.insert(values.end(), curve.y.begin(), curve.y.end());
        if (const auto [least, most] = std::ranges::minmax(values); least > 0 && most > 30 * least && !main.isNines())
            figure.y.scale = Axis::Scale::Logarithmic;
        figure.y.title = main.generalTitle();
        figure.series.push_back(std::move(curve));
    }
}

/// The crossing nearest to the nominal value comes first, under the parameter's own name.
std::vector<Result> criticalResults(const Probe& probe, const std::vector<Crossing>& crossings) {
    if (crossings.empty())
        return {};
    const ParameterAxis axis(probe.scope().project(), probe.parameter());
    const Label title = Label::format(Tr::tr("Critical %1"), {axis.symbol()});
    const Crossing& nearest = nearestCrossing(crossings, probe.nominal());
    std::vector<Result> results = {{probe.parameter(), nearest.value, title, axis.unit()}};
    for (const Crossing& crossing : crossings) {
        if (&crossing != &nearest)
            results.push_back(
                {probe.parameter() + '#' + QString::number(results.size() + 1), crossing.value, title, axis.unit()});
    }
    return results;
}

Outcome outcomeOf(const Probe& probe, const Sweep& sweep, const Properties& settings) {
    const MeasureAxis measure(probe.goal(), settings);
    Outcome outcome{.results = criticalResults(probe, sweep.crossings),
                    .tables = {sweepTable(probe, sweep, measure, settings)},
                    .figures = {sensitivityFigure(probe, sweep, measure)}};
    outcome.figures.front().zoomsOnCritical = settings.flag(showsInset) && !sweep.crossings.empty();
    if (probe.goal().target())
        outcome.findings << findingOf(probe, sweep) + ".";
    if (settings.has(measureView) && !probe.goal().isAvailability())
        outcome.warnings << Tr::tr("The measure is no availability, so it is shown as it is.");
    const auto isNominal = [&](const Sample& s) { return difference(s.y, probe.goal().nominal()) == 0; };
    if (std::ranges::all_of(sweep.samples, isNominal))
        outcome.warnings << Tr::tr("The measure does not depend on %1.").arg(probe.parameter());
    return outcome;
}

Outcome runSensitivity(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const Properties& settings = request.settings;
    Goal goal(evaluator.scope(), settings);
    const bool assumed = !settings.has(sweepFrom) && !settings.has(sweepTo) && goal.assumeTarget();
    const Probe probe(evaluator.scope(), goal, settings.text(option::parameter));
    const Sweep sweep = runSweep(probe, settings, request.horizontalUnit);
    Outcome outcome = outcomeOf(probe, sweep, settings);
    if (assumed)
        outcome.findings << Tr::tr(
            "No target is set, so the whole number of nines that the model has now stands in for one.");
    if (settings.flag(showsBand))
        addBand(outcome, probe, sweep, MeasureAxis(goal, settings));
    if (settings.flag(option::alsoCurves))
        addFurtherCurves(outcome, probe, sweep, settings);
    return outcome;
}

bool spansDecades(Span span) {
    return span.from > 0 && span.to > 10 * span.from;
}

/// An end of the range may be one that the models refuse, such as a mean time of 0. The search then stops just short.
Search searchWithin(const Probe& probe, Span span) {
    const double inset = probe.isWhole() ? 1 : (span.to - span.from) * 1e-12;
    span.from += probe.tryAt(span.from) ? 0 : inset;
    span.to -= probe.tryAt(span.to) ? 0 : inset;
    const int count = probe.goal().nominal().size > largeModel ? 5 : 65;
    const std::vector<double> values =
        spacedValues(probe, span, count, {probe.scope().project(), probe.parameter()}, spansDecades(span));
    return {crossingsAmong(probe, sample(probe, values)), values.front(), values.back()};
}

Outcome runCritical(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    Properties settings = request.settings;
    const Goal goal(evaluator.scope(), settings);
    goal.requireTarget();
    const Probe probe(evaluator.scope(), goal, settings.text(option::parameter));
    const bool hasRange = settings.has(sweepFrom) || settings.has(sweepTo);
    const Search search = hasRange ? searchWithin(probe, chooseSpan(probe, settings, sweepFrom, sweepTo))
                                   : searchCrossings(probe, probe.nominal(), Extent::All);
    if (search.crossings.empty()) {
        const Label side = sideInWords(probe, probe.at(search.from), {search.from, search.to});
        throw Error(Tr::tr("There is no critical value.") + ' ' + side.plain() + '.',
                    Location::ofParameter(probe.parameter()));
    }

    Outcome outcome{.results = criticalResults(probe, search.crossings),
                    .findings = {marginInWords(probe, nearestCrossing(search.crossings, probe.nominal())) + "."}};
    if (goal.nominal().size > largeModel)
        return outcome;
    if (hasRange)
        settings.set(sweepFrom, exactText(search.from)).set(sweepTo, exactText(search.to));
    settings.setFlag(logarithmic, spansDecades({search.from, search.to}) && !probe.isWhole());
    outcome.figures = {sensitivityFigure(probe, runSweep(probe, settings), MeasureAxis(goal, settings))};
    return outcome;
}

} // namespace

Figure sensitivityFigure(const Probe& probe, const Sweep& sweep, const MeasureAxis& measure) {
    const Goal& goal = probe.goal();
    const ParameterAxis& axis = sweep.axis;
    Series curve;
    for (const auto& [point, isCritical] : pointsOf(sweep)) {
        curve.x.push_back(axis.plotted(point.x));
        curve.y.push_back(measure.plotted(point.y));
    }
    if (axis.isInverted()) {
        std::ranges::reverse(curve.x);
        std::ranges::reverse(curve.y);
    }
    Figure figure{.title = Label::format(Tr::tr("Sensitivity to %1"), {Label::symbol(probe.parameter())}),
                  .subtitle = findingOf(probe, sweep),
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
        figure.markers.push_back(criticalMarker(crossing, axis, measure));
    if (probe.nominal() >= sweep.samples.front().x && probe.nominal() <= sweep.samples.back().x) {
        const Wording wording{Label::format(Tr::tr("nominal %1"), {axis.symbol() + " = %1"}),
                              {axis.amount(probe.nominal(), 4, Qt::Horizontal)}};
        figure.markers.push_back({Marker::Role::Nominal, axis.plotted(probe.nominal()), measure.plotted(goal.nominal()),
                                  wording.label(), wording});
    }
    return figure;
}

std::optional<Properties> suggestSweep(const Project& project, Id item) {
    const std::optional<Properties> measure = suggestMeasure(project, item);
    const QStringList parameters = measure ? parametersOf(project, measure->text(option::measure)) : QStringList();
    if (parameters.isEmpty())
        return std::nullopt;
    const auto rate =
        std::ranges::find_if(parameters, [&](const QString& p) { return dimensionOf(project, p) != Dimension::None; });
    return Properties(*measure)
        .set(option::parameter, rate == parameters.end() ? parameters.first() : *rate)
        .setFlag(logarithmic, rate != parameters.end());
}

const Analysis& sweepAnalysis() {
    static const Analysis analysis{
        .id = "sweep",
        .title = Tr::mark("Sensitivity"),
        .summary = Tr::mark("Plots a measure against a parameter, with the critical value marked."),
        .options = {&option::parameter, &option::measure, &option::target, &option::varyOverrides, &sweepFrom, &sweepTo,
                    &sweepPoints, &option::at, &option::also, &option::alsoCurves, &parameterView, &logarithmic,
                    &measureView, &showsInset, &showsBand},
        .run = runSensitivity,
        .suggest = suggestSweep};
    return analysis;
}

const Analysis& criticalAnalysis() {
    static const Analysis analysis{
        .id = "critical",
        .title = Tr::mark("Critical value"),
        .summary = Tr::mark("Finds the value of a parameter at which a measure reaches its target."),
        .options = {&option::parameter, &option::measure, &option::target, &option::varyOverrides, &sweepFrom,
                    &sweepTo},
        .run = runCritical,
        .suggest = [](const Project& project, Id item) {
            std::optional<Properties> settings = suggestSweep(project, item);
            return settings ? std::optional(settings->setFlag(logarithmic, false)) : std::nullopt;
        }};
    return analysis;
}

} // namespace nines::design
