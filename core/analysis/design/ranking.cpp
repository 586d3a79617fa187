#include "core/analysis/bar_chart.h"
#include "core/analysis/design/analyses.h"
#include "core/analysis/design/axes.h"
#include "core/analysis/design/crossings.h"
#include "core/analysis/design/slope.h"
#include "core/analysis/design/workers.h"
#include "core/analysis/hidden_parameters.h"
#include "core/analysis/options.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::design {
namespace {

constexpr Field tornadoFactor{.key = "factor",
                              .label = Tr::mark("Tornado factor"),
                              .fallback = "1.1",
                              .range = Range::Positive,
                              .help = Tr::mark("The chart divides and multiplies each parameter by this.")};
constexpr std::size_t mostBars = 16;

/// Runs `examine` for each parameter of the project. Those that the measure cannot depend on keep their defaults.
template <class Finding, class Examine>
std::vector<Finding> forEachParameter(const Scope& scope, const Goal& goal, const QString& activity, Examine examine) {
    const QList<Parameter>& parameters = scope.project().parameters;
    if (parameters.isEmpty())
        throw Error(
            Tr::tr("The project has no parameters. Give the rates names, and define those in the parameter table."));
    const QStringList reached = parametersOf(scope.project(), goal.measure().text());
    std::vector<Finding> findings(parameters.size());
    Workers(scope, goal).forEach(findings.size(), activity, [&](std::size_t i, const Scope& own) {
        findings[i].name = parameters[qsizetype(i)].name;
        const Probe probe(own, goal, findings[i].name);
        findings[i].value = probe.nominal();
        if (reached.contains(probe.parameter()) && std::isfinite(probe.nominal()))
            examine(probe, findings[i]);
    });
    return findings;
}

/// "overridden in N1, N2" for each parameter that overrides hide.
QHash<QString, QString> overriddenRemarks(const Request& request) {
    QHash<QString, QString> remarks;
    const auto hidden = overridingsThatHide(request.project, request.settings.text(option::measure));
    for (const auto& [name, overridings] : hidden.asKeyValueRange())
        remarks.insert(name, Tr::tr("overridden in %1").arg(usersInWords(request.project, overridings)));
    return remarks;
}

struct Influence {
    QString name;
    double value = 0;
    Estimate slope;
    Estimate elasticity;
    bool isWhole = false;
    std::array<std::optional<Estimate>, 2> swing; ///< the measure with the parameter divided, and multiplied
};

Figure tornado(std::vector<Influence> influences, const Goal& goal, const Request& request, double factor) {
    const MeasureAxis measure(goal, request.settings);
    const double centre = measure.plotted(goal.nominal());
    const auto end = [&](const Influence& i, int side) {
        return i.swing.at(side) ? measure.plotted(*i.swing.at(side)) : centre;
    };
    const auto width = [&](const Influence& i) { return std::abs(end(i, 0) - centre) + std::abs(end(i, 1) - centre); };
    std::ranges::stable_sort(influences, std::greater(), [&](const Influence& i) { return std::fmax(width(i), 0); });
    const QSet<QString> studied = studiedParameters(request.project);
    std::size_t rank = 0;
    const std::size_t leftOut = std::erase_if(influences, [&](const Influence& influence) {
        return (rank++ >= mostBars || !(width(influence) > 0)) && !studied.contains(influence.name);
    });

    QList<Label> names;
    std::array<Series, 2> bars = {Series{.name = Tr::tr("parameter ÷ %1").arg(roundedText(factor)), .colour = 0},
                                  Series{.name = Tr::tr("parameter × %1").arg(roundedText(factor)), .colour = 1}};
    for (const Influence& influence : influences) {
        const Label name = Label::symbol(influence.name);
        names << (influence.isWhole ? Label::format(Tr::tr("%1 (whole steps only)"), {name}) : name);
        bars[0].x.push_back(end(influence, 0));
        bars[1].x.push_back(end(influence, 1));
    }
    Figure figure{.title = Tr::tr("What matters most"),
                  .x = measure.axis({centre}, false),
                  .guides = {{Qt::Vertical, centre, Tr::tr("nominal")}}};
    const std::vector<double> rows = addRows(figure.y, names, leftOut);
    figure.caption =
        Tr::tr("How far the result moves when one parameter is divided or multiplied by %1.").arg(roundedText(factor));
    for (Series& series : bars) {
        series.style = Series::Style::HorizontalBars;
        series.y = rows;
        series.base.assign(rows.size(), centre);
        figure.series.push_back(series);
    }
    return figure;
}

Outcome runRank(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const Goal goal(evaluator.scope(), request.settings);
    const double y = goal.nominal().value;
    if (y == 0 || std::isinf(y))
        throw Error(Tr::tr("The measure is %1, so it has no elasticities.").arg(roundedText(y)));
    const double factor = numberOption(evaluator.scope(), request.settings, tornadoFactor);
    auto influences = forEachParameter<Influence>(
        evaluator.scope(), goal, Tr::tr("Differentiating"), [&](const Probe& probe, Influence& influence) {
            influence.isWhole = probe.isWhole();
            influence.elasticity = influence.slope = slopeOf(probe);
            influence.elasticity.value *= probe.nominal() / y;
            influence.elasticity.error *= std::abs(probe.nominal() / y);
            if (!probe.isWhole())
                influence.swing = {probe.tryAt(probe.nominal() / factor), probe.tryAt(probe.nominal() * factor)};
        });
    std::ranges::stable_sort(influences, std::greater(),
                             [](const Influence& i) { return std::fmax(std::abs(i.elasticity.value), -1); });

    Outcome outcome{.figures = {tornado(influences, goal, request, factor)}};
    Table table{
        .title = Label::format(Tr::tr("Influence of the parameters on %1"), {Label::expression(goal.measure().text())}),
        .columns = {{Tr::tr("Parameter")},
                    {.title = Tr::tr("Value"), .digits = 4, .isMixed = true},
                    {Tr::tr("Derivative")},
                    {.title = Tr::tr("Elasticity"), .digits = 4, .isMixed = true},
                    {Tr::tr("Remark")}}};
    const QHash<QString, QString> overridden = overriddenRemarks(request);
    for (const Influence& influence : influences) {
        const Label name = Label::symbol(influence.name);
        const QString remark = overridden.value(influence.name, influence.isWhole ? Tr::tr("one whole step") : "");
        outcome.results.push_back(
            {influence.name, influence.elasticity, Label::format(Tr::tr("Elasticity to %1"), {name})});
        table.add({name, influence.value, influence.slope.value, influence.elasticity.value,
                   remark.isEmpty() ? Cell() : Cell(Label(remark))});
    }
    table.caption = table.title + ". " +
                    Tr::tr("An elasticity is the change in per cent that 1 % more of a parameter brings, so the first "
                           "rows are where an improvement pays most.");
    outcome.tables = {table};
    const auto leader = std::ranges::find(influences, false, &Influence::isWhole);
    if (leader != influences.end() && std::abs(leader->elasticity.value) > 0) {
        outcome.findings << Label::format(Tr::tr("%1 matters most: 1 % more of it changes the measure by %2 %."),
                                          {Label::symbol(leader->name), roundedText(leader->elasticity.value, 3)});
        outcome.figures.front().subtitle = outcome.findings.first();
        outcome.figures.front().caption += " " + outcome.findings.first();
    }
    return outcome;
}

struct Margin {
    QString name;
    double value = 0;
    std::optional<Crossing> crossing;
    Label words;
    bool isWhole = false;

