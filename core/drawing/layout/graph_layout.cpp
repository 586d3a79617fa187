#include "core/drawing/layout/graph_layout.h"

#include "core/drawing/layout/pivots.h"
#include "core/drawing/layout/sizes.h"
#include "core/expression/label.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"

#include <QLineF>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <random>

namespace nines::layout {
namespace {

constexpr std::size_t mostLinksForLayers = 160;
constexpr std::size_t mostNodesOnCircle = 12;
constexpr std::size_t mostElementsAnnealed = 36;
constexpr int linksKeptPerNode = 6;
constexpr std::size_t mostNodesForSprings = 800;
constexpr int mostLinksOfNodeForSprings = 150;

QSizeF largestBox(const Graph& graph) {
    return std::accumulate(graph.sizes.begin(), graph.sizes.end(), QSizeF(0, 0),
                           [](QSizeF a, QSizeF b) { return a.expandedTo(b); });
}

/// In a dense graph most links say nothing about where a node belongs, and only cost time.
Graph thinned(Graph graph) {
    std::vector<int> degree(graph.sizes.size());
    std::ranges::sort(graph.links, {},
                      [](const Graph::Link& l) { return std::tuple(std::abs(l.to - l.from), l.from, l.to); });
    std::vector<Graph::Link> kept;
    for (const Graph::Link& link : graph.links) {
        if (std::min(degree[link.from], degree[link.to]) >= linksKeptPerNode)
            continue;
        ++degree[link.from];
        ++degree[link.to];
        kept.push_back(link);
    }
    graph.links = kept;
    return graph;
}

/// Springs take ever longer to settle in a large graph, and around a node with very many links.
Positions spreadOut(const Graph& graph) {
    std::vector<int> degree(graph.sizes.size());
    for (const Graph::Link& link : graph.links) {
        ++degree[link.from];
        ++degree[link.to];
    }
    const bool settles = degree.size() <= mostNodesForSprings && std::ranges::max(degree) <= mostLinksOfNodeForSprings;
    return settles ? bySprings(graph) : byPivots(graph);
}

/// Turns the principal axis horizontal, with the first node on the left.
Positions levelled(Positions positions) {
    const QPointF mean = std::accumulate(positions.begin(), positions.end(), QPointF()) / double(positions.size());
    double spread = 0;
    double skew = 0;
    for (QPointF& p : positions) {
        p -= mean;
        spread += p.x() * p.x() - p.y() * p.y();
        skew += 2 * p.x() * p.y();
    }
    const double angle = std::atan2(skew, spread) / 2;
    QPointF axis(std::cos(angle), std::sin(angle));
    if (QPointF::dotProduct(positions.front(), axis) > 0)
        axis = -axis;
    for (QPointF& p : positions)
        p = {QPointF::dotProduct(p, axis), p.y() * axis.x() - p.x() * axis.y()};
    return positions;
}

/// Gives out the cells of a lattice, of which no two are neighbours.
class Lattice {
public:
    QPoint take(QPointF wanted) {
        const QPoint district = (wanted / districtWidth).toPoint();
        const Cell key(district.x(), district.y());
        std::optional<QPoint> cell = m_spirals.contains(key) ? std::nullopt : nearestFree(wanted);
        // Where all nearby is taken, each search goes on from where the last one in that district ended.
        while (!cell) {
            if (const QPoint next = district * districtWidth + 2 * onSpiral(m_spirals[key]++); isFree(next))
                cell = next;
        }
        for (int i = 0; i < 9; ++i)
            m_blocked.insert({cell->x() + i % 3 - 1, cell->y() + i / 3 - 1});
        return *cell;
    }

private:
    using Cell = std::pair<int, int>;
    static constexpr int districtWidth = 16;

    bool isFree(QPoint cell) const { return !m_blocked.contains({cell.x(), cell.y()}); }

    std::optional<QPoint> nearestFree(QPointF wanted) const {
        std::optional<QPoint> best;
        const auto consider = [&](QPoint cell) {
            if (isFree(cell) && (!best || QLineF(wanted, cell).length() < QLineF(wanted, *best).length()))
                best = cell;
        };
        for (int ring = 0; !best && ring < districtWidth / 2; ++ring) {
            for (int along = -ring; along <= ring; ++along) {
                for (const QPoint step : {QPoint(along, ring), QPoint(along, -ring), {ring, along}, {-ring, along}})
                    consider(wanted.toPoint() + step);
            }
        }
        return best;
    }

