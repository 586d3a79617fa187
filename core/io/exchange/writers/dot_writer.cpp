#include "core/drawing/delay_kind.h"
#include "core/io/exchange/writers/writers.h"
#include "core/model/notation.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/notations/tree/tree_notation.h"
#include "core/support/numbers.h"

namespace nines::exchange {
namespace {

/// Graphviz reads backslashes and HTML entities even inside quotes.
QString dotString(QString text) {
    return '"' + text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n") + '"';
}

QString dotStyle(const QString& kind) {
    static const QHash<QString, QString> styles = {
        {element::note, "shape=note"},
        {chain::state, "shape=ellipse"},
        {net::place, "shape=circle"},
        {net::immediate, "style=filled, fillcolor=black, fontcolor=white, height=0.1, margin=\"0.11,0.01\""},
        {net::inhibitor, "arrowhead=odot"},
        {tree::basic, "shape=ellipse"},
        {tree::repeat, "shape=ellipse, style=dashed"},
        {tree::undeveloped, "shape=diamond"},
        {tree::house, "shape=house"},
        {tree::transfer, "shape=triangle"},
        {tree::input, "arrowhead=none"},
        {crew::kind, "style=rounded"},
        {block::mirror, "style=dashed"},
        {block::junction, "shape=circle, width=0.1"},
        {block::source, "shape=point"},
        {block::sink, "shape=point"},
    };
    return styles.contains(kind) ? ", " + styles[kind] : QString();
}

QString dotStyleOfDelay(const QString& delay, bool isEdge) {
    switch (delayKindOf(delay)) {
    case DelayKind::Exponential: return {};
    case DelayKind::Deterministic:
        return isEdge ? ", penwidth=2.5" : ", style=filled, fillcolor=black, fontcolor=white";
    case DelayKind::General: return isEdge ? ", penwidth=2.5" : ", style=filled, fillcolor=gray70";
    }
    Q_UNREACHABLE();
}

/// What is typed on the drawing stands alone; every other field that is set follows its key.
QStringList dotLines(const Properties& properties, const ElementKind& kind) {
    QStringList lines;
    for (const Field* field : kind.fields) {
        if (!properties.has(*field) || !properties.applies(*field) || field == &component::behaviour)
            continue;
        QStringList values = field->isList() ? properties.list(*field) : QStringList();
        if (field->isBindings()) {
            for (const Binding& binding : properties.bindings(*field))
                values << binding.name + " = " + binding.expression;
        } else if (!field->isList()) {
            values << properties.text(*field);
        }
        const bool standsAlone = field == kind.typedInPlace || field->type == Field::Type::Paragraph;
        lines << (standsAlone ? QString() : field->key + QString(": ")) + values.join(", ");
    }
    return lines;
}

} // namespace

Exported writeDot(const Project& project, const Model& model, const Job& /*job*/) {
    const Notation& notation = notationOf(model);
    const bool isTree = &notation == &tree::notation();
    QString text =
        "digraph " + dotString(model.name) + " {\n  rankdir=" + (isTree ? "TB" : "LR") + ";\n  node [shape=box];\n";
    if (const QStringList own =
            dotLines(model.properties, {.id = "", .title = "", .fields = notation.description().modelFields});
        !own.isEmpty())
        text += "  label=" + dotString(own.join('\n')) + ";\n";
    for (const Node& node : model.diagram.nodes()) {
        const ElementKind& kind = *notation.nodeKind(node.kind);
        QStringList lines = dotLines(node.properties, kind);
        if (isTree && tree::hasInputs(node))
            lines.insert(std::min(lines.size(), qsizetype(1)), Tr::tr(kind.title));
        text += QString("  n%1 [label=").arg(node.id) + dotString(lines.join('\n')) + dotStyle(node.kind) +
                dotStyleOfDelay(node.properties.text(net::rate), false);
        if (node.position) // for `neato -n`, whose y runs upwards
            text += ", pos=\"" + roundedText(node.position->x()) + ',' + roundedText(-node.position->y()) + '"';
        text += "];\n";
    }
    for (const Edge& edge : model.diagram.edges()) {
        const QStringList lines = dotLines(edge.properties, *notation.edgeKind(edge.kind));
        text += QString("  n%1 -> n%2 [label=").arg(edge.from).arg(edge.to) + dotString(lines.join('\n')) +
                dotStyle(edge.kind) + dotStyleOfDelay(edge.properties.text(chain::rate), true) + "];\n";
    }
    for (const Node* team : crew::crewsOf(model)) {
        for (const Id dependent : crew::dependents(project, model, team->name()))
            text += QString("  n%1 -> n%2 [style=dotted, arrowhead=none];\n").arg(team->id).arg(dependent);
    }
    return {(text + "}\n").toUtf8()};
}

} // namespace nines::exchange