    double ratio() const { return crossing && value != 0 ? crossing->value.value / value : NAN; }
    double distance() const { return ratio() > 0 ? std::abs(std::log(ratio())) : crossing ? 1e300 : infinity; }
};

Figure marginChart(const std::vector<Margin>& margins, const QSet<QString>& studied) {
    std::vector<Bar> bars;
    for (const Margin& margin : margins) {
        const bool isKept = studied.contains(margin.name);
        const Label name = Label::symbol(margin.name);
        const bool hasBar = margin.ratio() > 0 && (isKept || !margin.isWhole);
        bars.push_back({margin.crossing ? name : Label::format(Tr::tr("%1 (no critical value)"), {name}),
                        hasBar ? margin.ratio() : NAN, isKept});
    }
    const Axis ratios{.title = Tr::tr("Critical value ÷ nominal value"), .scale = Axis::Scale::Logarithmic};
    Figure figure = barChart(Tr::tr("Margin of each parameter"), ratios, bars, mostBars);
    figure.series.front().base.assign(figure.series.front().x.size(), 1);
    figure.caption = Tr::tr("The factor by which each parameter alone must change to reach the target: the shorter the "
                            "bar, the narrower the margin.");
    figure.guides = {{Qt::Vertical, 1, Tr::tr("nominal")}};
    return figure;
}

Outcome runMargins(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const Goal goal(evaluator.scope(), request.settings);
    goal.requireTarget();
    auto margins = forEachParameter<Margin>(
        evaluator.scope(), goal, Tr::tr("Finding critical values"), [](const Probe& probe, Margin& margin) {
            const Search search = searchCrossings(probe, probe.nominal(), Extent::Nearest);
            margin.isWhole = probe.isWhole();
            if (search.crossings.empty())
                return;
            margin.crossing = nearestCrossing(search.crossings, probe.nominal());
            margin.words = changeInWords(probe, *margin.crossing);
        });
    std::ranges::stable_sort(margins, {}, &Margin::distance);

    Outcome outcome{.figures = {marginChart(margins, studiedParameters(request.project))}};
    Table table{.title = Tr::tr("Critical values"),
                .columns = {{Tr::tr("Parameter")},
                            {.title = Tr::tr("Value"), .digits = 4, .isMixed = true},
                            {.title = Tr::tr("Critical value"), .isMixed = true},
                            {.title = Tr::tr("Ratio"), .digits = 4, .isMixed = true},
                            {Tr::tr("Margin")}}};
    const QHash<QString, QString> overridden = overriddenRemarks(request);
    table.caption = Tr::tr("The value of each parameter at which the target is just met, with all others at their "
                           "nominal values. The narrowest margins come first.");
    for (const Margin& margin : margins) {
        const Label name = Label::symbol(margin.name);
        if (!margin.crossing) {
            table.add({name,
                       margin.value,
                       {},
                       {},
                       Label(overridden.value(margin.name, Tr::tr("no value of it crosses the target")))});
            continue;
        }
        table.add({name, margin.value, margin.crossing->value.value, margin.ratio(), margin.words});
        outcome.results.push_back({margin.name, margin.crossing->value, Label::format(Tr::tr("Critical %1"), {name})});
    }
    outcome.tables = {table};
    const auto tightest = std::ranges::find_if(margins, [](const Margin& m) { return m.crossing && !m.isWhole; });
    if (tightest != margins.end()) {
        outcome.findings << Label::format(Tr::tr("The narrowest margin: %1."), {tightest->words});
        outcome.figures.front().caption += " " + outcome.findings.last();
    }
    return outcome;
}

} // namespace

const Analysis& rankAnalysis() {
    static const Analysis analysis{.id = "rank",
                                   .title = Tr::mark("What matters most"),
                                   .summary = Tr::mark("Ranks the parameters by the elasticity of a measure."),
                                   .options = {&option::measure, &tornadoFactor, &option::varyOverrides, &measureView},
                                   .run = runRank,
                                   .suggest = [](const Project& project, Id item) {
                                       // An availability is too near 1 for its elasticities to say much.
                                       std::optional<Properties> settings = suggestMeasure(project, item);
                                       if (settings && settings->text(option::measure).startsWith("availability("))
                                           settings->set(option::measure, "un" + settings->text(option::measure));
                                       return settings;
                                   }};
    return analysis;
}

const Analysis& marginsAnalysis() {
    static const Analysis analysis{.id = "margins",
                                   .title = Tr::mark("All critical values"),
                                   .summary = Tr::mark("Lists every parameter's critical value and margin."),
                                   .options = {&option::measure, &option::target, &option::varyOverrides},
                                   .run = runMargins,
                                   .suggest = suggestMeasure};
    return analysis;
}

} // namespace nines::design
