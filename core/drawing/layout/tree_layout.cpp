#include "core/drawing/layout/tree_layout.h"

#include "core/drawing/layout/forest.h"
#include "core/drawing/layout/sizes.h"
#include "core/notations/tree/tree_notation.h"

#include <algorithm>
#include <cmath>

namespace nines::layout {
namespace {

constexpr double columnPitch = 140;
constexpr double levelPitch = 160;
constexpr double treeGap = 100;

/// The leftmost and rightmost centre on each level of a subtree. The deepest level comes first, and `shift` applies
/// to all, so that adding a parent or moving the whole takes constant time.
class Contour {
public:
    void addTop(double x) { m_levels.emplace_back(x - m_shift, x - m_shift); }
    void shift(double by) { m_shift += by; }

    /// Sets `next` as close on the right as it can stand, takes it in, and returns how far it moved.
    double append(Contour next) {
        const std::size_t common = std::min(m_levels.size(), next.m_levels.size());
        double distance = 0;
        for (std::size_t depth = 0; depth < common; ++depth)
            distance = std::max(distance, right(depth) + columnPitch - next.left(depth));
        next.shift(distance);
        Contour& deeper = next.m_levels.size() > m_levels.size() ? next : *this;
        for (std::size_t depth = 0; depth < common; ++depth)
            deeper.m_levels.rbegin()[depth] = {left(depth) - deeper.m_shift, next.right(depth) - deeper.m_shift};
        if (&deeper == &next)
            *this = std::move(next);
        return distance;
    }

private:
    double left(std::size_t depth) const { return m_levels.rbegin()[depth].first + m_shift; }
    double right(std::size_t depth) const { return m_levels.rbegin()[depth].second + m_shift; }

    std::vector<std::pair<double, double>> m_levels;
    double m_shift = 0;
};

/// Each node's distance to the right of its parent, after Reingold and Tilford, "Tidier drawings of trees" (1981).
QHash<Id, double> offsetsFromParents(const Forest& forest, const QList<Id>& nodes) {
    QHash<Id, double> offsets;
    QHash<Id, Contour> contours;
    for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
        const QList<Id> children = forest.children(*node);
        Contour contour;
        double last = 0;
        for (const Id child : children)
            offsets[child] = last = contour.append(contours.take(child));
        // An input that is nearly beneath its gate would give the connector an awkward jog.
        double middle = snapped({last / 2, 0}).x();
        for (const Id child : children) {
            if (std::abs(offsets[child] - last / 2) < columnPitch / 2)
                middle = offsets[child];
        }
        for (const Id child : children)
            offsets[child] -= middle;
        contour.shift(-middle);
        contour.addTop(0);
        contours[*node] = std::move(contour);
    }
    return offsets;
}

void hangFrom(Diagram& diagram, const Forest& forest, Id root, QPointF position) {
    const QList<Id> nodes = forest.subtree(root);
    const QHash<Id, double> offsets = offsetsFromParents(forest, nodes);
    QHash<Id, int> depths = {{root, 0}};
    QHash<int, double> growths;
    for (const Id id : nodes.mid(1)) {
        const int depth = depths.value(forest.parent(id)) + 1;
        depths.insert(id, depth);
        growths[depth] = std::max(growths.value(depth), descriptionGrowth(*diagram.node(id)));
    }
    diagram.editNode(root).position = position;
    for (const Id id : nodes.mid(1)) {
        const QPointF step(offsets[id], levelPitch + growths[depths[id]]);
        const QPointF above = *diagram.node(forest.parent(id))->position;
        Node& node = diagram.editNode(id);
        node.position = above + snapped(step);
        node.labelOffset = {};
    }
}

QRectF roomOf(const Node& node) {
    return rectAround(node.position.value_or(QPointF()), treeNodeSize).adjusted(-9, -descriptionGrowth(node), 9, 30);
}

QRectF roomOf(const Diagram& diagram, const QList<Id>& nodes) {
    QRectF room;
    for (const Id id : nodes)
        room |= roomOf(*diagram.node(id));
    return room;
}

void shiftNodes(Diagram& diagram, const QList<Id>& nodes, QPointF by) {
    for (const Id id : nodes) {
        Node& node = diagram.editNode(id);
        node.position = node.position.value_or(QPointF()) + by;
    }
}

struct PlacedTree {
    QList<Id> nodes;
    QRectF room;
};

bool collide(const Diagram& diagram, const PlacedTree& a, const PlacedTree& b) {
    return a.room.intersects(b.room) && std::ranges::any_of(a.nodes, [&](Id x) {
               const QRectF room = roomOf(*diagram.node(x));
               return room.intersects(b.room) &&
                      std::ranges::any_of(b.nodes, [&](Id y) { return room.intersects(roomOf(*diagram.node(y))); });
           });
}

/// Pushes the other trees sideways, nearest first, off the one that has grown and off each other.
void makeWay(Diagram& diagram, const Forest& forest, Id grown) {
    std::vector<PlacedTree> moved;
    std::vector<PlacedTree> others;
    for (const Id root : forest.roots()) {
        const QList<Id> nodes = forest.subtree(root);
        (root == grown ? moved : others).push_back({nodes, roomOf(diagram, nodes)});
    }
    const double middle = moved.front().room.center().x();
    std::ranges::sort(others, {}, [&](const PlacedTree& t) { return std::abs(t.room.center().x() - middle); });
    for (PlacedTree& tree : others) {
        const bool goesLeft = tree.room.center().x() < middle;
        const auto isInTheWay = [&](const PlacedTree& fixed) { return collide(diagram, tree, fixed); };
        if (std::ranges::none_of(moved, isInTheWay))
            continue;
        for (auto fixed = moved.begin(); (fixed = std::ranges::find_if(moved, isInTheWay)) != moved.end();) {
            const QPointF by = snapped({goesLeft ? fixed->room.left() - tree.room.right() - grid
                                                 : fixed->room.right() - tree.room.left() + grid,
                                        0});
            shiftNodes(diagram, tree.nodes, by);
            tree.room.translate(by);
        }
        moved.push_back(tree);
    }
}

} // namespace

