#include "tests/core/design/run.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

/// Two parts that wear out side by side: two general clocks that overlap, so the net has no exact method.
Project wearingPair() {
    Project project{.parameters = {{"scale", "100"}, {"other", "100"}, {"idle", "1"}}};
    addNet(project, "Pair", "A=1, B=1",
           {"failA: A -> | rate=weibull(2, scale)", "failB: B -> | rate=weibull(2, other)"}, "#A + #B > 0");
    return project;
}

double worn(double time, double scale) {
    return -std::expm1(-std::pow(time / scale, 2));
}

double pairDown(double scale, double other = 100, double time = 100) {
    return worn(time, scale) * worn(time, other);
}

/// Where `pairDown` is 0.3.
double criticalScale(double other = 100) {
    return 100 / std::sqrt(-std::log1p(-0.3 / worn(100, other)));
}

Bindings simulating(const Bindings& more) {
    return Bindings{{"simulate", "true"}, {"measure", "unreliability(top, 100)"}} + more;
}

std::vector<Series> bandsIn(const Figure& figure) {
    std::vector<Series> bands = figure.series;
    std::erase_if(bands, [](const Series& series) { return series.style != Series::Style::Band; });
    return bands;
}

} // namespace

TEST(SimulatedSweep, HasABandAndACriticalValueWithAnInterval) {
    const Bindings range = {{"parameter", "scale"}, {"target", "0.3"}, {"from", "50"}, {"to", "250"}};
    EXPECT_THROW(run(wearingPair(), "sweep", range + Bindings{{"measure", "unreliability(top, 100)"}}), NoExactMethod);

    const Outcome outcome = run(wearingPair(), "sweep", simulating(range));
    EXPECT_LT(result(outcome, "critical_lower"), criticalScale());
    EXPECT_GT(result(outcome, "critical_upper"), criticalScale());
    EXPECT_LT(outcome.results.at(0).estimate.relativeError(), 0.05);
    EXPECT_EQ(outcome.results.at(0).estimate.errorKind, ErrorKind::Confidence);
    const Series band = bandsIn(outcome.figures.at(0)).at(0);
    ASSERT_EQ(band.x.size(), 21U);
    for (std::size_t i = 0; i < band.x.size(); ++i) {
        const double middle = (band.y[i] + band.base[i]) / 2;
        EXPECT_NEAR(middle, pairDown(band.x[i]), band.y[i] - band.base[i]);
        EXPECT_LE(band.y[i] - middle, 0.05 * middle);
    }
    EXPECT_EQ(outcome.warnings, QStringList());
}

TEST(SimulatedSweep, CommonRandomNumbersKeepACurveMonotoneFarBelowItsNoise) {
    const Table table =
        run(wearingPair(), "sweep",
            simulating({{"parameter", "scale"}, {"from", "100"}, {"to", "102"}, {"points", "11"}, {"runs", "4000"}}))
            .tables.at(0);
    for (std::size_t row = 1; row < table.rows.size(); ++row)
        EXPECT_LE(number(table, row, 1), number(table, row - 1, 1));
    EXPECT_LT(number(table, 10, 1), number(table, 0, 1));
    EXPECT_LT(number(table, 0, 1) - number(table, 10, 1), number(table, 0, 2));
}

TEST(SimulatedSweep, AnOptimumMustStandOutOfTheNoise) {
    const auto sweep = [](const QString& measure) {
        return run(wearingPair(), "sweep",
                   {{"simulate", "true"},
                    {"parameter", "scale"},
                    {"measure", measure},
                    {"from", "60"},
                    {"to", "400"},
                    {"points", "9"},
                    {"runs", "4000"}});
    };
    const Outcome clear = sweep("unreliability(top, 100) + scale / 700");
    double best = 60;
    for (double scale = 60; scale < 400; scale += 0.1)
        best = pairDown(scale) + scale / 700 < pairDown(best) + best / 700 ? scale : best;
    EXPECT_NEAR(result(clear, "optimum"), best, clear.results.at(0).estimate.error);
    EXPECT_TRUE(sweep("unreliability(top, 100) - (1 - exp(-1)) * (1 - exp(-(100 / scale)^2))").results.empty());
}

