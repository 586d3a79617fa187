// Models on which a simulation is apt to give a wrong number with a narrow interval.

#include "core/io/formats.h"
#include "tests/core/simulation/simulated.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/galileo.h"
#include "tests/support/hard_simulations.h"
#include "tests/support/nets.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

Project faultCase(const QString& name) {
    return openFiles({sourcePath("tests/data/faults/" + name + ".nines.json")}).project;
}

/// Whether the default settings give honest intervals of the usual precision, over some seeds.
testing::AssertionResult isSeen(const Project& project, const QString& measure, double exact, int seeds = 8,
                                const Bindings& settings = {}) {
    int misses = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        const Estimate estimate = simulated(project, measure, settings + Bindings{{"seed", QString::number(seed)}});
        const double distance = std::abs(estimate.value - exact);
        misses += distance > estimate.error ? 1 : 0;
        if (distance > 2 * estimate.error || estimate.relativeError() > 0.05 || misses > 1 + seeds / 6)
            return testing::AssertionFailure()
                   << measure.toStdString() << " with seed " << seed << " is " << estimate.value << " ± "
                   << estimate.error << " for " << exact << ", by " << estimate.method.toStdString();
    }
    return testing::AssertionSuccess();
}

TEST(UnlikelyChoices, AnImmediateWeightIsFavoured) {
    const Project project = faultCase("numbers/sim-coverage-net");
    EXPECT_TRUE(isSeen(project, "unavailability(top)", 5.99987999980e-10, 12));
    EXPECT_TRUE(isSeen(project, "mttf(top)", 2.50007499950e9, 12));
}

TEST(UnlikelyChoices, AreFavouredBesideAFixedRepairTime) {
    Project project;
    addNet(project, "Net", "Up=1, Hit, Short, Long",
           {"fail: Up -> Hit | rate=1e-7", "minor: Hit -> Short | weight=999999", "major: Hit -> Long | weight=1",
            "reset: Short -> Up | rate=deterministic(0.001)", "rebuild: Long -> Up | rate=deterministic(3000)"},
           "#Up == 1");
    const double outage = 0.999999 * 0.001 + 1e-6 * 3000;
    EXPECT_TRUE(isSeen(project, "unavailability(top)", outage / (1e7 + outage)));
}

TEST(UnlikelyChoices, SwitchOversAndDependenciesAreFavoured) {
    Project standby;
    addBlocks(standby, "M", "source A sink",
              lifeOf("1e-6", "1") + Bindings{{"copies", "2"}, {"redundancy", "standby"}, {"switch", "0.999999"}});
    const Project dependent = galileoProject("toplevel T; T and A B; D pdep=1e-6 C A B; A lambda=1e-5 repair=1;"
                                             "B lambda=1e-5 repair=1; C lambda=1e-4 repair=1;");
    for (const Project& project : {standby, dependent}) {
        for (const char* measure : {"unavailability(top)", "unreliability(top, 100)"})
            EXPECT_TRUE(isSeen(project, measure, valueOf(project, measure), 4));
    }
}

TEST(UnlikelyChoices, FixedProbabilitiesAreFavoured) {
    const Project project = galileoProject("toplevel T; T pand G B; G or F A; F prob=1e-5; A lambda=1e-5 repair=1;"
                                           "B lambda=1e-4 repair=0.5;");
    for (const char* measure : {"unavailability(top)", "unreliability(top, 100)"})
        EXPECT_TRUE(isSeen(project, measure, valueOf(project, measure), 3));
}

TEST(RareLongOutages, AreWaitedFor) {
    const Project project = faultCase("numbers/sim-rare-long-outage");
    EXPECT_TRUE(isSeen(project, "unavailability(top)", 1.81942339073e-3, 20));
    EXPECT_TRUE(isSeen(project, "unavailability(top)", 1.81942339073e-3, 2, {{"plain", "true"}}));
}

TEST(RareLongOutages, WidenTheIntervalOfTooFewRuns) {
    const Estimate estimate = simulated(faultCase("numbers/sim-rare-long-outage"), "interval_availability(top, 1000)",
                                        {{"plain", "true"}, {"runs", "200"}});
    EXPECT_GT(estimate.error, 1e-3);
    EXPECT_MENTIONS(estimate.notes.join(' '), "hardly seen");
}