void layOutTree(Diagram& diagram, const QList<Id>& nodes) {
    const Forest forest(diagram, nodes);
    QSet<QString> continued;
    for (const Node& node : diagram.nodes()) {
        if (node.is(tree::transfer))
            continued << node.properties.text(component::original);
    }
    QList<Id> roots = forest.roots();
    std::ranges::sort(roots, {}, [&](Id id) {
        const Node& root = *diagram.node(id);
        return std::tuple(forest.children(id).isEmpty(), !tree::hasOutput(root), continued.contains(root.name()), id);
    });

    std::vector<PlacedTree> trees;
    double area = 0;
    double widest = 0;
    for (const Id root : roots) {
        hangFrom(diagram, forest, root, {});
        const QList<Id> members = forest.subtree(root);
        const QRectF room = roomOf(diagram, members);
        trees.push_back({members, room});
        area += (room.width() + treeGap) * (room.height() + treeGap);
        widest = std::max(widest, room.width());
    }

    const double rowWidth = std::max({widest, std::sqrt(2 * area), 10 * columnPitch});
    QPointF corner;
    double rowBottom = 0;
    for (const PlacedTree& tree : trees) {
        if (corner.x() + tree.room.width() > rowWidth)
            corner = {0, rowBottom + treeGap};
        shiftNodes(diagram, tree.nodes, snapped(corner - tree.room.topLeft()));
        rowBottom = std::max(rowBottom, corner.y() + tree.room.height());
        corner.rx() += tree.room.width() + (tree.nodes.size() > 1 ? treeGap : 2 * grid);
    }
}

void tidyTrees(Diagram& diagram, const QList<Id>& members) {
    const Forest forest(diagram);
    QList<Id> roots;
    for (const Id member : members) {
        if (const Id root = forest.rootOf(member); forest.roots().contains(root) && !roots.contains(root))
            roots << root;
    }
    for (const Id root : roots) {
        hangFrom(diagram, forest, root, diagram.node(root)->position.value_or(QPointF()));
        makeWay(diagram, forest, root);
    }
    for (const Edge& edge : QList(diagram.edges())) {
        if (!edge.waypoints.isEmpty() && roots.contains(forest.rootOf(edge.from)))
            diagram.editEdge(edge.id).waypoints.clear();
    }
}

} // namespace nines::layout
