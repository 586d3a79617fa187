#include "core/analysis/markov/analyses.h"
#include "core/analysis/options.h"
#include "core/analysis/short_table.h"
#include "core/analysis/simulation/settings.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/measures.h"
#include "core/evaluation/simulated.h"
#include "core/expression/names.h"
#include "core/expression/references.h"
#include "core/notations/net/net_notation.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines {
namespace {

constexpr Field curveMeasures{.key = "measure",
                              .label = Tr::mark("Measures"),
                              .type = Field::Type::Measures,
                              .seesTime = true,
                              .help = Tr::mark("Expressions in the time t, such as reliability(top, t). The main "
                                               "model's availability if empty.")};
constexpr Field curveAlso{.key = option::also.key,
                          .label = option::also.label,
                          .type = option::also.type,
                          .seesTime = true,
                          .help = option::also.help};
constexpr Field curveFrom{.key = "from",
                          .label = Tr::mark("From"),
                          .fallback = "0",
                          .range = Range::NonNegative,
                          .dimension = Dimension::Time,
                          .help = Tr::mark("The time at which the curves begin.")};
constexpr Field curveTo{.key = "to",
                        .label = Tr::mark("To"),
                        .range = Range::Positive,
                        .dimension = Dimension::Time,
                        .help = Tr::mark("If empty, until the curves have settled.")};
constexpr Field curvePoints{.key = "points",
                            .label = Tr::mark("Points"),
                            .fallback = "201",
                            .range = Range::PositiveCount,
                            .help = Tr::mark("At how many values the curve is worked out.")};
constexpr Field curveLog{.key = "log",
                         .label = Tr::mark("Logarithmic time"),
                         .type = Field::Type::Flag,
                         .fallback = "false",
                         .help = Tr::mark("Shows early and late times in one figure.")};
constexpr Field curveLogValues{.key = "log-values",
                               .label = Tr::mark("Logarithmic values"),
                               .type = Field::Type::Flag,
                               .fallback = "false",
                               .isView = true,
                               .help = Tr::mark("A probability near 1 is then shown by its nines.")};

struct Curve {
    NamedMeasure measure;
    Measurer measurer;
    std::vector<Estimate> points;

