#include "core/model/edits.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/components/component.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>
#include <numbers>

namespace nines::test {
namespace {

const QString parallelPair = "source A sink; source B sink";

TEST(OverTime, TellsRepairFromNoRepair) {
    Project project;
    addBlocks(project, "Worn", parallelPair, lifeOf("0.001"));
    addBlocks(project, "Mended", parallelPair, lifeOf("0.001", "0.1"));
    EXPECT_CLOSE(valueOf(project, "mttf(Worn)"), 1500, 1e-12);
    EXPECT_CLOSE(valueOf(project, "ttf_variance(Worn)"), 1.25e6, 1e-11);
    EXPECT_CLOSE(valueOf(project, "mttf(Mended)"), 51500, 1e-11);
    const double q = -std::expm1(-0.5);
    EXPECT_CLOSE(valueOf(project, "unreliability(Worn, 500)"), q * q, 1e-14);
    EXPECT_CLOSE(valueOf(project, "hazard(Worn, 500)"), 0.002 * q / (1 + q), 1e-13);
    EXPECT_LT(valueOf(project, "unreliability(Mended, 500)"), 0.01);
}

TEST(OverTime, WhatIsNeverRepairedEndsUpFailedAndSaysSo) {
    Project project;
    addBlocks(project, "Worn", parallelPair, lifeOf("0.001"));
    const Estimate limit = estimateOf(project, "unavailability(top)");
    EXPECT_EQ(limit.value, 1);
    EXPECT_MENTIONS(limit.notes.join(' '), "never repaired", "Give a time");
}

TEST(OverTime, OneRepairedUnitFollowsItsChain) {
    Project project;
    addBlocks(project, "Unit", "source A sink", lifeOf("1/400", "1/8"));
    EXPECT_CLOSE(valueOf(project, "availability(top, 8)"), 0.9874626458857, 1e-12);
    EXPECT_CLOSE(valueOf(project, "interval_availability(top, 8)"), 0.9926836805, 1e-10);
    EXPECT_CLOSE(valueOf(project, "interval_unavailability(top, 1e9)"), (1 - 1 / (0.1275 * 1e9)) / 51, 1e-12);
    EXPECT_CLOSE(valueOf(project, "maintainability(top, 8)"), 0.6321205588286, 1e-12);
    EXPECT_CLOSE(valueOf(project, "mtbf(top)"), 408, 1e-13);
    EXPECT_CLOSE(valueOf(project, "mttf(top)"), 400, 1e-12);
}

TEST(OverTime, MeansOfEveryKindOfLife) {
    const std::vector<std::pair<QString, double>> lives = {{"weibull(0.4, 1e-3)", 1e-3 * std::tgamma(3.5)},
                                                           {"weibull(60, 1e7, 5)", 5 + 1e7 * std::tgamma(61.0 / 60)},
                                                           {"lognormal(2, 2.5)", std::exp(5.125)},
                                                           {"normal(1000, 0.01)", 1000},
                                                           {"erlang(3, 0.5)", 6},
                                                           {"uniform(3, 8)", 5.5},
                                                           {"deterministic(77)", 77},
                                                           {"1e-12", 1e12}};
    for (const auto& [life, mean] : lives) {
        Project project;
        addBlocks(project, "Unit", "source A sink", lifeOf(life));
        const Estimate mttf = estimateOf(project, "mttf(top)");
        EXPECT_CLOSE(mttf.value, mean, 1e-10) << life.toStdString();
        EXPECT_LT(mttf.relativeError(), 1e-9) << life.toStdString();
    }
}

TEST(OverTime, ASeriesFailsFirstWhateverItsRepairs) {
    Project project;
    addBlocks(project, "Line", "source A B sink", lifeOf("weibull(2, 1000)", "lognormal(1, 0.5)"));
    EXPECT_CLOSE(valueOf(project, "reliability(top, 500)"), std::exp(-0.5), 1e-14);
    EXPECT_CLOSE(valueOf(project, "hazard(top, 500)"), 0.002, 1e-13);
    EXPECT_CLOSE(valueOf(project, "mttf(top)"), 500 * std::sqrt(std::numbers::pi / 2), 1e-11);
}

TEST(OverTime, ARepairedPairInSeriesAgreesWithItsChain) {
    Project project;
    set(addBlocks(project, "Plant", "source A B sink", lifeOf("0.01", "1")), "A", {{"copies", "2"}});
    addChain(project, "Chain", "2>1 0.02, 1>2 1, 1>0 0.02, 2>0 0.01", {"0"});
    EXPECT_CLOSE(valueOf(project, "unreliability(Plant, 30)"), valueOf(project, "unreliability(Chain, 30)"), 1e-9);
    EXPECT_CLOSE(valueOf(project, "mttf(Plant)"), valueOf(project, "mttf(Chain)"), 1e-9);
}

TEST(OverTime, ASubmodelCountsAsRepairedOnlyIfItIs) {
    Project project;
    addChain(project, "Worn", "up>down 0.001", {"down"});
    addChain(project, "Mended", "up>down 0.001, down>up 0.1", {"down"});
    addBlocks(project, "WornPair", parallelPair, useOf("Worn"));
    addBlocks(project, "MendedPair", parallelPair, useOf("Mended"));
    EXPECT_CLOSE(valueOf(project, "mttf(WornPair)"), 1500, 1e-9);
    EXPECT_CLOSE(valueOf(project, "mttf(MendedPair)"), 51500, 1e-9);
    EXPECT_CLOSE(valueOf(project, "mdt(MendedPair)"), 5, 1e-11);
}

TEST(OverTime, ASubmodelThatRecoversOnlyOnceIsStillRepaired) {
    Project project;
    addChain(project, "Once", "new>hurt 0.1, hurt>mended 1, mended>dead 0.1, new>safe 0.1", {"hurt", "dead"});
    addBlocks(project, "Pair", parallelPair, useOf("Once"));
    constexpr double byTheExponentialOfTheJointGenerator = 0.09613560789232119;
    EXPECT_CLOSE(valueOf(project, "unreliability(Pair, 10)"), byTheExponentialOfTheJointGenerator, 1e-12);
}

TEST(OverTime, ANegativeTimeCountsAsZeroInTheLongRunToo) {
    const double normalMean =
        4 * std::erfc(-1 / std::numbers::sqrt2) + 8 / std::sqrt(2 * std::numbers::pi * std::numbers::e);
    const std::vector<std::pair<QString, double>> repairs = {{"normal(8, 8)", normalMean},
                                                             {"uniform(-1, 3)", 9.0 / 8},
                                                             {"triangular(-1, 1, 3)", 25.0 / 24},
                                                             {"triangular(-3, -1, 1)", 1.0 / 24}};
    for (const auto& [repair, mean] : repairs) {
        Project project;
        addBlocks(project, "Unit", "source A sink", lifeOf("0.01", repair));
        EXPECT_CLOSE(valueOf(project, "mdt(top)"), mean, 1e-14) << repair.toStdString();
    }
}

TEST(OverTime, PartsThatKeepInStepHaveNoProductForm) {
    Project project;
    addBlocks(project, "One", "source C sink", lifeOf("deterministic(10)", "deterministic(1)"));
    addBlocks(project, "Pair", parallelPair, useOf("One"));
    addChain(project, "Toggle", "new>up 0.5, up>down 1, down>up 1", {"down"}).properties.set(chain::time, "discrete");
    addChain(project, "Lazy", "up>down 1, down>up 0.5", {"down"}).properties.set(chain::time, "discrete");
    addBlocks(project, "Toggles", parallelPair, useOf("Toggle"));
    addBlocks(project, "Lazies", parallelPair, useOf("Lazy"));
    EXPECT_CLOSE(valueOf(project, "unavailability(One)"), 1.0 / 11, 1e-15);
    EXPECT_ERROR(valueOf(project, "unavailability(Pair)"), "keep in step", "Simulate");
    EXPECT_ERROR(valueOf(project, "unavailability(Toggles)"), "keep in step");
    EXPECT_CLOSE(valueOf(project, "unavailability(Lazies)"), 4.0 / 9, 1e-14);
}

TEST(OverTime, TheErrorOfAClosedFormHoldsFarOutInItsTail) {
    Project project;
    addBlocks(project, "Worn", "source A sink", lifeOf("0.3"));
    addBlocks(project, "Mended", "source A sink", lifeOf("0.3", "1"));
    for (const char* measure : {"reliability(Worn, 2001)", "reliability(Mended, 2001)"}) {
        const Estimate estimate = estimateOf(project, measure);
        EXPECT_NEAR(estimate.value, 1.963462058497655493e-261, estimate.error) << measure;
    }
}

TEST(OverTime, AQuadratureThatMissesTheTargetSaysSo) {
    Project project;
    addBlocks(project, "Line", "source A B sink", lifeOf("normal(1e6, 0.01)"));
    const Estimate variance = estimateOf(project, "ttf_variance(Line)");
    EXPECT_NEAR(variance.value, 1e-4 * (1 - std::numbers::inv_pi), variance.error);
    EXPECT_MENTIONS(variance.notes.join(' '), "misses the target");
}

TEST(OverTime, AFixedProbabilityCanLeaveTheSystemUpForEver) {
    Project project;
    set(addTree(project, "T", "Top = and A B", lifeOf("0.1")), "B",
        {{"behaviour", "probability"}, {"probability", "0.5"}});
    EXPECT_EQ(valueOf(project, "mttf(top)"), infinity);
    EXPECT_CLOSE(valueOf(project, "unreliability(top, 10)"), -std::expm1(-1) / 2, 1e-14);
}

TEST(OverTime, FrequencyCountsRepairsThatFailANegatedTree) {
    Project project;
    addTree(project, "T", "Top = xor A B", lifeOf("1", "3"));
    EXPECT_CLOSE(valueOf(project, "frequency(top)"), 9.0 / 16 * 2 + 1.0 / 16 * 6, 1e-13);
}

TEST(OverTime, FrequencyCountsTheRepairOfWhatNeverFailsAgain) {
    Project project;
    addTree(project, "T", "Top = not A", lifeOf("0", "3") + Bindings{{"initially-failed", "0.5"}});
    EXPECT_CLOSE(valueOf(project, "frequency(top, 1)"), 1.5 * std::exp(-3), 1e-14);
}

TEST(OverTime, ANegatedTreeWithoutRepairStillHasAFirstFailure) {
    Project project;
    addTree(project, "T", "Top = xor A B", lifeOf("1"));
    EXPECT_CLOSE(valueOf(project, "unreliability(top, 1)"), -std::expm1(-2), 1e-10);
}

TEST(OverTime, TestsInStepAreWorseThanStaggeredOnes) {
    Bindings tested = lifeOf("1e-3");
    tested.append(Binding{"test-interval", "100"});
    Project project;
    addBlocks(project, "Together", parallelPair, tested);
    set(addBlocks(project, "Staggered", parallelPair, tested), "B", {{"first-test", "50"}});
    addBlocks(project, "One", "source C sink", tested);
    addBlocks(project, "Nested", parallelPair, useOf("One"));
    const auto meanUp = [](double exponent) { return -std::expm1(-exponent) / exponent; };
    const double together = 1 - 2 * meanUp(0.1) + meanUp(0.2);
    EXPECT_CLOSE(valueOf(project, "unavailability(Together)"), together, 1e-11);
    EXPECT_CLOSE(valueOf(project, "unavailability(Nested)"), together, 1e-11);
    EXPECT_CLOSE(valueOf(project, "interval_unavailability(Together, 1000)"), together, 1e-11);
    EXPECT_CLOSE(valueOf(project, "unavailability(Staggered)"), 1 - 2 * meanUp(0.1) + std::exp(-0.05) * meanUp(0.1),
                 1e-11);
    EXPECT_CLOSE(valueOf(project, "unavailability(One, 230)"), -std::expm1(-0.03), 1e-13);
    EXPECT_CLOSE(valueOf(project, "unavailability(One, 300)"), -std::expm1(-0.1), 1e-13);
    EXPECT_CLOSE(valueOf(project, "frequency(One)"), 1e-3 * meanUp(0.1), 1e-11);
}

TEST(OverTime, ATestStartsARepairThatTakesTime) {
    Bindings tested = lifeOf("0.1", "0.3");
    tested.append(Binding{"test-interval", "4"});
    Project project;
    addBlocks(project, "One", "source C sink", tested);
    double up = 1;
    double repairing = 0;
    constexpr int stepsPerHour = 100'000;
    for (int step = 1; step <= 23 * stepsPerHour; ++step) {
        const double mended = 0.3 * repairing / stepsPerHour;
        up += mended - 0.1 * up / stepsPerHour;
        repairing = step % (4 * stepsPerHour) == 0 ? 1 - up : repairing - mended;
    }
    EXPECT_CLOSE(valueOf(project, "availability(top, 23)"), up, 1e-5);
}

TEST(OverTime, ACommonCauseTakesAShareOfTheRate) {
    Project project;
    put(addBlocks(project, "Pair", parallelPair, lifeOf("1")), component::commonCause, "CCF",
        {{"members", "A, B"}, {"factors", "0.1"}});
    EXPECT_CLOSE(valueOf(project, "mttf(top)"), 2 - 1 / 1.9, 1e-12);
}

TEST(OverTime, ADynamicModuleJoinsTheStaticRest) {
    Project project;
    addTree(project, "T", "Top = vote/2 P X Y; P = pand A B", lifeOf("1"));
    const double q = -std::expm1(-1);
    const double p = q * q / 2;
    EXPECT_CLOSE(valueOf(project, "unreliability(top, 1)"), q * q + 2 * p * q * (1 - q), 1e-10);
    EXPECT_ERROR(valueOf(project, "cutsets(top)"), "order of failures", "“P”");
    addTree(project, "Shared", "Both = and Any Ordered; Any = or C D; Ordered = pand C D", lifeOf("1"));
    EXPECT_EQ(valueOf(project, "cutsets(Any)"), 2);
}

} // namespace
} // namespace nines::test
