#include "core/evaluation/evaluator.h"
#include "core/model/edits.h"
#include "core/notations/chain/chain_notation.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

Project chainOf(const QString& transitions, const QStringList& down = {}) {
    Project project;
    addChain(project, "M", transitions, down);
    return project;
}

void setOnState(Project& project, const QString& state, const Field& field, const Properties::Value& value) {
    Diagram& diagram = project.models.front().diagram;
    diagram.editNode(diagram.nodeNamed(state)->id).properties.set(field, value);
}

Project discrete(Project project) {
    project.models.front().properties.set(chain::time, "discrete");
    return project;
}

TEST(ChainChecks, ACycleOnWhichJacobiNeverSettles) {
    const Project project = chainOf("0>1 1, 1>2 2, 2>0 4");
    EXPECT_CLOSE(valueOf(project, "probability(M, 0)"), 4.0 / 7, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(M, 1)"), 2.0 / 7, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(M, 2)"), 1.0 / 7, 1e-14);
}

TEST(ChainChecks, NearlyDecomposable) {
    const Project project = chainOf("0>1 1, 1>0 1, 2>3 1, 3>2 1, 1>2 1e-9, 2>1 3e-9");
    EXPECT_CLOSE(valueOf(project, "probability(M, 0)"), 3.0 / 8, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(M, 3)"), 1.0 / 8, 1e-14);
}

TEST(ChainChecks, TinyUnavailability) {
    const Project project = chainOf("0>1 4e-6, 1>2 3e-6, 2>3 2e-6, 3>4 1e-6, 1>0 1, 2>1 1, 3>2 1, 4>3 1", {"4"});
    const Estimate availability = estimateOf(project, "availability(M)");
    EXPECT_CLOSE(availability.complement.value_or(0), 2.39999040001e-23, 1e-11);
    EXPECT_LT(availability.relativeError(), 1e-12);
    EXPECT_EQ(availability.errorKind, ErrorKind::Bound);
    EXPECT_EQ(availability.size, 5);
}

TEST(ChainChecks, TheStartMatters) {
    const Project project = chainOf("0>1 1, 0>2 3, 2>3 1, 3>2 1");
    EXPECT_EQ(valueOf(project, "probability(M, 0)"), 0);
    EXPECT_CLOSE(valueOf(project, "probability(M, 1)"), 0.25, 1e-14);
    const Estimate last = estimateOf(project, "probability(M, 3)");
    EXPECT_CLOSE(last.value, 0.375, 1e-14);
    EXPECT_MENTIONS(last.notes.join(' '), "where it starts");
    EXPECT_CLOSE(valueOf(project, "ever(M, 3)"), 0.75, 1e-14);
}

TEST(ChainChecks, TimeInAState) {
    EXPECT_CLOSE(valueOf(chainOf("0>1 6"), "accumulated(M, 0, 0.1)"), 0.075198060651, 1e-11);
}

TEST(ChainChecks, TheScaleOfTimeDoesNotMatter) {
    EXPECT_CLOSE(valueOf(chainOf("0>1 1e-4"), "probability(M, 1, 30000)"), 0.9502129316321, 1e-12);
    EXPECT_CLOSE(valueOf(chainOf("0>1 1e-10"), "probability(M, 1, 3e10)"), 0.9502129316321, 1e-12);
}

TEST(ChainChecks, StiffTransient) {
    const Project project = chainOf("2>1 2e-4, 1>2 360, 1>0 1e-4", {"0"});
    EXPECT_CLOSE(valueOf(project, "probability(M, 0, 87600)"), 4.866650614612e-6, 1e-12);
    EXPECT_CLOSE(valueOf(project, "unreliability(M, 87600)"), 4.866650614612e-6, 1e-12);
    EXPECT_CLOSE(valueOf(project, "mttf(M)"), 18000015000, 1e-13);
}

TEST(ChainChecks, NegativeRewardUntilAbsorption) {
    Project project = chainOf("0>1 0.9, 1>0 0.9, 0>2 0.1, 1>2 0.1");
    for (const char* state : {"0", "1"})
        setOnState(project, state, chain::rewards, Bindings{{"gain", "-10"}});
    EXPECT_CLOSE(valueOf(project, "accumulated(M, gain)"), -100, 1e-14);
    EXPECT_CLOSE(valueOf(discrete(project), "accumulated(M, gain)"), -100, 1e-14);
}

TEST(ChainChecks, OneRepairableUnit) {
    const Project project = chainOf("ok>out 1/400, out>ok 1/8", {"out"});
    EXPECT_CLOSE(valueOf(project, "availability(M)"), 50.0 / 51, 1e-15);
    EXPECT_CLOSE(valueOf(project, "availability(M, 8)"), 0.9874626458857, 1e-12);
    EXPECT_CLOSE(valueOf(project, "interval_availability(M, 8)"), 0.9926836805, 1e-10);
    EXPECT_CLOSE(valueOf(project, "maintainability(M, 8)"), 0.6321205588286, 1e-12);
    EXPECT_CLOSE(valueOf(project, "mtbf(M)"), 408, 1e-14);
    EXPECT_CLOSE(valueOf(project, "mut(M)"), 400, 1e-14);
    EXPECT_CLOSE(valueOf(project, "mdt(M)"), 8, 1e-14);
    EXPECT_CLOSE(valueOf(project, "reliability(M, 40000)"), std::exp(-100), 1e-12);
    EXPECT_CLOSE(valueOf(project, "hazard(M, 100)"), 1.0 / 400, 1e-14);
    EXPECT_CLOSE(valueOf(project, "repair_rate(M, 3)"), 1.0 / 8, 1e-14);
    EXPECT_CLOSE(valueOf(project, "ttf_variance(M)"), 160000, 1e-13);
    EXPECT_CLOSE(valueOf(project, "frequency(M, 8)"), 0.9874626458857 / 400, 1e-12);
    EXPECT_CLOSE(valueOf(project, "throughput(M, out)"), 1.0 / 408, 1e-14);
}

TEST(ChainChecks, DiscreteTime) {
    const Project project = discrete(chainOf("ok>out 0.01, out>ok 0.2", {"out"}));
    EXPECT_CLOSE(valueOf(project, "availability(M)"), 20.0 / 21, 1e-15);
    EXPECT_CLOSE(valueOf(project, "availability(M, 5)"), 0.9670336019, 1e-10);
    EXPECT_CLOSE(valueOf(project, "sojourn(M, up)"), 100, 1e-14);
    EXPECT_CLOSE(valueOf(project, "sojourn_variance(M, up)"), 9900, 1e-13);
    EXPECT_CLOSE(valueOf(project, "reliability(M, 1000)"), std::pow(0.99, 1000), 1e-12);
    EXPECT_CLOSE(valueOf(project, "accumulated(M, up, 2.5)"), 1 + 0.99 + 0.5 * (0.99 * 0.99 + 0.01 * 0.2), 1e-14);
}

TEST(DiscreteChain, APeriodicOneKeepsItsPhase) {
    const Project project = discrete(chainOf("a>b 1, b>c 1, c>a 1"));
    EXPECT_EQ(valueOf(project, "probability(M, b, 1e9)"), 1);
    EXPECT_CLOSE(valueOf(project, "probability(M, b)"), 1.0 / 3, 1e-15);
}

TEST(DiscreteChain, RefusesProbabilitiesAboveOne) {
    EXPECT_ERROR(valueOf(discrete(chainOf("a>b 0.7, a>c 0.6")), "states(M)"), "state “a”", "1.3");
}

TEST(ChainSubjects, CombineStatesRewardsAndParameters) {
    Project project = chainOf("a>b 1, b>c 2, c>a 4", {"c"});
    addParameter(project, {"price", "7"});
    setOnState(project, "a", chain::rewards, Bindings{{"output", "2 * price"}});
    EXPECT_CLOSE(valueOf(project, "probability(M, a or c)"), 5.0 / 7, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(M, up and not a)"), 2.0 / 7, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(M, output > price)"), 4.0 / 7, 1e-14);
    EXPECT_CLOSE(valueOf(project, "reward(M, output - price * down)"), 7, 1e-14);
    EXPECT_CLOSE(valueOf(project, "reward(M, if(b, 7, 0))"), 2, 1e-14);
    EXPECT_ERROR(valueOf(project, "reward(M, outpot)"), "no state or reward “outpot”", "“output”");
    EXPECT_ERROR(valueOf(project, "reward(M, 1 / a)"), "state b", "finite");
}