    Estimate at(const Scope& scope, double time) const { return measure.at(scope.with("t", time), measurer); }
};

std::vector<Curve> curvesOf(const Properties& settings, const Measurer& measurer) {
    const QStringList written = settings.list(curveMeasures);
    std::vector<Curve> curves;
    bool usesTime = false;
    for (const QString& text : written.isEmpty() ? QStringList{"availability(top, t)"} : written) {
        curves.push_back({NamedMeasure::parse(curveMeasures, text), measurer});
        for (const Reference& reference : references(curves.back().measure.expression))
            usesTime |= reference.role == Reference::Role::Value && reference.name == u"t";
    }
    if (!usesTime) {
        throw Error(Tr::tr("No measure depends on the time t. Write one such as availability(top, t)."),
                    {Tr::tr(curveMeasures.label)});
    }
    return curves;
}

/// A round time by which the curve has all but stopped moving, or nothing if it never moves or never stops.
std::optional<double> settlingTime(const Curve& curve, const Scope& scope, double year) {
    constexpr double quietShare = 0.02;
    constexpr int decades = 18;
    const int firstDecade = int(std::floor(std::log10(year))) - 7;
    const Estimate first = curve.at(scope, std::pow(10.0, firstDecade));
    Estimate last = first;
    double range = 0;
    std::vector<double> quietSince;
    for (int decade = firstDecade; decade < firstDecade + decades; ++decade) {
        for (const double leadingDigit : {2, 5, 10}) {
            const double time = leadingDigit * std::pow(10.0, decade);
            const Estimate next = curve.at(scope, time);
            range = std::max(range, std::abs(difference(next, first)));
            const bool hasMoved = range > 100 * (next.error + first.error);
            if (hasMoved && std::abs(difference(next, last)) < quietShare * range)
                quietSince.push_back(time / (leadingDigit == 5 ? 2.5 : 2));
            else
                quietSince.clear();
            if (quietSince.size() == 2)
                return quietSince.front();
            last = next;
        }
    }
    return std::nullopt;
}

bool asksForFirstFailure(const Expression& expression) {
    const bool isMeasure =
        expression.kind() == Expression::Kind::Call && expression.function().kind == Function::Kind::Measure;
    return (isMeasure && expression.function().measure == Measure::Unreliability) ||
           std::ranges::any_of(expression.operands(), asksForFirstFailure);
}

/// From trial runs of the models that it measures, since following the curve for many decades would take too long.
double simulatedHorizon(const Curve& curve, const Scope& scope) {
    double horizon = 0;
    for (const Reference& reference : references(curve.measure.expression)) {
        if (reference.role != Reference::Role::Model)
            continue;
        const Simulated model = simulatedModel(scope, *scope.target(reference.name).model);
        const auto wanted = asksForFirstFailure(curve.measure.expression) ? simulation::Horizon::Failing
                                                                          : simulation::Horizon::Settling;
        horizon = std::max(horizon, simulation::gridOf(scope, {}, *model, wanted).end);
    }
    return horizon;
}

double horizonOf(const std::vector<Curve>& curves, const Scope& scope) {
    const double year = yearLength(scope.project());
    double horizon = 0;
    for (const Curve& curve : curves) {
        try {
            horizon = std::max(horizon, curve.measurer.simulates() ? simulatedHorizon(curve, scope)
                                                                   : settlingTime(curve, scope, year).value_or(0));
        } catch (const Error&) {
            // It has no value that far out. Any fault within the horizon is reported when the curve is drawn.
            continue;
        }
    }
    return horizon > 0 ? horizon : year;
}

std::vector<double> timesOf(const Properties& settings, const std::vector<Curve>& curves, const Scope& scope) {
    const bool isLogarithmic = settings.flag(curveLog);
    double from = numberOption(scope, settings, curveFrom);
    const std::optional<double> given = optionalNumber(scope, settings, curveTo);
    const double to = given ? *given : std::max(horizonOf(curves, scope), 2 * from);
    if (!(from < to && to < infinity))
        throw Error(Tr::tr("The curve must end at a finite time after it starts."), {Tr::tr(curveTo.label)});
    if (constexpr double fiveDecades = 1e5; isLogarithmic && from == 0)
        from = to / fiveDecades;

    constexpr int mostPoints = 1'000'000;
    constexpr int simulatedPoints = 41;
    const double count = curves.front().measurer.pointCount(scope, settings, curvePoints, simulatedPoints);
    if (count < 2 || count > mostPoints)
        throw Error(Tr::tr("A curve has from 2 to %1 points.").arg(mostPoints), {Tr::tr(curvePoints.label)});
    return grid(from, to, int(count), isLogarithmic);
}

Series bandOf(const Curve& curve, const std::vector<double>& times, bool showsComplement) {
    Series band = curve.measurer.band();
    band.x = times;
    for (const Estimate& point : curve.points) {
        const auto [lower, upper] = endsOf(point);
        band.base.push_back(showsComplement ? *upper.complement : lower.value);
        band.y.push_back(showsComplement ? *lower.complement : upper.value);
    }
    return band;
}

Figure figureOf(const std::vector<Curve>& curves, const std::vector<double>& times, const Properties& settings,
                const Label& timeTitle) {
    const bool isLogarithmic = settings.flag(curveLogValues);
    const auto isNearOne = [&](const Curve& curve) {
        const auto isHigh = [&](const Estimate& p) { return p.complement && p.value > (isLogarithmic ? 0.5 : 0.99); };
        return std::ranges::all_of(curve.points, isHigh);
    };
    const auto scaleOf = [](bool logarithmic) { return logarithmic ? Axis::Scale::Logarithmic : Axis::Scale::Linear; };
    const bool isAlone = curves.size() == 1;
    const Label subject = curves.front().measure.scriptTitle();
    Figure figure{.title = isAlone ? Label::format(Tr::tr("%1 over time"), {subject}) : Tr::tr("Measures over time"),
                  .x = Axis{.title = timeTitle, .scale = scaleOf(settings.flag(curveLog))},
                  .y = Axis{.title = isAlone ? subject : Tr::tr("Value"),
                            .scale = scaleOf(isLogarithmic),
                            .showsComplement = std::ranges::all_of(curves, isNearOne)}};
    figure.caption = figure.title + ".";
    figure.x.minimum = times.front();
    figure.x.maximum = times.back();
    for (const Curve& curve : curves) {
        Series series{
            .name = isAlone ? Label() : curve.measure.scriptTitle(), .x = times, .colour = int(figure.series.size())};
        for (const Estimate& point : curve.points)
            series.y.push_back(figure.y.showsComplement ? *point.complement : point.value);
        figure.series.push_back(std::move(series));
    }
    for (std::size_t i = 0; i < curves.size() && curves[i].measurer.simulates(); ++i) {
        Series& band = figure.series.emplace_back(bandOf(curves[i], times, figure.y.showsComplement));
        band.colour = int(i);
        if (i > 0)
            band.name = {};
    }
    return figure;
}

Table tableOf(const std::vector<Curve>& curves, const std::vector<double>& times, const Figure& figure) {
    Table table{.title = figure.title, .columns = {{figure.x.title}}};
    for (const Curve& curve : curves)
        table.columns.push_back({curve.measure.scriptTitle(), 10});
    for (std::size_t point = 0; point < times.size(); ++point) {
        Table::Row& row = table.add({times[point]});
        for (const Curve& curve : curves)
            row.cells.push_back(valueCell(curve.points[point]));
    }
    for (const Curve& curve : curves) {
        if (!curve.measurer.simulates())
            continue;
        table.columns.push_back(
            curve.measurer.halfWidthColumn(curves.size() > 1 ? curve.measure.scriptTitle() : Label()));
        for (std::size_t point = 0; point < times.size(); ++point)
            table.rows[point].cells.emplace_back(curve.points[point].error);
    }
    return table;
}

/// Rising times let each solver go on from the last one.
std::vector<Curve> traced(std::vector<Curve> curves, const std::vector<double>& times, const Scope& scope) {
    const Job& job = scope.job();
    for (Curve& curve : curves) {
        curve.points.clear();
        if (curve.measurer.simulates())
            curve.at(scope, times[times.size() / 2]); // A typical point sets the number of runs, and time 0 is not one.
    }
    for (std::size_t point = 0; point < times.size(); ++point) {
        if (job.wantsProgress())
            job.report(Tr::tr("Drawing the curve"), double(point) / double(times.size()));
        job.checkpoint();
        for (Curve& curve : curves)
            curve.points.push_back(curve.at(scope, times[point]));
    }
    return curves;
}

/// The table for scripts, with the short one as its `brief`.
Table tablesOf(const std::vector<Curve>& curves, const std::vector<double>& times, const Figure& figure,
               const Scope& scope, const Request& request) {
    const AxisQuantity axis(request.project, Dimension::Time, request.horizontalUnit);
    std::vector<double> rows = listedRows(scope, request.settings, axis);
    if (std::ranges::any_of(rows, [](double time) { return time < 0; }))
        throw Error(Tr::tr("A time cannot be negative."), {Tr::tr(option::at.label)});
    const bool isListed = !rows.empty();
    const bool falls = isListed && rows.back() < rows.front();
    if (!isListed)
        rows = request.settings.has(curvePoints)
                   ? times
                   : axis.round(times.front(), times.back(), request.settings.flag(curveLog), fewestShortRows);
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());

