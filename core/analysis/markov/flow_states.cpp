#include "core/analysis/markov/flow_states.h"

#include "core/expression/names.h"
#include "core/model/notation.h"
#include "core/notations/components/flow_diagram.h"
#include "core/notations/components/sets.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines {
namespace {

/// One amount that the flow can have.
struct FlowRow {
    double amount;
    flow::Weight probability;
    double below = 0; ///< the probability of a smaller one
    double above = 0; ///< of a larger one

    double atLeast() const { return probability.value + above; }
};

std::vector<FlowRow> rowsOf(const flow::Levels& levels) {
    std::vector<FlowRow> rows;
    for (const auto& [amount, probability] : flow::amountsOf(levels))
        rows.push_back({amount, probability, rows.empty() ? 0 : rows.back().below + rows.back().probability.value});
    for (std::size_t i = rows.size() - 1; i-- > 0;)
        rows[i].above = rows[i + 1].atLeast();
    return rows;
}

/// Still in rising order.
std::vector<FlowRow> likeliest(std::vector<FlowRow> rows, std::size_t count) {
    std::ranges::stable_sort(rows, std::greater(), [](const FlowRow& row) { return row.probability.value; });
    rows.resize(std::min(count, rows.size()));
    std::ranges::sort(rows, {}, &FlowRow::amount);
    return rows;
}

Cell chanceCell(double value, double complement) {
    return value > complement ? Cell(Probability{1 - complement, complement}) : Cell(value);
}

Table flowTable(const std::vector<FlowRow>& rows, const std::optional<double>& demand, const Label& title) {
    Table table{.title = title,
                .columns = {{.title = Tr::tr("Flow"), .digits = 12, .isChosen = true},
                            {Tr::tr("Probability"), 10},
                            {Tr::tr("Error"), 2},
                            {Tr::tr("This flow or more"), 10}}};
    table.caption =
        title + ". " + Tr::tr("Each row says how likely it is that just that much passes, and at least that much.");
    if (demand)
        table.columns.push_back({Tr::tr("Status")});
    for (const FlowRow& row : rows) {
        Table::Row& added = table.add({row.amount, chanceCell(row.probability.value, row.below + row.above),
                                       row.probability.error, chanceCell(row.atLeast(), row.below)});
        if (demand)
            added.cells.emplace_back(Label(flow::meets(row.amount, *demand) ? Tr::tr("Up") : Tr::tr("Down")));
    }
    return table;
}

/// Those that a figure has room for: the far tail would squeeze all that matters into a corner.
std::vector<FlowRow> drawable(std::vector<FlowRow> rows, const std::optional<double>& demand) {
    constexpr double negligible = 1e-12;
    constexpr double farBelowDemand = 1e-3;
    const auto met =
        std::ranges::find_if(rows, [&](const FlowRow& row) { return flow::meets(row.amount, demand.value_or(0)); });
    const double missed = met == rows.end() || met->below == 0 ? 1 : met->below;
    std::erase_if(rows, [least = std::min(negligible, missed * farBelowDemand)](const FlowRow& row) {
        return row.probability.value < least || std::isinf(row.amount);
    });
    return rows;
}

Figure flowFigure(const Label& title, const Label& probability, const std::vector<FlowRow>& rows) {
    constexpr double fewDecades = 1e-3;
    Figure figure{.title = title, .x = {.title = Tr::tr("Flow")}, .y = {.title = probability}};
    if (std::ranges::any_of(rows, [](const FlowRow& row) { return row.probability.value < fewDecades; }))
        figure.y.scale = Axis::Scale::Logarithmic;
    return figure;
}

/// A few amounts get a bar each, side by side, since they may lie too close together for an axis.
Figure levelFigure(const std::vector<FlowRow>& rows, const std::optional<double>& demand, const Label& title) {
    constexpr std::size_t mostBars = 16;
    const bool areBars = rows.size() <= mostBars;
    Figure figure = flowFigure(title, Tr::tr("Probability"), rows);
    const Series::Style style = areBars ? Series::Style::Bars : Series::Style::Points;
    Series enough{.name = demand ? Tr::tr("Meets the demand") : QString(), .style = style};
    Series tooLittle{.name = Tr::tr("Below the demand"), .style = style, .colour = 1};
    for (const FlowRow& row : rows) {
        const double place = areBars ? double(figure.x.ticks.size()) : row.amount;
        if (areBars)
            figure.x.ticks.push_back({place, roundedText(row.amount, 6)});
        Series& series = flow::meets(row.amount, demand.value_or(0)) ? enough : tooLittle;
        series.x.push_back(place);
        series.y.push_back(row.probability.value);
    }
    for (const Series& series : {tooLittle, enough}) {
        if (!series.x.empty())
            figure.series.push_back(series);
    }
    const FlowRow usual = likeliest(rows, 1).front();
    figure.caption =
        title + ". " +
        Tr::tr("The likeliest flow is %1, with probability %2.")
            .arg(roundedText(usual.amount, 12), probabilityText(usual.probability.value, usual.below + usual.above));
    return figure;
}

Figure shortageFigure(const std::vector<FlowRow>& rows, const std::optional<double>& demand, const Model& model) {
    Figure figure = flowFigure(Tr::tr("How often “%1” passes too little").arg(model.name),
                               Tr::tr("Probability of a smaller flow"), rows);
    Series steps{.style = Series::Style::Steps};
    for (const FlowRow& row : rows) {
        steps.x.push_back(row.amount);
        steps.y.push_back(row.below + row.probability.value);
    }
    figure.series.push_back(std::move(steps));
    if (demand)
        figure.guides.push_back({Qt::Vertical, *demand, Tr::tr("demand %1").arg(roundedText(*demand, 6))});
    figure.caption = figure.title + ". " + Tr::tr("The curve is the unavailability that each demand would have.");
    return figure;
}

} // namespace

