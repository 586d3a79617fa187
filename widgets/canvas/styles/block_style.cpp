#include "core/drawing/layout/block_layout.h"
#include "core/drawing/layout/sizes.h"
#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "widgets/canvas/styles/block_look.h"
#include "widgets/canvas/styles/components.h"
#include "widgets/canvas/styles/notation_style.h"

#include <algorithm>
#include <array>

namespace nines::canvas {
namespace {

constexpr double reachOfWire = 16;
constexpr double reachOfBlock = 84; ///< above and below its middle

bool isBlock(const Node& node) {
    return node.is(block::block) || node.is(block::mirror);
}

bool isVote(const Node& node) {
    return node.is(block::junction) && node.properties.has(block::required);
}

void addWire(Diagram& diagram, Id from, Id to) {
    if (from != to && !hasEdge(diagram, block::wire, from, to))
        diagram.add(Edge{.kind = block::wire, .from = from, .to = to});
}

/// The wires whose `end` is the node.
QList<Edge> wiresAt(const Diagram& diagram, Id node, Id Edge::* end) {
    QList<Edge> wires = diagram.edges();
    wires.removeIf([&](const Edge& wire) { return wire.*end != node; });
    return wires;
}

/// Moves all other nodes that lie beyond `node` in a direction, until it has that much room.
void makeRoom(Diagram& diagram, Id node, QPointF direction, double room) {
    const Node added = *diagram.node(node);
    const QRectF taken = grown(layout::rectAround(*added.position, layout::blockSize(added)), 2 * layout::grid);
    const auto isInTheWay = [&](const Node& other) {
        return other.id != node && taken.intersects(layout::rectAround(*other.position, layout::blockSize(other)));
    };
    if (std::ranges::none_of(diagram.nodes(), isInTheWay))
        return;
    for (const Node& other : QList(diagram.nodes())) {
        const bool isBeyond = QPointF::dotProduct(*other.position - *added.position, direction) > -3 * layout::grid;
        if (other.id != node && isBeyond)
            diagram.editNode(other.id).position = *other.position + direction * room;
    }
}

/// Puts the node into wires that share their start or their end.
void splitWires(Diagram& diagram, const QList<Id>& wires, Id node) {
    QList<Edge> old;
    for (const Id id : wires)
        old << *diagram.edge(id);
    diagram.remove({wires.begin(), wires.end()});
    for (const Edge& wire : std::as_const(old)) {
        addWire(diagram, wire.from, node);
        addWire(diagram, node, wire.to);
    }
}

Docking inSeries(const QList<Id>& wires, QPointF spot) {
    return {Tr::tr("In series"), wires, [wires, spot](Model& model, Id node) {
                Diagram& diagram = model.diagram;
                const double width = layout::blockSize(*diagram.node(node)).width();
                const Node& before = *diagram.node(diagram.edge(wires.first())->from);
                const double leftmost =
                    before.position->x() + (layout::blockSize(before).width() + width) / 2 + layout::seriesGap;
                diagram.editNode(node).position = spot;
                makeRoom(diagram, node, {1, 0}, width + layout::seriesGap);
                diagram.editNode(node).position = layout::snapped({std::max(spot.x(), leftmost), spot.y()});
                splitWires(diagram, wires, node);
            }};
}

/// The one node that the block's wires lead to on that side. Several wires are first gathered in a junction.
Id gathered(Model& model, Id node, Id Edge::* end, double side) {
    const QList<Edge> wires = wiresAt(model.diagram, node, end);
    if (wires.size() < 2)
        return wires.isEmpty() ? noId : end == &Edge::to ? wires.first().from : wires.first().to;
    const Node& twin = *model.diagram.node(node);
    const double reach = (layout::blockSize(twin).width() + layout::seriesGap) / 2;
    const Id junction = addNode(model, block::junction, *twin.position + QPointF(side * reach, 0));
    QList<Id> ids;
    for (const Edge& wire : wires)
        ids << wire.id;
    splitWires(model.diagram, ids, junction);
    return junction;
}

Docking inParallel(const Node& twin, double side) {
    const QString name = shownName(twin, {}).label.plain();
    return {Tr::tr("In parallel with %1").arg(name), {twin.id}, [twin, side](Model& model, Id node) {
                model.diagram.editNode(node).position = *twin.position + QPointF(0, side * layout::parallelPitch);
                makeRoom(model.diagram, node, {0, side}, layout::parallelPitch);
                if (const Id before = gathered(model, twin.id, &Edge::to, -1); before != noId)
                    addWire(model.diagram, before, node);
                if (const Id after = gathered(model, twin.id, &Edge::from, 1); after != noId)
                    addWire(model.diagram, node, after);
            }};
}

std::optional<Docking> afterNode(const Diagram& diagram, const Node& node) {
    if (!block::takesWires(node) || node.is(block::sink))
        return {};
    const QPointF spot = *node.position + QPointF(layout::blockSize(node).width() / 2 + layout::seriesGap, 0);
    QList<Id> wires;
    for (const Edge& wire : wiresAt(diagram, node.id, &Edge::from))
        wires << wire.id;
    if (!wires.isEmpty())
        return inSeries(wires, spot);
    return Docking{Tr::tr("In series"), {node.id}, [from = node.id, spot](Model& model, Id added) {
                       const double half = layout::blockSize(*model.diagram.node(added)).width() / 2;
                       model.diagram.editNode(added).position = layout::snapped(spot + QPointF(half, 0));
                       addWire(model.diagram, from, added);
                   }};
}

std::optional<Docking> beneathBlock(const Diagram& diagram, const Node& node) {
    const bool isWired =
        !wiresAt(diagram, node.id, &Edge::to).isEmpty() && !wiresAt(diagram, node.id, &Edge::from).isEmpty();
    return isBlock(node) && isWired ? std::optional(inParallel(node, 1)) : std::nullopt;
}

constexpr auto blockAttachments = std::to_array<Attachment>({
    {"addInSeries", Tr::mark("Add in series"), "A", block::block, afterNode},
    {"addInParallel", Tr::mark("Add in parallel"), "Shift+A", block::block, beneathBlock},
});

/// The nearest wire, with those that run along with it there to the same end or from the same start.
std::optional<Docking> seriesAt(const Drawing& drawing, QPointF point) {
    const QList<Edge>& wires = drawing.diagram().edges();
    const auto distance = [&](const Edge& wire) { return drawing.glyph(wire.id)->distanceTo(point); };
    const auto nearest = std::ranges::min_element(wires, {}, distance);
    if (nearest == wires.end() || distance(*nearest) > reachOfWire)
        return {};
    QList<Id> meeting;
    QList<Id> parting;
    for (const Edge& wire : wires) {
        if (distance(wire) > distance(*nearest) + 1)
            continue;
        // A vote counts its wires, so they must stay apart.
        if (wire.to == nearest->to && !isVote(*drawing.diagram().node(wire.to)))
            meeting << wire.id;
        if (wire.from == nearest->from)
            parting << wire.id;
    }
    const double row = std::ranges::min(drawing.glyph(nearest->id)->track, {}, [&](QPointF corner) {
                           return std::abs(corner.y() - point.y());
                       }).y();
    return inSeries(meeting.size() > parting.size() ? meeting : parting, layout::snapped({point.x(), row}));
}

std::optional<Docking> parallelAt(const Drawing& drawing, QPointF point) {
    const Node* nearest = nullptr;
    double least = reachOfBlock + layout::blockHeight / 2;
    for (const Node& node : drawing.diagram().nodes()) {
        const QPointF apart = point - *node.position;
        const bool isWired = !drawing.edgesFrom(node.id).isEmpty() && !drawing.edgesTo(node.id).isEmpty();
        if (isBlock(node) && isWired && std::abs(apart.x()) <= drawing.body(node.id).size.width() / 2 &&
            std::abs(apart.y()) < least) {
            least = std::abs(apart.y());
            nearest = &node;
        }
    }
    if (!nearest)
        return {};
    return inParallel(*nearest, point.y() < nearest->position->y() ? -1 : 1);
}

/// Closes the gap that a node leaves, unless it was one of several branches.
void removeAndMend(Diagram& diagram, Id node) {
    const QList<Edge> in = wiresAt(diagram, node, &Edge::to);
    const QList<Edge> out = wiresAt(diagram, node, &Edge::from);
    const bool wasJunction = diagram.node(node)->is(block::junction);
    diagram.remove({node});
    const auto leadsNowhere = [&](const Edge& wire) { return wiresAt(diagram, wire.from, &Edge::from).isEmpty(); };
    const auto isCutOff = [&](const Edge& wire) { return wiresAt(diagram, wire.to, &Edge::to).isEmpty(); };
    if (!wasJunction && std::ranges::none_of(in, leadsNowhere) && std::ranges::none_of(out, isCutOff))
        return;
    for (const Edge& before : in) {
        for (const Edge& after : out)
            addWire(diagram, before.from, after.to);
    }
}

class BlockStyle final : public NotationStyle {
public:
    Glyph nodeGlyph(const Node& node, const Drawing& drawing) const override { return blockNodeGlyph(node, drawing); }
    Glyph edgeGlyph(const Edge& edge, const Drawing& drawing) const override { return wireGlyph(edge, drawing); }

