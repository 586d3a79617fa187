#include "core/notations/components/what_if.h"

#include "core/model/notation.h"
#include "core/notations/components/component.h"
#include "core/notations/components/flow_diagram.h"
#include "core/notations/components/logic_system.h"
#include "core/numerics/dynamic/machine.h"

namespace nines::logic {
namespace {

const Node* originalOf(const Model& model, const Node& node) {
    return node.properties.has(component::original) ? model.diagram.nodeNamed(node.properties.text(component::original))
                                                    : &node;
}

void addFlow(Consequences& result, FlowDiagram& diagram, const QList<Id>& failures, std::span<const int> failedCopies) {
    FlowDiagram::Snapshot snapshot = diagram.snapshot(failedCopies);
    result.flows = std::move(snapshot.wires);
    result.flow = flow::amountOf(snapshot.level);
    result.demand = diagram.demand();
    result.systemFailed = result.systemFailed || !flow::meets(*result.flow, result.demand.value_or(0));

    QHash<Id, int> working;
    for (std::size_t index = 0; const Component& component : diagram.instance().components)
        working[component.element] += component.copies - failedCopies[index++];
    for (const Id element : failures) {
        if (!result.failed.contains(element) && working.value(element) > 0)
            result.weakened.insert(element, working.value(element));
    }
}

} // namespace

bool canFail(const Model& model, const Node& node) {
    const Node* original = originalOf(model, node);
    const ElementKind* kind = original ? notationOf(model).nodeKind(original->kind) : nullptr;
    return kind &&
           (original->is(component::commonCause) || std::ranges::count(kind->fields, &component::behaviour) > 0);
}

Consequences consequencesOf(const Model& model, const QList<Id>& failures, const Scope& scope) {
    const std::shared_ptr<System> held = scope.system(model);
    FlowDiagram* diagram = held->asFlow();
    const LogicSystem& system = diagram ? diagram->drawn() : *held->asLogic();
    const Instance& instance = system.instance();
    const Wiring wiring(*instance.structure, instance.chances);
    Machine machine(wiring);
    Chance certain;
    machine.reset(certain);

    Consequences result;
    std::vector<int> failedCopies(instance.components.size());
    for (const Id id : failures) {
        const Node* clicked = model.diagram.node(id);
        if (!clicked || !canFail(model, *clicked))
            continue;
        const Id element = originalOf(model, *clicked)->id;
        for (int component = 0; component < std::ssize(instance.components); ++component) {
            const Component& source = instance.components[component];
            if (source.element != element || machine.isFailed(wiring.eventOf(component)) ||
                machine.isBlocked(component))
                continue;
            const bool losesOneCopy = diagram && !clicked->is(nines::component::commonCause);
            failedCopies[component] += losesOneCopy ? 1 : source.copies;
            if (source.copies - failedCopies[component] < source.required)
                machine.setFailed(component, true, certain);
            if (losesOneCopy)
                break;
            result.failed << element;
        }
    }

    const QHash<Id, int>& nodes = system.landmarks().nodes;
    for (auto entry = nodes.begin(); entry != nodes.end(); ++entry) {
        if (machine.isFailed(entry.value()))
            result.failed << entry.key();
    }
    // A wire has a node of its own. The line to a gate's input shows that input.
    for (const Edge& edge : model.diagram.edges()) {
        if (!nodes.contains(edge.id) && result.failed.contains(edge.to))
            result.failed << edge.id;
    }
    result.systemFailed = machine.isFailed(instance.structure->top);
    if (diagram)
        addFlow(result, *diagram, failures, failedCopies);
    return result;
}

} // namespace nines::logic
