#include "core/numerics/optimization/problem.h"
#include "tests/support/expect.h"

#include <numeric>
#include <random>

namespace nines::optimization {
namespace {

/// Subsystems in series, each of parallel copies that are down with the given probabilities.
Problem seriesProblem(const std::vector<double>& downs, const std::vector<qint64>& costs, int most) {
    Problem problem;
    for (int i = 0; i < int(downs.size()); ++i) {
        problem.variables.push_back({1, most, costs[i], true});
        problem.factors.push_back(
            {{i}, [i, down = downs[i]](const Design& design) { return -std::log1p(-std::pow(down, design[i])); }});
    }
    return problem;
}

Problem randomSeries(std::mt19937& random, int size) {
    std::vector<double> downs;
    std::vector<qint64> costs;
    for (int i = 0; i < size; ++i) {
        downs.push_back(0.05 * double(1 + random() % 4));
        costs.push_back(qint64(random() % 5));
    }
    Problem problem = seriesProblem(downs, costs, 6);
    problem.allowedHazard = std::pow(10.0, -double(10 + random() % 30) / 10.3);
    if (random() % 2 == 0)
        problem.budget = problem.costOf(problem.lowest()) + qint64(random() % 25);
    return problem;
}

std::vector<Design> designsOf(const Answer& answer) {
    std::vector<Design> designs;
    for (const Candidate& candidate : answer.ties)
        designs.push_back(candidate.design);
    return designs;
}

} // namespace

TEST(Optimization, TheTwoProofsFindTheSameTiesInTheSameOrder) {
    std::mt19937 random(5);
    int solvable = 0;
    for (int round = 0; round < 80; ++round) {
        const Problem problem = randomSeries(random, 5);
        const Answer series = *solveSeries(problem);
        const Answer tree = *branchAndBound(problem);
        EXPECT_EQ(designsOf(series), designsOf(tree)) << round;
        EXPECT_EQ(series.tieCount, tree.tieCount) << round;
        solvable += int(!series.ties.empty());
    }
    EXPECT_GT(solvable, 60);
}

TEST(Optimization, TiesAreCountedWithoutBeingListed) {
    // Twenty-five of fifty equal subsystems need a third copy.
    Problem problem = seriesProblem(std::vector(50, 0.1), std::vector<qint64>(50, 1), 10);
    problem.allowedHazard = -25 * (std::log1p(-1e-2) + std::log1p(-1e-3)) + 1e-6;
    const Answer answer = solve(problem);
    EXPECT_EQ(answer.ties.at(0).cost, 125);
    EXPECT_EQ(answer.tieCount, 126410606437752);
    EXPECT_TRUE(answer.countedAll);
    EXPECT_EQ(answer.ties.size(), problem.mostListed);
}

TEST(Optimization, WhatCannotBeProvenIsSearchedAndSaysSo) {
    std::mt19937 random(9);
    const Problem series = randomSeries(random, 14);
    Problem opaque = series;
    opaque.factors = {{std::vector<int>(14), [&](const Design& design) { return series.hazardOf(design); }}};
    std::iota(opaque.factors[0].variables.begin(), opaque.factors[0].variables.end(), 0);
    for (Variable& variable : opaque.variables)
        variable.isMonotone = false;
    opaque.evaluations = 20000;

    const Answer found = solve(opaque);
    EXPECT_EQ(found.method, Answer::Method::Genetic);
    EXPECT_EQ(found.ties.at(0).cost, solve(series).ties.at(0).cost);
    EXPECT_EQ(designsOf(solve(opaque)), designsOf(found));
}

} // namespace nines::optimization
