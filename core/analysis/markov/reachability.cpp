#include "core/analysis/markov/analyses.h"
#include "core/analysis/markov/studied_model.h"
#include "core/expression/names.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/support/numbers.h"

#include <cmath>
#include <map>

namespace nines {
namespace {

using markov::State;

/// The net's named rewards in each state. One that is not finite everywhere only serves inside the net's rates.
std::vector<Bindings> stateRewards(const StudiedModel& studied, State size) {
    std::vector<Bindings> rewards(size);
    for (const Binding& reward : studied.model().properties.bindings(net::rewards)) {
        const markov::Vector& values =
            studied.chain().values(Expression::parse(quotedName(reward.name)), studied.scope());
        if (!std::ranges::all_of(values, [](double value) { return std::isfinite(value); }))
            continue;
        for (State state = 0; state < size; ++state) {
            if (values[state] != 0)
                rewards[state].append({reward.name, exactText(values[state])});
        }
    }
    return rewards;
}

Model chainModelOf(const StudiedModel& studied, const markov::Process& process, const Job& job) {
    MarkovSystem& system = studied.chain();
    const QString name = Tr::tr("%1 chain").arg(studied.model().name);
    Model model{.name = uniqueName(name, namesOf(studied.scope().project().models)), .notation = chain::id};
    model.properties.set(element::description, Tr::tr("The tangible markings of “%1”, with the rates that its "
                                                      "parameters gave when this was made.")
                                                   .arg(studied.model().name));

    const std::vector<Bindings> rewards = stateRewards(studied, process.chain.size());
    std::vector<Id> ids;
    for (State state = 0; state < process.chain.size(); ++state) {
        Node node{.kind = chain::state};
        node.properties.set(element::name, studied.shortName(state))
            .set(element::description, system.stateName(state))
            .set(chain::status, !system.hasUpStates() || system.upStates(job)[state] ? "up" : "down")
            .set(chain::rewards, rewards[state]);
        ids.push_back(model.diagram.add(std::move(node)));
    }
    for (const markov::Mass& mass : process.start)
        model.diagram.editNode(ids[mass.state]).properties.set(chain::initial, exactText(mass.probability));

    std::map<std::pair<State, State>, double> rates;
    process.chain.forEachArc([&](State from, State to, double rate) { rates[{from, to}] += rate; });
    for (const auto& [ends, rate] : rates) {
        model.diagram.add(Edge{.kind = chain::transition,
                               .from = ids[ends.first],
                               .to = ids[ends.second],
                               .properties = Properties().set(chain::rate, exactText(rate))});
    }
    return model;
}

Outcome runReachability(const Request& request) {
    const StudiedModel studied(request, StudiedModel::Listing::Phases);
    studied.net(); // only a net has markings
    const markov::Process& process = studied.chain().process(request.job);
    const State size = process.chain.size();
    constexpr State mostStates = 2000;
    if (size > mostStates) {
        throw Error(Tr::tr("The net has %1 tangible markings, and at most %2 can be drawn. “State probabilities” lists "
                           "the likeliest ones.")
                        .arg(QString::number(size), QString::number(mostStates)),
                    locate(studied.model()));
    }

    return {.results = {studied.count("states", Tr::tr("Tangible markings"), size)},
            .tables = {studied.markingTable()},
            .newModels = {chainModelOf(studied, process, request.job)}};
}

} // namespace

const Analysis& reachabilityAnalysis() {
    static const Analysis analysis{.id = "reachability",
                                   .title = Tr::mark("Reachability graph"),
                                   .summary = Tr::mark("Turns a net into the Markov chain of its tangible markings."),
                                   .options = {&option::model},
                                   .run = runReachability,
                                   .suggest = suggestNet};
    return analysis;
}

} // namespace nines
