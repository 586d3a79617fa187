#include "core/analysis/markov/analyses.h"
#include "core/analysis/markov/studied_model.h"
#include "core/expression/names.h"
#include "core/notations/net/timed_net.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines {
namespace {

double deviationOf(const petri::PlaceActivity& place) {
    double variance = 0;
    for (const auto& [tokens, probability] : place.distribution)
        variance += probability.value * std::pow(tokens - place.mean.value, 2);
    return std::sqrt(variance);
}

Cell chanceOfTokens(const petri::PlaceActivity& place) {
    Probability marked{0, 0};
    for (const auto& [tokens, probability] : place.distribution)
        (tokens > 0 ? marked.value : marked.complement) += probability.value;
    return marked;
}

Figure distributionBars(const petri::Place& place, const petri::PlaceActivity& activity, const StudiedModel& studied) {
    Figure figure{.title = studied.titleAtTime(Tr::tr("Tokens in “%1”").arg(place.name)),
                  .x = {.title = Tr::tr("Tokens")},
                  .y = {.title = Tr::tr("Probability")}};
    Series bars{.style = Series::Style::Bars};
    constexpr std::size_t mostTicks = 12;
    for (const auto& [tokens, probability] : activity.distribution) {
        bars.x.push_back(tokens);
        bars.y.push_back(probability.value);
        if (activity.distribution.size() <= mostTicks)
            figure.x.ticks.push_back({double(tokens), QString::number(tokens)});
    }
    figure.caption = figure.title + ". " +
                     Tr::tr("Of all the places, this one's count varies most. Its mean is %1.")
                         .arg(roundedText(activity.mean.value, 4));
    figure.series.push_back(std::move(bars));
    return figure;
}

Outcome runTokens(const Request& request) {
    const StudiedModel studied(request);
    const petri::Net& net = studied.net().net();
    const markov::Solution solution = studied.states().distribution(request.job, studied.time());
    const petri::Activity activity = net::activityOf(studied.states(), solution, studied.time(), studied.scope());

    Outcome outcome{.warnings = solution.origin.notes};
    const auto tableOf = [&](const QString& title, std::vector<Table::Column> columns) {
        return Table{.title = studied.titleAtTime(title.arg(studied.model().name)),
                     .columns = std::move(columns),
                     .model = studied.model().id};
    };
    Table places = tableOf(
        Tr::tr("Places of “%1”"),
        {{Tr::tr("Place")}, {Tr::tr("Mean tokens"), 10}, {Tr::tr("Standard deviation")}, {Tr::tr("Marked"), 10}});
    Table spread = tableOf(Tr::tr("Token distributions of “%1”"),
                           {{Tr::tr("Place")}, {Tr::tr("Tokens")}, {Tr::tr("Probability"), 10}, {Tr::tr("Error"), 2}});
    std::size_t widest = 0;
    for (std::size_t i = 0; i < net.places().size(); ++i) {
        const petri::Place& place = net.places()[i];
        const petri::PlaceActivity& own = activity.places[i];
        outcome.results.push_back(
            {"#" + quotedName(place.name), own.mean, Tr::tr("Mean tokens in “%1”").arg(place.name)});
        places.add({Label(place.name), own.mean.value, deviationOf(own), chanceOfTokens(own)}).elements
            << place.location.element;
        for (const auto& [tokens, probability] : own.distribution) {
            spread.add({Label(place.name), double(tokens), valueCell(probability), probability.error}).elements
                << place.location.element;
        }
        if (deviationOf(own) > deviationOf(activity.places[widest]))
            widest = i;
    }
    spread.rows.resize(studied.rowsShown(spread.rows.size(), outcome));

    const QString unit = "1/" + studied.timeUnit();
    Table transitions =
        tableOf(Tr::tr("Transitions of “%1”"), {{Tr::tr("Transition")}, {Tr::tr("Throughput (%1)").arg(unit), 10}});
    for (std::size_t i = 0; i < net.transitions().size(); ++i) {
        const petri::Transition& transition = net.transitions()[i];
        outcome.results.push_back(
            {transition.name, activity.throughputs[i], Tr::tr("Throughput of “%1”").arg(transition.name), unit});
        transitions.add({Label(transition.name), activity.throughputs[i].value}).elements
            << transition.location.element;
    }
    places.caption =
        places.title + ". " +
        Tr::tr("Each row says how many tokens the place holds on average, and how likely it is to hold any.");
    transitions.caption = transitions.title + ". " + Tr::tr("The throughput is how often each fires, on average.");
    spread.caption =
        spread.title + ". " + Tr::tr("Each row gives the probability that the place holds exactly that many.");
    outcome.tables = {std::move(places), std::move(transitions), std::move(spread)};
    outcome.figures.push_back(distributionBars(net.places()[widest], activity.places[widest], studied));
    return outcome;
}

} // namespace

const Analysis& tokensAnalysis() {
    static const Analysis analysis{
        .id = "tokens",
        .title = Tr::mark("Tokens and throughputs"),
        .summary =
            Tr::mark("Gives the distribution of tokens in each place of a net, and each transition's throughput."),
        .options = {&option::model, &option::stateTime, &option::mostRows},
        .run = runTokens,
        .suggest = suggestNet};
    return analysis;
}

} // namespace nines
