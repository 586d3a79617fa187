#include "core/analysis/bar_chart.h"
#include "core/analysis/design/analyses.h"
#include "core/analysis/design/axes.h"
#include "core/analysis/options.h"
#include "core/analysis/wording.h"
#include "core/evaluation/evaluator.h"
#include "core/presentation/cells.h"

namespace nines::design {
namespace {

constexpr Field furtherMeasures{.key = "also", .label = Tr::mark("Further measures"), .type = Field::Type::Measures};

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

Outcome runScenarios(const Request& request) {
    if (request.project.scenarios.isEmpty())
        throw Error(Tr::tr(
            "The project has no scenarios. Add some to its properties: each is a name and a few parameter values."));
    Evaluator evaluator(request.project, request.job);
    const Goal goal(evaluator.scope(), request.settings);
    const MeasureAxis measure(goal, request.settings);
    Table table{.title = Tr::tr("Scenarios"), .columns = {{Tr::tr("Scenario")}, {measure.title()}}};
    std::vector<Expression> further;
    for (const QString& text : request.settings.list(furtherMeasures)) {
        further.push_back(parseOption(furtherMeasures, text));
        table.columns.push_back({Label::expression(text)});
    }
    if (goal.target())
        table.columns.push_back({Tr::tr("Target")});
    table.columns.push_back({Tr::tr("Changes")});

    Outcome outcome;
    QList<Label> names;
    QList<Label> missing;
    Series points{.style = Series::Style::Points};
    for (const Scenario& scenario : QList{Scenario{Tr::tr("Nominal")}} + request.project.scenarios) {
        located({Tr::tr("scenario “%1”").arg(scenario.name)}, [&] {
            const Scope scope = scopeOf(evaluator.scope(), scenario);
            const Estimate value = goal.at(scope);
            outcome.results.push_back({names.isEmpty() ? "nominal" : scenario.name, value, scenario.name});
            outcome.results.back().isInWords = true;
            points.x.push_back(measure.plotted(value));
            Table::Row& row = table.add({Label(scenario.name), measure.cell(value)});
            for (const Expression& expression : further)
                row.cells.push_back(valueCell(scope.estimate(expression)));
            if (goal.target())
                row.cells.emplace_back(Label(goal.isMetBy(value) ? Tr::tr("met") : Tr::tr("missed")));
            if (goal.target() && !goal.isMetBy(value))
                missing << "“" + scenario.name + "”";
            row.cells.emplace_back(changesOf(scenario));
        });
        names << scenario.name;
    }

    Figure figure{.title = table.title, .x = measure.axis(points.x, true)};
    points.y = addRows(figure.y, names);
    figure.series = {points};
    if (goal.target())
        figure.guides = {measure.targetLine(Qt::Vertical)};
    const auto [least, most] = std::ranges::minmax_element(points.x);
    const Label conclusion =
        !goal.target()      ? Label::format(Tr::tr("It is lowest in “%1” and highest in “%2”."),
                                            {names[least - points.x.begin()], names[most - points.x.begin()]})
        : missing.isEmpty() ? Label(Tr::tr("Every scenario meets the target."))
                            : Label::format(Tr::tr("The target is missed in %1."), {enumerated(missing)});
    figure.caption = Label::format(Tr::tr("%1 in each scenario."), {measure.title()}) + " " + conclusion;
    table.caption =
        Tr::tr("What each scenario changes, and the result. All other parameters keep their nominal values.");
    outcome.tables = {table};
    outcome.figures = {figure};
    return outcome;
}

} // namespace

const Analysis& scenariosAnalysis() {
    static const Analysis analysis{.id = "scenarios",
                                   .title = Tr::mark("Compare scenarios"),
                                   .summary = Tr::mark("Sets the project's scenarios side by side."),
                                   .options = {&option::measure, &option::target, &furtherMeasures, &measureView},
                                   .run = runScenarios,
                                   .suggest = suggestMeasure};
    return analysis;
}

} // namespace nines::design
