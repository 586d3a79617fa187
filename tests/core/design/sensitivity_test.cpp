#include "core/analysis/parameters.h"
#include "tests/core/design/run.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <numbers>

namespace nines::test {
namespace {

/// `n` parallel units, each down with probability lambda / (lambda + mu).
Project parallelUnits(const QString& copies) {
    Project project{.parameters = {{"lambda", "1/999"}, {"mu", "1"}, {"n", copies}, {"idle", "2"}}};
    set(addBlocks(project, "System", "source A sink", lifeOf("lambda", "mu")), "A", {{"copies", "n"}});
    return project;
}

Outcome criticalOf(const QString& nominal, const QString& measure, const QString& target) {
    return run({.parameters = {{"x", nominal}}}, "critical",
               {{"parameter", "x"}, {"measure", measure}, {"target", target}});
}

} // namespace

TEST(Critical, IsTheSameInEveryFormOfTheMeasureBeyondDoublePrecision) {
    const Bindings forms = {{"availability(top)", "1 - 1e-12^1.5 * 64"},
                            {"unavailability(top)", "64e-18"},
                            {"nines(top)", "18 - log10(64)"},
                            {"downtime(top)", "64e-18 * 1 y"}};
    for (const auto& [measure, target] : forms) {
        const Outcome outcome =
            run(parallelUnits("6"), "critical", {{"parameter", "lambda"}, {"measure", measure}, {"target", target}});
        EXPECT_CLOSE(result(outcome, "lambda"), 0.002 / 0.998, 1e-13) << measure.toStdString();
    }
}

TEST(Critical, AllCrossingsAreFoundTheNearestFirst) {
    const Outcome outcome =
        run({.parameters = {{"x", "5"}}}, "sweep",
            {{"parameter", "x"}, {"measure", "sin(x)"}, {"target", "0"}, {"from", "1"}, {"to", "10"}});
    ASSERT_EQ(outcome.results.size(), 5U);
    EXPECT_EQ(outcome.results[2].name, "x#3");
    EXPECT_CLOSE(result(outcome, "optimum"), 1.5 * std::numbers::pi, 1e-9);
    EXPECT_CLOSE(result(outcome, "x"), 2 * std::numbers::pi, 1e-14);
    EXPECT_CLOSE(result(outcome, "x#2"), std::numbers::pi, 1e-14);
    EXPECT_EQ(outcome.figures.at(0).regions.size(), 2U);
}

TEST(Critical, TwoCrossingsBetweenNeighbouringPointsAreNotMissed) {
    const Outcome outcome = criticalOf("1", "(x - 7)^2", "0.01");
    EXPECT_CLOSE(result(outcome, "x"), 6.9, 1e-13);
    EXPECT_CLOSE(result(outcome, "x#2"), 7.1, 1e-13);
}

TEST(Critical, TheSearchReachesFarAndUpToTheEdgeOfAProbability) {
    EXPECT_CLOSE(result(criticalOf("1e-3", "x", "1e7"), "x"), 1e7, 1e-14);
    EXPECT_CLOSE(result(criticalOf("0", "x", "-40"), "x"), -40, 1e-14);
    Project project{.parameters = {{"c", "0.9"}}};
    addTree(project, "T", "Top = and A B", chanceOf("1 - c"));
    EXPECT_CLOSE(result(run(project, "critical", {{"parameter", "c"}, {"target", "0.99999999"}}), "c"), 0.9999, 1e-14);
}

TEST(Critical, ARangeMayStartAtAValueThatTheModelRefuses) {
    Project project{.parameters = {{"mttf", "1000"}}};
    addChain(project, "Unit", "up>down 1/mttf, down>up 1", {"down"});
    const Bindings options = {{"parameter", "mttf"}, {"target", "0.99"}, {"from", "0"}, {"to", "5000"}};
    EXPECT_CLOSE(result(run(project, "critical", options), "mttf"), 99, 1e-13);
}

TEST(Critical, ForCopiesItIsTheLeastThatMeetsTheTarget) {
    const Outcome outcome = run(parallelUnits("1"), "critical", {{"parameter", "n"}, {"target", "0.999999999"}});
    EXPECT_EQ(result(outcome, "n"), 3);
    EXPECT_MENTIONS(outcome.findings.at(0).plain(), "n must be at least 3");
}

TEST(Critical, AJumpIsCalledOne) {
    const Outcome outcome = criticalOf("1.2", "floor(x)", "2.5");
    EXPECT_CLOSE(result(outcome, "x"), 3, 1e-14);
    EXPECT_MENTIONS(outcome.results.at(0).estimate.notes.join(' '), "jumps");
}

TEST(Critical, WithoutACrossingTheSideIsNamed) {
    const Bindings options = {{"parameter", "lambda"}, {"target", "0.9"}, {"from", "1e-4"}, {"to", "1e-2"}};
    EXPECT_ERROR(run(parallelUnits("1"), "critical", options), "no critical value",
                 "met for every λ from 0.0001 to 0.01");
    const Outcome sweep = run(parallelUnits("1"), "sweep", options);
    EXPECT_TRUE(sweep.results.empty());
    EXPECT_MENTIONS(sweep.figures.at(0).subtitle.plain(), "met for every");
}

TEST(Sweep, TheAxesSwitchWithoutChangingTheAnswer) {
    const Outcome outcome =
        run(parallelUnits("1"), "sweep",
            {{"parameter", "lambda"}, {"target", "0.99"}, {"x-axis", "inverse"}, {"y-axis", "downtime"}});
    const Figure& figure = outcome.figures.at(0);
    EXPECT_CLOSE(result(outcome, "lambda"), 1.0 / 99, 1e-13);
    EXPECT_EQ(figure.x.title.plain(), "MTTF (h)");
    EXPECT_CLOSE(figure.markers.at(0).x, 99, 1e-13);
    EXPECT_CLOSE(figure.markers.at(0).y, 87.6, 1e-13);
    EXPECT_TRUE(std::ranges::is_sorted(figure.series.at(0).x));
}

TEST(Sweep, BadSettingsAreNamed) {
    const auto sweep = [](const Bindings& options) { run(parallelUnits("1"), "sweep", options); };
    EXPECT_ERROR(sweep({{"parameter", "lamda"}}), "no parameter “lamda”");
    EXPECT_ERROR(sweep({{"parameter", "mu"}, {"from", "-1"}, {"to", "1"}}), "block “A”", "mu = -1");
    EXPECT_ERROR(sweep({{"parameter", "mu"}, {"from", "0"}, {"to", "1"}, {"log", "true"}}), "above 0");
    EXPECT_ERROR(sweep({{"parameter", "mu"}, {"target", "99.9"}}), "between 0 and 1");
}

TEST(Parameters, TheirDimensionIsToldFromUnitsNamesOrUse) {
    Project project{
        .parameters = {{"a", "1/(2 h)"}, {"b", "3/a"}, {"c", "400"}, {"d", "0.1"}, {"mttr_X", "8"}, {"k", "2"}}};
    addChain(project, "M", "u>v 1/c, v>u 2*d");
    const std::vector<Dimension> expected = {Dimension::Rate, Dimension::Time, Dimension::Time,
                                             Dimension::Rate, Dimension::Time, Dimension::None};
    for (std::size_t i = 0; i < expected.size(); ++i)
        EXPECT_EQ(dimensionOf(project, project.parameters[qsizetype(i)].name), expected[i]) << i;
}

TEST(Rank, ElasticitiesAreAccurateAtEighteenNines) {
    const Outcome down = run(parallelUnits("6"), "rank", {{"measure", "unavailability(top)"}});
    EXPECT_CLOSE(result(down, "lambda"), 6 * 0.999, 1e-9);
    EXPECT_CLOSE(result(down, "mu"), -6 * 0.999, 1e-9);
    EXPECT_EQ(result(down, "idle"), 0);
    EXPECT_CLOSE(result(run(parallelUnits("6"), "rank"), "lambda"), -6 * 0.999e-18, 1e-9);
}

TEST(Rank, AParameterThatHardlyMattersOrSitsAtItsLimitIsStillAccurate) {
    Project project{.parameters = {{"tiny", "1e-15"}, {"sure", "1"}}};
    Model& tree = addTree(project, "T", "Top = or G B; G = and A C", chanceOf("0.1"));
    set(tree, "B", chanceOf("tiny"));
    set(tree, "C", chanceOf("sure"));
    const Outcome outcome = run(project, "rank", {{"measure", "unavailability(top)"}});
    EXPECT_CLOSE(result(outcome, "tiny"), 9e-15, 1e-7);
    EXPECT_CLOSE(result(outcome, "sure"), 1, 1e-9);
}

TEST(Margins, EachParameterHasItsOwnCriticalValue) {
    const Outcome outcome = run(parallelUnits("2"), "margins", {{"target", "0.9999"}});
    EXPECT_CLOSE(result(outcome, "lambda"), 1.0 / 99, 1e-12);
    EXPECT_CLOSE(result(outcome, "mu"), 99.0 / 999, 1e-12);
    EXPECT_EQ(result(outcome, "n"), 2);
    EXPECT_EQ(outcome.tables.at(0).rows.size(), 4U);
}

TEST(Causes, SharesFollowSubmodelsDownToTheirStates) {
    Project project;
    set(addBlocks(project, "Line", "source A B sink", useOf("Unit")), "B",
        {{"behaviour", "probability"}, {"probability", "0.5"}});
    addChain(project, "Unit", "up>soft 1, soft>up 4, up>hard 3, hard>up 4", {"soft", "hard"});
    const Table table = run(project, "causes").tables.at(0);
    QMap<QString, double> shares;
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        shares[std::get<Label>(table.rows[row].cells[0]).plain()] = number(table, row, 1);
    EXPECT_CLOSE(shares.value("B"), 50, 1e-12);
    EXPECT_CLOSE(shares.value("A › hard"), 37.5, 1e-12);
    EXPECT_CLOSE(shares.value("A › soft"), 12.5, 1e-12);
}

TEST(Comparisons, FamiliesAndScenariosPinTheOtherParameters) {
    Project project = parallelUnits("1");
    const Table boundary = run(project, "family",
                               {{"parameter", "lambda"},
                                {"second", "mu"},
                                {"value", "1"},
                                {"value", "3"},
                                {"target", "0.99"},
                                {"from", "1e-3"},
                                {"to", "1"}})
                               .tables.at(1);
    EXPECT_CLOSE(number(boundary, 1, 1), 3.0 / 99, 1e-12);
    project.scenarios = {{"Doubled", {{"n", "2 * n"}}}};
    EXPECT_CLOSE(result(run(project, "scenarios", {{"measure", "unavailability(top)"}}), "Doubled"), 1e-6, 1e-12);
}

TEST(Uncertainty, ALevelNearCertaintyIsNotCalledCertain) {
    Project project = parallelUnits("1");
    project.parameters[1].uncertainty = "lognormal(0, 0.5)";
    const Outcome outcome = run(project, "uncertainty", {{"level", "0.99999"}, {"samples", "100"}});
    EXPECT_MENTIONS(outcome.findings.first().plain(), "99.999 %");
}

TEST(Uncertainty, AMonotoneMeasuresIntervalIsTheMeasureAtTheParametersQuantiles) {
    Project project = parallelUnits("6");
    project.parameters[1].uncertainty = "lognormal(0, 0.5)";
    const Bindings options = {{"target", "1 - 1e-18"}, {"parameter", "lambda"}};
    const Outcome outcome = run(project, "uncertainty", options);
    const double high = std::exp(0.5 * 1.6448536269514722);
    const auto downAt = [](double mu) { return std::pow(1 / (1 + 999 * mu), 6); };
    EXPECT_CLOSE(*outcome.results.at(0).estimate.complement, downAt(1 / high), 3e-3);
    EXPECT_CLOSE(*outcome.results.at(1).estimate.complement, downAt(high), 3e-3);
    EXPECT_CLOSE(result(outcome, "probability_met"), 0.5, 1e-3);
    EXPECT_CLOSE(result(outcome, "critical_lower"), 1 / (999 * high), 5e-3);
    EXPECT_CLOSE(result(outcome, "critical_upper"), high / 999, 5e-3);
    EXPECT_EQ(outcome.figures.at(0).series.at(0).style, Series::Style::Band);
    EXPECT_EQ(result(run(project, "uncertainty", options), "critical_upper"), result(outcome, "critical_upper"));
}

TEST(Uncertainty, AFittedRateIsDrawnFromItsFit) {
    const Outcome outcome =
        run(example("monitoring-network"), "uncertainty", {{"measure", "1/lambda_PHY"}, {"level", "0.95"}});
    // Twice the total time over the 97.5 % and 2.5 % points of chi-square with 140 degrees of freedom.
    EXPECT_CLOSE(result(outcome, "lower"), 2032609.6 / 174.6478, 1e-3);
    EXPECT_CLOSE(result(outcome, "upper"), 2032609.6 / 109.1369, 1e-3);
}

TEST(Uncertainty, ItSaysWhenNothingIsUncertain) {
    EXPECT_ERROR(run(parallelUnits("1"), "uncertainty"), "Give a parameter a distribution");
}

} // namespace nines::test