    Glyph emblem(const QString& kind) const override {
        const Node node{.kind = kind};
        const Body body{
            {}, node.is(block::junction) ? QSizeF(12, 12) : QSizeF(40, 26), node.is(block::block) ? 3.0 : 6.0};
        if (node.is(component::commonCause) || node.is(crew::kind))
            return treeStyle().emblem(kind);
        Glyph glyph{.bodies = {body}, .shapes = {{linePath(QPolygonF{{-27, 0}, {27, 0}}), Shade::Line}}};
        if (node.is(block::junction))
            glyph.shapes.push_back({linePath(QPolygonF{{-27, -18}, {0, -18}, {0, 18}, {-27, 18}}), Shade::Line});
        glyph.shapes.push_back(
            {body.outline(), Shade::Ink, isBlock(node) ? Shade::Surface : Shade::Ink, 1.3, node.is(block::mirror)});
        return glyph;
    }

    QString firstSteps() const override {
        return Tr::tr("Double-click the wire to add a block in series, or just above or below a block for parallel.\n"
                      "Drag a model from the project onto the wire to use it as a block.");
    }

    std::vector<ElementGroup> groups() const override {
        return {{Tr::mark("Blocks"), {block::block}},
                {Tr::mark("Junctions"), {block::junction}},
                {Tr::mark("Common causes"), {component::commonCause}},
                {Tr::mark("Crews"), {crew::kind}}};
    }