TEST(ChainStart, IsSpreadByTheInitialProbabilities) {
    Project project = chainOf("a>b 1, b>c 2", {"c"});
    setOnState(project, "b", chain::initial, QString("0.25"));
    EXPECT_ERROR(valueOf(project, "mttf(M)"), "add up to 0.25");
    setOnState(project, "c", chain::initial, QString("0.75"));
    EXPECT_CLOSE(valueOf(project, "mttf(M)"), 0.125, 1e-14);
    EXPECT_CLOSE(valueOf(project, "unreliability(M, 0)"), 0.75, 1e-15);
}

TEST(ChainThatMayNeverFail, HasAnInfiniteMeanLife) {
    const Project project = chainOf("a>safe 1, a>out 3", {"out"});
    EXPECT_EQ(valueOf(project, "mttf(M)"), infinity);
    EXPECT_CLOSE(valueOf(project, "unreliability(M, inf)"), 0.75, 1e-14);
    EXPECT_EQ(valueOf(project, "maintainability(M, 10)"), 0);
    EXPECT_CLOSE(valueOf(project, "sojourn(M, a)"), 0.25, 1e-14);
    EXPECT_EQ(valueOf(chainOf("a>b 1, b>a 1"), "accumulated(M, a)"), infinity);
    EXPECT_ERROR(valueOf(chainOf("a>b 1, b>a 1"), "maintainability(M, 1)"), "never down");
}

