#pragma once

#include "widgets/canvas/gestures/gesture.h"

#include <QLineF>

namespace nines::canvas {

/// A position drawn to the rows and columns of the nodes in sight, or else to the grid.
struct Guided {
    QPointF position;
    QList<QLineF> guides;

    void paint(QPainter& painter, const Theme& theme) const;
};

Guided guided(const CanvasView& view, const Pointer& wanted, const QSet<Id>& ignored = {});

} // namespace nines::canvas
