#include "core/evaluation/evaluator.h"
#include "core/model/edits.h"
#include "core/notations/net/bound_net.h"
#include "core/notations/net/net_notation.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

Project netOf(const QString& places, const QStringList& transitions, const QString& up = {}) {
    Project project;
    addNet(project, "N", places, transitions, up);
    return project;
}

TEST(NetChecks, Servers) {
    const auto unavailability = [](const QString& failing, const QString& repairing) {
        return valueOf(netOf("Up=2, Down",
                             {"fail: Up -> Down | rate=0.01; servers=" + failing,
                              "repair: Down -> Up | rate=1; servers=" + repairing},
                             "#Up >= 1"),
                       "unavailability(N)");
    };
    EXPECT_CLOSE(unavailability("1", "1"), 1.0 / 10101, 1e-14);
    EXPECT_CLOSE(unavailability("inf", "1"), 1.0 / 5101, 1e-14);
    EXPECT_CLOSE(unavailability("inf", "inf"), 1.0 / 10201, 1e-14);
    EXPECT_CLOSE(unavailability("2", "5"), 1.0 / 10201, 1e-14);
    EXPECT_ERROR(unavailability("1.5", "1"), "“fail”", "servers");
}

TEST(NetChecks, VanishingLoop) {
    const QString places = "Up=1, Test, Retry, Minor, Major";
    const QStringList loop{"fail: Up -> Test | rate=0.01", "retry: Test -> Retry | weight=5", "again: Retry -> Test"};
    const QStringList exits{"minor: Test -> Minor | weight=3", "major: Test -> Major | weight=2",
                            "quick: Minor -> Up | rate=1", "slow: Major -> Up | rate=0.1"};
    const Project project = netOf(places, loop + exits, "#Up == 1");
    constexpr double availability = 0.956022944551;
    EXPECT_CLOSE(valueOf(project, "availability(N)"), availability, 1e-12);
    EXPECT_EQ(valueOf(project, "states(N)"), 3);
    EXPECT_CLOSE(valueOf(project, "throughput(N, retry)"), 0.01 * availability, 1e-12);
    EXPECT_CLOSE(valueOf(project, "throughput(N, major)"), 0.004 * availability, 1e-12);
    EXPECT_ERROR(valueOf(netOf(places, loop, "#Up == 1"), "availability(N)"), "timeless loop", "“retry”, “again”");
}