TEST(ChainOutage, StartsWhereFailuresLead) {
    // A quarter of the outages take 10 on average, and the others 1.
    const Project project = chainOf("ok>minor 3e-3, ok>major 1e-3, minor>ok 1, major>ok 0.1", {"minor", "major"});
    EXPECT_CLOSE(valueOf(project, "maintainability(M, 2)"), 1 - 0.75 * std::exp(-2) - 0.25 * std::exp(-0.2), 1e-13);
    EXPECT_CLOSE(valueOf(project, "sojourn(M, down)"), 3.25, 1e-13);
    EXPECT_CLOSE(valueOf(project, "sojourn_variance(M, down)"), 2 * (0.75 + 25) - 3.25 * 3.25, 1e-13);
}

TEST(ChainRates, MayBeZeroForSomeParameterValues) {
    Project project = chainOf("ok>out 1, out>ok mu", {"out"});
    addParameter(project, {"mu", "3"});
    Evaluator evaluator(project);
    EXPECT_CLOSE(evaluator.evaluate("availability(M)").value, 0.75, 1e-15);
    EXPECT_EQ(evaluator.evaluate("with(mu = 0, availability(M))").value, 0);
    EXPECT_CLOSE(evaluator.evaluate("with(mu = 1, availability(M))").value, 0.5, 1e-15);
    EXPECT_ERROR(evaluator.evaluate("with(mu = -1, availability(M))"), "from “out” to “ok”", "-1");
}

TEST(ChainAnnotations, AreTheStateProbabilities) {
    Evaluator evaluator(chainOf("0>1 1, 0>2 3, 2>3 1, 3>2 1"));
    const Scope scope = evaluator.scope();
    const std::vector<Annotation> annotations = scope.system(scope.project().models.front())->annotations(scope);
    ASSERT_EQ(annotations.size(), 4U);
    EXPECT_EQ(annotations[0].estimate.value, 0);
    EXPECT_CLOSE(annotations[1].estimate.value, 0.25, 1e-14);
    EXPECT_CLOSE(annotations[2].estimate.value, 0.375, 1e-14);
}

} // namespace
} // namespace nines::test
