#include "core/drawing/layout/pivots.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <cmath>
#include <utility>

namespace nines::layout {
namespace {

using Neighbours = std::vector<std::vector<int>>;

/// Sets the steps from `start` to each node that it reaches and that still has none, and returns the last of them.
int walkFrom(int start, const Neighbours& neighbours, std::vector<int>& steps) {
    std::vector<int> reached = {start};
    steps[start] = 0;
    for (std::size_t next = 0; next < reached.size(); ++next) {
        for (const int neighbour : neighbours[reached[next]]) {
            if (steps[neighbour] < 0) {
                steps[neighbour] = steps[reached[next]] + 1;
                reached.push_back(neighbour);
            }
        }
    }
    return reached.back();
}

/// With the separate parts of the graph strung together, so that every distance is finite.
Neighbours joinedNeighbours(const Graph& graph) {
    Neighbours neighbours(graph.sizes.size());
    const auto join = [&](int a, int b) {
        neighbours[a].push_back(b);
        neighbours[b].push_back(a);
    };
    for (const Graph::Link& link : graph.links)
        join(link.from, link.to);
    std::vector<int> steps(neighbours.size(), -1);
    int end = walkFrom(0, neighbours, steps);
    for (int node = 1; node < std::ssize(steps); ++node) {
        if (steps[node] < 0)
            join(std::exchange(end, walkFrom(node, neighbours, steps)), node);
    }
    return neighbours;
}

} // namespace

Positions byPivots(const Graph& graph) {
    constexpr int pivots = 16;
    const Neighbours neighbours = joinedNeighbours(graph);
    const auto count = Eigen::Index(neighbours.size());
    Eigen::MatrixXd squares(count, pivots);
    std::vector<int> toNearestPivot(neighbours.size(), int(count));
    std::vector<int> chosen;
    for (int column = 0; column < pivots; ++column) {
        std::vector<int> steps(neighbours.size(), -1);
        chosen.push_back(int(std::ranges::max_element(toNearestPivot) - toNearestPivot.begin()));
        walkFrom(chosen.back(), neighbours, steps);
        for (Eigen::Index node = 0; node < count; ++node) {
            squares(node, column) = double(steps[node]) * steps[node];
            toNearestPivot[node] = std::min(toNearestPivot[node], steps[node]);
        }
    }
    squares.rowwise() -= squares.colwise().mean().eval();
    squares.colwise() -= squares.rowwise().mean().eval();
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> axes(squares.transpose() * squares);
    Eigen::MatrixXd plane = squares * axes.eigenvectors().rightCols(2);
    // Each axis comes out scaled by the square of its extent.
    for (int axis = 0; axis < 2; ++axis)
        plane.col(axis) /= std::sqrt(std::max(plane.col(axis).norm(), 1.0));

    // A pivot is nearer to itself than its like are to it, which would set it far apart from them.
    for (const int pivot : chosen)
        plane.row(pivot) = plane(neighbours[pivot], Eigen::all).colwise().mean().eval();

    Positions positions;
    for (Eigen::Index node = 0; node < count; ++node)
        positions.emplace_back(plane(node, 1), plane(node, 0));
    double length = 0;
    for (const Graph::Link& link : graph.links)
        length += std::hypot((positions[link.to] - positions[link.from]).x(),
                             (positions[link.to] - positions[link.from]).y());
    // Links come to about 1. Where nearly all have no length, the number of nodes bounds the extent.
    const double extent = std::max(plane.cwiseAbs().maxCoeff(), 1e-9);
    const double unit = std::max(graph.links.empty() ? 0 : length / double(graph.links.size()), extent / double(count));
    for (QPointF& position : positions)
        position /= unit;
    return positions;
}

} // namespace nines::layout
