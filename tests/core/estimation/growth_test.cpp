#include "core/numerics/estimation/growth_fit.h"
#include "core/numerics/estimation/growth_simulation.h"
#include "tests/support/expect.h"

#include <numeric>

namespace nines::estimation {
namespace {

History historyOfLifetimes(const std::vector<double>& lifetimes) {
    History history;
    std::partial_sum(lifetimes.begin(), lifetimes.end(), std::back_inserter(history.times));
    history.end = history.times.back();
    return history;
}

History simulatedHistory(std::uint32_t seed) {
    return historyOfLifetimes(simulateMusa({100, 0.01, 200, 260, 1}, mersenneTwister(seed)).run);
}

History inPeriods(const History& exact, int periods) {
    History grouped{.counts = std::vector<double>(periods), .end = exact.end};
    for (int i = 1; i <= periods; ++i)
        grouped.times.push_back(i == periods ? exact.end : exact.end * i / periods);
    for (const double time : exact.times)
        ++grouped.counts.at(std::ranges::lower_bound(grouped.times, time) - grouped.times.begin());
    return grouped;
}

std::variant<GrowthFit, NoGrowthFit> fitOf(GrowthModel model, const History& history,
                                           const std::optional<Point>& start = {}) {
    return fitGrowth(*GrowthLaw::create(model, history, {}), history, start);
}

TEST(Growth, NarrowPeriodsGiveTheEstimatesOfTheExactTimes) {
    const History exact = simulatedHistory(3);
    const History grouped = inPeriods(exact, 5000);
    for (const GrowthModel model : {GrowthModel::JelinskiMoranda, GrowthModel::GoelOkumoto, GrowthModel::MusaOkumoto}) {
        const Point expected = std::get<GrowthFit>(fitOf(model, exact)).maximum.point;
        const Point found = std::get<GrowthFit>(fitOf(model, grouped)).maximum.point;
        EXPECT_CLOSE(found[0], expected[0], 1e-3);
        EXPECT_CLOSE(found[1], expected[1], 1e-3);
    }
}

TEST(Growth, AnyStartEndsAtTheSameMaximum) {
    for (std::uint32_t seed = 1; seed <= 4; ++seed) {
        const History history = simulatedHistory(seed);
        for (const GrowthModel model : growthModels) {
            const Point best = std::get<GrowthFit>(fitOf(model, history)).maximum.point;
            for (const auto& [a, b] : {Point{1.5, 0.3}, Point{30, 20}, Point{0.01, 1e-3}}) {
                const Maximum found =
                    std::get<GrowthFit>(fitOf(model, history, Point{a * best[0], b * best[1]})).maximum;
                EXPECT_CLOSE(found.point[0], best[0], 1e-10);
                for (std::size_t i = 1; i < found.steps.size(); ++i)
                    EXPECT_GT(found.steps[i].logLikelihood, found.steps[i - 1].logLikelihood - 1e-9);
            }
        }
    }
}

TEST(Growth, FailuresThatComeEverFasterHaveNoEstimate) {
    const History history = historyOfLifetimes({90, 70, 60, 40, 30, 20, 9, 7, 4, 2, 2, 1});
    EXPECT_GT(history.laplaceTrend().value(), 1.96);
    for (const GrowthModel model : growthModels)
        EXPECT_EQ(std::get<NoGrowthFit>(fitOf(model, history)), NoGrowthFit::NoGrowth);
    const History allAtOnce{.times = {1, 2, 3}, .counts = {9, 0, 0}, .end = 3};
    EXPECT_EQ(std::get<NoGrowthFit>(fitOf(GrowthModel::GoelOkumoto, allAtOnce)), NoGrowthFit::NoMaximum);
    EXPECT_EQ(std::get<NoGrowthFit>(fitOf(GrowthModel::Musa, historyOfLifetimes({5}))), NoGrowthFit::TooFewFailures);
}

TEST(Growth, LaplaceStatistic) {
    EXPECT_CLOSE((History{.times = {1, 2, 3}, .end = 12}.laplaceTrend().value()), -2, 1e-15);
    EXPECT_CLOSE((History{.times = {1, 2, 3, 12}, .end = 12}.laplaceTrend().value()), -2, 1e-15);
    EXPECT_CLOSE((History{.times = {1, 2}, .counts = {12, 4}, .end = 2}.laplaceTrend().value()), -2, 1e-15);
}

TEST(Growth, GoalsMatchTheirClosedForms) {
    const History history{.times = {1, 2, 10}, .end = 10};
    const Point p{100, 0.02};
    const auto law = [&](GrowthModel model) { return GrowthLaw::create(model, history, {}); };
    EXPECT_CLOSE(law(GrowthModel::GoelOkumoto)->timeToRemove(p, 0.9), std::log(10) / 0.02, 1e-14);
    EXPECT_CLOSE(law(GrowthModel::GoelOkumoto)->timeToIntensity(p, 0.1), std::log(20) / 0.02, 1e-14);
    EXPECT_CLOSE(law(GrowthModel::MusaOkumoto)->timeToIntensity(p, 0.1), 999 / 2.0, 1e-13);
    EXPECT_CLOSE(law(GrowthModel::JelinskiMoranda)->timeToRemove(p, 0.9), 10 + std::log(9.7) / 0.02, 1e-14);
    EXPECT_EQ(law(GrowthModel::GoelOkumoto)->timeToRemove(p, 0.1), 10);
    // The intensity is below the goal now, but it has yet to peak.
    const double time = law(GrowthModel::DelayedS)->timeToIntensity(p, 0.5);
    EXPECT_GT(time, 50);
    EXPECT_CLOSE(0.04 * time * std::exp(-0.02 * time), 0.5, 1e-13);
}

} // namespace
} // namespace nines::estimation
