#include "core/analysis/design/analyses.h"
#include "core/analysis/design/sensitivity.h"
#include "core/analysis/design/simulated_crossings.h"
#include "core/analysis/design/sweep_table.h"
#include "core/analysis/design/workers.h"
#include "core/analysis/hidden_parameters.h"
#include "core/analysis/options.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

namespace nines::design {
namespace {

constexpr Field mapPoints{.key = "points",
                          .label = Tr::mark("Points each way"),
                          .fallback = "60",
                          .range = Range::PositiveCount,
                          .help = Tr::mark("The model is solved the square of this many times.")};

/// The measure along the first parameter at one value of the second.
struct Slice {
    double second = 0;
    std::vector<Sample> samples;
    std::vector<Crossing> crossings;
};

/// What the family and the map share.
class Surface {
public:
    explicit Surface(const Request& request)
        : settings(request.settings), evaluator(request.project, request.job), goal(evaluator.scope(), settings),
          first(evaluator.scope(), goal, settings.text(option::parameter)),
          second(evaluator.scope(), goal, settings.text(secondParameter)),
          firstAxis(request.project, first.parameter(), settings.is(parameterView, "inverse"), request.horizontalUnit),
          secondAxis(request.project, second.parameter(), settings.is(parameterView, "inverse")),
          measure(goal, settings) {
        if (first.parameter() == second.parameter())
            throw Error(Tr::tr("Choose two different parameters."), {Tr::tr(secondParameter.label)});
    }

    std::vector<double> valuesAlong(const Probe& probe, const Field& from, const Field& to, const Field& points) const {
        return spacedValues(probe, chooseSpan(probe, settings, from, to),
                            goal.measurer().pointCount(probe.scope(), settings, points, simulatedPoints),
                            &probe == &first ? firstAxis : secondAxis, settings.flag(logarithmic));
    }

    /// Along `along`, at each of the values of the other parameter.
    std::vector<Slice> slices(const Probe& along, const std::vector<double>& xs, const std::vector<double>& others) {
        const QString& other = (&along == &first ? second : first).parameter();
        std::vector<Slice> found(others.size());
        Workers(evaluator.scope(), goal)
            .forEach(found.size(), Tr::tr("Sweeping two parameters"), [&](std::size_t i, const Scope& scope) {
                const Probe probe = along.within(scope.with(other, others[i]));
                found[i] = {.second = others[i], .samples = sample(probe, xs)};
                if (goal.target())
                    found[i].crossings = crossingsAmong(probe, found[i].samples);
            });
        return found;
    }

    Table criticalTable(const std::vector<Slice>& slices) const {
        Table table{.title = Tr::tr("Critical boundary"),
                    .columns = {Table::Column{.title = secondAxis.title(), .isChosen = true},
                                Table::Column{Label::format(Tr::tr("Critical %1"), {firstAxis.title()}), 10}}};
        table.caption =
            Label::format(Tr::tr("The value of %1 at which the target is reached, for several values of %2."),
                          {firstAxis.symbol(), secondAxis.symbol()});
        if (goal.isSimulated()) {
            table.columns.back().digits = 4;
            for (const QString& end : {Tr::tr("Lower end, %1"), Tr::tr("Upper end, %1")})
                table.columns.push_back(
                    {AxisTitle{end.arg(goal.measurer().levelText()), AxisTitle::of(firstAxis.title()).unit}.label(),
                     4});
        }
        for (const Slice& slice : slices) {
            for (const Crossing& crossing : slice.crossings) {
                Table::Row& row =
                    table.add({secondAxis.plotted(slice.second), firstAxis.plotted(crossing.value.value)});
                if (const std::optional<Span> span = crossing.interval) {
                    const auto [from, to] = std::minmax({firstAxis.plotted(span->from), firstAxis.plotted(span->to)});
                    row.cells.insert(row.cells.end(), {from, to});
                }
            }
        }
        return table;
    }

    /// Along the first parameter, at that value of the second.
    Probe firstAt(double value) const { return first.within(first.scope().with(second.parameter(), value)); }

    Label measureName() const { return AxisTitle::of(measure.title()).name; }

    /// A column of a short table that holds the measure, and its cells. Downtimes are in the project's unit.
    Table::Column measureColumn(const Label& title) const {
        Table::Column column = measure.isDowntime()
                                   ? measure.downtimeColumn()
                                   : Table::Column{.role = Table::Column::Role::Vertical, .fewestDigits = 3};
        column.title = title;
        return column;
    }

