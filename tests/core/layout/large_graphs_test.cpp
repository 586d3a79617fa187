#include "core/drawing/layout/graph_layout.h"

#include <QLineF>

#include <gtest/gtest.h>

#include <cmath>
#include <set>

namespace nines::layout {
namespace {

constexpr int manyNodes = 1600;
constexpr double pitchOfTest = 100;

/// Lays the graph out, expects each node to have room of its own, and returns the longest link in pitches.
double longestLinkOf(const std::function<void(Graph&, int node)>& addLinks) {
    Graph graph{.sizes = std::vector<QSizeF>(manyNodes, {40, 40})};
    for (int node = 1; node < manyNodes; ++node)
        addLinks(graph, node);
    const Positions positions = arrange(graph, {60, 60});
    std::set<std::pair<double, double>> squares;
    for (const QPointF position : positions)
        squares.emplace(std::floor(position.x() / pitchOfTest), std::floor(position.y() / pitchOfTest));
    EXPECT_EQ(squares.size(), manyNodes);
    double longest = 0;
    for (const Graph::Link& link : graph.links)
        longest = std::max(longest, QLineF(positions[link.from], positions[link.to]).length() / pitchOfTest);
    return longest;
}

TEST(LargeGraphs, NeighboursInARingAGridAndSeparatePairsStayClose) {
    EXPECT_LT(longestLinkOf([](Graph& ring, int node) {
                  ring.links.push_back({node - 1, node});
                  if (node == manyNodes - 1)
                      ring.links.push_back({node, 0});
              }),
              4);
    EXPECT_LT(longestLinkOf([](Graph& grid, int node) {
                  if (node % 40 > 0)
                      grid.links.push_back({node - 1, node});
                  if (node >= 40)
                      grid.links.push_back({node - 40, node});
              }),
              5);
    EXPECT_LT(longestLinkOf([](Graph& pairs, int node) {
                  if (node % 2 > 0)
                      pairs.links.push_back({node - 1, node});
              }),
              4);
}

TEST(LargeGraphs, TheLeavesOfAStarFillTheRoomAroundIt) {
    EXPECT_LT(longestLinkOf([](Graph& star, int node) { star.links.push_back({0, node}); }),
              1.5 * std::sqrt(manyNodes));
    longestLinkOf([](Graph& /*unlinked*/, int /*node*/) {});
}

} // namespace
} // namespace nines::layout
