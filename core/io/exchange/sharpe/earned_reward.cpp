#include "core/io/exchange/sharpe/models.h"
#include "core/notations/chain/chain_notation.h"

#include <map>

namespace nines::exchange::sharpe {
namespace {

using Exits = std::map<Id, Term>;

Term rewardOfState(const Node& state) {
    const Bindings own = state.properties.bindings(chain::rewards);
    return own.isEmpty() ? 0 : Term::verbatim(own.front().expression);
}

/// Sends what `row` gives to the state on to where that leads.
void redirect(Exits& row, Id state, const Exits& shares) {
    const auto entry = row.extract(state);
    if (!entry)
        return;
    for (const auto& [to, share] : shares) {
        const Term part = entry.mapped() * share;
        if (const auto [known, isNew] = row.try_emplace(to, part); !isNew)
            known->second = known->second + part;
    }
}

Exits sharesOf(const Exits& exits) {
    std::vector<Term> rates;
    for (const auto& [to, rate] : exits)
        rates.push_back(rate);
    const Term total = Term::join(Operator::Add, rates);
    Exits shares;
    for (const auto& [to, rate] : exits)
        shares.emplace(to, exits.size() == 1 ? 1 : rate / total);
    return shares;
}

} // namespace

/// Each rate is divided by its state's reward (Beaudry's method). A state that earns nothing then takes no time, and
/// is bypassed.
void measureTimeInReward(Translator& translator, Diagram& diagram) {
    std::map<Id, Exits> exits;
    for (const Edge& edge : diagram.edges())
        exits[edge.from].emplace(edge.to, Term::verbatim(edge.properties.text(chain::rate)));
    Exits start;
    for (const Node& state : diagram.nodes()) {
        if (state.properties.has(chain::initial))
            start.emplace(state.id, Term::verbatim(state.properties.text(chain::initial)));
    }
    if (start.empty())
        start.emplace(diagram.nodes().front().id, 1);

    Diagram result;
    for (const Node& state : diagram.nodes()) {
        if (!exits.contains(state.id) || !rewardOfState(state).is(0)) {
            result.add(state);
            continue;
        }
        const Exits shares = sharesOf(exits.extract(state.id).mapped());
        if (shares.empty())
            throw Error(Tr::tr("From “%1” on, the chain earns no reward and is never absorbed.").arg(state.name()));
        redirect(start, state.id, shares);
        for (auto& [from, row] : exits) {
            translator.spend(row.contains(state.id) ? 100 * qint64(shares.size()) : 1);
            redirect(row, state.id, shares);
            row.erase(from);
        }
    }
    for (const auto& [state, probability] : start)
        result.editNode(state).properties.set(chain::initial, probability.text());
    for (const auto& [from, row] : exits) {
        const Term reward = rewardOfState(*diagram.node(from));
        for (const auto& [to, rate] : row)
            result.add(Edge{.kind = chain::transition,
                            .from = from,
                            .to = to,
                            .properties = Properties().set(chain::rate, (rate / reward).text())});
    }
    diagram = result;
}

} // namespace nines::exchange::sharpe
