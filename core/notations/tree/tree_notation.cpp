#include "core/notations/tree/tree_notation.h"

#include "core/evaluation/system.h"
#include "core/notations/tree/tree_logic.h"

namespace nines::tree {
namespace {

ElementKind gateKind(const char* kind, const char* title, const Field* setting = nullptr) {
    Fields fields = {&element::name, &element::description};
    if (setting)
        fields.insert(fields.begin() + 1, setting);
    return {kind, title, "G", fields, &element::name};
}

std::vector<ElementKind> treeKinds() {
    return {
        {basic, Tr::mark("Basic event"), "E", component::fields(), &element::name},
        gateKind(orGate, Tr::mark("OR gate")),
        gateKind(andGate, Tr::mark("AND gate")),
        gateKind(voteGate, Tr::mark("Voting gate"), &threshold),
        {repeat, Tr::mark("Repeated event"), "", {&component::original}, &component::original},
        {transfer, Tr::mark("Transfer"), "", {&component::original}, &component::original},
        {undeveloped, Tr::mark("Undeveloped event"), "E", component::fields(), &element::name},
        {house, Tr::mark("House event"), "H", {&element::name, &occurs, &element::description}, &element::name},
        gateKind(notGate, Tr::mark("NOT gate")),
        gateKind(xorGate, Tr::mark("XOR gate")),
        gateKind(nandGate, Tr::mark("NAND gate")),
        gateKind(norGate, Tr::mark("NOR gate")),
        gateKind(inhibitGate, Tr::mark("Inhibit gate")),
        gateKind(pandGate, Tr::mark("Priority AND gate"), &strict),
        gateKind(porGate, Tr::mark("Priority OR gate"), &strict),
        gateKind(spareGate, Tr::mark("Spare gate")),
        gateKind(dependency, Tr::mark("Dependency"), &chance),
        gateKind(sequence, Tr::mark("Sequence constraint")),
        gateKind(mutex, Tr::mark("Mutual exclusion")),
        {component::commonCause,
         Tr::mark("Common-cause group"),
         "CCF",
         {&element::name, &component::members, &component::commonCauseModel, &component::factors},
         &element::name},
        crew::elementKind(),
    };
}

bool leadsTo(const Diagram& diagram, Id start, Id goal) {
    QMultiHash<Id, Id> inputs;
    for (const Edge& edge : diagram.edges())
        inputs.insert(edge.from, edge.to);
    QSet<Id> seen = {start};
    for (QList<Id> open = {start}; !open.isEmpty();) {
        for (const Id next : inputs.values(open.takeLast())) {
            if (!seen.contains(next)) {
                seen << next;
                open << next;
            }
        }
    }
    return seen.contains(goal);
}

class TreeNotation final : public Notation {
public:
    TreeNotation()
        : Notation({.id = id,
                    .title = Tr::mark("Fault tree"),
                    .newName = Tr::mark("Tree"),
                    .traits = {.hasComponents = true},
                    .layout = LayoutKind::Tree,
                    .nodeKinds = treeKinds(),
                    .edgeKinds = {{input, Tr::mark("Input")}},
                    .modelFields = {&top}}) {}

    Connection connect(const Diagram& diagram, const Node& from, const Node& to,
                       const QString& /*wantedKind*/) const override {
        // Between two gates, the one drawn higher takes the other as its input, whichever way the drag went.
        const bool toIsHigher = from.position && to.position && to.position->y() < from.position->y();
        const bool reversed = !hasInputs(from) || !hasOutput(to) || (hasInputs(to) && hasOutput(from) && toIsHigher);
        const Node& gate = reversed ? to : from;
        const Node& child = reversed ? from : to;
        if (!hasInputs(gate) || !hasOutput(child))
            return {.refusal = Tr::tr("Join a gate to an event or to another gate.")};
        if (hasEdge(diagram, input, gate.id, child.id))
            return {.refusal = Tr::tr("It is an input of this gate already.")};
        if (leadsTo(diagram, child.id, gate.id))
            return {.refusal = Tr::tr("A gate cannot depend on itself.")};
        return {.kind = input, .reversed = reversed};
    }

    QString successorKind(const Node& from) const override { return hasInputs(from) ? basic : orGate; }

    std::vector<Problem> check(const Model& model) const override { return checkTree(model); }

    std::unique_ptr<CompiledModel> compile(const Model& model) const override { return compileTree(model); }
};

} // namespace

const Notation& notation() {
    static const TreeNotation instance;
    return instance;
}

bool hasInputs(const Node& node) {
    return std::ranges::none_of(
        std::array{basic, undeveloped, house, repeat, transfer, component::commonCause, crew::kind, element::note},
        [&](const char* kind) { return node.is(kind); });
}

bool hasOutput(const Node& node) {
    return std::ranges::none_of(
        std::array{dependency, sequence, mutex, component::commonCause, crew::kind, element::note},
        [&](const char* kind) { return node.is(kind); });
}

} // namespace nines::tree