TEST(RareLongOutages, ALargeRewardOfARareStateIsAllowedFor) {
    Project project;
    addChain(project, "M", "a>b 1, b>a 1, a>jackpot 1e-7, jackpot>a 1");
    const char* measure = "reward(M, b + 1e7 * jackpot, 5)";
    const Estimate estimate = simulated(project, measure, {{"runs", "20000"}});
    EXPECT_NEAR(estimate.value, valueOf(project, measure), estimate.error);
}

TEST(RareLongOutages, AreFoundBehindARowOfRetries) {
    Project project;
    addNet(project, "Net", "Up=1, Hit, Tries, Short, Long",
           {"fail: Up -> Hit | rate=0.01", "works: Hit, Tries:#Tries -> Short | weight=0.8",
            "again: Hit -> Hit, Tries | weight=0.2", "quit: Hit, Tries:7 -> Long | priority=2",
            "reboot: Short -> Up | rate=10", "rebuild: Long -> Up | rate=1e-4"},
           "#Up == 1");
    const double outage = 0.1 + std::pow(0.2, 7) * (1e4 - 0.1);
    EXPECT_TRUE(isSeen(project, "unavailability(top)", outage / (100 + outage), 4));
}

TEST(RareLongOutages, AreFoundAtTheEndOfAQueue) {
    Project project;
    addNet(project, "Net", "Up=1, Down, Queue, Crash",
           {"fail: Up -> Down | rate=0.01", "mend: Down -> Up | rate=10", "arrive: !Crash -> Queue | rate=0.5",
            "serve: Queue -> | rate=1", "burst: Queue:20 -> Crash", "restore: Crash -> | rate=1e-3"},
           "#Up == 1 and #Crash == 0");
    for (const char* seed : {"1", "2", "3"}) {
        const Estimate estimate = simulated(project, "unavailability(top)", {{"runs", "50000"}, {"seed", seed}});
        EXPECT_NEAR(estimate.value, valueOf(project, "unavailability(top)"), 1.5 * estimate.error);
    }
}

TEST(Settling, AQueueThatCollapsesInTheEndIsReported) {
    Project project;
    addNet(project, "Net", "Queue",
           {"arrive: !Queue:65 -> Queue | rate=if(#Queue < 35, 0.5, 4)", "serve: Queue -> | rate=1"}, "#Queue < 3");
    const Outcome outcome = analyse(project, "simulate", {{"runs", "4"}});
    EXPECT_NEAR(outcome.results.at(0).estimate.value, valueOf(project, "unavailability(top)"),
                outcome.results.at(0).estimate.error);
    EXPECT_MENTIONS(outcome.warnings.join(' '), "not its long run");
}

TEST(Settling, AHeavyTailGetsALongWindow) {
    Project project;
    addBlocks(project, "M", "source A sink", lifeOf("lognormal(3, 2.5)", "1"));
    EXPECT_TRUE(isSeen(project, "unavailability(top)", 1 / (1 + std::exp(3 + 2.5 * 2.5 / 2)), 2));
}

TEST(Simulate, AnAbsorbingStateEarnsNothing) {
    Project project;
    addChain(project, "M", "a>b 1, b>a 1, b>end 0.1", {"end"});
    EXPECT_TRUE(isSeen(project, "accumulated(M, a + 2 * b + 5 * end)", 31));
}

TEST(Intervals, HoldTheJumpOfAStepThatIsInDoubt) {
    Project project;
    addChain(project, "M", "up>down 1, down>up 99", {"down"});
    EXPECT_EQ(simulated(project, "if(unavailability(M) > 0.01001, 7, 2)").error, 5);
    EXPECT_EQ(simulated(project, "floor(nines(M))").error, 1);
    EXPECT_EQ(simulated(project, "if(unavailability(M) > 0.5, 7, 2)").error, 0);
}

