#include "core/evaluation/evaluator.h"
#include "core/evaluation/validation.h"
#include "core/model/edits.h"
#include "core/model/usage.h"
#include "core/notations/block/block_notation.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

namespace nines {
namespace {

using test::valueOf;

Project unitProject() {
    Project project{.parameters = {{"mttf", "99"}, {"lambda", "1/mttf"}, {"mu", "1"}, {"other", "5"}}};
    test::addChain(project, "Unit", "up>down lambda, down>up mu", {"down"});
    return project;
}

/// The fault must stop a solve, and be in the problem list, with the same words.
void expectFault(const Project& project, const QString& measure, const QStringList& fragments) {
    EXPECT_TRUE(test::failsWith([&] { valueOf(project, measure); }, fragments));
    QStringList messages;
    for (const Problem& problem : validate(project))
        messages << problem.message();
    EXPECT_TRUE(test::mentions(messages.join('\n'), fragments));
}

} // namespace

TEST(Hierarchy, AnOverrideReachesTheParametersDefinedFromIt) {
    Project project = unitProject();
    Model& pair = test::addBlocks(project, "Pair", "source A sink; source B sink", test::useOf("Unit"));
    pair.diagram.editNode(pair.diagram.nodeNamed("B")->id)
        .properties.set(component::overrides, Bindings{{"mttf", "mttf/11"}});
    EXPECT_CLOSE(valueOf(project, "unavailability(Pair)"), 0.01 * 0.1, 1e-14);
    EXPECT_CLOSE(valueOf(project, "unavailability(B)"), 0.1, 1e-14);
    EXPECT_CLOSE(valueOf(project, "with(mttf = 11, unavailability(Pair))"), 0.5 / 12, 1e-14);
    EXPECT_CLOSE(valueOf(project, "with(lambda = 1, unavailability(Pair))"), 0.25, 1e-14);
}

TEST(Hierarchy, ARateMayBeAnotherModelsMeasure) {
    Project project = unitProject();
    test::addChain(project, "Outer", "up>down 1/mttf(Unit), down>up 1/mdt(Unit)", {"down"});
    EXPECT_CLOSE(valueOf(project, "with(mttf = 9, unavailability(Outer))"), 0.1, 1e-13);
}

TEST(Hierarchy, AMeasureKeepsItsErrorWhenItIsBound) {
    const double error = test::estimateOf(unitProject(), "unavailability(Unit)").error;
    ASSERT_GT(error, 0);
    const double bound = test::estimateOf(unitProject(), "with(u = unavailability(Unit), 3 * u)").error;
    EXPECT_GE(bound, 3 * error);
    EXPECT_EQ(bound, test::estimateOf(unitProject(), "3 * unavailability(Unit)").error);
}

TEST(Hierarchy, AModelIsSolvedAgainOnlyForParametersThatReachIt) {
    Evaluator evaluator(unitProject());
    const Scope scope = evaluator.scope();
    const Model& unit = scope.project().models.first();
    EXPECT_EQ(scope.system(unit), scope.with("other", 1).system(unit));
    EXPECT_NE(scope.system(unit), scope.with("mttf", 1).system(unit));
    EXPECT_EQ(scope.with("mttf", 1).system(unit), scope.with("other", 2).with("mttf", 1).system(unit));
}

TEST(Hierarchy, AnOverrideReachesAParameterThatIsNamedLikeAnElement) {
    Project project{.parameters = {{"serve", "1"},
                                   {"Idle", "1"},
                                   {"byTransition", "reward(N, serve * #Queue)"},
                                   {"byPlace", "reward(N, Idle * #Queue)"},
                                   {"Queue", "reward(N, Queue)"}}};
    test::addNet(project, "N", "Queue=2, Idle", {"serve: Queue -> Idle | rate=1", "back: Idle -> Queue | rate=1"});
    EXPECT_CLOSE(valueOf(project, "byTransition + with(serve = 2, byTransition)"), 3, 1e-14);
    EXPECT_CLOSE(valueOf(project, "byPlace + with(Idle = 2, byPlace)"), 3, 1e-14);
    EXPECT_CLOSE(valueOf(project, "Queue"), 1, 1e-14);
}

TEST(Hierarchy, AFitFollowsTheTimeUnit) {
    Project project;
    addDataSet(project, {.name = "Repairs", .columns = {DataSet::Column{"minutes", "time", {30, 90}}}});
    const Field& unit = *findField(*analysisOptions("fit"), "unit");
    addAnalysis(project, {.name = "Repair", .kind = "fit", .settings = Properties().set(unit, "min")});
    EXPECT_CLOSE(valueOf(project, "fitted(Repair, mean)"), 1, 1e-14);
    project.properties.set(study::timeUnit, "s");
    EXPECT_CLOSE(valueOf(project, "fitted(Repair, mean)"), 3600, 1e-14);
}

TEST(Hierarchy, ArithmeticOnAnAvailabilityKeepsTheUnavailability) {
    Project project = unitProject();
    setParameter(project, "lambda", "1e-20");
    EXPECT_CLOSE(valueOf(project, "1 - availability(Unit)"), 1e-20, 1e-14);
    EXPECT_CLOSE(valueOf(project, "1 - availability(Unit)^3 * availability(Unit)"), 4e-20, 1e-14);
    EXPECT_EQ(valueOf(project, "availability(Unit) < 1"), 1);
    EXPECT_CLOSE(valueOf(project, "nines(top)"), 20, 1e-14);
    EXPECT_CLOSE(valueOf(project, "downtime(top)"), 8760e-20, 1e-14);
}

TEST(Faults, AnUndefinedName) {
    Project project = unitProject();
    test::addChain(project, "Typo", "up>down lamda, down>up 1", {"down"});
    expectFault(project, "availability(Typo)",
                {"model “Typo”", "from “up” to “down”", "“lamda” is not defined", "“lambda”"});
    EXPECT_EQ(validate(project).at(0).undefinedName, "lamda");
    EXPECT_NE(validate(project).at(0).location.element, noId);
}

TEST(Faults, AMisspeltNameInWithIsRemarkedOn) {
    const Estimate estimate = test::estimateOf(unitProject(), "with(lamda = 1, mtf = 2, mtf * availability(Unit))");
    ASSERT_EQ(estimate.notes.size(), 1);
    EXPECT_MENTIONS(estimate.notes.first(), "“lamda”", "Did you mean “lambda”");
}

TEST(Faults, ANegativeRate) {
    Project project = unitProject();
    setParameter(project, "mu", "-2");
    expectFault(project, "availability(top)", {"model “Unit”", "from “down” to “up”", "rate", "-2", "negative"});
}

TEST(Faults, AnUnconnectedBlock) {
    Project project;
    test::put(test::addBlocks(project, "Line", "source A sink", test::chanceOf("0.1")), block::block, "Stray",
              test::chanceOf("0.1"));
    expectFault(project, "availability(top)", {"model “Line”", "block “Stray”"});
}

TEST(Faults, ACycleOfSubmodelsIsGivenWithItsPath) {
    Project project{.parameters = {{"p", "unavailability(A)"}}};
    test::addBlocks(project, "A", "source X sink", test::useOf("B"));
    test::addTree(project, "B", "Top = or Y Z", test::chanceOf("p"));
    EXPECT_ERROR(valueOf(project, "availability(A)"), "model “A”", "A → B → p → A");
    EXPECT_MENTIONS(validate(project).at(0).message(), "p → A → B → p");
}

TEST(Faults, AParameterThatHidesTheConditionItAsksAbout) {
    Project project{.parameters = {{"down", "probability(M, down)"}}};
    test::addChain(project, "M", "fine>broken 1, broken>fine 9", {"broken"});
    expectFault(project, "down", {"depends on itself", "down → down"});
}

TEST(Faults, AnOverrideOfNoParameter) {
    Project project = unitProject();
    Model& line = test::addBlocks(project, "Line", "source A sink", test::useOf("Unit"));
    line.diagram.editNode(line.diagram.nodeNamed("A")->id).properties.set(component::overrides, Bindings{{"mtf", "1"}});
    expectFault(project, "availability(Line)", {"block “A”", "no parameter “mtf”"});
}

TEST(Faults, AnAmbiguousElementMustBeQualified) {
    Project project = unitProject();
    test::addTree(project, "T1", "G = or A B", test::chanceOf("0.5"));
    test::addTree(project, "T2", "G = and A B", test::chanceOf("0.5"));
    EXPECT_ERROR(valueOf(project, "unavailability(G)"), "“T1” and “T2”", "T2.G");
    EXPECT_CLOSE(valueOf(project, "unavailability(T2.G)"), 0.25, 1e-15);
}

TEST(Faults, AVeryLongChainOfParametersIsRefused) {
    Project project{.parameters = {{"p0", "1"}}};
    for (int i = 1; i <= 20000; ++i)
        project.parameters.append({QString("p%1").arg(i), QString("p%1 + 1").arg(i - 1)});
    EXPECT_EQ(valueOf(project, "p300"), 301);
    EXPECT_ERROR(valueOf(project, "p20000"), "deep");
}

} // namespace nines
