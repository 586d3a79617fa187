#include "core/analysis/bar_chart.h"
#include "core/analysis/design/analyses.h"
#include "core/analysis/design/axes.h"
#include "core/analysis/options.h"
#include "core/analysis/wording.h"
#include "core/evaluation/evaluator.h"
#include "core/presentation/cells.h"

#include <cmath>

namespace nines::design {
namespace {

constexpr Field furtherMeasures{.key = "also",
                                .label = Tr::mark("Further measures"),
                                .type = Field::Type::Measures,
                                .help = Tr::mark("Each is a further column of the table.")};

Scope scopeOf(const Scope& nominal, const Scenario& scenario) {
    std::vector<Override> overrides;
    for (const Binding& binding : scenario.overrides)
        overrides.push_back({binding.name, Expression::parse(binding.expression)});
    return nominal.with(overrides);
}

Label changesOf(const Scenario& scenario) {
    Label changes;
    for (const Binding& binding : scenario.overrides)
        changes += Label(changes.isEmpty() ? "" : ", ") + Label::symbol(binding.name) + " = " +
                   Label::expression(binding.expression);
    return changes;
}

struct Compared {
    Scenario scenario;
    Estimate value;
    std::vector<Estimate> further;
};

std::vector<Compared> compare(const Scope& nominal, const Goal& goal, const QStringList& furtherTexts) {
    std::vector<Expression> further;
    for (const QString& text : furtherTexts)
        further.push_back(parseOption(furtherMeasures, text));
    std::vector<Compared> all;
    for (const Scenario& scenario : QList{Scenario{Tr::tr("Nominal")}} + nominal.project().scenarios) {
        located({Tr::tr("scenario “%1”").arg(scenario.name)}, [&] {
            const Scope scope = scopeOf(nominal, scenario);
            Compared compared{.scenario = scenario, .value = goal.at(scope)};
            for (const Expression& expression : further)
                compared.further.push_back(goal.measurer().estimate(scope, expression));
            all.push_back(std::move(compared));
        });
    }
    return all;
}

Label verdictOn(const Estimate& value, const Goal& goal) {
    if (!goal.isDecidedBy(value))
        return Tr::tr("too close to tell");
    return goal.isMetBy(value) ? Tr::tr("met") : Tr::tr("missed");
}

Table scenarioTable(const std::vector<Compared>& all, const Goal& goal, const MeasureAxis& measure,
                    const QStringList& furtherTexts) {
    Table table{.title = Tr::tr("Scenarios"), .columns = {{Tr::tr("Scenario")}, {measure.title()}}};
    table.caption =
        Tr::tr("What each scenario changes, and the result. All other parameters keep their nominal values.");
    if (goal.isSimulated())
        table.columns.push_back(goal.measurer().halfWidthColumn());
    for (const QString& text : furtherTexts)
        table.columns.push_back({Label::expression(text)});
    if (goal.target())
        table.columns.push_back({Tr::tr("Target")});
    table.columns.push_back({Tr::tr("Changes")});
    for (const auto& [scenario, value, further] : all) {
        Table::Row& row = table.add({Label(scenario.name), measure.cell(value)});
        if (const Span interval = measure.plottedInterval(value); goal.isSimulated())
            row.cells.emplace_back((interval.to - interval.from) / 2);
        std::ranges::transform(further, std::back_inserter(row.cells), valueCell);
        if (goal.target())
            row.cells.emplace_back(verdictOn(value, goal));
        row.cells.emplace_back(changesOf(scenario));
    }
    return table;
}

Label conclusionOf(const std::vector<Compared>& all, const Goal& goal, const MeasureAxis& measure) {
    if (!goal.target()) {
        const auto [least, most] =
            std::ranges::minmax_element(all, {}, [&](const Compared& one) { return measure.plotted(one.value); });
        return Tr::tr("It is lowest in “%1” and highest in “%2”.").arg(least->scenario.name, most->scenario.name);
    }
    QList<Label> missing;
    QList<Label> undecided;
    for (const Compared& one : all) {
        if (!goal.isDecidedBy(one.value) || !goal.isMetBy(one.value))
            (goal.isDecidedBy(one.value) ? missing : undecided) << "“" + one.scenario.name + "”";
    }
    QList<Label> sentences;
    if (!missing.isEmpty())
        sentences << Label::format(Tr::tr("The target is missed in %1."), {enumerated(missing)});
    if (!undecided.isEmpty())
        sentences << Label::format(Tr::tr("It is too close to the target to tell in %1."), {enumerated(undecided)});
    return sentences.isEmpty() ? Label(Tr::tr("Every scenario meets the target.")) : joined(sentences, " ");
}

Figure scenarioFigure(const std::vector<Compared>& all, const Goal& goal, const MeasureAxis& measure) {
    QList<Label> names;
    Series points{.style = Series::Style::Points};
    for (const Compared& one : all) {
        names << one.scenario.name;
        points.x.push_back(measure.plotted(one.value));
    }
    Figure figure{.title = Tr::tr("Scenarios"), .x = measure.axis(points.x, true)};
    points.y = addRows(figure.y, names);
    figure.series = {points};
    if (goal.isSimulated()) {
        Series bars{.name = Tr::tr("%1 confidence interval").arg(goal.measurer().levelText())};
        for (std::size_t i = 0; i < all.size(); ++i) {
            const Span interval = measure.plottedInterval(all[i].value);
            bars.x.insert(bars.x.end(), {interval.from, interval.to, NAN});
            bars.y.insert(bars.y.end(), {points.y[i], points.y[i], NAN});
        }
        figure.series.insert(figure.series.begin(), bars);
    }
    if (goal.target())
        figure.guides = {measure.targetLine(Qt::Vertical)};
    figure.caption =
        Label::format(Tr::tr("%1 in each scenario."), {measure.title()}) + " " + conclusionOf(all, goal, measure);
    return figure;
}

Outcome runScenarios(const Request& request) {
    if (request.project.scenarios.isEmpty())
        throw Error(Tr::tr(
            "The project has no scenarios. Add some to its properties: each is a name and a few parameter values."));
    Evaluator evaluator(request.project, request.job);
    const Goal goal(evaluator.scope(), request.settings);
    const MeasureAxis measure(goal, request.settings);
    const QStringList further = request.settings.list(furtherMeasures);
    const std::vector<Compared> all = compare(evaluator.scope(), goal, further);

    Outcome outcome;
    for (const Compared& one : all) {
        outcome.results.push_back({.name = outcome.results.empty() ? "nominal" : one.scenario.name,
                                   .estimate = one.value,
                                   .title = one.scenario.name,
                                   .isInWords = true});
    }
    outcome.tables = {scenarioTable(all, goal, measure, further)};
    outcome.figures = {scenarioFigure(all, goal, measure)};
    goal.measurer().describe(outcome);
    return outcome;
}

} // namespace

const Analysis& scenariosAnalysis() {
    static const Analysis analysis{
        .id = "scenarios",
        .title = Tr::mark("Compare scenarios"),
        .summary = Tr::mark("Sets the project's scenarios side by side."),
        .options = withSimulation({&option::measure, &option::target, &furtherMeasures, &measureView}),
        .run = runScenarios,
        .suggest = suggestMeasure};
    return analysis;
}

} // namespace nines::design
