#include "widgets/canvas/drawing/drawing.h"

#include "core/drawing/layout/sizes.h"
#include "core/notations/components/component.h"
#include "widgets/document/meaning.h"

#include <QPainter>

#include <algorithm>

namespace nines::canvas {
namespace {

constexpr std::size_t mostGlyphsRemadeWhole = 150;
constexpr double clearance = 8;
constexpr int mostSecondTries = 24;
constexpr qsizetype mostEdgesRoutedAtNode = 300;

/// The elements that differ, provided that they do so only in where they are.
std::optional<QList<Id>> movedElements(const Diagram& before, const Diagram& after) {
    QList<Id> moved;
    const auto sameNode = [&](const Node& a, const Node& b) {
        if (a.position != b.position || a.labelOffset != b.labelOffset || a.rotation != b.rotation)
            moved << a.id;
        return sameMeaning(a, b);
    };
    const auto sameEdge = [&](const Edge& a, const Edge& b) {
        if (a.waypoints != b.waypoints || a.labelOffset != b.labelOffset)
            moved << a.id;
        return sameMeaning(a, b);
    };
    const auto same = [](const auto& a, const auto& b, const auto& sameElement) {
        return a.isSharedWith(b) || std::equal(a.begin(), a.end(), b.begin(), b.end(), sameElement);
    };
    if (same(before.nodes(), after.nodes(), sameNode) && same(before.edges(), after.edges(), sameEdge))
        return moved;
    return {};
}

} // namespace

Glyph noteGlyph(const Node& note) {
    const Body body{*note.position, layout::noteSize(note), 3};
    const TextLine text{note.properties.text(element::text), {}, &element::text};
    Lettering block(wrapped(text, body.size.width() - 20, int(body.size.height() / 15)), {}, Qt::AlignLeft);
    block.setBeside({body.box().left() + 10, body.centre.y()}, {1, 0});
    return {.bodies = {body}, .shapes = {{body.outline(), Shade::NoteEdge, Shade::Note, 1}}, .texts = {block}};
}

std::optional<QRectF> Drawing::show(const Model& model, const Readings& readings) {
    const bool sameSetting = model.properties == m_model.properties && readings == m_readings;
    const auto moved = sameSetting ? movedElements(m_model.diagram, model.diagram) : std::nullopt;
    m_model = model;
    m_readings = readings;
    if (moved && (moved->isEmpty() || m_glyphs.size() > mostGlyphsRemadeWhole))
        return refresh(*moved);
    rebuild();
    return {};
}

const Glyph* Drawing::glyph(Id id) const {
    const auto found = m_slots.constFind(id);
    return found == m_slots.cend() ? nullptr : &m_glyphs[*found];
}

QRectF Drawing::boundsOf(const QList<Id>& ids) const {
    QRectF united;
    for (const Id id : ids) {
        if (const Glyph* found = glyph(id))
            united |= found->bounds;
    }
    return united;
}

const Node& Drawing::original(const Node& node) const {
    if (!node.properties.has(component::original))
        return node;
    const Node* named = diagram().node(m_named.value(node.properties.text(component::original), noId));
    return named ? *named : node;
}

void Drawing::index() {
    m_outgoing.clear();
    m_incoming.clear();
    m_between.clear();
    m_named.clear();
    m_repeated.clear();
    for (const Node& node : diagram().nodes()) {
        if (node.properties.has(element::name))
            m_named.insert(node.name(), node.id);
        if (node.properties.has(component::original))
            m_repeated << node.properties.text(component::original);
    }
    for (const Edge& edge : diagram().edges()) {
        m_outgoing[edge.from] << edge.id;
        m_incoming[edge.to] << edge.id;
        m_between[{std::min(edge.from, edge.to), std::max(edge.from, edge.to)}] << edge.id;
    }
    const auto isHub = [&](const Node& node) {
        return m_outgoing.value(node.id).size() + m_incoming.value(node.id).size() > mostEdgesRoutedAtNode;
    };
    m_isTangled =
        diagram().edges().size() > 200 + 4 * diagram().nodes().size() || std::ranges::any_of(diagram().nodes(), isHub);
}

void Drawing::rebuild() {
    index();
    QList<Id> ids;
    for (const Node& node : diagram().nodes())
        ids << node.id;
    for (const Edge& edge : diagram().edges())
        ids << edge.id;
    m_slots.clear();
    for (qsizetype i = 0; i < ids.size(); ++i)
        m_slots.insert(ids[i], std::size_t(i));
    m_glyphs.assign(std::size_t(ids.size()), {});
    m_nodeCells = {};
    m_otherCells = {};
    make(ids);
}

QRectF Drawing::refresh(const QList<Id>& moved) {
    if (moved.isEmpty())
        return {};
    QList<Id> ids = moved;
    for (const Id id : moved)
        ids << edgesFrom(id) << edgesTo(id);
    std::ranges::sort(ids, {}, [&](Id id) { return m_slots.value(id); });
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    QRectF changed = boundsOf(ids);
    make(ids);
    const QList<Id> disturbed = captionsDisturbedBy(ids);
    changed |= boundsOf(disturbed);
    if (!disturbed.isEmpty())
        placeCaptions(disturbed);
    return changed | boundsOf(ids + disturbed);
}

void Drawing::make(const QList<Id>& ids) {
    for (const Id id : ids) {
        Glyph& glyph = m_glyphs[m_slots.value(id)];
        if (const Node* node = diagram().node(id)) {
            glyph = node->is(element::note) ? noteGlyph(*node) : m_look->nodeGlyph(*node, *this);
            m_nodeCells.add(id, grown(glyph.box(), clearance));
        } else {
            glyph = m_look->edgeGlyph(*diagram().edge(id), *this);
        }
        glyph.id = id;
        if (!m_isTangled)
            m_otherCells.add(id, glyph.track);
        if (glyph.caption.isEmpty())
            glyph.measure();
    }
    placeCaptions(ids);
}

QPointF Drawing::labelOffsetOf(Id id) const {
    return diagram().node(id) ? diagram().node(id)->labelOffset : diagram().edge(id)->labelOffset;
}

void Drawing::placeCaptions(QList<Id> ids) {
    ids.removeIf([&](Id id) { return glyph(id)->caption.isEmpty(); });
    // Those that were moved by hand have no choice, and tall ones have the least.
    std::ranges::stable_sort(ids, {}, [&](Id id) {
        const Glyph& owner = *glyph(id);
        return std::tuple(labelOffsetOf(id).isNull(), !owner.isNode(), -owner.caption.rect().height());
    });
    placeInOrder(ids);
    const QSet<Id> movable(ids.begin(), ids.end());
    int trials = m_isTangled ? 0 : mostSecondTries;
    for (const Id id : ids + ids) {
        if (!glyph(id)->leader.isNull() && labelOffsetOf(id).isNull() && trials-- > 0)
            giveFirstChoice(id, movable);
    }
    for (const Id id : std::as_const(ids))
        m_glyphs[m_slots.value(id)].measure();
    m_bounds = {};
    for (const Glyph& each : m_glyphs)
        m_bounds |= each.bounds;
}

void Drawing::placeInOrder(const QList<Id>& ids) {
    m_unplacedCaptions = {ids.begin(), ids.end()};
    for (const Id id : ids) {
        Glyph& owner = m_glyphs[m_slots.value(id)];
        const QPointF offset = labelOffsetOf(id);
        if (m_isTangled) {
            owner.caption.moveCentre(offset.isNull() ? owner.captionSpots.first() : owner.captionHome + offset);
        } else {
            placeCaption(owner, offset, obstaclesFor(id));
            m_otherCells.add(id, owner.caption.rect());
        }
        m_unplacedCaptions.remove(id);
    }
}

/// Places a caption that was pushed away before those around it, and keeps that if they are all better off.
void Drawing::giveFirstChoice(Id id, const QSet<Id>& movable) {
    constexpr qsizetype mostRivals = 8;
    const Glyph& owner = *glyph(id);
    const QSizeF reach = owner.caption.rect().size();
    const QRectF area = owner.box().adjusted(-reach.width(), -reach.height(), reach.width(), reach.height());
    QList<Id> group = {id};
    for (const Id other : m_otherCells.near(area)) {
        if (other != id && movable.contains(other) && labelOffsetOf(other).isNull() &&
            glyph(other)->caption.rect().intersects(area))
            group << other;
    }
    if (group.size() == 1 || group.size() > mostRivals)
        return;
    const auto trouble = [&] {
        double sum = 0;
        for (const Id member : std::as_const(group))
            sum += troubleOfCaption(*glyph(member));
        return sum;
    };
    const double troubleBefore = trouble();
    std::vector<Glyph> before;
    for (const Id member : std::as_const(group))
        before.push_back(*glyph(member));
    placeInOrder(group);
    if (trouble() < troubleBefore)
        return;
    for (const Glyph& old : before)
        m_glyphs[m_slots.value(old.id)] = old;
}

/// Those of other elements, which these have come to cover or to stand beside.
QList<Id> Drawing::captionsDisturbedBy(const QList<Id>& ids) const {
    QSet<Id> near;
    for (const Id id : m_isTangled ? QList<Id>() : ids) {
        const Glyph& moved = *glyph(id);
        for (const Id other :
             moved.isNode() ? m_otherCells.near(grown(moved.box(), 3 * clearance)) : m_otherCells.near(moved.track))
            near << other;
    }
    QList<Id> disturbed = (near - QSet<Id>(ids.begin(), ids.end())).values();
    disturbed.removeIf([&](Id id) {
        const Glyph& owner = *glyph(id);
        return owner.caption.isEmpty() || owner.isCaptionCrowded || !isCaptionMisplaced(owner, obstaclesFor(id));
    });
    std::ranges::sort(disturbed);
    return disturbed;
}

ObstacleSearch Drawing::obstaclesFor(Id owner) const {
    return [this, owner](const QRectF& area) {
        Obstacles obstacles;
        for (const Id id : m_nodeCells.near(area)) {
            if (glyph(id)->box().intersects(area))
                obstacles.nodes.push_back(glyph(id));
        }
        for (const Id id : m_otherCells.near(area)) {
            const Glyph& other = *glyph(id);
            if (crosses(other.track, grown(area, 2 * clearance)))
                obstacles.tracks.push_back(&other);
            if (id != owner && !other.caption.isEmpty() && !m_unplacedCaptions.contains(id))
                obstacles.captions.push_back(other.caption.rect());
        }
        return obstacles;
    };
}

int Drawing::obstaclesOn(const QPolygonF& track, const Edge& edge) const {
    if (m_isTangled)
        return 0;
    const auto isInTheWay = [&](Id id) {
        const Glyph& node = *glyph(id);
        // A node without edges is none, or a wire would flee from the block that is being dropped on it.
        if (id == edge.from || id == edge.to || (!m_outgoing.contains(id) && !m_incoming.contains(id)))
            return false;
        const QRectF box = node.box();
        return crosses(track, grown(box, clearance)) &&
               distanceTo(track, box.center()) < std::max(box.width(), box.height()) / 2 + clearance;
    };
    return int(std::ranges::count_if(m_nodeCells.near(track), isInTheWay));
}

void Drawing::paint(QPainter& painter, const Theme& theme, const QRectF& area, Detail detail) const {
    std::vector<const Glyph*> seen;
    for (const Glyph& glyph : m_glyphs) {
        if (glyph.bounds.intersects(area))
            seen.push_back(&glyph);
    }
    std::ranges::sort(seen, {}, [](const Glyph* glyph) { return std::tuple(glyph->isNode(), glyph->isRaised, glyph); });

    painter.save();
    for (const Glyph* glyph : seen) {
        const bool isSketched = m_isTangled && !glyph->isNode() && detail != Detail::Full;
        painter.setRenderHint(QPainter::Antialiasing, !isSketched);
        glyph->paintShapes(painter, theme, isSketched ? Detail::Sketch : detail);
    }
    if (detail == Detail::Full) {
        for (const Glyph* glyph : seen)
            glyph->paintTexts(painter, theme);
    }
    painter.restore();
}

} // namespace nines::canvas