TEST(SimulatedCritical, ItsIntervalCoversTheTruthAsOftenAsItSays) {
    constexpr int trials = 60;
    int covered = 0;
    for (int seed = 1; seed <= trials; ++seed) {
        const Outcome outcome = run(wearingPair(), "critical",
                                    simulating({{"parameter", "scale"},
                                                {"target", "0.3"},
                                                {"from", "60"},
                                                {"to", "300"},
                                                {"runs", "1000"},
                                                {"confidence", "0.8"},
                                                {"seed", QString::number(seed)}}));
        covered += int(result(outcome, "critical_lower") <= criticalScale() &&
                       criticalScale() <= result(outcome, "critical_upper"));
    }
    // A count with a chance of 0.8 lies outside these one time in a hundred.
    EXPECT_GE(covered, 40);
    EXPECT_LE(covered, 56);
}

TEST(SimulatedCritical, IsSoughtOutwardsAndIsNotClaimedWithinTheNoise) {
    const Outcome outcome = run(wearingPair(), "critical", simulating({{"parameter", "scale"}, {"target", "0.3"}}));
    EXPECT_NEAR(result(outcome, "scale"), criticalScale(), outcome.results.at(0).estimate.error);
    EXPECT_ERROR(
        run(wearingPair(), "critical",
            simulating({{"parameter", "idle"}, {"target", "0.3996"}, {"runs", "1000"}, {"confidence", "0.999"}})),
        "too close to the target to tell");
}

TEST(SimulatedFamily, EachCurveHasABandAndAnInterval) {
    const Outcome outcome = run(wearingPair(), "family",
                                simulating({{"parameter", "scale"},
                                            {"second", "other"},
                                            {"value", "50"},
                                            {"value", "100"},
                                            {"target", "0.3"},
                                            {"from", "60"},
                                            {"to", "300"},
                                            {"points", "7"},
                                            {"runs", "4000"},
                                            {"confidence", "0.999"}}));
    EXPECT_EQ(bandsIn(outcome.figures.at(0)).size(), 2U);
    const Table& boundary = outcome.tables.at(1);
    ASSERT_EQ(boundary.rows.size(), 2U);
    for (std::size_t row = 0; row < 2; ++row) {
        EXPECT_LT(number(boundary, row, 2), criticalScale(number(boundary, row, 0)));
        EXPECT_GT(number(boundary, row, 3), criticalScale(number(boundary, row, 0)));
    }
}

TEST(SimulatedScenarios, OneThatIsWithinTheNoiseOfTheTargetGetsNoVerdict) {
    Project project = wearingPair();
    project.scenarios = {{"Sturdy", {{"scale", "200"}}}, {"Frail", {{"scale", "50"}}}};
    const Outcome outcome = run(project, "scenarios", simulating({{"target", "0.3996"}, {"confidence", "0.999"}}));
    EXPECT_NEAR(result(outcome, "Sturdy"), pairDown(200), outcome.results.at(1).estimate.error);
    QStringList verdicts;
    for (const Table::Row& row : outcome.tables.at(0).rows)
        verdicts << std::get<Label>(row.cells.at(3)).plain();
    EXPECT_EQ(verdicts, (QStringList{"too close to tell", "met", "missed"}));
}

TEST(SimulatedCurve, ItsBandHoldsTheCurveUpToAHorizonOfItsOwn) {
    const Outcome outcome = run(wearingPair(), "curve",
                                {{"simulate", "true"},
                                 {"measure", "unreliability(top, t)"},
                                 {"points", "11"},
                                 {"runs", "4000"},
                                 {"confidence", "0.999"}});
    const Series band = bandsIn(outcome.figures.at(0)).at(0);
    EXPECT_GT(pairDown(100, 100, band.x.back()), 0.99);
    for (std::size_t i = 0; i < band.x.size(); ++i) {
        EXPECT_LE(band.base[i], pairDown(100, 100, band.x[i]));
        EXPECT_GE(band.y[i], pairDown(100, 100, band.x[i]));
    }
}

} // namespace nines::test
