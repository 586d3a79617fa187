#include "core/notations/chain/chain_notation.h"
#include "tests/core/simulation/simulated.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/galileo.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

/// Whether 95 % intervals cover the answer about as often as they should, over seeds 1 to `seeds`. An interval that is
/// too wide fails too: its errors would be far smaller than it claims.
testing::AssertionResult covers(const Project& project, const QString& measure, double exact, const Bindings& settings,
                                const QString& method, int seeds = 100) {
    int covered = 0;
    double squares = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        const Estimate estimate = simulated(project, measure, settings + Bindings{{"seed", QString::number(seed)}});
        if (!estimate.method.startsWith(method))
            return testing::AssertionFailure() << "the method is " << estimate.method.toStdString();
        covered += std::abs(estimate.value - exact) <= estimate.error ? 1 : 0;
        squares += std::pow(1.96 * (estimate.value - exact) / estimate.error, 2);
    }
    const double spread = std::sqrt(squares / seeds);
    if (covered >= 0.95 * seeds - 3 * std::sqrt(0.0475 * seeds) && std::abs(spread - 1) < 3.5 / std::sqrt(2 * seeds))
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << measure.toStdString() << ": " << covered << " of " << seeds
                                       << " cover, and the errors are " << spread << " standard errors";
}

const QString plain = "discrete-event";
const QString biased = "importance";
const QString conditioned = "conditioning";
const Bindings fewRuns = {{"runs", "60"}};
const Bindings manyRuns = {{"runs", "2000"}};

TEST(Coverage, Chain) {
    Project project;
    addChain(project, "M", "up>down 1/400, down>up 1/8", {"down"});
    EXPECT_TRUE(covers(project, "availability(M)", 50.0 / 51, fewRuns, plain));
    EXPECT_TRUE(covers(project, "interval_availability(M, 8)", 0.9926836805, {{"runs", "10000"}}, plain));
    EXPECT_TRUE(covers(project, "maintainability(M, 8)", 0.6321205588286, fewRuns, plain));
    EXPECT_TRUE(covers(project, "mtbf(M)", 408, fewRuns, plain));
    EXPECT_TRUE(covers(project, "mdt(M)", 8, fewRuns, plain));
    EXPECT_TRUE(covers(project, "mttf(M)", 400, {}, plain));
}

TEST(Coverage, DiscreteChain) {
    Project project;
    addChain(project, "M", "up>down 0.01, down>up 0.2", {"down"}).properties.set(chain::time, "discrete");
    EXPECT_TRUE(covers(project, "availability(M, 5)", 0.9670336019, {{"runs", "5000"}}, plain));
    EXPECT_TRUE(covers(project, "mttf(M)", 100, manyRuns, plain));
}

TEST(Coverage, NetWithAFlush) {
    Project project;
    Model& model = addNet(project, "Net", "P, Q=1",
                          {"arrive: Q, !P:2 -> Q, P | rate=1", "flush: P:#P, Q -> Q | rate=2"}, "#P < 2");
    EXPECT_TRUE(covers(project, "probability(Net, #P == 1)", 2.0 / 9, fewRuns, plain));
    EXPECT_TRUE(covers(project, "unavailability(Net)", 1.0 / 9, fewRuns, plain));
    EXPECT_TRUE(covers(project, "throughput(Net, flush)", 2, fewRuns, plain));
    set(model, "flush", {{"guard", "#P > 0"}});
    EXPECT_TRUE(covers(project, "throughput(Net, flush)", 2.0 / 3, fewRuns, plain));
}

TEST(Coverage, NetWithImmediateTransitions) {
    Project project;
    addNet(project, "Net", "Up=1, Test, Retry, Minor, Major",
           {"fail: Up -> Test | rate=0.01", "retry: Test -> Retry | weight=5", "again: Retry -> Test",
            "minor: Test -> Minor | weight=3", "major: Test -> Major | weight=2", "fix: Minor -> Up | rate=1",
            "rebuild: Major -> Up | rate=0.1"},
           "#Up == 1");
    EXPECT_TRUE(covers(project, "availability(Net)", 0.956022944551, fewRuns, plain, 40));
}

TEST(Coverage, NetWithGeneralDelays) {
    // A timer of 1 that a failure at rate 1 disables, and that then starts from the beginning.
    Project project;
    addNet(project, "Net", "Work=1, Idle, Done",
           {"done: Work -> Done | rate=deterministic(1)", "fail: Work -> Idle | rate=1", "resume: Idle -> Work"},
           "#Done == 0");
    EXPECT_TRUE(covers(project, "mttf(Net)", std::expm1(1), {{"runs", "500"}}, plain));

    // With a server for each token, the mean number in repair depends on the mean times alone.
    Project servers;
    addNet(servers, "Net", "Up=4, Down",
           {"fail: Up -> Down | rate=weibull(1, 3); servers=inf",
            "mend: Down -> Up | rate=uniform(0.5, 1.5); servers=inf"},
           "#Up > 0");
    EXPECT_TRUE(covers(servers, "reward(Net, #Down)", 1, fewRuns, plain, 40));
}

TEST(Coverage, FaultTree) {
    const Project project = example("ordered-failures");
    EXPECT_TRUE(covers(project, "unavailability(Plant)", 0.01493333333333, fewRuns, plain));
    EXPECT_TRUE(
        covers(project, "unavailability(Plant, 2)", 0.01157455254466, {{"runs", "10000"}, {"plain", "true"}}, plain));
    EXPECT_TRUE(covers(project, "mttf(Plant)", 49.85588972431, {{"runs", "300"}}, plain));
}