    Table brief = tableOf(rows == times ? curves : traced(curves, rows, scope), rows, figure);
    if (falls)
        std::ranges::reverse(brief.rows);
    Table table = isListed ? brief : tableOf(curves, times, figure);
    brief.columns.front().isChosen = true;
    const auto drawn = std::size_t(std::ranges::count(figure.series, Series::Style::Line, &Series::style));
    for (std::size_t i = 0; i < curves.size(); ++i) {
        brief.columns[i + 1] = curves[i].measure.column(request.project);
        brief.columns[i + 1].fewestDigits = Table::Column().fewestDigits;
        if (i < drawn)
            brief.columns[i + 1].role = Table::Column::Role::Vertical;
    }
    brief.caption = figure.caption;
    table.brief = std::make_shared<const Table>(std::move(brief));
    return table;
}

Outcome runCurve(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const Scope scope = evaluator.scope();
    const Measurer measurer(scope, request.settings);
    std::vector<Curve> all = curvesOf(request.settings, measurer);
    const std::vector<double> times = timesOf(request.settings, all, scope);
    const auto own = std::ssize(all);
    for (const NamedMeasure& further : NamedMeasure::listOf(curveAlso, request.settings))
        all.push_back({further, measurer});
    all = traced(all, times, scope);
    const std::vector<Curve> curves(all.begin(),
                                    request.settings.flag(option::alsoCurves) ? all.end() : all.begin() + own);

    const QString unit = request.project.properties.text(study::timeUnit);
    Outcome outcome{.figures = {figureOf(curves, times, request.settings, Tr::tr("Time t (%1)").arg(unit))}};
    outcome.tables.push_back(tablesOf(all, times, outcome.figures.front(), scope, request));
    for (const Curve& curve : curves) {
        const Label name = curve.measure.scriptTitle();
        const Label end = typesetNumber(roundedText(times.back()));
        outcome.results.push_back({.name = curve.measure.expression.text(),
                                   .estimate = curve.points.back(),
                                   .title = Label::format(Tr::tr("%1 at t = %2 %3"), {name, end, unit})});
        const Estimate worst = std::ranges::max(curve.points, {}, &Estimate::relativeError);
        if (!measurer.simulates() && worst.relativeError() > curve.points.back().relativeError())
            outcome.warnings << worst.notes;
    }
    measurer.describe(outcome);
    outcome.warnings.removeDuplicates();
    return outcome;
}

std::optional<Properties> suggestCurve(const Project& project, Id item) {
    const Model* model = find(project.models, item);
    if (!model)
        return std::nullopt;
    const QString name = quotedName(model->name);
    QStringList measures;
    if (!notationOf(*model).saysWhenUp(*model)) {
        constexpr int mostPlaces = 6;
        for (const Node& node : model->diagram.nodes()) {
            if (node.is(net::place) && measures.size() < mostPlaces)
                measures << QString("reward(%1, #%2, t)").arg(name, quotedName(node.name()));
        }
    } else {
        measures << QString("availability(%1, t)").arg(name);
    }
    return Properties().set(curveMeasures, measures);
}

} // namespace

const Analysis& curveAnalysis() {
    static const Analysis analysis{
        .id = "curve",
        .title = Tr::mark("Curve over time"),
        .summary = Tr::mark("Plots measures against the time t: availability, reliability, rewards and so on."),
        .options = withSimulation({&curveMeasures, &curveFrom, &curveTo, &curvePoints, &option::at, &curveAlso,
                                   &option::alsoCurves, &curveLog, &curveLogValues}),
        .run = runCurve,
        .suggest = suggestCurve};
    return analysis;
}

} // namespace nines
