#include "core/numerics/estimation/survival.h"
#include "core/numerics/estimation/turnbull.h"
#include "tests/support/expect.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace nines::estimation {
namespace {

LifeSample failuresAndSurvivors() {
    LifeSample sample;
    for (const double time : {1, 3, 3, 6})
        sample.add(time, time);
    for (const double time : {2, 3})
        sample.add(time, infinity);
    sample.sort();
    return sample;
}

TEST(Survival, AUnitCensoredAtAFailureTimeIsStillAtRisk) {
    const SurvivalCurve curve = estimateSurvival(failuresAndSurvivors());
    ASSERT_EQ(curve.steps.size(), 3U);
    EXPECT_EQ(curve.steps[1].atRisk, 4);
    EXPECT_CLOSE(curve.at(2.9), 5.0 / 6, 1e-15);
    EXPECT_CLOSE(curve.at(3), 5.0 / 12, 1e-15);
    EXPECT_EQ(curve.at(6), 0);
}

TEST(Survival, TurnbullAgreesWithKaplanMeierWhereBothApply) {
    LifeSample sample = failuresAndSurvivors();
    sample.failures.erase(sample.failures.begin());
    sample.add(0.5, 1);
    const SurvivalCurve curve = estimateSurvival(sample);
    EXPECT_TRUE(curve.isConverged);
    EXPECT_CLOSE(curve.at(1), 5.0 / 6, 1e-10);
    EXPECT_CLOSE(curve.at(4), 5.0 / 12, 1e-10);
}

TEST(Survival, UnitsAreAtRiskOnlyAfterTheirEntry) {
    LifeSample sample = failuresAndSurvivors();
    sample.addEntry(1, 2);
    sample.addEntry(4);
    const SurvivalCurve curve = estimateSurvival(sample);
    EXPECT_EQ(curve.steps[0].atRisk, 3);
    EXPECT_EQ(curve.steps[1].atRisk, 3);
    EXPECT_CLOSE(curve.at(3), 2.0 / 3 * 1 / 3, 1e-15);
}

/// Greenwood's variance is the inverse of the observed information, with late entry too.
TEST(Survival, TurnbullHasGreenwoodsErrorsWhereBothApply) {
    std::mt19937 random(3);
    for (const int units : {40, 200}) {
        LifeSample sample;
        for (int i = 0; i < units; ++i) {
            const double entry = i % 3 == 0 ? double(random() % 20) : 0;
            const double time = entry + 1 + double(random() % 50);
            sample.add(time, i % 4 == 0 ? infinity : time);
            sample.addEntry(entry);
        }
        sample.sort();
        const SurvivalCurve exact = estimateSurvival(sample);
        const SurvivalCurve iterated = turnbull(sample, Job());
        for (const SurvivalStep& step : exact.steps) {
            const SurvivalStep& other = *std::ranges::find(iterated.steps, step.time, &SurvivalStep::time);
            EXPECT_NEAR(other.survival, step.survival, 1e-8 * step.survival);
            EXPECT_NEAR(other.standardError, step.standardError, 1e-6 * step.standardError);
        }
    }
}

TEST(Survival, UnitsInspectedOnceHaveBinomialErrors) {
    LifeSample sample;
    for (const auto& [time, failed] : {std::pair(1.0, 4.0), std::pair(2.0, 2.0), std::pair(3.0, 15.0)}) {
        sample.add(-infinity, time, failed);
        sample.add(time, infinity, 20 - failed);
    }
    sample.sort();
    // The first two inspections are out of order, so they are pooled.
    const SurvivalCurve curve = estimateSurvival(sample);
    EXPECT_CLOSE(curve.steps.front().standardError, std::sqrt(0.15 * 0.85 / 40), 1e-8);
    EXPECT_CLOSE(curve.steps.back().standardError, std::sqrt(0.75 * 0.25 / 20), 1e-8);
}

TEST(Survival, ALongTurnbullCurveKeepsItsErrors) {
    constexpr int units = 1000;
    LifeSample sample;
    for (int i = 0; i < units; ++i)
        sample.add(i, i + 1);
    const SurvivalCurve curve = estimateSurvival(sample);
    for (const int step : {100, 500, 900}) {
        const double survival = curve.steps[step].survival;
        EXPECT_CLOSE(curve.steps[step].standardError, std::sqrt(survival * (1 - survival) / units), 0.01);
    }
}

TEST(Survival, RanksAreAdjustedForCensoring) {
    const LifeSample sample = failuresAndSurvivors();
    const std::vector<PlottingPosition> positions = plottingPositions(sample, estimateSurvival(sample), 100);
    const std::vector<double> ranks{1, 2.2, 3.4, 5.2};
    ASSERT_EQ(positions.size(), ranks.size());
    for (std::size_t i = 0; i < ranks.size(); ++i)
        EXPECT_CLOSE(positions[i].probability, (ranks[i] - 0.3) / 6.4, 1e-14);
    EXPECT_EQ(plottingPositions(sample, estimateSurvival(sample), 2).size(), 2U);
}

TEST(Survival, LeastSquaresLine) {
    const Line line = leastSquares({0, 1, 2}, {1, 2, 6});
    EXPECT_CLOSE(line.slope, 2.5, 1e-15);
    EXPECT_CLOSE(line.intercept, 0.5, 1e-15);
    EXPECT_CLOSE(line.determination, 25.0 / 28, 1e-15);
}

} // namespace
} // namespace nines::estimation
