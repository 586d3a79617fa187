#pragma once

#include "core/model/diagram.h"
#include "widgets/look/theme.h"

#include <memory>

class QPainter;

namespace nines::canvas {

class CanvasView;

struct Pointer {
    QPointF at; ///< in the drawing
    Qt::KeyboardModifiers modifiers;

    /// Alt sets aside the grid, the guides and docking.
    bool isFree() const { return modifiers.testFlag(Qt::AltModifier); }
};

/// One drag. It only shows what would happen, until `finish` makes that a single edit; to cancel it, destroy it.
class Gesture {
public:
    struct Hint {
        QString text;
        bool isRefusal = false; ///< releasing now does nothing
    };

    explicit Gesture(CanvasView& view) : m_view(view) {}
    virtual ~Gesture() = default;

    virtual void move(const Pointer& pointer) = 0;
    /// Follows a last `move`.
    virtual void finish() = 0;
    /// In the coordinates of the drawing.
    virtual void paint(QPainter& /*painter*/, const Theme& /*theme*/) const {}

    virtual bool scrollsAtEdge() const { return true; }
    /// Whether the tool goes back to selecting afterwards.
    virtual bool usesUpTool() const { return false; }
    const Hint& hint() const { return m_hint; }

protected:
    CanvasView& view() const { return m_view; }
    void setHint(const Hint& hint) { m_hint = hint; }

private:
    CanvasView& m_view;
    Hint m_hint;
};

std::unique_ptr<Gesture> panGesture(CanvasView& view, QPointF start);
std::unique_ptr<Gesture> bandGesture(CanvasView& view, QPointF start, bool addsToSelection);
/// Of the selected nodes.
std::unique_ptr<Gesture> moveGesture(CanvasView& view, QPointF start);

std::unique_ptr<Gesture> labelGesture(CanvasView& view, Id element, QPointF start);
std::unique_ptr<Gesture> bendGesture(CanvasView& view, Id edge, qsizetype bend);
std::unique_ptr<Gesture> newBendGesture(CanvasView& view, Id edge, QPointF start);

std::unique_ptr<Gesture> connectGesture(CanvasView& view, Id from, const QString& edgeKind);
std::unique_ptr<Gesture> reconnectGesture(CanvasView& view, Id edge, bool movesStart);

std::unique_ptr<Gesture> placeGesture(CanvasView& view, const Node& node);
/// Makes a model the submodel of the component that it is dropped on, or of a new one.
std::unique_ptr<Gesture> submodelGesture(CanvasView& view, const QString& submodel);
/// Assigns a crew to the component that it is dropped on, or to all of `group` if that holds the component.
/// Anywhere else it is `carrying`, which places or moves the crew. The id of a new crew is `noId`.
std::unique_ptr<Gesture> crewGesture(CanvasView& view, Id crew, const QList<Id>& group,
                                     std::unique_ptr<Gesture> carrying);

} // namespace nines::canvas