    /// The point of that number on a square spiral around the origin.
    static QPoint onSpiral(int number) {
        const int ring = int((std::sqrt(number) + 1) / 2);
        if (ring == 0)
            return {};
        const int offset = number - (2 * ring - 1) * (2 * ring - 1);
        QPoint point(ring, offset % (2 * ring) - ring + 1);
        for (int side = offset / (2 * ring); side > 0; --side)
            point = {-point.y(), point.x()};
        return point;
    }

    QSet<Cell> m_blocked;
    QHash<Cell, int> m_spirals;
};

/// Stretches unit lengths to `pitch`, and gives each node a free place nearby on a lattice of half that.
Positions onLattice(Positions positions, QSizeF pitch) {
    Lattice lattice;
    for (QPointF& position : positions) {
        const QPoint cell = lattice.take(position * 2.4);
        position = {cell.x() * pitch.width() / 2, cell.y() * pitch.height() / 2};
    }
    return positions;
}

Positions onCircle(std::size_t count, QSizeF pitch) {
    const double step = 2 * std::numbers::pi / double(count);
    const double radius = 0.65 / std::sin(step / 2);
    Positions positions;
    for (std::size_t i = 0; i < count; ++i) {
        const double angle = double(i) * step;
        positions.emplace_back(-radius * pitch.width() * std::cos(angle), -radius * pitch.height() * std::sin(angle));
    }
    return positions;
}

bool passesThrough(const QLineF& line, const QRectF& box) {
    return line.intersects({box.topLeft(), box.bottomRight()}) == QLineF::BoundedIntersection ||
           line.intersects({box.topRight(), box.bottomLeft()}) == QLineF::BoundedIntersection;
}

/// Counts crossings, links through or past boxes, and length. It favours a wide drawing that starts on the left.
double clutter(const Graph& graph, const Positions& positions, QSizeF pitch) {
    double total = 0;
    for (const Graph::Link& link : graph.links) {
        const QLineF line(positions[link.from], positions[link.to]);
        const auto isEnd = [&](int node) { return node == link.from || node == link.to; };
        const double across = line.dx() / pitch.width();
        const double down = line.dy() / pitch.height();
        total += 0.15 * (across * across + 1.1 * down * down) + (across * down == 0 ? 0 : 0.05);
        for (const Graph::Link& other : graph.links) {
            if (!isEnd(other.from) && !isEnd(other.to) &&
                line.intersects({positions[other.from], positions[other.to]}) == QLineF::BoundedIntersection)
                total += 0.75;
        }
        for (int node = 0; node < std::ssize(positions); ++node) {
            if (!isEnd(node) && passesThrough(line, rectAround(positions[node], graph.sizes[node] + QSizeF(30, 30))))
                total += 2;
        }
    }
    const double leftmost = std::ranges::min(positions, {}, &QPointF::x).x();
    const double topmost = std::ranges::min(positions, {}, &QPointF::y).y();
    return total + 0.15 * (positions.front().x() - leftmost) / pitch.width() +
           0.02 * (positions.front().y() - topmost) / pitch.height();
}

/// Simulated annealing from a lattice arrangement: a node steps to a place nearby, or two change places.
Positions annealed(const Graph& graph, Positions positions, QSizeF pitch) {
    std::minstd_rand random(1);
    const auto below = [&](std::size_t count) { return std::size_t(random() % count); };
    const auto crowds = [&](QPointF a, QPointF b) {
        return std::abs(a.x() - b.x()) < 0.9 * pitch.width() && std::abs(a.y() - b.y()) < 0.9 * pitch.height();
    };
    double cost = clutter(graph, positions, pitch);
    std::pair best(cost, positions);
    const std::size_t steps = 600 * positions.size();
    for (std::size_t step = 0; step < steps; ++step) {
        Positions trial = positions;
        QPointF& moved = trial[below(trial.size())];
        if (step % 4 == 0) {
            std::swap(moved, trial[below(trial.size())]);
        } else {
            moved.rx() += (double(below(9)) - 4) * pitch.width() / 2;
            moved.ry() += (double(below(7)) - 3) * pitch.height() / 2;
        }
        if (std::ranges::count_if(trial, [&](QPointF other) { return crowds(moved, other); }) > 1)
            continue;
        const double temperature = 0.3 * (1 - double(step) / double(steps));
        const double trialCost = clutter(graph, trial, pitch);
        if (trialCost - cost > -temperature * std::log(double(below(1000) + 1) / 1000))
            continue;
        positions = trial;
        cost = trialCost;
        if (cost < best.first)
            best = {cost, positions};
    }
    return best.second;
}

/// Points each link away from the first node, so that the layers count the steps from it.
Graph pointedOutwards(Graph graph) {
    const int count = int(graph.sizes.size());
    std::vector<int> steps(count, count);
    steps[0] = 0;
    for (int pass = 0; pass < count; ++pass) {
        for (const Graph::Link& link : graph.links) {
            steps[link.to] = std::min(steps[link.to], steps[link.from] + 1);
            if (link.isLevel)
                steps[link.from] = std::min(steps[link.from], steps[link.to] + 1);
        }
    }
    for (Graph::Link& link : graph.links) {
        if (steps[link.to] < steps[link.from])
            std::swap(link.from, link.to);
        link.isLevel = false;
    }
    return graph;
}

double labelWidth(const QString& expression) {
    return textWidth(Label::expression(expression).plain(), 12);
}

} // namespace

Graph graphOf(const Diagram& diagram, const QList<Id>& nodes, const std::function<QSizeF(const Node&)>& sizeOf) {
    Graph graph;
    QHash<Id, int> index;
    for (const Id id : nodes) {
        index.insert(id, int(graph.sizes.size()));
        graph.sizes.push_back(sizeOf(*diagram.node(id)));
    }
    QHash<std::pair<int, int>, std::size_t> linked;
    for (const Edge& edge : diagram.edges()) {
        const int from = index.value(edge.from, -1);
        const int to = index.value(edge.to, -1);
        if (from < 0 || to < 0 || from == to || linked.contains({from, to}))
            continue;
        if (linked.contains({to, from})) {
            graph.links[linked.value({to, from})].isLevel = true;
        } else {
            linked.insert({from, to}, graph.links.size());
            graph.links.push_back({from, to});
        }
    }
    return graph;
}

bool suitsLayers(const Graph& graph) {
    return graph.links.size() <= mostLinksForLayers && graph.sizes.size() <= mostLinksForLayers;
}

Positions arrange(const Graph& graph, QSizeF gap) {
    const std::size_t count = graph.sizes.size();
    if (count < 2)
        return Positions(count);
    const QSizeF pitch = largestBox(graph) + gap;
    std::vector<Positions> candidates;
    if (suitsLayers(graph))
        candidates.push_back(inLayers(pointedOutwards(graph), gap));
    candidates.push_back(onLattice(levelled(spreadOut(thinned(graph))), pitch));
    if (count + graph.links.size() <= mostElementsAnnealed)
        candidates.push_back(annealed(graph, candidates.back(), pitch));
    if (count <= mostNodesOnCircle)
        candidates.push_back(onCircle(count, pitch));
    if (candidates.size() == 1)
        return candidates.front();
    return std::ranges::min(candidates, {}, [&](const Positions& p) { return clutter(graph, p, pitch); });
}

void moveNodes(Diagram& diagram, const QList<Id>& nodes, const Positions& positions) {
    for (qsizetype i = 0; i < nodes.size(); ++i)
        diagram.editNode(nodes[i]).position = snapped(positions[i] - positions.front());
}

void layOutChain(Diagram& diagram, const QList<Id>& nodes) {
    double widestRate = 0;
    for (const Edge& edge : diagram.edges().mid(0, mostLinksForLayers))
        widestRate = std::max(widestRate, labelWidth(edge.properties.text(chain::rate)));
    const QSizeF gap(std::clamp(widestRate + 40, 100.0, 220.0), 96);
    moveNodes(diagram, nodes, arrange(graphOf(diagram, nodes, stateSize), gap));
}

void layOutNet(Diagram& diagram, const QList<Id>& nodes) {
    const auto withLabel = [](const Node& node) {
        const double text = std::max(textWidth(node.name(), 13), labelWidth(node.properties.text(net::rate)));
        return QSizeF(std::clamp(text, placeDiameter, 100.0), placeDiameter);
    };
    moveNodes(diagram, nodes, arrange(graphOf(diagram, nodes, withLabel), {60, 70}));

    // A transition stands across the way that its tokens mostly flow.
    QHash<Id, QPointF> flow;
    for (const Edge& edge : diagram.edges()) {
        if (!edge.is(net::arc))
            continue;
        const QPointF span =
            diagram.node(edge.to)->position.value_or(QPointF()) - diagram.node(edge.from)->position.value_or(QPointF());
        for (const Id end : {edge.from, edge.to})
            flow[end] += QPointF(std::abs(span.x()), std::abs(span.y()));
    }
    for (const Id id : nodes) {
        Node& node = diagram.editNode(id);
        node.rotation = !node.is(net::place) && flow[id].y() > 1.2 * flow[id].x() ? 90 : 0;
    }
}

} // namespace nines::layout
