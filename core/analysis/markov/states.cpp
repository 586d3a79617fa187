#include "core/analysis/bar_chart.h"
#include "core/analysis/markov/analyses.h"
#include "core/analysis/markov/flow_states.h"
#include "core/analysis/markov/studied_model.h"
#include "core/analysis/options.h"
#include "core/model/notation.h"
#include "core/numerics/markov/solution.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <cmath>
#include <numeric>

namespace nines {
namespace {

using markov::State;

/// All the states in their order or, if there are too many, the likeliest first.
std::vector<State> statesToList(const markov::Vector& probabilities, std::size_t count) {
    std::vector<State> states(probabilities.size());
    std::iota(states.begin(), states.end(), 0);
    if (count < states.size()) {
        const auto rank = [&](State state) { return std::pair(-probabilities[state], state); };
        std::ranges::partial_sort(states, states.begin() + std::ptrdiff_t(count), {}, rank);
        states.resize(count);
    }
    return states;
}

Figure probabilityBars(const StudiedModel& studied, const markov::Vector& probabilities, const Label& title) {
    constexpr std::size_t mostBars = 20;
    constexpr double fewDecades = 1e-3;
    std::vector<Bar> bars;
    for (const State state : statesToList(probabilities, std::min(mostBars, probabilities.size())))
        bars.push_back({studied.shortName(state), probabilities[state]});
    Figure figure =
        barChart(title, {.title = Tr::tr("Probability")}, bars, mostBars, probabilities.size() - bars.size());
    const Bar likeliest = std::ranges::max(bars, {}, &Bar::value);
    figure.caption = title + ". " +
                     Label::format(Tr::tr("The likeliest is “%1”, with probability %2."),
                                   {likeliest.name, roundedText(likeliest.value, 7)});
    if (bars.size() < probabilities.size())
        figure.subtitle = Tr::tr("The %1 likeliest of %2 states").arg(bars.size()).arg(probabilities.size());
    const auto [least, most] = std::ranges::minmax(bars, {}, &Bar::value);
    if (least.value > 0 && least.value < fewDecades * most.value)
        figure.x.scale = Axis::Scale::Logarithmic;
    return figure;
}

Outcome flowStates(const StudiedModel& studied, const Properties& settings) {
    const double mostRows = std::min(numberOption(studied.scope(), settings, option::mostRows), 1e9);
    Outcome outcome = flowDistribution(studied.scope(), studied.model(), studied.time(), std::size_t(mostRows));
    outcome.results =
        flowResults(studied.scope(), studied.model(), studied.model().name, settings.text(option::stateTime));
    return outcome;
}

std::optional<Properties> suggestStates(const Project& project, Id item) {
    const Model* model = find(project.models, item);
    return model && notationOf(*model).hasFlow(*model) ? suggestModel(project, item) : suggestChainOrNet(project, item);
}

Outcome runStates(const Request& request) {
    const StudiedModel studied(request);
    if (notationOf(studied.model()).hasFlow(studied.model()))
        return flowStates(studied, request.settings);
    StateSystem& system = studied.states();
    const markov::Solution solution = system.distribution(request.job, studied.time());
    const std::vector<StateSystem::Stay> stays = system.stays(request.job, studied.time());
    const markov::StateSet* up = system.hasUpStates() ? &system.upStates(request.job) : nullptr;

    Outcome outcome{.results = {studied.count("states", Tr::tr("States"), stays.size())},
                    .warnings = solution.origin.notes};
    Table table{.title = studied.titleAtTime(Tr::tr("States of “%1”").arg(studied.model().name)),
                .columns = {{Tr::tr("State")},
                            {Tr::tr("Probability"), 10},
                            {Tr::tr("Error"), 2},
                            {Tr::tr("Mean sojourn (%1)").arg(studied.timeUnit())},
                            {Tr::tr("Departures (1/%1)").arg(studied.timeUnit())}},
                .model = studied.model().id};
    table.caption =
        table.title + ". " +
        Tr::tr("Each row says how likely the state is, how long a stay in it lasts, and how often it is left.");
    if (up)
        table.columns.push_back({Tr::tr("Status")});
    if (studied.isNet())
        table.columns.push_back({Tr::tr("Marking")});
    for (const State state : statesToList(solution.values, studied.rowsShown(stays.size(), outcome))) {
        const Estimate probability = solution.probability(state);
        Table::Row& row =
            table.add({Label(studied.shortName(state)), valueCell(probability), probability.error,
                       std::isnan(stays[state].mean) ? Cell() : Cell(stays[state].mean), stays[state].frequency});
        if (up)
            row.cells.emplace_back(Label((*up)[state] ? Tr::tr("Up") : Tr::tr("Down")));
        if (studied.isNet())
            row.cells.emplace_back(Label(system.stateName(state)));
        row.elements = system.elementsOf(state);
    }
    outcome.findings << Tr::tr("Solved by %1.").arg(solution.origin.method);
    outcome.figures.push_back(probabilityBars(studied, solution.values, table.title));
    outcome.tables.push_back(std::move(table));
    return outcome;
}

Table fullMatrix(const StudiedModel& studied, const markov::Process& process) {
    const markov::Chain& chain = process.chain;
    const markov::Vector exitRates = chain.exitRates();
    Table table{.columns = {{Tr::tr("From")}}};
    for (State state = 0; state < chain.size(); ++state) {
        table.columns.push_back({studied.shortName(state)});
        Table::Row& row = table.add(std::vector<Cell>(chain.size() + 1, 0.0));
        row.cells.front() = Label(studied.shortName(state));
        row.cells[state + 1] = process.isDiscrete ? std::max(0.0, 1 - exitRates[state]) : 0 - exitRates[state];
        row.elements = studied.chain().elementsOf(state);
    }
    chain.forEachArc(
        [&](State from, State to, double rate) { std::get<double>(table.rows[from].cells[to + 1]) += rate; });
    return table;
}

/// The entries off the diagonal, column by column, with parallel arcs added up.
void forEachEntry(const markov::Chain& chain, const Job& job, const std::function<void(State, State, double)>& visit) {
    std::vector<std::pair<State, double>> column;
    for (State to = 0; to < chain.size(); ++to) {
        job.checkpoint();
        column.clear();
        chain.graph().forEachArcInto(
            to, [&](State from, markov::RateIndex rate) { column.emplace_back(from, chain.rates()[rate]); });
        std::ranges::sort(column);
        for (std::size_t i = 0; i < column.size(); ++i) {
            if (i + 1 < column.size() && column[i + 1].first == column[i].first)
                column[i + 1].second += column[i].second;
            else
                visit(column[i].first, to, column[i].second);
        }
    }
}

Outcome runGenerator(const Request& request) {
    const StudiedModel studied(request, StudiedModel::Listing::Phases);
    MarkovSystem& system = studied.chain();
    const markov::Process& process = system.process(request.job);
    std::size_t entries = 0;
    forEachEntry(process.chain, request.job, [&](State, State, double) { ++entries; });
    Outcome outcome{.results = {studied.count("states", Tr::tr("States"), process.chain.size()),
                                studied.count("transitions", Tr::tr("Transitions"), entries)}};

    constexpr State widestMatrix = 30;
    Table table{
        .columns = {{Tr::tr("From")}, {Tr::tr("To")}, {process.isDiscrete ? Tr::tr("Probability") : Tr::tr("Rate")}}};
    if (process.chain.size() <= widestMatrix) {
        table = fullMatrix(studied, process);
        if (studied.isNet())
            outcome.tables.push_back(studied.markingTable());
    } else {
        const std::size_t shown = studied.rowsShown(entries, outcome);
        forEachEntry(process.chain, request.job, [&](State from, State to, double rate) {
            if (table.rows.size() < shown)
                table.add({Label(system.stateName(from)), Label(system.stateName(to)), rate});
        });
    }
    table.model = studied.model().id;
    table.title = process.isDiscrete
                      ? Tr::tr("Transition matrix of “%1”").arg(studied.model().name)
                      : Tr::tr("Generator matrix of “%1” (1/%2)").arg(studied.model().name, studied.timeUnit());
    table.caption =
        table.title + ". " +
        (process.isDiscrete
             ? Tr::tr("Each entry is the probability of one step from a state to another.")
             : Tr::tr(
                   "Each entry is the rate from a state to another, and a diagonal holds minus the rate of leaving."));
    outcome.tables.insert(outcome.tables.begin(), std::move(table));
    return outcome;
}

} // namespace

const Analysis& statesAnalysis() {
    static const Analysis analysis{
        .id = "states",
        .title = Tr::mark("State probabilities"),
        .summary = Tr::mark("Lists the probability of each state, or of each flow of a block diagram."),
        .options = {&option::model, &option::stateTime, &option::mostRows},
        .run = runStates,
        .suggest = suggestStates};
    return analysis;
}

const Analysis& generatorAnalysis() {
    static const Analysis analysis{.id = "generator",
                                   .title = Tr::mark("Generator matrix"),
                                   .summary = Tr::mark("Shows the rates between the states of a chain or a net."),
                                   .options = {&option::model, &option::mostRows},
                                   .run = runGenerator,
                                   .suggest = suggestChainOrNet};
    return analysis;
}

} // namespace nines
