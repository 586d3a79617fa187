#include "core/notations/tree/tree_logic.h"

#include "core/notations/components/compiler.h"
#include "core/notations/tree/tree_graph.h"
#include "core/notations/tree/tree_notation.h"

namespace nines::tree {
namespace {

using logic::Builder;
using Op = logic::Structure::Op;
using Constraint = logic::Structure::Constraint;

int addVote(Builder& builder, const Node& gate, std::vector<int> inputs) {
    const double needed = builder.setting(gate, threshold);
    if (needed > double(inputs.size())) {
        throw Error(Tr::tr("It needs %1 failed inputs but has only %2. Add inputs, or need fewer.")
                        .arg(needed)
                        .arg(inputs.size()),
                    locate(builder.model(), gate, &threshold));
    }
    return builder.add(Op::AtLeast, std::move(inputs), int(needed), gate.id);
}

int addNode(Builder& builder, const Node& node, std::vector<int> inputs) {
    if (isEvent(node))
        return builder.component(node);
    if (node.is(house))
        return builder.add(builder.setting(node, occurs) != 0 ? Op::True : Op::False, {}, 0, node.id);
    if (node.is(voteGate))
        return addVote(builder, node, std::move(inputs));
    if (node.is(nandGate) || node.is(norGate))
        return builder.add(Op::Not, {builder.add(node.is(nandGate) ? Op::And : Op::Or, std::move(inputs))}, 0, node.id);

    constexpr auto operations = std::to_array<std::pair<const char*, Op>>({{orGate, Op::Or},
                                                                           {andGate, Op::And},
                                                                           {inhibitGate, Op::And},
                                                                           {notGate, Op::Not},
                                                                           {xorGate, Op::Xor},
                                                                           {pandGate, Op::Pand},
                                                                           {porGate, Op::Por},
                                                                           {spareGate, Op::Spare}});
    const Op op = std::ranges::find_if(operations, [&](const auto& entry) { return node.is(entry.first); })->second;
    return builder.add(op, std::move(inputs), int(node.properties.has(strict)), node.id);
}

int translateTree(Builder& builder) {
    const TreeGraph graph(builder.model());
    const QList<Node>& nodes = builder.model().diagram.nodes();
    std::vector<int> images(nodes.size());
    for (const int index : graph.bottomUp) {
        const Node& node = nodes[index];
        std::vector<int> inputs(graph.inputs[index].size());
        std::ranges::transform(graph.inputs[index], inputs.begin(), [&](int input) { return images[input]; });
        if (hasOutput(node)) {
            images[index] = addNode(builder, node, std::move(inputs));
            builder.name(node.id, images[index]);
        } else if (hasInputs(node)) {
            using Kind = Constraint::Kind;
            const Kind kind = node.is(dependency) ? Kind::Dependency : node.is(sequence) ? Kind::Sequence : Kind::Mutex;
            builder.constrain({kind, std::move(inputs), node.id});
        }
    }
    for (int index = 0; index < nodes.size(); ++index) {
        if (graph.originals[index] != index)
            builder.name(nodes[index].id, images[graph.originals[index]]);
    }
    return images[graph.top];
}

const Field* shapingFieldOf(const Node& node) {
    return node.is(voteGate) ? &threshold : node.is(house) ? &occurs : nullptr;
}

} // namespace

std::vector<Problem> checkTree(const Model& model) {
    std::vector<Problem> problems = TreeGraph(model).problems;
    std::ranges::move(logic::checkCommonCauses(model, isEvent), std::back_inserter(problems));
    return problems;
}

std::unique_ptr<CompiledModel> compileTree(const Model& model) {
    static constexpr logic::Dialect dialect{isEvent, shapingFieldOf, translateTree, nullptr, &chance};
    return logic::compile(model, dialect);
}

} // namespace nines::tree
