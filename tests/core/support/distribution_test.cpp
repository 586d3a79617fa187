#include "core/support/distribution.h"
#include "tests/support/expect.h"

#include <cmath>
#include <numbers>

namespace nines {
namespace {

using Family = Distribution::Family;

std::vector<Distribution> continuousDistributions() {
    return {Distribution::exponential(0.3),
            {Family::Weibull, {2, 10, 1}},
            {Family::Lognormal, {1, 0.5}},
            {Family::Normal, {5, 2}},
            {Family::Gamma, {2.5, 3}},
            {Family::Erlang, {3, 0.5}},
            {Family::Triangular, {1, 2, 6}},
            {Family::Uniform, {2, 7}},
            Distribution(Family::Normal, {5, 4}).truncated(0, infinity),
            Distribution(Family::Weibull, {0.7, 10}).truncated(0, 8),
            Distribution(Family::Triangular, {1, 2, 6}).truncated(1.5, 5),
            Distribution::exponential(1).truncated(100, 103)};
}

} // namespace

TEST(Distribution, QuantileDensityAndMeanAgreeWithTheDistributionFunction) {
    for (const Distribution& distribution : continuousDistributions()) {
        SCOPED_TRACE(distribution.text().toStdString());
        for (const double share : {0.01, 0.3, 0.9}) {
            const double t = distribution.quantile(share);
            EXPECT_CLOSE(distribution.at(t).down, share, 1e-12);
            EXPECT_CLOSE(distribution.at(t).up, 1 - share, 1e-12);
            EXPECT_CLOSE(distribution.density(t),
                         (distribution.at(t + 1e-5).down - distribution.at(t - 1e-5).down) / 2e-5, 1e-6);
        }
        constexpr int strata = 5000;
        double sum = 0;
        for (int i = 0; i < strata; ++i)
            sum += distribution.quantile((i + 0.5) / strata);
        EXPECT_CLOSE(distribution.mean(), sum / strata, 2e-4);
    }
}

TEST(Distribution, BothTailsKeepTheirDigits) {
    EXPECT_CLOSE(Distribution::exponential(1e-20).at(3).down, 3e-20, 1e-15);
    EXPECT_CLOSE(Distribution(Family::Normal, {0, 1}).at(10).up, 7.619853024160526e-24, 1e-13);
}

TEST(Distribution, UpperQuantilesAndScalingAgreeWithTheDistributionFunction) {
    for (const Distribution& distribution : continuousDistributions()) {
        SCOPED_TRACE(distribution.text().toStdString());
        const double t = distribution.quantileAbove(0.02);
        EXPECT_CLOSE(distribution.at(t).up, 0.02, 1e-11);
        EXPECT_CLOSE(distribution.scaled(3).at(3 * t).up, 0.02, 1e-11);
    }
    EXPECT_CLOSE(Distribution(Family::Normal, {0, 1}).quantileAbove(7.619853024160526e-24), 10, 1e-14);
}

TEST(Distribution, TruncationHasTheMeansOfTheClosedForms) {
    const Distribution standard(Family::Normal, {0, 1});
    EXPECT_CLOSE(standard.truncated(0, infinity).mean(), std::sqrt(2 / std::numbers::pi), 1e-13);
    EXPECT_CLOSE(standard.truncated(20, infinity).mean(), standard.density(20) / standard.at(20).up, 1e-13);
    EXPECT_CLOSE(Distribution::exponential(2).truncated(0, 1).mean(), 0.5 - 1 / std::expm1(2), 1e-13);
    const Distribution heavy(Family::Lognormal, {0, 3});
    EXPECT_CLOSE(heavy.truncated(1, infinity).mean(), 2 * heavy.mean() * standard.at(3).down, 1e-12);
}

TEST(Distribution, TruncationKeepsItsDigitsNearAnEnd) {
    const double step = std::ldexp(1.0, -40);
    EXPECT_CLOSE(Distribution::exponential(1).truncated(1, infinity).at(1 + step).down, -std::expm1(-step), 1e-13);
}

TEST(Distribution, TruncationSimplifiesWhereItCan) {
    const Distribution life(Family::Weibull, {2, 10});
    EXPECT_EQ(life.truncated(-5, infinity), life);
    EXPECT_EQ(life.truncated(1, 8).truncated(2, 9).text(), "truncated(weibull(2, 10), 2, 8)");
    EXPECT_EQ(Distribution(Family::Uniform, {0, 10}).truncated(2, 30).text(), "uniform(2, 10)");
    EXPECT_EQ(Distribution(Family::Deterministic, {3}).truncated(3, 4).text(), "deterministic(3)");
}

TEST(Distribution, TruncationRefusesAnIntervalWithoutProbability) {
    EXPECT_ERROR(Distribution::exponential(1).truncated(3, 2), "truncated(exponential(1), 3, 2)", "low end");
    EXPECT_ERROR(Distribution::exponential(1).truncated(-3, -2), "no probability");
    EXPECT_ERROR(Distribution(Family::Deterministic, {3}).truncated(4, 5), "no probability");
    EXPECT_ERROR(Distribution().truncated(0, 5), "no probability");
}

TEST(Distribution, AMeanTimeCountsNothingBelowZeroOrBeyondItsLimit) {
    EXPECT_CLOSE(Distribution(Family::Weibull, {2, 10}).meanTime(7), 5 * std::sqrt(std::numbers::pi) * std::erf(0.7),
                 1e-13);
    EXPECT_CLOSE(Distribution(Family::Uniform, {-1, 3}).meanTime(2), 1, 1e-13);
    EXPECT_EQ(Distribution(Family::Deterministic, {3}).meanTime(2), 2);
    EXPECT_EQ(Distribution().meanTime(2), 2);
}

TEST(Distribution, RefusesParametersOutOfRange) {
    EXPECT_ERROR(Distribution(Family::Weibull, {-1, 5}), "weibull(-1, 5)", "positive");
    EXPECT_ERROR(Distribution(Family::Erlang, {1.5, 5}), "whole number");
}

} // namespace nines
