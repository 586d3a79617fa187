#include "core/analysis/design/factorisation.h"

#include "core/model/crews.h"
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

bool factorsOut(const Project& project, const Model& diagram, const Node& block, const Query& query) {
    // Tested parts keep in step, so the mean of their product over time is not the product of their means.
    const bool keepsInStep = !query.time && anyIsTested(project, {block});
    return block.is(block::block) && !keepsInStep && !isMirroredOrInAGroup(diagram.diagram, block.name()) &&
           isOnEveryPath(diagram.diagram, block.id);
}

/// Every block in one part, with all that share a crew with it, directly or through others.
std::vector<SeriesPart> tiedByCrews(const Project& project, const Model& diagram) {
    std::vector<SeriesPart> parts;
    for (const Node& node : diagram.diagram.nodes()) {
        if (node.is(block::block))
            parts.push_back({.blocks = {&node}});
    }
    for (const Node* crew : crew::crewsOf(diagram)) {
        const QList<Id> dependents = crew::dependents(project, diagram, crew->name());
        SeriesPart tied{.crews = {crew}};
        std::erase_if(parts, [&](const SeriesPart& part) {
            if (std::ranges::none_of(part.blocks, [&](const Node* block) { return dependents.contains(block->id); }))
                return false;
            tied.blocks << part.blocks;
            tied.crews << part.crews;
            return true;
        });
        if (!tied.blocks.isEmpty())
            parts.push_back(std::move(tied));
    }
    return parts;
}

} // namespace

std::vector<SeriesPart> seriesPartsOf(const Project& project, const Model& diagram, const Query& query) {
    std::vector<SeriesPart> parts = tiedByCrews(project, diagram);
    std::erase_if(parts, [&](const SeriesPart& part) {
        return !std::ranges::all_of(part.blocks,
                                    [&](const Node* block) { return factorsOut(project, diagram, *block, query); });
    });
    return parts;
}

bool waitsForCrew(const Project& project, const Model& model, const Node& node) {
    return std::ranges::any_of(crew::crewsOf(model), [&](const Node* crew) {
        return crew::dependents(project, model, crew->name()).contains(node.id);
    });
}

bool hasPeriodicTests(const Project& project, const Model& model) {
    return anyIsTested(project, model.diagram.nodes());
}

} // namespace nines::design
