#include "core/numerics/optimization/problem.h"

#include <algorithm>

namespace nines::optimization {

qint64 Problem::costOf(const Design& design) const {
    qint64 cost = leastCostFrom(design);
    for (const JointCost& joint : jointCosts)
        cost += joint.cost(design);
    return cost;
}

qint64 Problem::leastCostFrom(const Design& design) const {
    qint64 cost = 0;
    for (std::size_t i = 0; i < variables.size(); ++i)
        cost += variables[i].unitCost * design[i];
    return cost;
}

double Problem::hazardOf(const Design& design) const {
    double hazard = 0;
    for (const Factor& factor : factors)
        hazard += factor.hazard(design);
    return hazard;
}

Design Problem::lowest() const {
    Design design;
    for (const Variable& variable : variables)
        design.push_back(variable.lowest);
    return design;
}

Answer solve(const Problem& problem, const Job& job) {
    if (std::optional<Answer> answer = solveSeries(problem, job))
        return std::move(*answer);
    if (std::optional<Answer> answer = branchAndBound(problem, job))
        return std::move(*answer);
    return geneticSearch(problem, job);
}

void sortBestFirst(std::vector<Candidate>& candidates) {
    std::ranges::sort(candidates, {}, &Candidate::hazard);
    for (auto first = candidates.begin(); first != candidates.end();) {
        const double alike = first->hazard * (1 + hazardTolerance);
        const auto last = std::find_if(first, candidates.end(), [&](const Candidate& c) { return c.hazard > alike; });
        std::ranges::sort(first, last, {}, &Candidate::design);
        first = last;
    }
}

} // namespace nines::optimization
