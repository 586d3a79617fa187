#include "core/notations/block/state_levels.h"

#include "core/expression/names.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/chain/markov_system.h"
#include "core/notations/crews/observed_net.h"
#include "core/notations/net/net_notation.h"
#include "core/numerics/markov/solution.h"
#include "core/support/contract.h"
#include "core/support/numbers.h"

#include <map>

namespace nines::block {
namespace {

flow::Weight weightOf(const markov::Solution& solution, markov::State state) {
    const double probability = solution.values[state];
    return {probability, solution.relativeError * probability + solution.absoluteError};
}

/// With timers, the rate of a move does not follow from the probability of its state.
void addTimedMoves(StateSystem& system, std::span<const flow::Level> levels, double time, logic::Inquiry& inquiry,
                   flow::Levels& result) {
    std::map<flow::Level, markov::StateSet> statesAt;
    for (std::size_t state = 0; state < levels.size(); ++state)
        statesAt.try_emplace(levels[state], levels.size()).first->second[state] = true;
    for (const auto& [before, from] : statesAt) {
        for (const auto& [after, to] : statesAt) {
            if (before == after)
                continue;
            const Estimate frequency = system.flowBetween(from, to, time, inquiry.scope.job());
            inquiry.record.inherit(frequency);
            result.addMove(before, after, {frequency.value, frequency.error});
        }
    }
}

/// Halving keeps the expression shallow.
QString anyOf(const QStringList& conditions) {
    if (conditions.size() <= 1)
        return conditions.value(0, "0 > 1");
    const qsizetype half = conditions.size() / 2;
    return QString("(%1 or %2)").arg(anyOf(conditions.first(half)), anyOf(conditions.sliced(half)));
}

/// The name `down` will not do, since a state, a place or a parameter may have it.
QString downCondition(const Model& model, const Expression& capacity) {
    if (traitsOf(model).hasTokens)
        return QString("(%1) == 0")
            .arg(model.properties.has(net::up) ? model.properties.text(net::up) : capacity.text());
    QStringList states;
    for (const Node& node : model.diagram.nodes()) {
        if (node.is(chain::state) && !node.properties.is(chain::status, "up"))
            states << '#' + quotedName(node.name());
    }
    return anyOf(states);
}

} // namespace

std::vector<flow::Level> levelsOfStates(StateSystem& system, const Capacity& capacity, const Scope& scope) {
    const markov::StateSet* up = system.hasUpStates() ? &system.upStates(scope.job()) : nullptr;
    return located(capacity.location, [&] {
        const markov::Vector& amounts = system.values(capacity.ofState, scope);
        std::vector<flow::Level> levels(amounts.size(), flow::failed);
        for (std::size_t state = 0; state < levels.size(); ++state) {
            if (up ? (*up)[state] : amounts[state] != 0)
                levels[state] = capacity.checked(amounts[state]);
        }
        return levels;
    });
}

flow::Levels readStates(StateSystem& system, std::span<const flow::Level> levels, int width, logic::Moment moment,
                        logic::Inquiry& inquiry) {
    const Job& job = inquiry.scope.job();
    const double time = moment.isLongRun ? infinity : moment.time;
    const markov::Solution solution = system.distribution(job, time);
    inquiry.record.inherit(solution.origin);
    const auto rowOf = [&](markov::State state) { return levels.subspan(std::size_t(state) * width, width); };
    flow::Levels result(width);
    for (markov::State state = 0; state < solution.values.size(); ++state)
        result.addState(rowOf(state), weightOf(solution, state));
    if (!inquiry.withFlow)
        return result;
    if (MarkovSystem* chain = system.asChain()) {
        std::vector<flow::Level> move(2 * std::size_t(width));
        chain->process(job).chain.forEachArc(job, [&](markov::State from, markov::State to, double rate) {
            std::ranges::copy(rowOf(to), std::ranges::copy(rowOf(from), move.begin()).out);
            result.addMove(move, weightOf(solution, from) * flow::Weight{rate});
        });
    } else {
        NINES_EXPECTS(width == 1);
        addTimedMoves(system, levels, time, inquiry, result);
    }
    return result;
}

Simulated simulatedCapacity(const logic::Submodel& submodel, const Capacity& capacity, SimulatedSystems& known) {
    const Expression shown = Expression::parse(
        QString("if(%1, %2, %3)")
            .arg(downCondition(*submodel.model, capacity.ofState), exactText(shownWhileDown), capacity.ofState.text()));
    return located(capacity.location, [&] {
        return crews::simulatedUse(submodel, {.measure = Measure::Reward, .subject = shown}, known);
    });
}

} // namespace nines::block