TEST(Coverage, BlockDiagram) {
    Project project;
    addChain(project, "Unit", "up>down 0.1, down>up 0.4", {"down"});
    Model& model = addBlocks(project, "M", "source A B sink", useOf("Unit"));
    set(model, "A", {{"copies", "3"}, {"required", "2"}});
    set(model, "B",
        lifeOf("erlang(2, 0.5)", "1") +
            Bindings{{"copies", "2"}, {"redundancy", "standby"}, {"standby-dormancy", "0.3"}, {"switch", "0.8"}});
    for (const char* measure : {"unavailability(M, 5)", "reliability(M, 5)"})
        EXPECT_TRUE(covers(project, measure, valueOf(project, measure), manyRuns, plain, 50));
}

TEST(Coverage, GeneralLifeAndRepair) {
    Project project;
    addBlocks(project, "M", "source A sink", lifeOf("weibull(2, 1000)", "lognormal(1, 0.5)"));
    EXPECT_TRUE(covers(project, "availability(M)", 0.9965363858, fewRuns, plain, 600));
}

TEST(Coverage, PeriodicTests) {
    Project project;
    addTree(project, "M", "Top = or A", lifeOf("0.1") + Bindings{{"test-interval", "2"}});
    EXPECT_TRUE(covers(project, "unavailability(M, 5)", -std::expm1(-0.1), manyRuns, plain));
    EXPECT_TRUE(covers(project, "unavailability(M, 6)", -std::expm1(-0.2), manyRuns, plain));
    EXPECT_TRUE(covers(project, "unavailability(M)", 1 + std::expm1(-0.2) / 0.2, fewRuns, plain));
}

TEST(RareCoverage, Chain) {
    Project project;
    addChain(project, "C3", "4>3 4e-6, 3>2 3e-6, 2>1 2e-6, 1>0 1e-6, 0>1 1, 1>2 1, 2>3 1, 3>4 1", {"0"});
    addChain(project, "C7", "2>1 2e-4, 1>2 360, 1>0 1e-4", {"0"});
    EXPECT_TRUE(covers(project, "unavailability(C3)", 2.39999040001e-23, manyRuns, biased, 15));
    EXPECT_TRUE(covers(project, "mttf(C7)", 18000015000, manyRuns, biased, 15));
    EXPECT_TRUE(covers(project, "unreliability(C7, 87600)", 4.866650614612e-6, {{"runs", "300"}}, biased, 15));
}

TEST(RareCoverage, DynamicTree) {
    const Project project = galileoProject("toplevel T; T pand A G; G wsp B S; A lambda=1e-4 repair=0.1;"
                                           "B lambda=1e-3 repair=0.5; S lambda=1e-3 dorm=0.1 repair=0.2;");
    for (const char* measure :
         {"unavailability(top)", "unreliability(top, 100)", "unavailability(top, 100)", "mdt(top)"})
        EXPECT_TRUE(covers(project, measure, valueOf(project, measure), {{"runs", "3000"}}, biased, 12));
}

TEST(RareCoverage, FirstFailureAmongManyGroups) {
    Project project;
    Model& model = addBlocks(project, "M", "source A B C D E F sink", lifeOf("0.001", "1") + Bindings{{"copies", "5"}});
    set(model, "D", {{"copies", "4"}});
    EXPECT_TRUE(covers(project, "mttf(M)", valueOf(project, "mttf(M)"), manyRuns, biased, 12));
}

TEST(RareCoverage, OrderedWeibullLives) {
    const Project project = galileoProject("toplevel T; T pand A B; A shape=2 rate=1000; B shape=2 rate=1000;");
    EXPECT_TRUE(covers(project, "unreliability(top, 10)", std::pow(std::expm1(-1e-4), 2) / 2, manyRuns, biased, 50));
}

TEST(RareCoverage, IndependentParts) {
    Project project;
    Model& model = addBlocks(project, "M", "source A B sink", lifeOf("weibull(2, 100)", "uniform(0, 2)"));
    set(model, "A", {{"copies", "4"}});
    set(model, "B", lifeOf("0.002", "1") + Bindings{{"copies", "3"}});
    const double exact = std::pow(1 / (1 + 100 * std::tgamma(1.5)), 4) + std::pow(0.002 / 1.002, 3);
    EXPECT_TRUE(covers(project, "unavailability(M)", exact, {}, conditioned, 20));
}

TEST(RareCoverage, ServiceChainWithDefaultSettings) {
    const Estimate estimate = analyse(example("service-chain"), "simulate", {}).results.at(0).estimate;
    EXPECT_LE(estimate.relativeError(), 0.05);
    EXPECT_NEAR(estimate.value, 8.217386517265e-7, 1.5 * estimate.error);
}

TEST(Simulation, AgreesWithTheChainOnRandomTrees) {
    std::mt19937 random(4);
    for (int round = 0; round < 60; ++round) {
        const QString text = randomGalileo(random, round % 3 > 0);
        SCOPED_TRACE(text.toStdString());
        const Project project = galileoProject(text);
        for (const char* measure : {"unavailability(top, 1.5)", "unreliability(top, 2)"}) {
            const Estimate estimate =
                simulated(project, measure, {{"runs", "8000"}, {"plain", "true"}, {"confidence", "0.9999"}});
            EXPECT_NEAR(estimate.value, valueOf(project, measure), estimate.error) << measure;
        }
    }
}

} // namespace
} // namespace nines::test
