#include "core/analysis/design/sensitivity.h"

#include "core/analysis/design/analyses.h"
#include "core/analysis/design/simulated_crossings.h"
#include "core/analysis/design/sweep_table.h"
#include "core/analysis/design/uncertainty.h"
#include "core/analysis/hidden_parameters.h"
#include "core/analysis/options.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/measures.h"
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
                           .isView = true,
                           .help = Tr::mark("Adds an enlarged view of where the curve meets the target.")};

/// Another availability joins the main curve, in the same form. Any other measure has a figure of its own.
void addFurtherCurves(Outcome& outcome, const Probe& probe, const Sweep& sweep, const Properties& settings) {
    const Project& project = probe.scope().project();
    const MeasureAxis main(probe.goal(), settings);
    for (const NamedMeasure& further : NamedMeasure::listOf(option::also, settings)) {
        const Goal goal(probe.scope(), Properties().set(option::measure, further.expression.text()),
                        probe.goal().measurer());
        const bool joins = goal.isAvailability() && probe.goal().isAvailability();
        const MeasureAxis measure = joins ? main.of(goal) : MeasureAxis(goal, {});
        const Label name = AxisTitle::of(further.name.isEmpty() ? measure.title() : further.heading(project)).name;
        Series curve;
        for (const Sample& point : sweep.samples) {
            curve.x.push_back(sweep.axis.plotted(point.x));
            curve.y.push_back(
                measure.plotted(further.at(probe.scope().with(probe.parameter(), point.x), goal.measurer())));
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

/// The confidence interval of the crossing that comes first, if it is simulated. It need not be symmetric.
void addCriticalInterval(std::vector<Result>& results, const Probe& probe, const std::vector<Crossing>& crossings) {
    if (crossings.empty() || !probe.goal().isSimulated())
        return;
    const ParameterAxis axis(probe.scope().project(), probe.parameter());
    const Crossing& nearest = nearestCrossing(crossings, probe.nominal());
    const auto add = [&](const char* name, double end, const QString& pattern) {
        results.push_back({name, Estimate{.value = end, .method = Tr::tr("inversion of the confidence band")},
                           Label::format(pattern, {axis.symbol(), probe.goal().measurer().levelText()}), axis.unit()});
    };
    add("critical_lower", nearest.interval->from, Tr::tr("Critical %1, lower end of its %2 interval"));
    add("critical_upper", nearest.interval->to, Tr::tr("Critical %1, upper end of its %2 interval"));
}

void addOptimum(Outcome& outcome, const Probe& probe, const Sweep& sweep, const MeasureAxis& measure) {
    const Project& project = probe.scope().project();
    const ParameterAxis axis(project, probe.parameter());
    const QString pattern = probe.goal().knowsBetterSide() ? Tr::tr("Best %1")
                            : sweep.optimum->isHighest     ? Tr::tr("%1 at the highest point")
                                                           : Tr::tr("%1 at the lowest point");
    outcome.results.push_back({"optimum", sweep.optimum->place, Label::format(pattern, {axis.symbol()}), axis.unit()});
    outcome.results.push_back({"optimum_value", sweep.optimum->measure, Tr::tr("The measure there"),
                               unitOf(project, probe.goal().measure())});
    outcome.findings << optimumInWords(probe, sweep, measure) + ".";
}

void warnOfUndecided(Outcome& outcome, const Probe& probe, const std::vector<Span>& undecided) {
    for (const Span span : undecided)
        outcome.warnings << undecidedInWords(probe, span).plain() + ". " + Tr::tr("More runs may tell (--precision).");
}

Outcome outcomeOf(const Probe& probe, const Sweep& sweep, const Properties& settings) {
    const MeasureAxis measure(probe.goal(), settings);
    Outcome outcome{.results = criticalResults(probe, sweep.crossings),
                    .tables = {sweepTable(probe, sweep, measure, settings)},
                    .figures = {sensitivityFigure(probe, sweep, measure)}};
    outcome.figures.front().zoomsOnCritical = settings.flag(showsInset) && !sweep.crossings.empty();
    if (probe.goal().target()) {
        outcome.findings << targetInWords(probe, sweep) + ".";
        warnOfUndecided(outcome, probe, undecidedSpans(probe.goal(), sweep.samples));
    }
    if (sweep.optimum)
        addOptimum(outcome, probe, sweep, measure);
    addCriticalInterval(outcome.results, probe, sweep.crossings);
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
    if (settings.flag(showsBand) && goal.isSimulated())
        outcome.warnings << Tr::tr(
            "The uncertainty band needs an exact method. The band shown is that of the simulation.");
    else if (settings.flag(showsBand))
        addBand(outcome, probe, sweep, MeasureAxis(goal, settings));
    if (settings.flag(option::alsoCurves))
        addFurtherCurves(outcome, probe, sweep, settings);
    goal.measurer().describe(outcome);
    return outcome;
}

/// A search by simulation spends its runs near the crossings, and few on the curve.
constexpr int simulatedSearchPoints = 9;

bool spansDecades(Span span) {
    return span.from > 0 && span.to > 10 * span.from;
}

/// An end of the range may be one that the models refuse, such as a mean time of 0. The search then stops just short.
Search searchWithin(const Probe& probe, Span span) {
    const double inset = probe.isWhole() ? 1 : (span.to - span.from) * 1e-12;
    span.from += probe.tryAt(span.from) ? 0 : inset;
    span.to -= probe.tryAt(span.to) ? 0 : inset;
    const int count = probe.goal().isSimulated()                 ? simulatedSearchPoints
                      : probe.goal().nominal().size > largeModel ? 5
                                                                 : 65;
    const std::vector<double> values =
        spacedValues(probe, span, count, {probe.scope().project(), probe.parameter()}, spansDecades(span));
    const std::vector<Sample> samples = sample(probe, values);
    return {crossingsAmong(probe, samples), values.front(), values.back(), undecidedSpans(probe.goal(), samples)};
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
    if (search.crossings.empty() && !search.undecided.empty()) {
        const Label doubt = undecidedInWords(probe, {search.undecided.front().from, search.undecided.back().to});
        throw Error(doubt.plain() + ". " + Tr::tr("More runs may tell (--precision)."),
                    Location::ofParameter(probe.parameter()));
    }
    if (search.crossings.empty()) {
        const Label side = sideInWords(probe, probe.at(search.from), {search.from, search.to});
        throw Error(Tr::tr("There is no critical value.") + ' ' + side.plain() + '.',
                    Location::ofParameter(probe.parameter()));
    }

    Outcome outcome{.results = criticalResults(probe, search.crossings),
                    .findings = {marginInWords(probe, nearestCrossing(search.crossings, probe.nominal())) + "."}};
    addCriticalInterval(outcome.results, probe, search.crossings);
    warnOfUndecided(outcome, probe, search.undecided);
    if (hasRange)
        settings.set(sweepFrom, exactText(search.from)).set(sweepTo, exactText(search.to));
    settings.setFlag(logarithmic, spansDecades({search.from, search.to}) && !probe.isWhole());
    if (goal.isSimulated()) {
        Sweep sweep = sampleSweep(probe, settings.set(sweepPoints, QString::number(simulatedSearchPoints)));
        sweep.crossings = search.crossings;
        outcome.figures = {sensitivityFigure(probe, sweep, MeasureAxis(goal, settings))};
    } else if (goal.nominal().size <= largeModel) {
        outcome.figures = {sensitivityFigure(probe, runSweep(probe, settings), MeasureAxis(goal, settings))};
    }
    goal.measurer().describe(outcome);
    return outcome;
}

} // namespace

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
        .summary = Tr::mark("Plots a measure against a parameter, with the critical values and the optimum marked."),
        .options = withSimulation({&option::parameter, &option::measure, &option::target, &option::varyOverrides,
                                   &sweepFrom, &sweepTo, &sweepPoints, &option::at, &option::also, &option::alsoCurves,
                                   &parameterView, &logarithmic, &measureView, &showsInset, &showsBand}),
        .run = runSensitivity,
        .suggest = suggestSweep};
    return analysis;
}

const Analysis& criticalAnalysis() {
    static const Analysis analysis{
        .id = "critical",
        .title = Tr::mark("Critical value"),
        .summary = Tr::mark("Finds the value of a parameter at which a measure reaches its target."),
        .options = withSimulation(
            {&option::parameter, &option::measure, &option::target, &option::varyOverrides, &sweepFrom, &sweepTo}),
        .run = runCritical,
        .suggest = [](const Project& project, Id item) {
            std::optional<Properties> settings = suggestSweep(project, item);
            return settings ? std::optional(settings->setFlag(logarithmic, false)) : std::nullopt;
        }};
    return analysis;
}

} // namespace nines::design