    Fields furtherFields() const override {
        return {&crew::size,       &component::probability, &component::failure, &component::repair,
                &component::model, &block::copies,          &block::required,    &block::capacity};
    }

    bool isFixture(const QString& kind) const override {
        return kind == QLatin1String(block::source) || kind == QLatin1String(block::sink);
    }

    const char* standInKind(const Node& original) const override {
        return original.is(block::block) ? block::mirror : nullptr;
    }

    bool canStandIn(const Diagram& /*diagram*/, const Node& node) const override { return isBlock(node); }

    std::optional<Docking> dockingAt(const Drawing& drawing, const Node& node, QPointF point) const override {
        if (!isBlock(node) && !node.is(block::junction))
            return {};
        const std::optional<Docking> series = seriesAt(drawing, point);
        const std::optional<Docking> parallel = isBlock(node) ? parallelAt(drawing, point) : std::nullopt;
        const bool isOverBlock = parallel && drawing.glyph(parallel->targets.first())->distanceTo(point) < 0;
        return series && !isOverBlock ? series : parallel;
    }

    std::span<const Attachment> attachments() const override { return blockAttachments; }

    /// The first wire that is drawn by hand from the source or to the sink replaces the one that joins the two.
    Id connect(Model& model, Id from, Id to, const QString& kind) const override {
        const Id wire = connectNodes(model, from, to, kind);
        Diagram& diagram = model.diagram;
        const auto isEnd = [&](Id node) { return isFixture(diagram.node(node)->kind); };
        for (const Edge& other : QList(diagram.edges())) {
            if (other.id != wire && isEnd(other.from) && isEnd(other.to) && (isEnd(from) || isEnd(to)))
                diagram.remove({other.id});
        }
        return wire;
    }

    QList<Id> remove(Model& model, const QSet<Id>& ids) const override {
        Diagram& diagram = model.diagram;
        promoteStandIns(diagram, ids, block::mirror);
        // A wire that is selected along with its node goes with that node, and does not keep the gap from closing.
        QSet<Id> cut = ids;
        cut.removeIf([&](Id id) {
            const Edge* wire = diagram.edge(id);
            return !wire || ids.contains(wire->from) || ids.contains(wire->to);
        });
        diagram.remove(cut);
        QList<Id> mended;
        for (const Node& node : QList(diagram.nodes())) {
            if (!ids.contains(node.id))
                continue;
            for (const Edge& wire : wiresAt(diagram, node.id, &Edge::to))
                mended << wire.from;
            removeAndMend(diagram, node.id);
        }
        mended.removeIf([&](Id id) { return ids.contains(id); });
        return mended;
    }

    bool keepsTidy() const override { return true; }
    bool tidiesAfterConnecting() const override { return false; }
    void tidy(Model& model, const QList<Id>& /*nodes*/) const override { layout::tidySeriesParallel(model.diagram); }
    const Game* game() const override { return &failureGame(); }
};

} // namespace

const NotationStyle& blockStyle() {
    static const BlockStyle style;
    return style;
}

} // namespace nines::canvas
