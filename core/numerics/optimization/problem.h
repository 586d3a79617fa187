#pragma once

#include "core/support/estimate.h"
#include "core/support/job.h"

#include <functional>
#include <vector>

/// The cheapest whole-numbered design that is available enough, or the most available one that is cheap enough.
namespace nines::optimization {

/// A value for each variable.
using Design = std::vector<int>;

struct Variable {
    int lowest = 1;
    int highest = 1;
    qint64 unitCost = 0;     ///< in whole units, so that costs tie exactly
    bool isMonotone = false; ///< more of it is known never to lower the availability
};

/// A part of the system that is in series with the others and shares no variable with them.
struct Factor {
    std::vector<int> variables;
    /// −ln of its availability. These add up along a series, and keep their digits however small they are.
    std::function<double(const Design&)> hazard;
    /// Its dear settings may take far longer to solve than its cheap ones, so none is solved that costs too much to
    /// win.
    bool isSlow = false;
};

/// A cost that is not in proportion to one variable, such as that of c containers on each of n nodes.
struct JointCost {
    std::vector<int> variables;                ///< all of one factor
    std::function<qint64(const Design&)> cost; ///< never negative
};

struct Problem {
    std::vector<Variable> variables;
    std::vector<Factor> factors;
    std::vector<JointCost> jointCosts;
    double allowedHazard = 0;
    std::optional<qint64> budget;   ///< replaces the allowed hazard as the constraint
    qint64 evaluations = 2'000'000; ///< what a proof may take
    std::size_t mostListed = 1000;
    quint64 seed = 1;

    qint64 costOf(const Design& design) const;
    /// Without the joint costs: no design with at least these values costs less.
    qint64 leastCostFrom(const Design& design) const;
    double hazardOf(const Design& design) const;
    Design lowest() const;
};

struct Candidate {
    Design design;
    qint64 cost = 0;
    double hazard = infinity;
};

struct Answer {
    enum class Method { DynamicProgramming, BranchAndBound, Genetic };

    Method method = Method::DynamicProgramming;
    /// The optimal designs, the most available first. Empty if none meets the constraint.
    std::vector<Candidate> ties;
    double tieCount = 0;
    bool countedAll = true;
    /// By rising cost, designs that no cheaper one among those examined beats.
    std::vector<Candidate> front;
    /// A factor that misses the target on its own, if that ended the search before all settings were solved.
    std::optional<std::size_t> hopelessFactor;
};

/// Hazards this close count as equal, so that a design that meets its target on paper meets it here.
inline constexpr double hazardTolerance = 1e-12;

Answer solve(const Problem& problem, const Job& job = Job());

/// The methods that `solve` tries in turn. The first two are proofs, and give up on too large a problem.
std::optional<Answer> solveSeries(const Problem& problem, const Job& job = Job());
std::optional<Answer> branchAndBound(const Problem& problem, const Job& job = Job());
Answer geneticSearch(const Problem& problem, const Job& job = Job());

/// By hazard, and among equals by their values.
void sortBestFirst(std::vector<Candidate>& candidates);

} // namespace nines::optimization
