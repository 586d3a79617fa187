#include "core/notations/crews/flows.h"

#include "core/notations/crews/coupling.h"
#include "core/notations/crews/flow_plant.h"
#include "core/notations/crews/plants.h"
#include "core/numerics/markov/solution.h"

#include <algorithm>
#include <atomic>

namespace nines::crews {
namespace {

std::optional<flow::Group> groupOf(const logic::FlowDiagram& diagram, const std::vector<int>& components,
                                   const Job& job) {
    constexpr std::size_t mostStates = 10'000;
    Assembly assembly{.crews = crewsForPlant(diagram.instance()),
                      .combine = [](std::span<const Level>) { return Level(); }};
    std::vector<std::size_t> columns; // of each part, in the group's rows
    for (const int component : inDrawingOrder(diagram.instance())) {
        if (const auto found = std::ranges::find(components, component); found != components.end()) {
            assembly.parts.push_back(plantOfBlock(diagram, component, job));
            columns.push_back(std::size_t(found - components.begin()));
        }
    }
    const Hierarchy hierarchy(makePlant(std::move(assembly)));
    std::optional<Listing> listing =
        hierarchy.hasClocks() ? std::nullopt : listStates(hierarchy, startOf(hierarchy, job), {false, mostStates}, job);
    if (!listing)
        return std::nullopt;

    flow::Group group{components, std::get<markov::Process>(std::move(listing->process)),
                      std::vector<flow::Level>(listing->states.size() * columns.size())};
    Survey survey(hierarchy);
    LevelReader levels(hierarchy);
    Code code;
    for (markov::State state = 0; state < listing->states.size(); ++state) {
        listing->states.read(state, code);
        survey.read(code);
        for (const Survey::Item& item : survey.items()) {
            if (item.parent == 0)
                group.levels[state * columns.size() + columns[item.place]] =
                    levels.levelOf(code, item.node, item.begin).value;
        }
    }
    return group;
}

} // namespace

std::optional<std::vector<flow::Group>> groupsOf(const logic::FlowDiagram& diagram, const Job& job) {
    std::vector<flow::Group> groups;
    for (const std::vector<int>& components : coupledComponents(diagram.instance())) {
        std::optional<flow::Group> group = groupOf(diagram, components, job);
        if (!group)
            return std::nullopt;
        groups.push_back(std::move(*group));
    }
    return groups;
}

FlowChain::FlowChain(const logic::FlowDiagram& diagram)
    : PlantSystem([&diagram](const Job& job) { return plantOf(diagram, job); }), m_demand(diagram.demand()) {}

Estimate FlowChain::meanOf(const std::function<double(flow::Level)>& function, double time, const Scope& scope) {
    std::atomic<bool> isUnlimited = false;
    const auto observation = [&](Stepper& stepper, const Code& state) {
        const double value = function(stepper.levelOf(state).value);
        if (value == infinity)
            isUnlimited = true;
        return value == infinity ? 0 : value;
    };
    const Estimate estimate = mean(observation, time, scope);
    return isUnlimited ? Estimate{.value = infinity, .method = estimate.method} : estimate;
}

Estimate FlowChain::solve(const Query& query, const Scope& scope) {
    const double time = query.time.value_or(infinity);
    if (query.measure == Measure::Capacity)
        return meanOf(flow::amountOf, time, scope);
    if (query.measure != Measure::Shortfall)
        return PlantSystem::solve(query, scope);
    const double demand = m_demand.value_or(0);
    return markov::withComplement([&](bool isMissed) {
        const auto share = [&](flow::Level level) {
            if (flow::meets(flow::amountOf(level), demand))
                return isMissed ? 0.0 : 1.0;
            return (isMissed ? demand - flow::amountOf(level) : flow::amountOf(level)) / demand;
        };
        return meanOf(share, time, scope);
    });
}

std::shared_ptr<FlowChain> flowSystem(const logic::FlowDiagram& diagram, const Job& /*job*/) {
    return std::make_shared<FlowChain>(diagram);
}

} // namespace nines::crews