    Cell measureCell(const Estimate& value) const {
        return measure.isDowntime() ? Cell(goal.toUpDown(value).down * goal.year()) : measure.cell(value);
    }

    Label title() const {
        return Label::format(Tr::tr("Sensitivity to %1 and %2"), {firstAxis.symbol(), secondAxis.symbol()});
    }

    const Properties& settings;
    Evaluator evaluator;
    const Goal goal;
    const Probe first;
    const Probe second;
    const ParameterAxis firstAxis;
    const ParameterAxis secondAxis;
    const MeasureAxis measure;
};

std::vector<double> familyValues(const Surface& surface) {
    const Probe& probe = surface.second;
    std::vector<double> values;
    for (const QString& text : surface.settings.list(secondValues))
        values.push_back(givenValue(probe, secondValues, text).value);
    for (int step = -2; step <= 2 && !surface.settings.has(secondValues); ++step) {
        const double value =
            probe.isWhole() || probe.nominal() == 0 ? probe.nominal() + step : std::ldexp(probe.nominal(), step);
        if (probe.tryAt(value))
            values.push_back(value);
    }
    return values;
}

Label nameOf(const Surface& surface, const Slice& slice, bool isForScripts = false) {
    const ParameterAxis& axis = surface.secondAxis;
    return isForScripts ? axis.equation(slice.second, 4) : axis.spokenEquation(slice.second, 4);
}

/// Appends a column for each further measure on each curve. `xs` are the values of the rows.
void addFurtherColumns(Table& table, const Surface& surface, const std::vector<Slice>& slices,
                       const std::vector<double>& xs, bool isForScripts) {
    const Scope& scope = surface.first.scope();
    for (const NamedMeasure& further : NamedMeasure::listOf(option::also, surface.settings)) {
        for (const Slice& slice : slices) {
            Table::Column column =
                isForScripts ? Table::Column{further.scriptTitle()} : further.column(scope.project());
            const AxisTitle title = AxisTitle::of(column.title);
            column.title = AxisTitle{title.name + ", " + nameOf(surface, slice, isForScripts), title.unit}.label();
            table.columns.push_back(column);
            const Scope along = scope.with(surface.second.parameter(), slice.second);
            for (std::size_t i = 0; i < xs.size(); ++i)
                table.rows[i].cells.push_back(
                    valueCell(further.at(along.with(surface.first.parameter(), xs[i]), surface.goal.measurer())));
        }
    }
}

/// Appends a column for the intervals of each simulated curve, in the form in which that is shown.
void addHalfWidthColumns(Table& table, const Surface& surface, const std::vector<Slice>& slices,
                         const std::vector<double>& xs) {
    for (const Slice& slice : slices) {
        table.columns.push_back(surface.goal.measurer().halfWidthColumn(nameOf(surface, slice, true)));
        for (std::size_t i = 0; i < xs.size(); ++i) {
            const Span interval = surface.measure.plottedInterval(surface.firstAt(slice.second).at(xs[i]));
            table.rows[i].cells.emplace_back((interval.to - interval.from) / 2);
        }
    }
}

Table familyTable(const Surface& surface, const std::vector<Slice>& slices, const std::vector<SweepRow>& rows,
                  bool isForScripts) {
    Table table{.title = surface.title(), .columns = parameterColumns(surface.firstAxis)};
    if (isForScripts)
        table.columns = {Table::Column{surface.firstAxis.title()}};
    std::vector<double> xs;
    for (const SweepRow& row : rows) {
        xs.push_back(row.x);
        row.addTo(table, surface.firstAxis).cells.resize(table.columns.size());
    }
    for (const Slice& slice : slices) {
        table.columns.push_back(isForScripts ? Table::Column{nameOf(surface, slice, true)}
                                             : surface.measureColumn(nameOf(surface, slice)));
        const Probe probe = surface.firstAt(slice.second);
        for (std::size_t i = 0; i < xs.size(); ++i) {
            const auto known = std::ranges::lower_bound(slice.samples, xs[i], {}, &Sample::x);
            const Estimate value = known != slice.samples.end() && known->x == xs[i] ? known->y : probe.at(xs[i]);
            table.rows[i].cells.push_back(isForScripts ? surface.measure.cell(value) : surface.measureCell(value));
        }
    }
    addFurtherColumns(table, surface, slices, xs, isForScripts);
    if (isForScripts && surface.goal.isSimulated())
        addHalfWidthColumns(table, surface, slices, xs);
    return table;
}

/// Each curve has a critical value of its own, so the rows hold those only where the user has listed the rest.
Table familyTables(const Surface& surface, const std::vector<Slice>& slices, const std::vector<double>& xs) {
    const std::vector<double> listed = listedValues(surface.first, surface.settings, surface.firstAxis);
    const bool isListed = !listed.empty();
    std::vector<double> critical;
    for (const Slice& slice : isListed ? slices : std::vector<Slice>()) {
        const Sweep curve{.axis = surface.firstAxis, .samples = slice.samples, .crossings = slice.crossings};
        for (const double x : criticalValues(surface.firstAt(slice.second), curve, listed))
            critical.push_back(x);
    }
    const std::vector<SweepRow> chosen = shortRows(surface.first, surface.settings, surface.firstAxis, xs, critical);
    std::vector<SweepRow> all;
    for (const double x : xs)
        all.push_back({.x = x});
    Table brief = familyTable(surface, slices, chosen, false);
    brief.title = Label::format(Tr::tr("%1 against %2, for several values of %3"),
                                {surface.measure.isDowntime() ? surface.measureName() : surface.measure.title(),
                                 surface.firstAxis.symbol(), surface.secondAxis.symbol()});
    brief.caption = brief.title + ".";
    Table table = familyTable(surface, slices, isListed ? chosen : all, true);
    table.brief = std::make_shared<const Table>(std::move(brief));
    return table;
}

Figure familyFigure(const Surface& surface, const std::vector<Slice>& slices, const MeasureAxis& measure) {
    const bool isLogarithmic = surface.settings.flag(logarithmic);
    Figure figure{.title = surface.title(), .x = surface.firstAxis.axis(isLogarithmic)};
    std::vector<double> allValues;
    for (const Slice& slice : slices) {
        Series curve{.name = nameOf(surface, slice), .colour = int(figure.series.size())};
        for (const Sample& point : slice.samples) {
            curve.x.push_back(surface.firstAxis.plotted(point.x));
            curve.y.push_back(measure.plotted(point.y));
        }
        allValues.insert(allValues.end(), curve.y.begin(), curve.y.end());
        figure.series.push_back(std::move(curve));
        for (const Crossing& crossing : slice.crossings) {
            const Wording wording{"%1", {surface.firstAxis.amount(crossing.value.value, 4, Qt::Horizontal)}};
            figure.markers.push_back({Marker::Role::Critical, wording.amounts.front().value,
                                      measure.plotted(crossing.measure), wording.label(), wording});
        }
    }
    for (std::size_t i = 0; surface.goal.isSimulated() && i < slices.size(); ++i) {
        Series& band = figure.series.emplace_back(
            confidenceBand(slices[i].samples, surface.firstAxis, measure, surface.goal.measurer()));
        band.colour = int(i);
        band.name = {};
    }
    figure.y = measure.axis(allValues, isLogarithmic);
    figure.caption =
        Label::format(Tr::tr("%1 against %2, for several values of %3"),
                      {AxisTitle::of(measure.title()).name, surface.firstAxis.symbol(), surface.secondAxis.symbol()}) +
        ".";
    if (!figure.markers.empty())
        figure.caption += " " + Tr::tr("Each diamond marks where a curve reaches the target.");
    if (surface.goal.isSimulated())
        figure.caption +=
            " " + Tr::tr("The curves are simulated, and the bands are the %1 confidence intervals of their points.")
                      .arg(surface.goal.measurer().levelText());
    return figure;
}

Figure furtherFamily(const Surface& surface, std::vector<Slice> slices, const NamedMeasure& further) {
    const Scope& scope = surface.first.scope();
    const Goal goal(scope, Properties().set(option::measure, further.expression.text()), surface.goal.measurer());
    for (Slice& slice : slices) {
        slice.crossings.clear();
        for (Sample& point : slice.samples)
            point.y = further.at(
                scope.with(surface.second.parameter(), slice.second).with(surface.first.parameter(), point.x),
                goal.measurer());
    }
    Figure figure = familyFigure(surface, slices, MeasureAxis(goal, {}));
    figure.title = AxisTitle::of(further.heading(scope.project())).name;
    return figure;
}

Outcome runFamily(const Request& request) {
    Surface surface(request);
    const std::vector<double> xs = surface.valuesAlong(surface.first, sweepFrom, sweepTo, sweepPoints);
    const std::vector<Slice> slices = surface.slices(surface.first, xs, familyValues(surface));
    Outcome outcome;
    outcome.tables = {familyTables(surface, slices, xs)};
    outcome.figures = {familyFigure(surface, slices, surface.measure)};
    outcome.findings = {
        Label::format(Tr::tr("Each curve, and each column of its table, gives: %1."), {surface.measure.title()})};
    if (surface.goal.target()) {
        outcome.figures.front().guides = {surface.measure.targetLine()};
        outcome.tables.push_back(surface.criticalTable(slices));
    }
    for (const NamedMeasure& further : NamedMeasure::listOf(option::also, request.settings)) {
        if (request.settings.flag(option::alsoCurves))
            outcome.figures.push_back(furtherFamily(surface, slices, further));
    }
    for (const Slice& slice : surface.goal.target() ? slices : std::vector<Slice>()) {
        for (const Span span : undecidedSpans(surface.goal, slice.samples))
            outcome.warnings << nameOf(surface, slice).plain() + ": " + undecidedInWords(surface.first, span).plain() +
                                    '.';
    }
    surface.goal.measurer().describe(outcome);
    return outcome;
}

/// Round values of a parameter within those of a map.
std::vector<double> roundAlong(const Surface& surface, const Probe& probe, const ParameterAxis& axis,
                               const std::vector<double>& values, int fewest) {
    if (std::ssize(values) < 2 * fewest)
        return values;
    const auto [low, high] = std::minmax({axis.plotted(values.front()), axis.plotted(values.back())});
    std::vector<double> round = axis.quantity().round(low, high, surface.settings.flag(logarithmic), fewest);
    for (double& value : round)
        value = probe.isWhole() ? std::round(axis.plotted(value)) : axis.plotted(value);
    round.erase(std::unique(round.begin(), round.end()), round.end());
    return round;
}

/// The map at round values, with a row for each of the first parameter and a column for each of the second.
Table briefMap(const Surface& surface, const std::vector<double>& xs, const std::vector<double>& ys) {
    std::vector<SweepRow> rows;
    for (const double x : roundAlong(surface, surface.first, surface.firstAxis, xs, 7))
        rows.push_back({.x = x});
    std::vector<Slice> columns;
    for (const double y : roundAlong(surface, surface.second, surface.secondAxis, ys, 3))
        columns.push_back({.second = y});
    Table table = familyTable(surface, columns, rows, false);
    table.title = Label::format(Tr::tr("%1 against %2, for several values of %3"),
                                {surface.measureName(), surface.firstAxis.symbol(), surface.secondAxis.symbol()});
    table.caption = table.title + ".";
    table.isGrid = true;
    return table;
}

/// The boundary at round values of the second parameter, within those where it has been found.
Table briefBoundary(Surface& surface, const std::vector<double>& xs, const std::vector<Slice>& rows) {
    std::vector<double> crossed;
    for (const Slice& row : rows) {
        if (!row.crossings.empty())
            crossed.push_back(row.second);
    }
    return surface.criticalTable(surface.slices(
        surface.first, xs, roundAlong(surface, surface.second, surface.secondAxis, crossed, fewestShortRows)));
}

/// One line for the first crossing of each slice, one for the second, and so on. A slice without one leaves a gap.
std::vector<Series> boundaryLines(const Surface& surface, const std::vector<Slice>& rows,
                                  const std::vector<Slice>& columns) {
    std::vector<Series> lines;
    for (const Slice& row : rows)
        lines.resize(std::max(lines.size(), row.crossings.size()), {.colour = 1});
    for (std::size_t k = 0; k < lines.size(); ++k) {
        std::vector<std::pair<double, double>> points; // The second parameter, then the first.
        for (const Slice& row : rows)
            points.emplace_back(row.second, k < row.crossings.size() ? row.crossings[k].value.value : NAN);
        // Where it leaves through a side, the line is carried on to the edge.
        for (const Slice& column : columns) {
            if (lines.size() == 1 && column.crossings.size() == 1)
                points.emplace_back(column.crossings.front().value.value, column.second);
        }
        std::ranges::stable_sort(points, {}, &std::pair<double, double>::first);
        for (const auto& [y, x] : points) {
            lines[k].x.push_back(surface.firstAxis.plotted(x));
            lines[k].y.push_back(surface.secondAxis.plotted(y));
        }
    }
    if (!lines.empty())
        lines.front().name = Tr::tr("critical boundary");
    return lines;
}

Outcome runMap(const Request& request) {
    Surface surface(request);
    const std::vector<double> xs = surface.valuesAlong(surface.first, sweepFrom, sweepTo, mapPoints);
    const std::vector<double> ys = surface.valuesAlong(surface.second, secondFrom, secondTo, mapPoints);
    request.job.requireMemoryForResults(xs.size() * ys.size() * 4 * sizeof(Sample), Tr::tr("the map"));
    const std::vector<Slice> rows = surface.slices(surface.first, xs, ys);

    HeatMap map;
    Table grid{.title = surface.title(),
               .columns = {{surface.firstAxis.title()}, {surface.secondAxis.title()}, {surface.measure.title()}}};
    for (const Slice& row : rows) {
        map.y.push_back(surface.secondAxis.plotted(row.second));
        for (const Sample& point : row.samples) {
            map.values.push_back(surface.measure.plotted(point.y));
            grid.add({surface.firstAxis.plotted(point.x), map.y.back(), surface.measure.cell(point.y)});
        }
    }
    for (const double x : xs)
        map.x.push_back(surface.firstAxis.plotted(x));
    map.scale = surface.measure.axis(map.values, true);

    const bool isLogarithmic = request.settings.flag(logarithmic);
    Figure figure{.title = surface.title(),
                  .x = surface.firstAxis.axis(isLogarithmic),
                  .y = surface.secondAxis.axis(isLogarithmic),
                  .map = std::move(map)};
    const double x = surface.first.nominal();
    const double y = surface.second.nominal();
    if (x >= xs.front() && x <= xs.back() && y >= ys.front() && y <= ys.back())
        figure.markers = {
            {Marker::Role::Nominal, surface.firstAxis.plotted(x), surface.secondAxis.plotted(y), Tr::tr("nominal")}};
    figure.caption = Label::format(Tr::tr("%1 over %2 and %3."),
                                   {surface.measureName(), surface.firstAxis.symbol(), surface.secondAxis.symbol()});
    grid.isGrid = true;
    grid.brief = std::make_shared<const Table>(briefMap(surface, xs, ys));
    Outcome outcome{.tables = {std::move(grid)}};
    if (surface.goal.target()) {
        figure.series = boundaryLines(surface, rows, surface.slices(surface.second, ys, {xs.front(), xs.back()}));
        outcome.tables.insert(outcome.tables.begin(), surface.criticalTable(rows));
        outcome.tables.front().brief = std::make_shared<const Table>(briefBoundary(surface, xs, rows));
        if (!figure.series.empty())
            figure.caption += " " + Tr::tr("The line parts the values that meet the target from those that miss it.");
        else
            outcome.findings << Tr::tr("The critical boundary does not pass through this range.");
    }
    outcome.figures = {figure};
    return outcome;
}

std::optional<Properties> suggestPair(const Project& project, Id item) {
    std::optional<Properties> settings = suggestSweep(project, item);
    if (!settings)
        return std::nullopt;
    QStringList others = parametersOf(project, settings->text(option::measure));
    const qsizetype position = others.indexOf(settings->text(option::parameter));
    others.removeAt(position);
    if (others.isEmpty())
        return std::nullopt;
    return settings->set(secondParameter, others[position % others.size()]);
}

} // namespace

const Analysis& familyAnalysis() {
    static const Analysis analysis{
        .id = "family",
        .title = Tr::mark("Family of curves"),
        .summary = Tr::mark("Plots a measure against one parameter, for several values of a second."),
        .options =
            withSimulation({&option::parameter, &secondParameter, &secondValues, &option::measure, &option::target,
                            &option::varyOverrides, &sweepFrom, &sweepTo, &sweepPoints, &option::at, &option::also,
                            &option::alsoCurves, &parameterView, &logarithmic, &measureView}),
        .run = runFamily,
        .suggest = suggestPair};
    return analysis;
}

const Analysis& mapAnalysis() {
    static const Analysis analysis{
        .id = "map",
        .title = Tr::mark("Map of two parameters"),
        .summary = Tr::mark("Maps a measure over two parameters, and traces the critical boundary."),
        .options = {&option::parameter, &secondParameter, &option::measure, &option::target, &option::varyOverrides,
                    &sweepFrom, &sweepTo, &secondFrom, &secondTo, &mapPoints, &parameterView, &logarithmic,
                    &measureView},
        .run = runMap,
        .suggest = suggestPair};
    return analysis;
}

} // namespace nines::design