TEST(Settling, AnAbsorbingFailureEndsEveryRun) {
    Project slower;
    addChain(slower, "M", "2>1 2e-7, 1>2 1, 1>0 1e-7", {"0"});
    for (const Project& project : {faultCase("numbers/sim-absorbing"), slower}) {
        const Estimate estimate = simulated(project, "availability(top)", {{"runs", "500"}});
        EXPECT_EQ(estimate.value, 0);
        EXPECT_LT(estimate.error, 0.01);
    }
}

TEST(Settling, ATrapOutOfReachIsReported) {
    Project project;
    addNet(
        project, "Net", "Up=2, Down, Gone",
        {"fail: Up -> Down | rate=0.1", "mend: Down -> Up | rate=1", "scrap: Down:2, !Gone -> Down, Gone | rate=1e-9"},
        "#Up > 0");
    const Outcome outcome = analyse(project, "simulate", {{"runs", "4"}});
    EXPECT_NEAR(outcome.results.at(0).estimate.value, 1.0 / 11, outcome.results.at(0).estimate.error);
    EXPECT_MENTIONS(outcome.warnings.join(' '), "not its long run");
}

TEST(Settling, NarrowLivesFallOutOfStep) {
    const Project project = faultCase("numbers/sim-narrow-lives");
    EXPECT_TRUE(isSeen(project, "unavailability(top)", 3.84467512495e-4));
    EXPECT_TRUE(isSeen(project, "unavailability(top)", 3.84467512495e-4, 1, {{"plain", "true"}}));
}

TEST(Settling, NarrowDelaysOfANetFallOutOfStep) {
    for (const auto& [life, repair] :
         {std::pair("normal(1000, 1)", "deterministic(100)"), std::pair("uniform(999, 1001)", "deterministic(100)"),
          std::pair("deterministic(1000)", "0.01")}) {
        Project project;
        addNet(project, "Net", "Up=2, Down",
               {QString("fail: Up -> Down | servers=inf; rate=") + life,
                QString("mend: Down -> Up | servers=inf; rate=") + repair},
               "#Up > 0");
        EXPECT_TRUE(isSeen(project, "unavailability(top)", 1.0 / 121, 3)) << life;
    }
}

TEST(Settling, ACounterThatNothingReadsDoesNotHoldItUp) {
    Project project;
    addNet(project, "Net", "Up=1, Down, Count", {"fail: Up -> Down, Count | rate=0.1", "mend: Down -> Up | rate=1"},
           "#Up > 0");
    EXPECT_TRUE(isSeen(project, "unavailability(top)", 1.0 / 11));
}

TEST(Intervals, AreNotEmptyWhereAllWeightsAgree) {
    const Project project = faultCase("numbers/sim-zero-width");
    EXPECT_TRUE(isSeen(project, "unreliability(top, 0.00038)", 4.55998960322e-6, 12));
}

TEST(ImportanceSampling, ServesAFleetOfATrillionStates) {
    const Estimate estimate = simulated(faultCase("refused/fleet-40"), "unavailability(top)");
    EXPECT_MENTIONS(estimate.method, "importance sampling");
    EXPECT_LE(estimate.relativeError(), 0.05);
    EXPECT_NEAR(estimate.value, 2.100394623839e-6, 1.5 * estimate.error);
}

TEST(ImportanceSampling, FindsItsHomeAfterAStartUnderRepair) {
    Project project;
    addChain(project, "M", "1>2 1, 2>1 2e-6, 1>0 1e-6, 0>1 1", {"0"});
    for (const char* measure : {"unavailability(top)", "mttf(top)", "unreliability(top, 1e6)"})
        EXPECT_TRUE(isSeen(project, measure, valueOf(project, measure), 4));
}

/// The whole of this test is bench_coverage.
TEST(HardModels, IntervalsCoverTheExactAnswer) {
    constexpr int cases = 44;
    int covered = 0;
    for (int seed = 1; seed <= cases; ++seed) {
        const SimulatedCase one = simulateHardCase(seed, "0.1");
        covered += one.miss() <= 1 ? 1 : 0;
        EXPECT_TRUE(one.miss() <= 3 || one.hasWarning) << seed << ": " << one.text().toStdString();
    }
    EXPECT_GE(covered, cases - 6);
}

} // namespace
} // namespace nines::test
