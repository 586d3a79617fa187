#include "core/notations/crews/flow_plant.h"

#include "core/model/usage.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/crews/plants.h"

namespace nines::crews {
namespace {

/// One copy of a block whose capacity follows the state of its submodel.
SharedPlant gradedCopy(const logic::Instance& instance, const logic::Component& block, const Job& job) {
    const auto& submodel = std::get<logic::Submodel>(block.behaviour);
    if (const logic::FlowDiagram* inner = submodel.system->asFlow())
        return plantOf(*inner, job);
    const Model& model = *instance.model;
    return located(locateElement(model, block.element, &block::capacity), [&] {
        const QString capacity = propertiesOf(model, block.element).text(block::capacity);
        SharedPlant plant = plantOfStates(submodel, Expression::parse(capacity));
        for (const Unit::State& state : std::get<Unit>(*plant).states) {
            if (state.level.value < 0)
                requireRange(state.level.value, block::capacity.range);
        }
        return plant;
    });
}

} // namespace

SharedPlant plantOfBlock(const logic::FlowDiagram& diagram, int component, const Job& job) {
    const logic::Instance& instance = diagram.instance();
    const logic::Component& block = instance.components[component];
    const bool isGraded = diagram.isGraded(component);
    const auto combine = [&diagram, component, isGraded](std::span<const Count> counts) {
        std::vector<flow::Level> copies;
        for (const auto& [level, count] : counts) {
            const flow::Level inner = !level.isUp ? flow::failed : isGraded ? level.value : infinity;
            copies.insert(copies.end(), count, diagram.copyLevel(component, inner));
        }
        const flow::Level passed = diagram.componentLevel(component, copies);
        return Level{flow::works(passed), passed};
    };
    return withCopies(isGraded ? gradedCopy(instance, block, job) : plantOfCopy(instance, block, job), block, combine);
}

SharedPlant plantOf(const logic::FlowDiagram& diagram, const Job& job) {
    const std::vector<int> order = inDrawingOrder(diagram.instance());
    Assembly assembly{.crews = crewsForPlant(diagram.instance())};
    for (const int component : order)
        assembly.parts.push_back(plantOfBlock(diagram, component, job));
    assembly.combine = [&diagram, order](std::span<const Level> parts) {
        std::vector<flow::Level> components(parts.size());
        for (std::size_t part = 0; part < parts.size(); ++part)
            components[order[part]] = parts[part].value;
        return Level{flow::works(diagram.levelOf(components)), diagram.flowOf(components)};
    };
    return makePlant(std::move(assembly));
}

} // namespace nines::crews
