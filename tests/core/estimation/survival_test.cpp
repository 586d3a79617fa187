#include "core/estimation/survival.h"
#include "tests/support/expect.h"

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
