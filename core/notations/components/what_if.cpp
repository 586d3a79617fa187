#include "core/notations/components/what_if.h"

#include "core/model/notation.h"
#include "core/notations/components/component.h"
#include "core/notations/components/logic_system.h"
#include "core/numerics/dynamic/machine.h"

namespace nines::logic {
namespace {

const Node* originalOf(const Model& model, const Node& node) {
    return node.properties.has(component::original) ? model.diagram.nodeNamed(node.properties.text(component::original))
                                                    : &node;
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
    const LogicSystem& system = *held->asLogic();
    const Instance& instance = system.instance();
    const Wiring wiring(*instance.structure, instance.chances);
    Machine machine(wiring);
    Chance certain;
    machine.reset(certain);

    Consequences result;
    for (const Id id : failures) {
        const Node* clicked = model.diagram.node(id);
        if (!clicked || !canFail(model, *clicked))
            continue;
        const Id element = originalOf(model, *clicked)->id;
        for (int component = 0; component < std::ssize(instance.components); ++component) {
            if (instance.components[component].element == element && !machine.isFailed(wiring.eventOf(component)) &&
                !machine.isBlocked(component)) {
                machine.setFailed(component, true, certain);
                result.failed << element;
            }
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
    return result;
}

} // namespace nines::logic
