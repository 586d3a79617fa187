#include "core/support/distribution.h"
#include "tests/support/expect.h"

namespace nines {
namespace {

using Family = Distribution::Family;

std::vector<Distribution> continuousDistributions() {
    return {Distribution::exponential(0.3),  {Family::Weibull, {2, 10, 1}}, {Family::Lognormal, {1, 0.5}},
            {Family::Normal, {5, 2}},        {Family::Gamma, {2.5, 3}},     {Family::Erlang, {3, 0.5}},
            {Family::Triangular, {1, 2, 6}}, {Family::Uniform, {2, 7}}};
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

TEST(Distribution, RefusesParametersOutOfRange) {
    EXPECT_ERROR(Distribution(Family::Weibull, {-1, 5}), "weibull(-1, 5)", "positive");
    EXPECT_ERROR(Distribution(Family::Erlang, {1.5, 5}), "whole number");
}

} // namespace nines
