#include "core/analysis/analysis.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

/// The last point of a saved curve that ends at that time.
double curveAt(const Project& project, const QString& name, const char* time) {
    SavedAnalysis curve = *find(project.analyses, name);
    const Fields& options = findAnalysis(curve.kind)->options;
    curve.settings.set(*findField(options, "to"), time).set(*findField(options, "points"), "2");
    return runAnalysis(project, curve).results.front().estimate.value;
}

TEST(SharpeDistributions, CdfGivesTheMeanTheVarianceAndTheCurve) {
    const Project project = openFaultCase("cdf-only.sharpe").project;
    expectResults(project, {1.5, 1.25});
    EXPECT_EQ(namesOf(project.measures), (QStringList{"mean(pair)", "variance(pair)"}));
    EXPECT_CLOSE(curveAt(project, "cdf(pair)", "0.7"), std::pow(-std::expm1(-0.7), 2), 1e-9);
}

TEST(SharpeDistributions, CdfTakesAnyModelItsArgumentsAndItsPresentBindings) {
    const Project project = openBytes("bind t 4\nblock b(n)\ncomp c exp(n * t)\nend\nftree f\nbasic e exp(t)\n"
                                      "or top e e\nend\ncdf(b; 2)\nbind t 1\nCDF(f)\nexpr t\nend")
                                .project;
    expectResults(project, {1, 1.0 / 8, 1.0 / 64, 0.5, 0.25});
    EXPECT_CLOSE(curveAt(project, "cdf(b; 2)", "0.1"), -std::expm1(-0.8), 1e-9);
    EXPECT_CLOSE(curveAt(project, "cdf(f)", "0.1"), -std::expm1(-0.2), 1e-9);
}

TEST(SharpeDistributions, CdfOfAStateGivesItsProbability) {
    expectResults(openBytes("markov m\nu d 1\nd u 3\nend\ncdf(m, d)\nend").project, {0.25});
    const Opened opened = openBytes("markov m\nu a 1\nu b 3\nend\nend\ncdf(m, a)\nend");
    expectResults(opened.project, {0.25, 0.25});
    EXPECT_MENTIONS(opened.summary.join(' '), "“variance(m, a)” has no value");
    EXPECT_CLOSE(curveAt(opened.project, "cdf(m, a)", "1"), -std::expm1(-4), 1e-9);
}

TEST(SharpeDistributions, RewardPassesOverStatesThatEarnNothing) {
    // Each stay in u earns an exponential amount of mean 2, and is the last with probability 1/4.
    const QByteArray chain = "markov m\nu d 2\nd w 5\nw d 7\nw u 3\nw x 1\nreward\nu 4\nend\n";
    const Project project = openBytes(chain + "u 1\nend\nreward(m)\nend").project;
    expectResults(project, {8, 64});
    EXPECT_CLOSE(curveAt(project, "reward(m)", "3"), -std::expm1(-3.0 / 8), 1e-9);
    expectResults(openBytes(chain + "d 1\nend\nexpr rvalue(0; m)\nreward(m)\nend").project, {0.25, 6, 60});
}

TEST(SharpeDistributions, EvalTabulatesTheReward) {
    expectResults(openFaultCase("eval-function.sharpe").project, {0, -std::expm1(-1)});
}

TEST(SharpeLanguage, ABlockOfBindingsMayStandOnOneLine) {
    expectResults(openFaultCase("bind-one-line.sharpe").project, {6});
    EXPECT_ERROR(openBytes("bind x 2 y -3\nexpr x\nend"), "line 1");
}

TEST(SharpeLanguage, AResultWithoutAValueKeepsItsPlace) {
    const Opened opened = openBytes("bind x 2\nexpr x, unbound\nexpr mean(absent), 3 * x\nend");
    ASSERT_EQ(opened.project.measures.size(), 4);
    EXPECT_EQ(valueOf(opened.project, opened.project.measures[3].expression), 6);
    EXPECT_ERROR(valueOf(opened.project, opened.project.measures[1].expression), "no value");
    EXPECT_MENTIONS(opened.summary.join(' '), "“unbound”", "line 2", "no model “absent”", "line 3");
}

} // namespace
} // namespace nines::test