TEST(NetChecks, MarkingDependentMultiplicity) {
    const QString arrive = "arrive: !P:2 -> P | rate=1";
    const Project project = netOf("P", {arrive, "flush: P:#P -> | rate=2"});
    EXPECT_CLOSE(valueOf(project, "probability(N, #P == 0)"), 2.0 / 3, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(N, #P == 1)"), 2.0 / 9, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(N, #P == 2)"), 1.0 / 9, 1e-14);
    EXPECT_CLOSE(valueOf(project, "throughput(N, flush)"), 2, 1e-14);
    EXPECT_CLOSE(valueOf(netOf("P", {arrive, "flush: P:#P -> | rate=2; guard=#P > 0"}), "throughput(N, flush)"),
                 2.0 / 3, 1e-14);
}

TEST(NetChecks, UnboundedPlace) {
    EXPECT_ERROR(valueOf(netOf("P", {"source: -> P | rate=1"}), "states(N)"), "place “P” is unbounded", "“source”");
}

TEST(UnboundedNet, IsFoundBehindCyclesGuardsAndImmediates) {
    EXPECT_ERROR(valueOf(netOf("A=1, B, Log", {"go: A -> B | rate=1", "back: B -> A, Log | rate=1"}), "states(N)"),
                 "“Log” is unbounded");
    EXPECT_ERROR(valueOf(netOf("Q", {"in: -> Q | rate=1", "out: Q -> | rate=2 * #Q"}), "states(N)"), "“Q”");
    EXPECT_ERROR(valueOf(netOf("Q", {"in: -> Q | rate=1 / (1 + #Q)"}), "states(N)"), "“Q” seems to be unbounded");
    EXPECT_ERROR(valueOf(netOf("P", {"flood: -> P"}), "states(N)"), "“P” is unbounded");
    EXPECT_ERROR(valueOf(netOf("P=1", {"double: -> P:#P | rate=1"}), "states(N)"), "“P”", "unbounded");
}

TEST(LongQueue, IsNotTakenForUnboundedAndKeepsItsTail) {
    // The empty queue is 2^100000 times less likely than the full one.
    const Project project = netOf("Q", {"in: !Q:100000 -> Q | rate=2", "out: Q -> | rate=1"});
    Evaluator evaluator(project);
    EXPECT_EQ(evaluator.evaluate("states(N)").value, 100001);
    EXPECT_CLOSE(evaluator.evaluate("reward(N, 100000 - #Q)").value, 1, 1e-10);
    EXPECT_CLOSE(evaluator.evaluate("probability(N, #Q <= 99500)").value, std::ldexp(1, -500), 1e-10);
}

TEST(LargeNet, StopsAtTheMemoryLimitAndNamesTheGrowingPlace) {
    Evaluator evaluator(netOf("Q", {"in: !Q:5000000 -> Q | rate=1"}), Job({}, 4 << 20));
    EXPECT_ERROR(evaluator.evaluate("states(N)"), "4 MB", "“Q”");
}

TEST(ImmediateTransitions, FollowPrioritiesAndThenWeights) {
    const Project project =
        netOf("Start=1, A, B, C, D", {"a: Start -> A | weight=100", "b: Start -> B | priority=2",
                                      "c: Start -> C | priority=2; weight=3", "d: Start -> D | priority=3; weight=0"});
    EXPECT_EQ(valueOf(project, "states(N)"), 2);
    EXPECT_CLOSE(valueOf(project, "probability(N, C, 0)"), 0.75, 1e-15);
    EXPECT_CLOSE(valueOf(project, "probability(N, B)"), 0.25, 1e-15);
}

TEST(NamedRewards, ServeInRatesGuardsAndMeasures) {
    Project project = netOf("Up=2, Down", {"fail: Up -> Down | rate=load", "repair: Down -> Up | rate=1"}, "working");
    project.models.front().properties.set(
        net::rewards, Bindings{{"load", "0.01 * #Up"}, {"working", "#Up > 0"}, {"failing", "rate(fail)"}});
    EXPECT_CLOSE(valueOf(project, "unavailability(N)"), 1.0 / 5101, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(N, down)"), 1.0 / 5101, 1e-14);
    EXPECT_CLOSE(valueOf(project, "reward(N, failing)"), 101.0 / 5101, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(N, enabled(repair))"), 101.0 / 5101, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(N, Down)"), 101.0 / 5101, 1e-14);
    EXPECT_CLOSE(valueOf(project, "reward(N, Down)"), 102.0 / 5101, 1e-14);
}

TEST(NetWithoutUpCondition, LivesUntilItDeadlocks) {
    const Estimate life = estimateOf(netOf("P=3", {"use: P -> | rate=2"}), "mttf(N)");
    EXPECT_CLOSE(life.value, 1.5, 1e-14);
    EXPECT_MENTIONS(life.notes.join(' '), "deadlocked");
    EXPECT_ERROR(valueOf(netOf("A=1, B", {"go: A -> B | rate=1", "back: B -> A | rate=1"}), "mttf(N)"),
                 "when it is up");
}

TEST(FaultyNet, SaysWhereAndWhy) {
    const QString repair = "repair: Down -> Up | rate=1";
    const auto solve = [&](const QString& fail, const QString& up = "#Up > 0") {
        return valueOf(netOf("Up=2, Down", {fail, repair}, up), "availability(N)");
    };
    EXPECT_ERROR(solve("fail: Up -> Down | rate=1", ""), "does not say when it is up");
    EXPECT_ERROR(solve("fail: Up -> Down | rate=#Up - 1.5"), "“fail”", "-0.5", "Up=1, Down=1");
    EXPECT_ERROR(solve("fail: Up -> Down | rate=-2"), "“fail”, rate", "-2");
    EXPECT_ERROR(solve("fail: Up -> Down | rate=#Upp"), "“fail”, rate", "no place “Upp”", "“Up”");
    EXPECT_ERROR(solve("fail: Up -> Down:#Up / 4 | rate=1"), "multiplicity", "0.5");
    EXPECT_ERROR(solve("fail: Up -> Down | rate=rate(fail)"), "“fail” depends on itself");
    EXPECT_THROW(solve("fail: Up -> Down | rate=weibull(2, 100); servers=inf"), NoExactMethod);

    Project circular = netOf("Up=1", {}, "a");
    circular.models.front().properties.set(net::rewards, Bindings{{"a", "b + #Up"}, {"b", "a"}});
    EXPECT_ERROR(valueOf(circular, "availability(N)"), "a → b → a");
}

class Rerating : public testing::Test {
protected:
    static Project project() {
        Project project = netOf("Up=n, Test, Minor, Major",
                                {"fail: Up -> Test | rate=lambda * #Up", "minor: Test -> Minor | weight=c",
                                 "major: Test -> Major | weight=1 - c", "quick: Minor -> Up | rate=1",
                                 "slow: Major -> Up | rate=0.1"},
                                "#Up > 0");
        for (const Parameter& parameter : {Parameter{"n", "1"}, {"lambda", "0.01"}, {"c", "1"}})
            addParameter(project, parameter);
        return project;
    }

    const petri::StateSpace* spaceOf(const Scope& scope) {
        return &scope.system(scope.project().models.front())->asNet()->stateSpace(scope.job());
    }

    Evaluator evaluator{project()};
};

TEST_F(Rerating, KeepsTheStateSpaceWhileOnlyRatesAndWeightsChange) {
    const Scope scope = evaluator.scope().with("c", 0.5);
    EXPECT_EQ(spaceOf(scope), spaceOf(scope.with("lambda", 3).with("c", 0.9)));
    EXPECT_NE(spaceOf(scope), spaceOf(scope.with("n", 2)));
}

TEST_F(Rerating, FollowsWeightsToZeroAndBack) {
    for (const double c : {1.0, 0.5, 0.0, 0.9, 1.0}) {
        const Scope scope = evaluator.scope().with("c", c);
        EXPECT_CLOSE(scope.number(Expression::parse("availability(N)")), 1 / (1 + 0.01 * (c + 10 * (1 - c))), 1e-14);
        EXPECT_EQ(scope.number(Expression::parse("states(N)")), c == 0 || c == 1 ? 2 : 3);
    }
    EXPECT_EQ(evaluator.evaluate("with(lambda = 0, states(N))").value, 1);
}

TEST(NetAnnotations, AreMeanTokensAndThroughputs) {
    Evaluator evaluator(
        netOf("Up=1, Seen, Down", {"fail: Up -> Seen | rate=1", "note: Seen -> Down", "repair: Down -> Up | rate=3"}));
    const Scope scope = evaluator.scope();
    std::vector<double> values;
    for (const Annotation& annotation : scope.system(scope.project().models.front())->annotations(scope))
        values.push_back(annotation.estimate.value);
    EXPECT_THAT(values, testing::Pointwise(testing::DoubleEq(), {0.75, 0.0, 0.25, 0.75, 0.75, 0.75}));
}

Project fiveLayerNode() {
    const QStringList layers{"CNT", "DCK", "VM", "HYP", "PHY"};
    const QStringList lives{"800", "1200", "2400", "3600", "14518.64"};
    const QStringList repairs{"90 s", "1 min", "2", "2", "5.18"};
    QStringList places;
    QStringList transitions;
    for (int i = 0; i < layers.size(); ++i) {
        const QString beneath = layers.value(i + 1);
        const QString servers = i == 0 ? "inf" : "1";
        places << QString("up_%1=%2, down_%1").arg(layers[i]).arg(i == 0 ? 3 : 1);
        transitions << QString("fail_%1: up_%1 -> down_%1 | rate=1/%2; servers=%3").arg(layers[i], lives[i], servers)
                    << QString("repair_%1: down_%1%2 -> up_%1 | rate=1/(%3); servers=%4")
                           .arg(layers[i], beneath.isEmpty() ? "" : ", !down_" + beneath, repairs[i], servers);
        if (!beneath.isEmpty())
            transitions << QString("drop_%1: up_%1, !up_%2 -> down_%1").arg(layers[i], beneath);
    }
    return netOf(places.join(", "), transitions, "#up_CNT >= 1");
}

TEST(FiveLayerNode, HasTheExactMeasuresOfTheMonitoringStudy) {
    Evaluator evaluator(fiveLayerNode());
    EXPECT_EQ(evaluator.evaluate("states(N)").value, 8);
    EXPECT_CLOSE(evaluator.evaluate("availability(N)").value, 0.9973882334006, 1e-13);
    EXPECT_CLOSE(evaluator.evaluate("mttf(N)").value, 626.3094737000, 1e-12);
    EXPECT_CLOSE(evaluator.evaluate("mut(N)").value, 626.2996873512, 1e-12);
    EXPECT_CLOSE(evaluator.evaluate("mdt(N)").value, 1.640031985416, 1e-12);
    EXPECT_CLOSE(evaluator.evaluate("unavailability(N, 1)").value, 6.906023899532e-4, 1e-12);
    EXPECT_CLOSE(evaluator.evaluate("unavailability(N, 10)").value, 2.447453345518e-3, 1e-12);
}

TEST(ImmediateTransitions, AreCountedAfterTheMarkingsWerePackedAgain) {
    // V holds its three tokens only in a vanishing marking, and C later wants all the spare bits of the word.
    QString places = "Start=1, Run, C";
    for (int i = 0; i < 26; ++i)
        places += QString(", X%1").arg(i);
    const Project project = netOf(places + ", V, W", {"go: Start -> V:3, Run | rate=1", "drop: V -> W | weight=1",
                                                      "count: Run, !C:300 -> Run, C | rate=1"});
    EXPECT_CLOSE(valueOf(project, "throughput(N, drop, 1)"), 3 * std::exp(-1), 1e-12);
}

TEST(BenchmarkNets, HaveAnErrorThatCoversThousandsOfArcsIntoOneState) {
    constexpr double inExtendedPrecision = 4.99342918510194e-5;
    const Estimate estimate = estimateOf(benchmarkNet("cluster", 16), "unreliability(top, 100)");
    EXPECT_NEAR(estimate.value, inExtendedPrecision, estimate.error);
}

TEST(BenchmarkNets, MatchTheirAnswersAtSmallSizes) {
    int checked = 0;
    for (const NetAnswer& answer : netAnswers()) {
        if (answer.states > 60'000)
            continue;
        SCOPED_TRACE(QString("%1 %2 %3").arg(answer.net).arg(answer.size).arg(answer.measure).toStdString());
        const Project project = benchmarkNet(answer.net, answer.size);
        Evaluator evaluator(project);
        const Estimate estimate = evaluator.evaluate(find(project.measures, answer.measure)->expression);
        constexpr double accuracyOfTheTable = 5e-11;
        EXPECT_LE(estimate.relativeError(), targetAccuracy);
        EXPECT_CLOSE(estimate.value, answer.value, estimate.error / answer.value + accuracyOfTheTable);
        EXPECT_EQ(evaluator.evaluate("states(top)").value, answer.states);
        ++checked;
    }
    EXPECT_GT(checked, 40);
}

} // namespace
} // namespace nines::test
