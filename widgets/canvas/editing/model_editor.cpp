#include "widgets/canvas/editing/model_editor.h"

#include "core/drawing/layout/crew_layout.h"
#include "core/drawing/layout/layout.h"
#include "core/expression/names.h"
#include "core/model/edits.h"
#include "widgets/canvas/editing/crew_edits.h"

namespace nines::canvas {
namespace {

/// How the last of the components that are described anew in `now` is described, or else `otherwise`.
QString latestBehaviour(const Diagram& before, const Diagram& now, const QString& otherwise) {
    for (auto node = now.nodes().crbegin(); node != now.nodes().crend(); ++node) {
        const Node* old = before.node(node->id);
        if (old && old->kind != node->kind)
            continue; // It has become a gate or a stand-in, and lost its description.
        for (const Field* field : {&component::behaviour, &component::probability, &component::failure}) {
            if (node->properties.text(*field) != (old ? old->properties : Properties()).text(*field))
                return node->properties.text(component::behaviour);
        }
    }
    return otherwise;
}

} // namespace

ModelEditor::ModelEditor(Document& document, Id model) : m_document(document), m_model{.id = model} {
    for (const Model& other : project().models) {
        // A new model goes on as its fellows do, but a model of parts does not make the next one such.
        if (const QString behaviour = latestBehaviour({}, other.diagram, m_lastBehaviour); behaviour != u"model")
            m_lastBehaviour = behaviour;
    }
    follow();
}

void ModelEditor::follow() {
    if (const Model* current = find(project().models, m_model.id)) {
        m_lastBehaviour = latestBehaviour(m_model.diagram, current->diagram, m_lastBehaviour);
        m_model = *current;
        completeLayout(m_model);
    }
}

QList<Id> ModelEditor::selection() const {
    QList<Id> ids = m_document.selection().item == m_model.id ? m_document.selection().elements : QList<Id>();
    ids.removeIf([&](Id id) { return !diagram().node(id) && !diagram().edge(id); });
    return ids;
}

QList<Id> ModelEditor::selectedNodes() const {
    QList<Id> nodes = selection();
    nodes.removeIf([&](Id id) { return !diagram().node(id); });
    return nodes;
}

void ModelEditor::select(const QList<Id>& elements) const {
    m_document.select({m_model.id, elements});
}

bool ModelEditor::editProject(const QString& title, const std::function<void(Project&)>& change,
                              Document::Step step) const {
    const auto changeLaidOut = [&](Project& project) {
        Model* model = find(project.models, m_model.id);
        if (!model)
            throw Error(Tr::tr("The model “%1” is no longer in the project.").arg(m_model.name));
        completeLayout(*model);
        change(project);
    };
    return m_document.edit(title, changeLaidOut, step);
}

bool ModelEditor::edit(const QString& title, const std::function<void(Model&)>& change, Document::Step step) const {
    return editProject(title, [&](Project& project) { change(*find(project.models, m_model.id)); }, step);
}

void ModelEditor::tidy(Model& model, const QList<Id>& nodes) const {
    if (!m_keepsTidy || nodes.isEmpty())
        return;
    style().tidy(model, nodes);
    layout::keepCrewsClear(model);
}

Id ModelEditor::add(Model& model, const Node& node, const std::optional<Docking>& docking) const {
    const QString wanted = node.name().isEmpty() ? QString() : uniqueName(node.name(), model.diagram.names());
    const Id id = addNode(model, node.kind, *node.position);
    Properties& properties = model.diagram.editNode(id).properties;
    properties =
        Properties(node.properties).set(element::name, wanted.isEmpty() ? properties.text(element::name) : wanted);
    if (node.properties == Properties() && findField(kindOf(model, id).fields, component::behaviour.key))
        properties.set(component::behaviour, m_lastBehaviour);
    if (docking) {
        docking->apply(model, id);
        tidy(model, {id});
    }
    return id;
}

QList<Id> ModelEditor::addAndSelect(const QString& title, const std::function<QList<Id>(Model&)>& change) const {
    QList<Id> added;
    if (!edit(title, [&](Model& model) { added = change(model); }))
        return {};
    select({added.first()});
    return added;
}

QList<Id> ModelEditor::place(const Node& node, const std::optional<Docking>& docking) const {
    return addAndSelect(Tr::tr("Add %1").arg(Tr::tr(notation().nodeKind(node.kind)->title)),
                        [&](Model& model) { return QList{add(model, node, docking)}; });
}

QList<Id> ModelEditor::connect(Id from, Id to, const QString& kind) const {
    return addAndSelect(Tr::tr("Connect"), [&](Model& model) {
        const Id edge = style().connect(model, from, to, kind);
        if (style().tidiesAfterConnecting())
            tidy(model, {model.diagram.edge(edge)->from});
        return QList{edge};
    });
}

QList<Id> ModelEditor::extend(Id from, const Node& next, const QString& edgeKind) const {
    return addAndSelect(Tr::tr("Add %1").arg(Tr::tr(notation().nodeKind(next.kind)->title)), [&](Model& model) {
        const Id node = add(model, next, {});
        const Id edge = style().connect(model, from, node, edgeKind);
        if (style().tidiesAfterConnecting())
            tidy(model, {node});
        return QList{node, edge};
    });
}

void ModelEditor::moveAndSettle(Model& model, const QList<Id>& nodes, QPointF by) const {
    shiftNodes(model.diagram, nodes, by);
    tidy(model, style().settle(model, nodes));
}

void ModelEditor::move(const QList<Id>& nodes, QPointF by, const std::optional<Docking>& docking) const {
    edit(docking ? Tr::tr("Connect") : Tr::tr("Move"), [&](Model& model) {
        moveAndSettle(model, nodes, by);
        if (docking) {
            docking->apply(model, nodes.first());
            tidy(model, nodes);
        }
    });
}

void ModelEditor::nudge(QPointF by) {
    const QList<Id> nodes = style().carriedWith(diagram(), selectedNodes());
    const bool continues = m_lastNudge.second == nodes && m_lastNudge.first == project();
    QUndoStack& history = m_document.undoStack();
    const int steps = history.index();
    edit(
        Tr::tr("Move"), [&](Model& model) { moveAndSettle(model, nodes, by); },
        continues ? Document::Step::JoinPrevious : Document::Step::New);
    // Nudging back to the start cancels the step, and what came before it must not be joined.
    m_lastNudge = {project(), history.index() < steps ? QList<Id>() : nodes};
}

void ModelEditor::reconnect(Id edge, Id from, Id to, const QString& kind) const {
    const Id formerStart = diagram().edge(edge)->from;
    edit(Tr::tr("Reconnect"), [&](Model& model) {
        reconnectEdge(model, edge, from, to, kind);
        if (style().tidiesAfterConnecting())
            tidy(model, {formerStart, from});
    });
}

void ModelEditor::removeSelection(Model& model) const {
    QSet<Id> ids;
    for (const Id id : selection()) {
        if (const Node* node = diagram().node(id); !node || !style().isFixture(node->kind))
            ids << id;
    }
    tidy(model, style().remove(model, ids));
}

void ModelEditor::deleteSelection() const {
    editProject(Tr::tr("Delete"), [&](Project& project) {
        for (const Id id : selectedNodes()) {
            if (const Node& node = *diagram().node(id); node.is(crew::kind))
                releaseWork(project, m_model.id, node.name());
        }
        removeSelection(*find(project.models, m_model.id));
    });
}

void ModelEditor::cutSelection() const {
    edit(Tr::tr("Cut"), [&](Model& model) { removeSelection(model); });
}

void ModelEditor::changeKind(const QString& kind) const {
    edit(Tr::tr("Change kind"), [&](Model& model) {
        for (const Id id : selection()) {
            if (const Edge* edge = diagram().edge(id); edge && notation().edgeKind(kind))
                reconnectEdge(model, id, edge->from, edge->to, kind);
            if (const Node* node = diagram().node(id);
                node && notation().nodeKind(kind) && style().canBecome(diagram(), *node, kind))
                nines::changeKind(model, id, kind);
        }
    });
}

void ModelEditor::setField(const Field& field, const QString& value) const {
    editProject(Tr::tr("Change “%1”").arg(Tr::tr(field.label)), [&](Project& project) {
        for (const Id id : selection()) {
            if (findField(kindOf(m_model, id).fields, field.key) == &field)
                setProperty(project, m_model.id, id, field, value);
        }
    });
}

void ModelEditor::rotate() const {
    edit(Tr::tr("Rotate"), [&](Model& model) {
        for (const Id id : selectedNodes()) {
            if (Node& node = model.diagram.editNode(id); style().canRotate(node))
                node.rotation = node.rotation % 180 == 0 ? 90 : 0;
        }
    });
}

void ModelEditor::straighten() const {
    edit(Tr::tr("Reset bends and labels"), [&](Model& model) {
        for (const Id id : selection()) {
            if (model.diagram.node(id)) {
                model.diagram.editNode(id).labelOffset = {};
            } else {
                model.diagram.editEdge(id).labelOffset = {};
                model.diagram.editEdge(id).waypoints.clear();
            }
        }
    });
}

void shiftNodes(Diagram& diagram, const QList<Id>& nodes, QPointF by) {
    const QSet<Id> moved(nodes.begin(), nodes.end());
    for (const Id id : moved)
        *diagram.editNode(id).position += by;
    for (const Edge& edge : QList(diagram.edges())) {
        if (edge.waypoints.isEmpty() || !moved.contains(edge.from) || !moved.contains(edge.to))
            continue;
        for (QPointF& bend : diagram.editEdge(edge.id).waypoints)
            bend += by;
    }
}

void reconnectEdge(Model& model, Id edge, Id from, Id to, const QString& kind) {
    Model without = model;
    without.diagram.remove({edge});
    const Edge wanted = *without.diagram.edge(connectNodes(without, from, to, kind));
    Edge& changed = model.diagram.editEdge(edge);
    if (changed.from != wanted.from || changed.to != wanted.to) {
        changed.waypoints.clear();
        changed.labelOffset = {};
    }
    changed.kind = wanted.kind;
    changed.from = wanted.from;
    changed.to = wanted.to;
}

const ElementKind& kindOf(const Model& model, Id element) {
    const Node* node = model.diagram.node(element);
    return node ? *notationOf(model).nodeKind(node->kind)
                : *notationOf(model).edgeKind(model.diagram.edge(element)->kind);
}

std::optional<Node> componentFor(const Notation& notation, const QString& submodel) {
    const ElementKind& usual = notation.description().nodeKinds.front();
    if (!findField(usual.fields, component::model.key))
        return {};
    Node node{.kind = usual.id};
    node.properties.set(element::name, submodel).set(component::behaviour, "model").set(component::model, submodel);
    return node;
}

} // namespace nines::canvas
