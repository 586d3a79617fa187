#include "core/notations/joint/assembly.h"

#include "core/model/notation.h"

namespace nines::joint {
namespace {

using logic::Structure;

constexpr int mostCopies = 100'000;

Location locateId(const Model& model, Id element) {
    const Node* node = model.diagram.node(element);
    return node ? locate(model, *node) : locate(model);
}

/// Whether a trigger could fail while only some of the failures of time 0 have been entered, but not with all of them.
bool triggerHangsOnStart(const logic::Instance& instance) {
    const std::vector<Structure::Node>& nodes = instance.structure->nodes;
    std::vector<bool> belowTrigger(nodes.size());
    for (const Structure::Constraint& constraint : instance.structure->constraints) {
        if (constraint.kind == Structure::Constraint::Kind::Dependency && !constraint.inputs.empty())
            belowTrigger[constraint.inputs.front()] = true;
    }
    bool canBeUndone = false;
    for (std::size_t index = nodes.size(); index-- > 0;) {
        const Structure::Node& node = nodes[index];
        if (!belowTrigger[index])
            continue;
        std::ranges::for_each(node.inputs, [&](int input) { belowTrigger[input] = true; });
        canBeUndone = canBeUndone || node.op == Structure::Op::Not || node.op == Structure::Op::Xor ||
                      (node.isDynamic() && node.value == 1);
    }
    return canBeUndone && std::ranges::any_of(instance.components, [](const logic::Component& component) {
               const auto* life = std::get_if<logic::Life>(&component.behaviour);
               return !life || life->initiallyFailed > 0;
           });
}

/// A victim stays down for as long as its trigger does, so a loop of them would hold itself down for ever.
void refuseLatch(const logic::Instance& instance, const logic::Wiring& wiring) {
    const auto isRepaired = [](const logic::Component& component) {
        const auto* life = std::get_if<logic::Life>(&component.behaviour);
        return life ? life->recovers() : std::holds_alternative<logic::Submodel>(component.behaviour);
    };
    const bool isEverRepaired = std::ranges::any_of(instance.components, isRepaired);
    const int loop = isEverRepaired || triggerHangsOnStart(instance) ? wiring.dependencyLoop() : -1;
    if (loop < 0)
        return;
    throw Error(isEverRepaired
                    ? Tr::tr("Its victims lead back to its own trigger, so no repair could ever end the failure. Break "
                             "the loop, or use a common-cause group.")
                    : Tr::tr("Its victims lead back to its own trigger. Beside a negation or a strict order, that "
                             "leaves open what is failed at time 0. Break the loop."),
                locateId(*instance.model, wiring.structure().constraints[loop - wiring.nodeCount()].element));
}

} // namespace

Assembly assemble(const logic::Instance& instance) {
    Structure structure;
    std::vector<int> origins;
    std::vector<logic::StandbyGroup> standby;
    std::vector<int> renumbered;
    const auto add = [&](Structure::Node node) {
        structure.nodes.push_back(std::move(node));
        return int(structure.nodes.size()) - 1;
    };
    const auto addCopies = [&](const Structure::Node& event) {
        const logic::Component& component = instance.components[event.value];
        if (component.copies > mostCopies)
            throw Error(Tr::tr("More than %1 copies cannot be followed one by one.").arg(mostCopies),
                        locateComponent(instance, component));
        std::vector<int> copies;
        for (int copy = 0; copy < component.copies; ++copy) {
            copies.push_back(add({.op = Structure::Op::Event, .value = int(origins.size())}));
            origins.push_back(event.value);
        }
        if (component.copies == 1 && component.required == 1)
            return copies.front();
        if (!component.standby)
            return add({Structure::Op::AtLeast, component.copies - component.required + 1, copies});
        standby.push_back({add({Structure::Op::Spare, 0, copies}), component.required, component.switchSuccess,
                           component.switchFailure});
        return standby.back().node;
    };

    for (Structure::Node node : instance.structure->nodes) {
        for (int& input : node.inputs)
            input = renumbered[input];
        renumbered.push_back(node.op == Structure::Op::Event ? addCopies(node) : add(node));
        structure.nodes.back().neverSleeps = node.neverSleeps;
    }
    structure.constraints = instance.structure->constraints;
    for (Structure::Constraint& constraint : structure.constraints) {
        for (int& input : constraint.inputs)
            input = renumbered[input];
    }
    structure.componentCount = int(origins.size());
    structure.top = renumbered[instance.structure->top];

    Assembly assembly{logic::Wiring(std::move(structure), instance.chances, standby), std::move(origins)};
    refuseLatch(instance, assembly.wiring);
    return assembly;
}

Location locateComponent(const logic::Instance& instance, const logic::Component& component) {
    return locateId(*instance.model, component.element);
}

} // namespace nines::joint
