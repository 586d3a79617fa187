#include "widgets/canvas/drawing/caption_placing.h"

#include <QTransform>

#include <algorithm>
#include <array>
#include <limits>

namespace nines::canvas {
namespace {

constexpr double plainLead = 6;     ///< by which the owner must be nearer to a caption than any of its like
constexpr double furthestBare = 18; ///< from its owner, of a caption without a leader
constexpr double shortestLeader = 10;
constexpr auto searchGaps = std::to_array<double>({4, 8, 13, 19, 27, 37, 50, 66, 86, 110, 140});
/// Among more obstacles than this, or where the best spot covers more, a search would take long and find nothing.
constexpr std::size_t mostObstaclesSearched = 60;
constexpr int mostCoverageSearched = 12;

QPointF nearestIn(const QRectF& rect, QPointF point) {
    return {std::clamp(point.x(), rect.left(), rect.right()), std::clamp(point.y(), rect.top(), rect.bottom())};
}

double gapBetween(const QRectF& rect, const Glyph& glyph) {
    if (glyph.isNode())
        return glyph.distanceTo(nearestIn(rect, glyph.box().center()));
    double gap = crosses(glyph.track, rect) ? 0 : distanceTo(glyph.track, rect.topLeft());
    for (const QPointF corner : {rect.topRight(), rect.bottomLeft(), rect.bottomRight()})
        gap = std::min(gap, distanceTo(glyph.track, corner));
    for (const QPointF point : glyph.track)
        gap = std::min(gap, lengthOf(nearestIn(rect, point) - point));
    return gap;
}

QRectF roomOf(const QRectF& caption) {
    return caption.adjusted(-3, -1, 3, 1);
}

/// How much the caption would cover, counted no further than `enough`.
int coverage(const QRectF& caption, const Glyph& owner, const Obstacles& obstacles, int enough) {
    const QRectF room = roomOf(caption);
    int count = 0;
    for (const QRectF& other : obstacles.captions)
        count += other.intersects(room) ? 5 : 0;
    for (auto node = obstacles.nodes.begin(); node != obstacles.nodes.end() && count < enough; ++node)
        count += *node != &owner && gapBetween(room, **node) < 2 ? 6 : 0;
    for (auto line = obstacles.tracks.begin(); line != obstacles.tracks.end() && count < enough; ++line) {
        const Shape& head = (*line)->shapes.back();
        const bool hasHead = !(*line)->isNode() && head.isDetail;
        count += crosses((*line)->track, room) || (hasHead && head.path.boundingRect().intersects(room)) ? 2 : 0;
    }
    return count;
}

bool needsLeader(const QRectF& caption, const Glyph& owner, const Obstacles& obstacles) {
    const double own = gapBetween(caption, owner);
    const auto isAsNear = [&](const Glyph* other) {
        return other != &owner && other->isNode() == owner.isNode() &&
               gapBetween(caption, *other) < own + (owner.isNode() ? plainLead : 1);
    };
    return own > furthestBare || std::ranges::any_of(owner.isNode() ? obstacles.nodes : obstacles.tracks, isAsNear);
}

QLineF leaderOf(const QRectF& caption, const Glyph& owner) {
    const auto from = [&](QPointF target) { return nearestIn(grown(caption, 1), target); };
    if (owner.isNode()) {
        const Body& body = owner.bodies.front();
        return {from(body.centre), body.rimTowards(from(body.centre) - body.centre)};
    }
    QList<QLineF> choices;
    for (int twentieths = 3; twentieths <= 17; ++twentieths) {
        const QPointF end = along(owner.track, twentieths / 20.0).point;
        choices << QLineF(from(end), end);
    }
    return std::ranges::min(choices, {}, &QLineF::length);
}

/// In the units of a gap: how much further out a caption would rather go than have this leader.
double costOfLeader(const QRectF& caption, const Glyph& owner, const Obstacles& obstacles) {
    const QLineF leader = leaderOf(caption, owner);
    const QPolygonF line{leader.p1(), leader.p2()};
    double cost = 12;
    for (const QRectF& other : obstacles.captions)
        cost += crosses(line, other) ? 150 : 0;
    for (const Glyph* node : obstacles.nodes) {
        if (node == &owner)
            continue;
        cost += crosses(line, grown(node->box(), 2)) ? 200 : 0;
        cost += owner.isNode() ? 2 * std::max(0.0, furthestBare - gapBetween(caption, *node)) : 0;
    }
    for (const Glyph* other : obstacles.tracks) {
        for (qsizetype i = 1; other != &owner && i < other->track.size(); ++i)
            cost += leader.intersects({other->track[i - 1], other->track[i]}) == QLineF::BoundedIntersection ? 20 : 0;
        cost += other != &owner && distanceTo(other->track, leader.center()) < 3 ? 25 : 0;
    }
    return cost;
}

QList<QPointF> centresAt(double gap, const Glyph& glyph) {
    QList<QPointF> centres;
    if (glyph.isNode()) {
        const Body& body = glyph.bodies.front();
        const QSizeF size = glyph.caption.rect().size();
        // The caption slides all round the node at that distance.
        const Body orbit{body.centre, body.box().size() + size, body.radius};
        for (int degrees = 90; degrees < 450; degrees += 10)
            centres << orbit.rimTowards(QTransform().rotate(degrees).map(QPointF(1, 0)), gap);
        return centres;
    }
    for (const int twentieths : {10, 9, 11, 8, 12, 7, 13, 6, 14, 5, 15, 4, 16, 3, 17}) {
        const TrackPoint at = along(glyph.track, twentieths / 20.0);
        const QPointF normal = leftOf(at.direction);
        const QSizeF size = roomOf(glyph.caption.rect()).size();
        const double reach = gap + (std::abs(normal.x()) * size.width() + std::abs(normal.y()) * size.height()) / 2;
        centres << at.point + normal * reach << at.point - normal * reach;
    }
    return centres;
}

/// The best place that covers nothing, ring by ring.
std::optional<QPointF> searchAround(const Glyph& glyph, const ObstacleSearch& obstaclesIn) {
    std::optional<QPointF> best;
    double least = std::numeric_limits<double>::infinity();
    QRectF rect = glyph.caption.rect();
    for (const double gap : searchGaps) {
        if (gap >= least)
            break;
        const QList<QPointF> centres = centresAt(gap, glyph);
        const double reach = std::max(rect.width(), rect.height()) / 2 + furthestBare + plainLead;
        const Obstacles obstacles = obstaclesIn(grown(QPolygonF(centres).boundingRect(), reach));
        if (obstacles.nodes.size() + obstacles.tracks.size() > mostObstaclesSearched)
            break;
        for (const QPointF centre : centres) {
            rect.moveCenter(centre);
            if (coverage(rect, glyph, obstacles, 1) > 0)
                continue;
            const bool isLed = needsLeader(rect, glyph, obstacles);
            const double cost = gap + (isLed ? costOfLeader(rect, glyph, obstacles) : 0);
            if (cost < least && (!isLed || gap >= shortestLeader)) {
                least = cost;
                best = centre;
            }
        }
    }
    return best;
}

Obstacles obstaclesBeside(const QRectF& caption, const ObstacleSearch& obstaclesIn) {
    return obstaclesIn(grown(caption, furthestBare + plainLead));
}

QPointF bestCentre(const Glyph& glyph, const ObstacleSearch& obstaclesIn) {
    QRectF rect = glyph.caption.rect();
    QPointF leastCovering;
    int least = std::numeric_limits<int>::max();
    for (const QPointF spot : glyph.captionSpots) {
        rect.moveCenter(spot);
        const Obstacles obstacles = obstaclesBeside(rect, obstaclesIn);
        const int count = coverage(rect, glyph, obstacles, std::max(least, 1));
        if (count == 0 && !needsLeader(rect, glyph, obstacles))
            return spot;
        if (count < least) {
            least = count;
            leastCovering = spot;
        }
    }
    return least > mostCoverageSearched ? leastCovering : searchAround(glyph, obstaclesIn).value_or(leastCovering);
}

} // namespace

void placeCaption(Glyph& glyph, QPointF offset, const ObstacleSearch& obstaclesIn) {
    glyph.caption.moveCentre(offset.isNull() ? bestCentre(glyph, obstaclesIn) : glyph.captionHome + offset);
    const QRectF rect = glyph.caption.rect();
    const Obstacles obstacles = obstaclesBeside(rect, obstaclesIn);
    glyph.isCaptionCrowded = coverage(rect, glyph, obstacles, 1) > 0;
    const bool isLed = gapBetween(rect, glyph) > 0 && needsLeader(rect, glyph, obstacles);
    glyph.leader = isLed ? leaderOf(rect, glyph) : QLineF();
}

double troubleOfCaption(const Glyph& glyph) {
    // One long leader is worse than two short ones.
    const double length = glyph.leader.length();
    return (glyph.isCaptionCrowded ? 1000 : 0) + (glyph.leader.isNull() ? 0 : 30 + length * length / 30);
}

bool isCaptionMisplaced(const Glyph& glyph, const ObstacleSearch& obstaclesIn) {
    const QRectF rect = glyph.caption.rect();
    const Obstacles obstacles = obstaclesBeside(rect, obstaclesIn);
    return coverage(rect, glyph, obstacles, 1) > 0 || (glyph.leader.isNull() && needsLeader(rect, glyph, obstacles));
}

} // namespace nines::canvas
