#include "core/drawing/layout/block_layout.h"

#include "core/drawing/layout/graph_layout.h"
#include "core/drawing/layout/sizes.h"

#include <algorithm>
#include <map>
#include <set>

namespace nines::layout {
namespace {

constexpr int deepestNesting = 200;

/// A node, or several parts in series or in parallel.
struct Part {
    enum class Kind { Node, Series, Parallel };

    Kind kind = Kind::Node;
    Id node = noId; ///< or the first of them
    QSizeF size;
    double level = 0; ///< how far down it was drawn before
    std::vector<Part> parts;

    void join(Kind how, Part other) {
        if (kind != how) {
            Part whole{.kind = how, .node = node, .size = size, .level = level};
            whole.parts.push_back(std::move(*this));
            *this = std::move(whole);
        }
        const QSizeF largest = size.expandedTo(other.size);
        size = how == Kind::Series ? QSizeF(size.width() + seriesGap + other.size.width(), largest.height())
                                   : QSizeF(largest.width(), size.height() + other.size.height());
        if (other.kind == how)
            std::ranges::move(other.parts, std::back_inserter(parts));
        else
            parts.push_back(std::move(other));
    }
};

/// Merges nodes in series and in parallel until one part is left: Valdes, Tarjan and Lawler, "The recognition of
/// series parallel digraphs" (1982).
class Reduction {
public:
    explicit Reduction(const Diagram& diagram) {
        for (const Edge& edge : diagram.edges()) {
            m_vertices[edge.from].after.insert(edge.to);
            m_vertices[edge.to].before.insert(edge.from);
        }
        for (auto& [id, vertex] : m_vertices) {
            const Node& node = *diagram.node(id);
            const double width = blockSize(node).width();
            vertex.part = {.node = id,
                           .size = {width > grid ? width : 0, parallelPitch},
                           .level = node.position.value_or(QPointF()).y()};
        }
    }

    std::optional<Part> whole() {
        for (int pass = 0; pass < deepestNesting && m_vertices.size() > 1; ++pass) {
            const std::size_t count = m_vertices.size();
            mergeSeries();
            mergeParallel();
            if (m_vertices.size() == count)
                break;
        }
        if (m_vertices.size() != 1 || !m_vertices.begin()->second.after.empty())
            return {};
        return std::move(m_vertices.begin()->second.part);
    }

private:
    struct Vertex {
        Part part;
        std::set<Id> before;
        std::set<Id> after;
    };

    void mergeSeries() {
        for (auto& [id, vertex] : m_vertices) {
            while (vertex.after.size() == 1) {
                const Id nextId = *vertex.after.begin();
                Vertex& next = m_vertices.at(nextId);
                if (nextId == id || next.before.size() != 1)
                    break;
                vertex.part.join(Part::Kind::Series, std::move(next.part));
                vertex.after = next.after;
                for (const Id follower : vertex.after) {
                    m_vertices.at(follower).before.erase(nextId);
                    m_vertices.at(follower).before.insert(id);
                }
                m_vertices.erase(nextId);
            }
        }
    }

    void mergeParallel() {
        std::map<std::pair<std::set<Id>, std::set<Id>>, std::vector<Id>> twins;
        for (const auto& [id, vertex] : m_vertices)
            twins[{vertex.before, vertex.after}].push_back(id);
        for (const auto& [neighbours, ids] : twins) {
            for (std::size_t i = 1; i < ids.size(); ++i) {
                Vertex& twin = m_vertices.at(ids[i]);
                m_vertices.at(ids.front()).part.join(Part::Kind::Parallel, std::move(twin.part));
                for (const Id previous : twin.before)
                    m_vertices.at(previous).after.erase(ids[i]);
                for (const Id follower : twin.after)
                    m_vertices.at(follower).before.erase(ids[i]);
                m_vertices.erase(ids[i]);
            }
        }
    }

    std::map<Id, Vertex> m_vertices;
};

void placePart(Diagram& diagram, Part& part, QPointF centre) {
    if (part.kind == Part::Kind::Node) {
        diagram.editNode(part.node).position = snapped(centre);
        return;
    }
    const bool inSeries = part.kind == Part::Kind::Series;
    if (!inSeries)
        std::ranges::sort(part.parts, {}, [](const Part& p) { return std::pair(p.level, p.node); });
    const QPointF direction = inSeries ? QPointF(1, 0) : QPointF(0, 1);
    const auto extent = [&](const Part& p) { return inSeries ? p.size.width() : p.size.height(); };
    double along = -extent(part) / 2;
    for (Part& inner : part.parts) {
        placePart(diagram, inner, centre + direction * (along + extent(inner) / 2));
        along += extent(inner) + (inSeries ? seriesGap : 0);
    }
}

} // namespace

bool tidySeriesParallel(Diagram& diagram) {
    std::optional<Part> whole = Reduction(diagram).whole();
    if (!whole || whole->kind != Part::Kind::Series)
        return false;
    const Part& first = whole->parts.front();
    const QPointF start = diagram.node(first.node)->position.value_or(QPointF());
    placePart(diagram, *whole, start + QPointF((whole->size.width() - first.size.width()) / 2, 0));
    for (const Edge& edge : QList(diagram.edges())) {
        if (!edge.waypoints.isEmpty())
            diagram.editEdge(edge.id).waypoints.clear();
    }
    return true;
}

void layOutBlocks(Diagram& diagram, const QList<Id>& nodes) {
    QSet<Id> ends;
    for (const Edge& edge : diagram.edges())
        ends << edge.from << edge.to;
    QList<Id> wired;
    QList<Id> loose;
    for (const Id id : nodes)
        (ends.contains(id) ? wired : loose) << id;

    if (!wired.isEmpty() && !tidySeriesParallel(diagram)) {
        const Graph graph =
            graphOf(diagram, wired, [](const Node& node) { return QSizeF(blockSize(node).width(), blockHeight); });
        const QSizeF gap(seriesGap + 2 * grid, parallelPitch - blockHeight);
        moveNodes(diagram, wired, suitsLayers(graph) ? inLayers(graph, gap) : arrange(graph, gap));
    }

    QRectF taken;
    for (const Id id : wired)
        taken |= rectAround(*diagram.node(id)->position, blockSize(*diagram.node(id)));
    double left = taken.left();
    for (const Id id : loose) {
        const double width = blockSize(*diagram.node(id)).width();
        diagram.editNode(id).position = snapped({left + width / 2, taken.bottom() + parallelPitch});
        left += width + seriesGap;
    }
}

} // namespace nines::layout
