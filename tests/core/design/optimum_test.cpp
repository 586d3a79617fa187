#include "core/support/numbers.h"
#include "tests/core/design/run.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>
#include <numbers>
#include <random>

namespace nines::test {
namespace {

Outcome sweepOf(const QString& measure, const QString& from, const QString& to, const Bindings& more = {}) {
    return run({.parameters = {{"x", "1.5"}}}, "sweep",
               Bindings{{"parameter", "x"}, {"measure", measure}, {"from", from}, {"to", to}} + more);
}

/// One part that is down with that probability.
Project partDownWith(const QString& probability) {
    Project project{.parameters = {{"x", "1.5"}}};
    addBlocks(project, "System", "source A sink", chanceOf(probability));
    return project;
}

QStringList resultNames(const Outcome& outcome) {
    QStringList names;
    for (const Result& found : outcome.results)
        names << found.name;
    return names;
}

const Estimate& placeIn(const Outcome& outcome) {
    return outcome.results.at(std::size_t(resultNames(outcome).indexOf("optimum"))).estimate;
}

} // namespace

TEST(Optimum, ComesAfterTheCriticalValuesAndIsMarked) {
    const Outcome outcome = run(partDownWith("0.001 * (x + 9 / x)"), "sweep",
                                {{"parameter", "x"}, {"target", "0.99"}, {"from", "0.5"}, {"to", "20"}});
    EXPECT_EQ(resultNames(outcome), (QStringList{"x", "x#2", "optimum", "optimum_value"}));
    EXPECT_CLOSE(result(outcome, "optimum"), 3, 1e-9);
    EXPECT_CLOSE(result(outcome, "optimum_value"), 0.994, 1e-14);
    const std::vector<Marker>& markers = outcome.figures.at(0).markers;
    const auto best = std::ranges::find(markers, Marker::Role::Optimum, &Marker::role);
    ASSERT_NE(best, markers.end());
    EXPECT_CLOSE(best->y, 0.006, 1e-12);
    EXPECT_MENTIONS(best->label.plain(), "best x = 3");
    const std::vector<Table::Row>& rows = outcome.tables.at(0).brief->rows;
    EXPECT_EQ(std::ranges::count(rows, Label("optimum"), &Table::Row::note), 1);
}

TEST(Optimum, IsFoundInEveryFormWhereADoubleHoldsNoneOfTheCurve) {
    for (const QString measure : {"availability(top)", "unavailability(top)", "nines(top)", "downtime(top)"}) {
        const Outcome outcome = run(partDownWith("1e-19 * (x + 2 / x)"), "sweep",
                                    {{"parameter", "x"}, {"measure", measure}, {"from", "0.1"}, {"to", "10"}});
        EXPECT_CLOSE(result(outcome, "optimum"), std::numbers::sqrt2, 1e-9) << measure.toStdString();
    }
}

TEST(Optimum, KeepsSixDigitsOnAHighFloor) {
    const Outcome outcome =
        run(partDownWith("0.01 + 1e-9 * (x + 2 / x)"), "sweep", {{"parameter", "x"}, {"from", "0.1"}, {"to", "10"}});
    EXPECT_CLOSE(result(outcome, "optimum"), std::numbers::sqrt2, 1e-6);
    EXPECT_NEAR(result(outcome, "optimum"), std::numbers::sqrt2, placeIn(outcome).error);
}

TEST(Optimum, OfAnExpressionIsItsLowestOrItsHighestPoint) {
    const Outcome cost = sweepOf("1 / x + x^2 / 16", "0.1", "10");
    EXPECT_CLOSE(result(cost, "optimum"), 2, 1e-9);
    EXPECT_CLOSE(result(cost, "optimum_value"), 0.75, 1e-14);
    EXPECT_MENTIONS(cost.findings.first().plain(), "lowest at x = 2");
    const Outcome profit = sweepOf("x * exp(-x / 7)", "0", "30");
    EXPECT_CLOSE(result(profit, "optimum"), 7, 1e-9);
    EXPECT_MENTIONS(profit.findings.first().plain(), "highest");
}

TEST(Optimum, IsFoundAtACornerAtZeroAndInsideTheFirstStep) {
    EXPECT_CLOSE(result(sweepOf("max(1 / x, 5 * x)", "0.1", "10"), "optimum"), std::sqrt(0.2), 1e-9);
    EXPECT_NEAR(result(sweepOf("1 + x^2", "-1", "2.1"), "optimum"), 0, 1e-9);
    EXPECT_CLOSE(result(sweepOf("x + 9 / x", "1", "1e4"), "optimum"), 3, 1e-9);
    EXPECT_CLOSE(result(sweepOf("x + 9 / x", "1", "5", {{"points", "2"}}), "optimum"), 3, 1e-9);
}

TEST(Optimum, IsTheBestOfSeveralDipsEvenIfTheGridPrefersAnother) {
    const Outcome outcome = sweepOf("min(1 + (x - 2)^2, 0.9 + 3 * (x - 6.25)^2)", "0", "10", {{"points", "21"}});
    EXPECT_CLOSE(result(outcome, "optimum"), 6.25, 1e-7);
}

TEST(Optimum, NoneIsClaimedForNoiseAnEndOrAWorstPoint) {
    for (const QString measure : {"sin(x)^2 + cos(x)^2", "x^2", "1 / x", "max(x, 3)", "floor(x)", "exp(ln(x)) / x"})
        EXPECT_EQ(resultNames(sweepOf(measure, "0.1", "10")), QStringList()) << measure.toStdString();
    const Bindings range = {{"parameter", "x"}, {"from", "0.1"}, {"to", "10"}};
    EXPECT_EQ(resultNames(run(partDownWith("0.01 * x * exp(-x)"), "sweep", range)), QStringList());

    Project scaled{.parameters = {{"x", "1.5"}}};
    addChain(scaled, "Unit", "up>worn 0.3*x, worn>down 0.7*x, down>up 9*x, worn>up 0.1*x", {"down"});
    EXPECT_EQ(resultNames(run(scaled, "sweep", range)), QStringList());
}

TEST(Optimum, OfAWholeNumberIsWhole) {
    Project project{.parameters = {{"n", "2"}}};
    set(addBlocks(project, "System", "source A sink", chanceOf("0.9")), "A", {{"copies", "n"}});
    const Outcome outcome = run(project, "sweep",
                                {{"parameter", "n"},
                                 {"measure", "n + 1000 * unavailability(top)"},
                                 {"from", "1"},
                                 {"to", "200"},
                                 {"points", "8"}});
    EXPECT_EQ(result(outcome, "optimum"), 44); // The 44th copy saves 100 × 0.9⁴³ = 1.08, and the next 0.97.
    EXPECT_EQ(placeIn(outcome).error, 0);
}

TEST(Optimum, TheAutomaticRangeHoldsIt) {
    const Outcome outcome = run(partDownWith("1e-5 * (x + 2500 / x)"), "sweep", {{"parameter", "x"}});
    EXPECT_CLOSE(result(outcome, "optimum"), 50, 1e-9);
}

TEST(Optimum, RandomCurvesHaveItWithinItsError) {
    std::mt19937 random(11);
    for (int round = 0; round < 40; ++round) {
        // The minimum of floor + (x / m)^p / p + (m / x)^q / q is at m.
        const double place = std::pow(10.0, double(random() % 600) / 100 - 3);
        const QString curve = QString("%1 + (x / %2)^%3 / %3 + (%2 / x)^%4 / %4")
                                  .arg(exactText(std::pow(10.0, double(random() % 7))), exactText(place))
                                  .arg(1 + random() % 4)
                                  .arg(1 + random() % 4);
        const Outcome outcome = sweepOf(curve, exactText(place / double(2 + random() % 30)),
                                        exactText(place * double(2 + random() % 30)), {{"points", "11"}});
        EXPECT_NEAR(result(outcome, "optimum"), place, placeIn(outcome).error) << curve.toStdString();
        EXPECT_LT(placeIn(outcome).relativeError(), 1e-6) << curve.toStdString();
    }
}

TEST(Sweep, SolvesAFixedPointAtEachValue) {
    const Project project{.parameters = {{"c", "1"}, {.name = "y", .expression = "sqrt(c + y)", .start = "1"}}};
    EXPECT_CLOSE(result(run(project, "critical", {{"parameter", "c"}, {"measure", "y"}, {"target", "3"}}), "c"), 6,
                 1e-12);
    // From y² = c + y, the elasticity is c / (y (2 y − 1)).
    EXPECT_CLOSE(result(run(project, "rank", {{"measure", "y"}}), "c"), 1 / (std::numbers::phi * std::sqrt(5.0)), 1e-9);
}

} // namespace nines::test
