#include "core/numerics/estimation/growth_simulation.h"
#include "core/numerics/estimation/life_fit.h"
#include "tests/support/expect.h"

#include <cmath>

namespace nines::estimation {
namespace {

LifeSample sampleOf(const std::vector<LifeSample::Bracket>& rows) {
    LifeSample sample;
    for (const auto& [lower, upper, count] : rows)
        sample.add(lower, upper, count);
    sample.sort();
    return sample;
}

/// Lives of the distribution, of which some are known only by a bound or two.
LifeSample censoredSample(const Distribution& life, int size, std::uint32_t seed) {
    const Uniforms uniform = mersenneTwister(seed);
    LifeSample sample;
    for (int i = 0; i < size; ++i) {
        const double time = life.quantile(uniform());
        const double inspection = life.quantile(0.05 + 0.9 * uniform());
        const double step = life.mean() / 5;
        if (i % 3 == 0)
            sample.add(time, time);
        else if (i % 3 == 1)
            time > inspection ? sample.add(inspection, infinity) : sample.add(-infinity, inspection);
        else
            sample.add(std::floor(time / step) * step, (std::floor(time / step) + 1) * step);
    }
    sample.sort();
    return sample;
}

double plainLogLikelihood(const LifeSample& sample, const Distribution& life) {
    double sum = 0;
    for (const auto& [time, count] : sample.failures)
        sum += count * std::log(life.density(time));
    for (const auto& [time, count] : sample.survivors)
        sum += count * std::log(life.at(time).up);
    for (const auto& [time, count] : sample.earlier)
        sum += count * std::log(life.at(time).down);
    for (const auto& [lower, upper, count] : sample.between)
        sum += count * std::log(life.at(lower).up - life.at(upper).up);
    return sum;
}

/// Differences of the plain likelihood, in standard errors, must show a top with the curvature that the fit claims.
void expectTrueMaximum(const LifeSample& sample, const LifeFit& fit) {
    constexpr double h = 1e-3;
    constexpr double fine = 2e-5;
    const Maximum& top = fit.maximum;
    const Point spread{std::sqrt(top.covariance[0]), std::sqrt(top.covariance[2])};
    const auto at = [&](double a, double b) {
        return plainLogLikelihood(sample,
                                  fit.distributionAt({top.point[0] + a * spread[0], top.point[1] + b * spread[1]}));
    };
    const double correlation = fit.parameterCount() == 1 ? 0 : top.covariance[1] / (spread[0] * spread[1]);
    const double information = 1 / (1 - correlation * correlation);
    EXPECT_CLOSE(top.logLikelihood, at(0, 0), 1e-11);
    EXPECT_NEAR((at(fine, 0) - at(-fine, 0)) / (2 * fine), 0, 1e-7);
    EXPECT_NEAR((at(0, fine) - at(0, -fine)) / (2 * fine), 0, 1e-7);
    EXPECT_CLOSE((2 * at(0, 0) - at(h, 0) - at(-h, 0)) / (h * h), information, 1e-4);
    EXPECT_NEAR((at(h, h) + at(-h, -h) - at(h, -h) - at(-h, h)) / (4 * h * h), correlation * information,
                1e-4 * information);
}

TEST(LifeFit, HeavyCensoringKeepsItsShapeAtAnyScale) { // F1
    for (const double scale : {1.0, 1e6, 1e-9}) {
        std::vector<LifeSample::Bracket> rows{{6 * scale, infinity, 100}};
        for (int time = 1; time <= 5; ++time)
            rows.push_back({time * scale, time * scale, 1});
        const LifeFit fit = fitLife(sampleOf(rows), Family::Weibull);
        EXPECT_CLOSE(fit.maximum.point[0], 1.215544944, 1e-9);
        EXPECT_CLOSE(fit.maximum.point[1], 71.83222468 * scale, 1e-9);
        EXPECT_EQ(rankLifeFits(sampleOf(rows)).size(), lifeFamilies.size());
    }
}

TEST(LifeFit, IntervalsAlone) { // F2
    const LifeFit fit = fitLife(sampleOf({{1, 10, 1}, {10, 100, 1}, {100, 1000, 1}}), Family::Weibull);
    EXPECT_CLOSE(fit.maximum.point[0], 0.6530559029, 1e-9);
    EXPECT_CLOSE(fit.maximum.point[1], 73.39313587, 1e-9);
    EXPECT_ERROR(fitLife(sampleOf({{1, 10, 1}}), Family::Weibull), "No estimate exists", "no spread");
}

TEST(LifeFit, ChiSquareIntervalOfATestThatEndsAtAFailure) { // F3
    const Exposure exposure = sampleOf({{400, 400, 1}, {800, 800, 1}, {1200, 1200, 1}, {1600, 1600, 1}}).exposure();
    const Interval rates = exposure.rateInterval(0.95);
    EXPECT_CLOSE(exposure.totalTime / exposure.failures, 1000, 1e-15);
    EXPECT_CLOSE(1 / rates.upper, 456.24, 1e-5);
    EXPECT_CLOSE(1 / rates.lower, 3670.18, 2e-6);
}

TEST(LifeFit, SaysWhyNoEstimateExists) {
    EXPECT_ERROR(fitLife(sampleOf({{5, infinity, 9}}), Family::Weibull), "no unit has failed");
    EXPECT_ERROR(fitLife(sampleOf({{-infinity, 5, 9}}), Family::Exponential), "worked for any time");
    EXPECT_ERROR(fitLife(sampleOf({{0, 0, 1}, {3, 3, 1}}), Family::Lognormal), "time 0");
    EXPECT_ERROR(fitLife(sampleOf({{5, 5, 3}, {2, infinity, 1}}), Family::Gamma), "no spread");
    // Units that were inspected early had failed, and those inspected late had not.
    const LifeSample backwards = sampleOf({{-infinity, 1, 5}, {-infinity, 9, 1}, {1, infinity, 1}, {9, infinity, 5}});
    for (const Family family : {Family::Weibull, Family::Lognormal, Family::Normal, Family::Gamma})
        EXPECT_ERROR(fitLife(backwards, family), "No finite estimate");
}

TEST(LifeFit, EveryFamilyReachesTheMaximumUnderMixedCensoring) {
    const std::vector<Distribution> sources{{Family::Weibull, {0.6, 1e5}},
                                            {Family::Weibull, {9, 2e-3}},
                                            {Family::Lognormal, {3, 0.8}},
                                            {Family::Gamma, {40, 7}}};
    std::uint32_t seed = 0;
    for (const Distribution& source : sources) {
        for (const Family family : lifeFamilies) {
            SCOPED_TRACE(testing::Message() << qPrintable(source.text()) << ", family " << int(family));
            const LifeSample sample = censoredSample(source, 60, ++seed);
            expectTrueMaximum(sample, fitLife(sample, family));
        }
    }
}

TEST(LifeFit, AFarOutlierOverflowsNothing) {
    const LifeSample sample = sampleOf({{99, 99, 3000}, {100, 100, 4000}, {101, 101, 3000}, {1e5, infinity, 1}});
    for (const Family family : {Family::Weibull, Family::Lognormal, Family::Normal})
        EXPECT_TRUE(std::isfinite(fitLife(sample, family).maximum.logLikelihood));
}

TEST(LifeFit, CloseTimesKeepTheirDigits) {
    const LifeSample sample = sampleOf({{1e9 - 1, 1e9 - 1, 1}, {1e9 + 1, 1e9 + 1, 1}});
    EXPECT_CLOSE(fitLife(sample, Family::Lognormal).maximum.point[1], 1e-9, 1e-13);
    EXPECT_CLOSE(fitLife(sample, Family::Normal).maximum.point[1], 1, 1e-13);
}

TEST(LifeFit, HugeCountsChangeOnlyTheUncertainty) {
    const auto shapeWith = [](double count) {
        return fitLife(sampleOf({{5, 5, count}, {7, 7, 2 * count}, {8, infinity, count}}), Family::Weibull)
            .maximum.point[0];
    };
    EXPECT_CLOSE(shapeWith(1e13), shapeWith(1), 1e-12);
}

TEST(LifeFit, RankingOfALongSampleAgreesWithItsExactFits) {
    const LifeSample sample = censoredSample({Family::Gamma, {3, 100}}, 40'000, 7);
    ASSERT_LT(sample.condensed().failures.size(), sample.failures.size() / 2);
    const std::vector<LifeFit> ranking = rankLifeFits(sample);
    ASSERT_EQ(ranking.size(), lifeFamilies.size());
    EXPECT_EQ(ranking.front().family, Family::Gamma);
    for (const LifeFit& fit : ranking)
        EXPECT_CLOSE(fit.aic(), fitLife(sample, fit.family).aic(), 1e-9);
}

TEST(LifeFit, ManyDifferentIntervalsAreCondensedToo) {
    const Uniforms uniform = mersenneTwister(5);
    LifeSample sample;
    for (int i = 0; i < 40'000; ++i) {
        const double time = Distribution(Family::Weibull, {2, 1000}).quantile(uniform());
        sample.add(time * (0.9 - 0.1 * uniform()), time * (1.1 + 0.1 * uniform()));
    }
    sample.sort();
    ASSERT_LT(sample.condensed().between.size(), sample.between.size() / 4);
    const LifeFit best = rankLifeFits(sample).front();
    EXPECT_EQ(best.family, Family::Weibull);
    EXPECT_NEAR(best.aic(), fitLife(sample, Family::Weibull).aic(), 0.01);
}

TEST(Trials, ClopperPearsonInterval) {
    // With one failure in n, the lower bound solves 1 − (1 − p)ⁿ = 0.025, and the upper one P(at most 1) = 0.025.
    const auto [lower, upper] = Trials{1, 50}.interval(0.95);
    EXPECT_CLOSE(std::pow(1 - lower, 50), 0.975, 1e-12);
    EXPECT_CLOSE(std::pow(1 - upper, 50) + 50 * upper * std::pow(1 - upper, 49), 0.025, 1e-12);
    EXPECT_CLOSE((Trials{0, 300}.interval(0.95).upper), 1 - std::pow(0.05, 1.0 / 300), 1e-12);
    EXPECT_CLOSE((Trials{1, 50}.logLikelihood()), 49 * std::log(0.98), 1e-12);
}

} // namespace
} // namespace nines::estimation
