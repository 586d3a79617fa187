#pragma once

#include "core/model/project.h"

#include <QPoint>

class QWidget;

namespace nines {
class CanvasPage;
namespace canvas {
class CanvasView;
}
} // namespace nines

namespace nines::test {

/// Works a canvas that is on show as a person does, by mouse and key events alone.
/// Points are in the coordinates of the diagram; the driver scrolls to those that are out of sight.
///
/// `keys` are typed into the label that opens, with `\t` for Tab and `\n` for Enter. The driver then presses Enter,
/// and Escape if the canvas asks for more. Tab leads from the name to these fields:
///
///     state: initial probability       timed transition: rate, servers, guard
///     place: tokens                    immediate transition: weight, priority, guard
///     voting gate: k                   event: probability, failure, repair, model
///                                      block: probability, failure, repair, model, copies, needed, capacity
///
/// So "fail\tlambda\n0.01" names a transition, gives it a rate, and accepts the offer to define `lambda`.
class CanvasDriver {
public:
    explicit CanvasDriver(CanvasPage& page);

    const Model& model() const;
    /// The node of that name, or else the first of that kind, such as "sink".
    Id node(const QString& name) const;
    Id edge(Id from, Id to) const;
    /// The middle of a node, or a point halfway along an edge.
    QPointF pointOf(Id element) const;

    /// Clicks a kind of node or edge in the palette, or one of the tools "select", "connect" and "pan".
    void choose(const QString& tool);
    /// Chooses the kind and clicks. On a wire that puts a block in series; 70 above or below a block, in parallel;
    /// on a gate, it adds an input.
    Id place(const QString& kind, QPointF at, const QString& keys = {});
    /// Drags from the rim of one node to another, and returns the new edge. `kind` is for an unusual one.
    Id connect(Id from, Id to, const QString& keys = {}, const QString& kind = {});
    /// Drags from the rim to empty canvas, and returns the new node. In a chain Enter leads from its name to the rate.
    Id extend(Id from, QPointF to, const QString& keys = {});
    /// Selects the element and presses F2.
    void retype(Id element, const QString& keys);
    /// Picks an entry of the context menu of an element, or with `noId` of the canvas, by its text: "Down".
    void pick(Id element, const QString& entry);
    /// Drops a model, as from the project tree.
    void dropModel(Id model, QPointF at);

    void click(QPointF at, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(QPointF at);
    void drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {});
    void press(QPointF at, Qt::KeyboardModifiers modifiers = {});
    void moveTo(QPointF at, Qt::KeyboardModifiers modifiers = {});
    void release(QPointF at, Qt::KeyboardModifiers modifiers = {});
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Types into whatever has the focus, and no more.
    void type(const QString& keys);
    /// Types, and closes the label as described above.
    void enter(const QString& keys);

    /// Where to press on a node to draw a connection from it.
    QPointF rimOf(Id node) const;

private:
    QPoint scrollTo(QPointF at);
    QWidget* focus() const;

    CanvasPage& m_page;
    canvas::CanvasView& m_view;
    Qt::MouseButtons m_buttons;
};

} // namespace nines::test
