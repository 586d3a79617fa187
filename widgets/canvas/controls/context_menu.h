#pragma once

#include <QPointF>

class QMenu;

// The entries of the context menu that follow from the notation.
namespace nines::canvas {

class CanvasView;

/// Adding each kind of node at that point.
void addCanvasEntries(QMenu& menu, CanvasView& view, QPointF at);

/// For the selection: going in, the choices of its fields, and the kinds that it could become.
void addElementEntries(QMenu& menu, CanvasView& view);

} // namespace nines::canvas
