#include "core/notations/block/block_notation.h"

#include "core/evaluation/system.h"
#include "core/notations/block/block_logic.h"

namespace nines::block {
namespace {

std::vector<ElementKind> blockKinds() {
    Fields blockFields =
        component::fields({&copies, &required, &capacity, &cost, &redundancy, &standbyDormancy, &switchSuccess});
    std::erase(blockFields, &component::dormancy);
    return {
        {block, Tr::mark("Block"), "B", blockFields, &element::name},
        {junction, Tr::mark("Junction"), "", {&required}, &required},
        {mirror, Tr::mark("Mirrored block"), "", {&component::original}, &component::original},
        {source, Tr::mark("Source")},
        {sink, Tr::mark("Sink")},
        {component::commonCause,
         Tr::mark("Common-cause group"),
         "CCF",
         {&element::name, &component::members, &component::commonCauseModel, &component::factors},
         &element::name},
        crew::elementKind(),
    };
}

class BlockNotation final : public Notation {
public:
    BlockNotation()
        : Notation({.id = id,
                    .title = Tr::mark("Block diagram"),
                    .newName = Tr::mark("System"),
                    .traits = {.hasComponents = true},
                    .layout = LayoutKind::Network,
                    .nodeKinds = blockKinds(),
                    .edgeKinds = {{wire, Tr::mark("Wire")}},
                    .modelFields = {&demand}}) {}

    Diagram blank() const override {
        Diagram diagram;
        const Id start = diagram.add(Node{.kind = source, .position = QPointF(0, 0)});
        const Id end = diagram.add(Node{.kind = sink, .position = QPointF(320, 0)});
        diagram.add(Edge{.kind = wire, .from = start, .to = end});
        return diagram;
    }

    Connection connect(const Diagram& diagram, const Node& from, const Node& to,
                       const QString& /*wantedKind*/) const override {
        if (!takesWires(from) || !takesWires(to) || from.id == to.id)
            return {.refusal = Tr::tr("A wire joins two blocks, junctions or ends.")};
        const bool reversed = from.is(sink) || to.is(source);
        if (reversed ? hasEdge(diagram, wire, to.id, from.id) : hasEdge(diagram, wire, from.id, to.id))
            return {.refusal = Tr::tr("These are wired already.")};
        return {.kind = wire, .reversed = reversed};
    }

    bool hasFlow(const Model& model) const override {
        return hasDemand(model) || std::ranges::any_of(model.diagram.nodes(),
                                                       [](const Node& node) { return node.properties.has(capacity); });
    }

    bool hasDemand(const Model& model) const override { return model.properties.has(demand); }

    std::vector<Problem> check(const Model& model) const override { return checkBlocks(model); }

    std::unique_ptr<CompiledModel> compile(const Model& model) const override { return compileBlocks(model); }
};

} // namespace

const Notation& notation() {
    static const BlockNotation instance;
    return instance;
}

bool takesWires(const Node& node) {
    return !node.is(element::note) && !node.is(component::commonCause) && !node.is(crew::kind);
}

} // namespace nines::block
