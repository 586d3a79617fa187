// The distribution of the flow at a moment, from those of the components.

#include "core/model/notation.h"
#include "core/notations/block/flow_system.h"
#include "core/notations/block/state_levels.h"
#include "core/notations/chain/markov_system.h"
#include "core/notations/crews/flows.h"
#include "core/support/contract.h"

#include <mutex>
#include <numeric>

namespace nines::block {
namespace {

using logic::Inquiry;
using logic::Moment;

/// Of something that passes `level` or is failed.
flow::Levels twoLevels(const logic::Reading& reading, flow::Level level, bool withMoves) {
    // The error is that of the smaller side, and the two add up to 1.
    flow::Levels levels;
    levels.addState(level, {reading.state.up, reading.error});
    levels.addState(flow::failed, {reading.state.down, reading.error});
    if (!withMoves)
        return levels;
    levels.addMove(level, flow::failed, {reading.failing, reading.failing * reading.flowError});
    levels.addMove(flow::failed, level, {reading.mending, reading.mending * reading.flowError});
    return levels;
}

} // namespace

bool FlowSystem::isOneChain(const Job& job) {
    if (m_coupled.empty())
        return false;
    if (!m_groups) {
        std::vector<flow::Group> found = crews::groupsOf(*this, job).value_or(std::vector<flow::Group>());
        m_groups.emplace();
        for (flow::Group& group : found) {
            markov::StateSet all(group.process.chain.size(), true);
            m_groups->push_back({std::move(group.components), std::move(group.levels),
                                 makeMarkovSystem(std::move(group.process), std::move(all))});
        }
    }
    return m_groups->empty();
}

std::vector<int> FlowSystem::sourceOfComponents() const {
    std::vector<int> sources(m_instance.components.size());
    std::iota(sources.begin(), sources.end(), 0);
    for (const std::vector<int>& group : m_coupled) {
        for (const int component : group)
            sources[component] = group.front();
    }
    return sources;
}

bool FlowSystem::isCoupled(int component) const {
    return std::ranges::any_of(
        m_coupled, [&](const std::vector<int>& group) { return std::ranges::binary_search(group, component); });
}

const std::vector<flow::Level>& FlowSystem::levelsOfStates(int component) {
    if (!m_levelsOfStates.contains(component)) {
        const logic::Submodel& submodel = submodelOf(component);
        m_levelsOfStates.emplace(component, located(locate(*submodel.model), [&] {
                                     return block::levelsOfStates(*submodel.system->asStates(), capacityOf(component),
                                                                  submodel.scope);
                                 }));
    }
    return m_levelsOfStates.at(component);
}

flow::Levels FlowSystem::readCopy(int component, Moment moment, Inquiry& inquiry) {
    const Capacity& capacity = capacityOf(component);
    if (!capacity.isGraded())
        return twoLevels(parts().readCopy(component, moment, inquiry), capacity.constant, inquiry.withFlow);
    const logic::Submodel& submodel = submodelOf(component);
    return located(locate(*submodel.model), [&] {
        if (capacity.ofState)
            return readStates(*submodel.system->asStates(), levelsOfStates(component), 1, moment, inquiry);
        // A function of the flow may fall as that rises.
        inquiry.withMending |= inquiry.withFlow && !capacity.ofFlow->isIdentity();
        FlowDiagram& inner = *submodel.system->asFlow();
        const double needed = inner.demand().value_or(0);
        return flow::mapped(inner.levels(moment, {}, inquiry), inquiry.scope.job(), [&](auto row) {
            return capacity.levelFor(flow::meets(row[0], needed) ? row[0] : flow::failed);
        });
    });
}

flow::Levels FlowSystem::readComponent(int component, Moment moment, double ceiling, Inquiry& inquiry) {
    const FlowRule::Component& own = m_rule->components[component];
    if (own.standby) {
        return twoLevels(parts().readVariables({component}, moment, inquiry)[component],
                         own.levelOf(own.copies, own.capacity.constant), inquiry.withFlow);
    }
    return flow::withCopies(readCopy(component, moment, inquiry), own.copies, own.required, ceiling,
                            inquiry.scope.job());
}

std::vector<flow::Source> FlowSystem::readSources(Moment moment, double ceiling, Inquiry& inquiry) {
    const Job& job = inquiry.scope.job();
    if (isOneChain(job))
        throw NoExactMethod(Tr::tr("Crews tie too many parts together for every level of the flow to be followed."));
    if (moment.isLongRun)
        parts().requireIndependenceInLongRun(job);
    if (inquiry.withFlow && dynamics(job).steps)
        logic::throwChangesTogether();
    inquiry.withMending |= inquiry.withFlow && dynamics(job).negates;
    if (inquiry.record.method.isEmpty())
        inquiry.record.method = Tr::tr("distribution of the flow");

    std::vector<flow::Source> sources;
    for (int component = 0; component < std::ssize(m_instance.components); ++component) {
        if (!isCoupled(component))
            sources.push_back({{component}, readComponent(component, moment, ceiling, inquiry)});
    }
    for (std::size_t index = 0; m_groups && index < m_groups->size(); ++index) {
        const Group& group = (*m_groups)[index];
        sources.push_back(
            {group.components, readStates(*group.chain, group.levels, int(group.components.size()), moment, inquiry)});
    }
    return sources;
}

/// The chain may be solved only in part, so its levels come to light as it grows.
flow::Levels FlowSystem::readChain(Moment moment, Inquiry& inquiry) {
    std::mutex guard;
    std::vector<flow::Level> found = {flow::failed};
    flow::Levels levels;
    for (std::size_t next = 0; next < found.size(); ++next) {
        const auto isAt = [&, wanted = found[next]](flow::Level level) {
            const std::scoped_lock lock(guard);
            if (std::ranges::none_of(found, [&](flow::Level known) { return flow::isSameLevel(known, level); }))
                found.push_back(level);
            return double(flow::isSameLevel(wanted, level));
        };
        const Estimate probability =
            chain(inquiry.scope.job()).meanOf(isAt, moment.isLongRun ? infinity : moment.time, inquiry.scope);
        inquiry.record.inherit(probability);
        levels.addState(found[next], {probability.value, probability.error});
    }
    return levels;
}

const flow::Program& FlowSystem::program() {
    return m_program ? *m_program : m_program.emplace(m_rule->circuit);
}

double FlowSystem::roundingError() {
    constexpr int mostCopiesThatCount = 1000;
    double operations = double(program().steps().size());
    for (const FlowRule::Component& component : m_rule->components)
        operations += std::min(component.copies, mostCopiesThatCount);
    return 4 * roundoff * operations;
}

flow::Levels FlowSystem::levels(Moment moment, flow::Resolution resolution, Inquiry& inquiry) {
    const std::tuple question(moment.time, moment.isLongRun, resolution, inquiry.withFlow, inquiry.withMending);
    if (!m_lastLevels || m_lastLevels->question != question) {
        Inquiry own{.scope = inquiry.scope, .withFlow = inquiry.withFlow, .withMending = inquiry.withMending};
        const Job& job = own.scope.job();
        flow::Levels found =
            isOneChain(job) && !own.withFlow
                ? readChain(moment, own)
                : flow::distributionOf(program(), readSources(moment, resolution.ceiling, own), resolution, job);
        found.addRelativeError(roundingError());
        noteExcessiveDemand(own.record);
        m_lastLevels = {question, std::move(found), std::move(own.record)};
    }
    inquiry.record.inherit(m_lastLevels->record);
    return m_lastLevels->levels;
}

flow::Weight FlowSystem::crossings(const flow::Levels& levels, bool fromUp) const {
    flow::Weight sum;
    for (std::size_t i = 0; i < levels.moves().size(); ++i) {
        const std::span<const flow::Level> move = levels.moves().row(i);
        if (m_rule->isUpAt(move[0]) == fromUp && m_rule->isUpAt(move[1]) != fromUp)
            sum += levels.moves().weight(i);
    }
    return {sum.value, std::isfinite(sum.value) ? sum.error : 0};
}

logic::Reading FlowSystem::read(Moment moment, Inquiry& inquiry) {
    if (isOneChain(inquiry.scope.job()))
        return readSystem(*this, m_scope, Measure::Unavailability, moment, inquiry);
    const flow::Levels found = levels(moment, verdict(), inquiry);
    flow::Weight up;
    flow::Weight down;
    for (std::size_t i = 0; i < found.states().size(); ++i)
        (m_rule->isUpAt(found.states().row(i)[0]) ? up : down) += found.states().weight(i);
    const flow::Weight failing = crossings(found, true);
    const flow::Weight mending = crossings(found, false);
    const auto share = [](const flow::Weight& rate) { return rate.value > 0 ? rate.error / rate.value : 0; };
    const bool isMostlyUp = up.value > down.value;
    return {.state = isMostlyUp ? UpDown{1 - down.value, down.value} : UpDown{up.value, 1 - up.value},
            .failing = failing.value,
            .mending = mending.value,
            .error = isMostlyUp ? down.error : up.error,
            .flowError = std::max(share(failing), inquiry.withMending ? share(mending) : 0)};
}

/// The change is put in as the only move, so that no difference of probabilities is taken.
flow::Weight FlowSystem::effectOfRestoring(int component, bool fromFailed, Moment moment, Inquiry& inquiry) {
    const FlowRule::Component& own = m_rule->components[component];
    const flow::Level whole = own.levelOf(own.copies, fullLevel(component));
    std::vector<flow::Source> sources = readSources(moment, *demand(), inquiry);
    for (flow::Source& source : sources) {
        const auto column = std::size_t(std::ranges::find(source.inputs, component) - source.inputs.begin());
        NINES_INVARIANT(source.levels.moves().size() == 0);
        const flow::Tally& states = source.levels.states();
        for (std::size_t i = 0; column < source.inputs.size() && i < states.size(); ++i) {
            std::vector<flow::Level> move(2 * source.inputs.size());
            std::ranges::copy(states.row(i), std::ranges::copy(states.row(i), move.begin()).out);
            move[column] = fromFailed ? flow::failed : move[column];
            move[source.inputs.size() + column] = whole;
            source.levels.addMove(move, states.weight(i));
        }
    }
    flow::Levels found = flow::distributionOf(program(), sources, verdict(), inquiry.scope.job());
    found.addRelativeError(roundingError());
    return crossings(found, false);
}

} // namespace nines::block
