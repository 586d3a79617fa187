#include "core/analysis/design/factorisation.h"

#include "core/notations/block/block_notation.h"

#include <QMultiHash>
#include <QSet>

namespace nines::design {
namespace {

bool isOnEveryPath(const Diagram& diagram, Id candidate) {
    QMultiHash<Id, Id> wires;
    for (const Edge& edge : diagram.edges())
        wires.insert(edge.from, edge.to);
    QList<Id> open;
    for (const Node& node : diagram.nodes()) {
        if (node.is(block::source))
            open << node.id;
    }
    QSet<Id> seen = {candidate};
    while (!open.isEmpty()) {
        for (const Id next : wires.values(open.takeLast())) {
            if (diagram.node(next)->is(block::sink))
                return false;
            if (!seen.contains(next))
                open << *seen.insert(next);
        }
    }
    return true;
}

bool isMirroredOrInAGroup(const Diagram& diagram, const QString& name) {
    return std::ranges::any_of(diagram.nodes(), [&](const Node& other) {
        return other.properties.text(component::original) == name ||
               other.properties.list(component::members).contains(name);
    });
}

bool anyIsTested(const Project& project, QList<Node> open) {
    QSet<QString> seen;
    while (!open.isEmpty()) {
        const Properties properties = open.takeLast().properties;
        if (properties.applies(component::testInterval) && properties.has(component::testInterval))
            return true;
        const QString used = properties.applies(component::model) ? properties.text(component::model) : QString();
        if (!used.isEmpty() && !seen.contains(used))
            open << requireModel(project, *seen.insert(used)).diagram.nodes();
    }
    return false;
}

} // namespace

bool factorsOut(const Project& project, const Model& diagram, const Node& block, const Query& query) {
    // Tested parts keep in step, so the mean of their product over time is not the product of their means.
    const bool keepsInStep = !query.time && anyIsTested(project, {block});
    return block.is(block::block) && !keepsInStep && !isMirroredOrInAGroup(diagram.diagram, block.name()) &&
           isOnEveryPath(diagram.diagram, block.id);
}

bool hasPeriodicTests(const Project& project, const Model& model) {
    return anyIsTested(project, model.diagram.nodes());
}

} // namespace nines::design
