#pragma once

#include "core/support/error.h"
#include "widgets/canvas/drawing/geometry.h"
#include "widgets/canvas/drawing/text.h"

#include <vector>

namespace nines::canvas {

struct Shape {
    QPainterPath path;
    Shade line = Shade::Ink;
    Shade fill = Shade::None;
    double width = 1.3;
    bool isDashed = false;
    bool isDetail = false; ///< left out from afar
};

/// How much of a drawing is worth painting at the zoom in use.
enum class Detail { Full, Outlines, Sketch };

/// All that is drawn for one node or edge, and where it can be hit. It holds no colours and no state of the editor.
struct Glyph {
    Id id = noId;
    std::vector<Body> bodies; ///< of a node
    QPolygonF track;          ///< of an edge; for a node, a line that labels keep off
    std::vector<Shape> shapes;
    std::vector<Lettering> texts;
    QList<QPointF> ports;  ///< where a connection is offered
    bool isRaised = false; ///< an edge that is painted over those that share its way

    Lettering caption;             ///< the label that can be moved
    QList<QPointF> captionSpots;   ///< the centres that it may take, the best first
    QPointF captionHome;           ///< what the offset of a label that was moved by hand is measured from
    QLineF leader;                 ///< from a caption that is not plainly this element's to the element; otherwise null
    bool isCaptionCrowded = false; ///< no place was found where it covers nothing

    QRectF bounds; ///< of all that is painted

    bool isNode() const { return !bodies.empty(); }
    /// Around the bodies, or else the track.
    QRectF box() const;
    /// To the nearest body, or else to the track.
    double distanceTo(QPointF point) const;
    const Field* fieldAt(QPointF point) const;
    std::optional<QRectF> rectOf(const Field& field) const;
    QString plainText() const;

    void measure();
    void paintShapes(QPainter& painter, const Theme& theme, Detail detail = Detail::Full) const;
    void paintTexts(QPainter& painter, const Theme& theme) const;
};

} // namespace nines::canvas