Outcome flowDistribution(const Scope& scope, const Model& model, double time, std::size_t mostRows) {
    const std::shared_ptr<System> system = scope.system(model);
    logic::FlowDiagram& diagram = *system->asFlow();
    logic::Inquiry inquiry{scope};
    const std::vector<FlowRow> rows = rowsOf(located(locate(model), [&] {
        return diagram.levels(importanceMoment(diagram.parts(), time, scope.job()), {}, inquiry);
    }));

    const QString subject = Tr::tr("Flow through “%1”").arg(model.name);
    const QString unit = scope.project().properties.text(study::timeUnit);
    const Label title = time == infinity ? Tr::tr("%1, in the steady state").arg(subject)
                                         : Tr::tr("%1, at time %2 %3").arg(subject, roundedText(time), unit);
    Outcome outcome{.tables = {flowTable(likeliest(rows, mostRows), diagram.demand(), title)},
                    .findings = {Tr::tr("Solved by %1.").arg(inquiry.record.method)},
                    .warnings = inquiry.record.notes};
    if (mostRows < rows.size()) {
        outcome.tables.front().caption +=
            " " + Tr::tr("These are the %1 likeliest of %2 flows.").arg(mostRows).arg(rows.size());
        outcome.warnings << Tr::tr("Only %1 of the %2 rows are listed. Raise “Most rows” to see more.")
                                .arg(QString::number(mostRows), QString::number(rows.size()));
    }
    const std::vector<FlowRow> drawn = drawable(rows, diagram.demand());
    if (!drawn.empty())
        outcome.figures.push_back(levelFigure(drawn, diagram.demand(), title));
    if (drawn.size() > 1)
        outcome.figures.push_back(shortageFigure(drawn, diagram.demand(), model));
    return outcome;
}

std::vector<Result> flowResults(const Scope& scope, const Model& model, const QString& name, const QString& time) {
    std::vector<Result> results;
    const auto add = [&](const char* function, const QString& title) {
        const QString call = QString("%1(%2%3)").arg(function, quotedName(name), time.isEmpty() ? time : ", " + time);
        try {
            results.push_back({call, scope.estimate(Expression::parse(call)),
                               time.isEmpty() ? title : Tr::tr("%1 at %2").arg(title, time)});
        } catch (const Error&) {
            return; // A flow may have no limit. Any other fault shows in the availability too.
        }
    };
    if (notationOf(model).hasFlow(model))
        add("capacity", Tr::tr("Mean flow"));
    if (notationOf(model).hasDemand(model))
        add("production", Tr::tr("Production availability"));
    return results;
}

bool isFlowResult(const Result& result) {
    return !result.title.isEmpty() && (result.name.startsWith(u"capacity(") || result.name.startsWith(u"production("));
}

QStringList demandWarnings(System& system, const Model& model) {
    logic::FlowDiagram* diagram = system.asFlow();
    const std::optional<double> demand = diagram ? diagram->demand() : std::nullopt;
    const flow::Level most = demand ? diagram->snapshot({}).level : infinity;
    return flow::meets(most, demand.value_or(0)) ? QStringList()
                                                 : QStringList{logic::excessiveDemandText(model, *demand, most)};
}

} // namespace nines
