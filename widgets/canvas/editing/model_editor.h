#pragma once

#include "core/notations/components/component.h"
#include "widgets/canvas/styles/notation_style.h"
#include "widgets/document/document.h"

namespace nines::canvas {

/// One model of a document, and the changes that drawing makes to it. Each is one undo step, or is refused whole.
class ModelEditor {
public:
    ModelEditor(Document& document, Id model);

    Document& document() const { return m_document; }
    const Project& project() const { return m_document.project(); }
    /// With every node in a position. It outlasts the model's removal from the project.
    const Model& model() const { return m_model; }
    const Diagram& diagram() const { return m_model.diagram; }
    const Notation& notation() const { return notationOf(m_model); }
    const NotationStyle& style() const { return styleOf(m_model); }
    /// Catches up with the document.
    void follow();

    QList<Id> selection() const;
    QList<Id> selectedNodes() const;
    void select(const QList<Id>& elements) const;

    void setKeepsTidy(bool on) { m_keepsTidy = on; }

    bool edit(const QString& title, const std::function<void(Model&)>& change,
              Document::Step step = Document::Step::New) const;
    bool editProject(const QString& title, const std::function<void(Project&)>& change,
                     Document::Step step = Document::Step::New) const;

    /// These select what they add, and return it: nothing if they were refused.
    QList<Id> place(const Node& node, const std::optional<Docking>& docking) const;
    QList<Id> connect(Id from, Id to, const QString& kind) const;
    QList<Id> extend(Id from, const Node& next, const QString& edgeKind) const;

    void move(const QList<Id>& nodes, QPointF by, const std::optional<Docking>& docking = {}) const;
    /// Nudges of the same selection in a row are one undo step.
    void nudge(QPointF by);
    void reconnect(Id edge, Id from, Id to, const QString& kind) const;

    /// These act on the selection, or on as much of it as they apply to.
    void deleteSelection() const;
    /// Unlike deleting, it leaves the work of a crew under its name, to wait for the crew to be pasted.
    void cutSelection() const;
    void changeKind(const QString& kind) const;
    void setField(const Field& field, const QString& value) const;
    void rotate() const;
    void straighten() const;

    /// Adds a node under the name that it has, or else the next free one. A component that is not described yet takes
    /// the kind of description that was used last.
    Id add(Model& model, const Node& node, const std::optional<Docking>& docking) const;

private:
    void tidy(Model& model, const QList<Id>& nodes) const;
    void removeSelection(Model& model) const;
    void moveAndSettle(Model& model, const QList<Id>& nodes, QPointF by) const;
    QList<Id> addAndSelect(const QString& title, const std::function<QList<Id>(Model&)>& change) const;

    Document& m_document;
    Model m_model;
    QString m_lastBehaviour = component::behaviour.fallback;
    bool m_keepsTidy = true;
    std::pair<Project, QList<Id>> m_lastNudge;
};

/// Moves the nodes, and the bends of the edges between them.
void shiftNodes(Diagram& diagram, const QList<Id>& nodes, QPointF by);

/// Gives an edge other ends or another kind, with its properties and its place in the order. Throws if refused.
void reconnectEdge(Model& model, Id edge, Id from, Id to, const QString& kind);

/// The fields of a node or an edge.
const ElementKind& kindOf(const Model& model, Id element);

/// A node of the usual kind that stands for the submodel, if the notation has such nodes.
std::optional<Node> componentFor(const Notation& notation, const QString& submodel);

} // namespace nines::canvas
