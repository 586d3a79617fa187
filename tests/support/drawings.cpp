#include "tests/support/drawings.h"

#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/tree/tree_notation.h"
#include "tests/support/projects.h"

namespace nines::test {

Model& addTree(Project& project, const QString& name, const QString& gates, const Bindings& events) {
    Model& model = addModel(project, tree::id, name);
    model.diagram = {};
    for (const QString& gate : gates.split("; ")) {
        const QStringList kind = gate.section(' ', 2, 2).split('/');
        put(model, kind[0], gate.section(' ', 0, 0), kind.size() > 1 ? Bindings{{"k", kind[1]}} : Bindings());
    }
    for (const QString& gate : gates.split("; ")) {
        for (const QString& input : gate.split(' ').mid(3)) {
            if (!model.diagram.nodeNamed(input))
                put(model, tree::basic, input, events);
            join(model, gate.section(' ', 0, 0), input);
        }
    }
    return model;
}

Model& addBlocks(Project& project, const QString& name, const QString& paths, const Bindings& blocks) {
    Model& model = addModel(project, block::id, name);
    model.diagram.remove({model.diagram.edges().front().id});
    const QStringList unnamed = {block::source, block::sink, block::junction, block::mirror};
    for (const QString& path : paths.split("; ")) {
        const QStringList stops = path.split(' ');
        for (qsizetype i = 0; i < stops.size(); ++i) {
            const bool isUnnamed = unnamed.contains(stops[i]);
            const auto isStop = [&](const Node& node) { return (isUnnamed ? node.kind : node.name()) == stops[i]; };
            if (std::ranges::none_of(model.diagram.nodes(), isStop))
                isUnnamed ? put(model, stops[i], {}) : put(model, block::block, stops[i], blocks);
            if (i > 0)
                join(model, stops[i - 1], stops[i]);
        }
    }
    return model;
}

void set(Model& model, const QString& node, const Bindings& properties) {
    const auto isMeant = [&](const Node& other) { return other.name() == node || other.kind == node; };
    Node& found = model.diagram.editNode(std::ranges::find_if(model.diagram.nodes(), isMeant)->id);
    for (const Binding& property : properties)
        found.properties.set(*findField(notationOf(model).nodeKind(found.kind)->fields, property.name),
                             property.expression);
}

} // namespace nines::test
