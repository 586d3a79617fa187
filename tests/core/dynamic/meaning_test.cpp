#include "core/evaluation/evaluator.h"
#include "core/notations/components/component.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/galileo.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

constexpr double tight = 1e-9;

double galileoValue(const QString& text, const QString& measure) {
    return valueOf(galileoProject(text), measure);
}

Project standby(const Bindings& life, const Bindings& group) {
    Project project;
    set(addBlocks(project, "M", "source A sink", life), "A", Bindings{{"redundancy", "standby"}} + group);
    return project;
}

TEST(OrderedFailures, MatchesTheStudy) {
    const Project project = example("ordered-failures");
    EXPECT_CLOSE(valueOf(project, "unavailability(Plant)"), 0.01493333333333, tight);
    EXPECT_CLOSE(valueOf(project, "unavailability(Plant, 1)"), 0.004669558697955, tight);
    EXPECT_CLOSE(valueOf(project, "unavailability(Plant, 2)"), 0.01157455254466, tight);
    EXPECT_CLOSE(valueOf(project, "unavailability(Plant, 5)"), 0.01540170776490, tight);
    EXPECT_CLOSE(valueOf(project, "unavailability(Plant, 15)"), 0.01493364335204, tight);
    EXPECT_CLOSE(valueOf(project, "mttf(Plant)"), 49.85588972431, tight);
}

TEST(Repair, LengthensTheLifeOfARedundantPair) {
    Project project;
    addBlocks(project, "M", "source A sink; source B sink", lifeOf("0.001", "0.1"));
    EXPECT_CLOSE(valueOf(project, "mttf(M)"), 51500, tight);
    const double root = std::sqrt(0.103 * 0.103 - 8e-6);
    const double slow = 4e-6 / (0.103 + root);
    const double fast = (0.103 + root) / 2;
    EXPECT_CLOSE(valueOf(project, "reliability(M, 1e4)"), fast * std::exp(-slow * 1e4) / root, tight);
    EXPECT_CLOSE(valueOf(project, "hazard(M, 1e4)"), slow, 1e-8);
    EXPECT_CLOSE(valueOf(project, "maintainability(M, 5)"), -std::expm1(-1), tight);
}

TEST(Repair, ReachesThroughSubmodels) {
    Project project;
    addChain(project, "Unit", "up>down 0.001, down>up 0.1", {"down"});
    addTree(project, "Inner", "G = or U", useOf("Unit"));
    set(addBlocks(project, "M", "source A sink", useOf("Inner")), "A", {{"copies", "2"}});
    EXPECT_CLOSE(valueOf(project, "mttf(M)"), 51500, tight);
}

TEST(Repair, LumpsLikeCopies) {
    Project project;
    set(addBlocks(project, "M", "source A sink", lifeOf("0.01", "1")), "A", {{"copies", "200"}, {"required", "190"}});
    double mttf = 0;
    double toNext = 0;
    for (int failed = 0; failed <= 10; ++failed) {
        toNext = (1 + failed * toNext) / (0.01 * (200 - failed));
        mttf += toNext;
    }
    const Estimate estimate = estimateOf(project, "mttf(M)");
    EXPECT_CLOSE(estimate.value, mttf, tight);
    EXPECT_LE(estimate.size, 12);
}

TEST(Standby, Cold) {
    const Project project = standby(lifeOf("0.001"), {{"copies", "2"}});
    EXPECT_CLOSE(valueOf(project, "reliability(M, 1000)"), 0.735758882343, tight);
    EXPECT_CLOSE(valueOf(project, "mttf(M)"), 2000, tight);
}

TEST(Standby, WarmWithAnImperfectSwitch) {
    const Project cold = standby(lifeOf("1"), {{"copies", "3"}, {"switch", "0.9"}});
    EXPECT_CLOSE(valueOf(cold, "reliability(M, 2)"), std::exp(-2) * (1 + 1.8 + 1.8 * 1.8 / 2), tight);
    const Project warm =
        standby(lifeOf("1"), {{"copies", "3"}, {"required", "2"}, {"standby-dormancy", "0.5"}, {"switch", "0.9"}});
    EXPECT_CLOSE(valueOf(warm, "mttf(M)"), 1 / 2.5 + (2 * 0.9 + 0.5) / 2.5 / 2, tight);
}

TEST(Standby, WithRepair) {
    const Project perfect = standby(lifeOf("0.1", "1"), {{"copies", "2"}});
    EXPECT_CLOSE(valueOf(perfect, "unavailability(M)"), 0.005 / 1.105, tight);
    EXPECT_CLOSE(valueOf(perfect, "mttf(M)"), (0.2 + 1) / 0.01, tight);
    // A switch that never works leaves the group down until the failed copy is back.
    EXPECT_CLOSE(valueOf(standby(lifeOf("0.1", "1"), {{"copies", "2"}, {"switch", "0"}}), "unavailability(M)"),
                 1 / 11.0, tight);
}

TEST(Spare, IsSharedByOneGateAtATime) {
    const QString rest = " G H; G wsp A S; H wsp B S; A lambda=1; B lambda=1; S lambda=1 dorm=0;";
    EXPECT_CLOSE(galileoValue("toplevel T; T and" + rest, "mttf(top)"), 2, tight);
    EXPECT_CLOSE(galileoValue("toplevel T; T or" + rest, "mttf(top)"), 1, tight);
}

TEST(Spare, GoesBackToWaitingOnceThePrimaryIsRepaired) {
    // The spare fails only while the primary is down: at rate 1, against the repair at 3.
    EXPECT_CLOSE(galileoValue("toplevel T; T wsp A S; A lambda=2 repair=3; S lambda=1 dorm=0;", "mttf(top)"),
                 4 * (1 / 2.0 + 1 / 4.0), tight);
}

TEST(Spare, KeepsItsDormancyInACommonCauseGroup) {
    Project project = galileoProject("toplevel T; T wsp A B; A lambda=1; B lambda=1 dorm=0;");
    Model& tree = project.models.front();
    const Id group = put(tree, component::commonCause, "CCF", {{"factors", "0.1"}});
    for (const QStringList& members : {QStringList{"A", "B"}, QStringList{"B", "A"}}) {
        tree.diagram.editNode(group).properties.set(component::members, members);
        EXPECT_CLOSE(valueOf(project, "mttf(top)"), 1 + 0.9, tight);
    }
}

TEST(Priority, StrictOrderRejectsATie) {
    const QString rest = " A G; G or A B; A lambda=1; B lambda=3;";
    EXPECT_CLOSE(galileoValue("toplevel T; T pand" + rest, "unavailability(top)"), 0.25, tight);
    EXPECT_CLOSE(galileoValue("toplevel T; T por<=" + rest, "unavailability(top)"), 0.25, tight);
    EXPECT_EQ(galileoValue("toplevel T; T pand<" + rest, "unavailability(top)"), 0);
    EXPECT_EQ(galileoValue("toplevel T; T por<" + rest, "unavailability(top)"), 0);
}

TEST(Dependency, HoldsItsVictimDownUntilTheTriggerIsRepaired) {
    EXPECT_CLOSE(galileoValue("toplevel A; D fdep P A; A lambda=1 repair=3; P lambda=1 repair=9;", "availability(top)"),
                 0.75 * 0.9, tight);
    EXPECT_ERROR(
        galileoValue("toplevel A; D fdep A B; E fdep B A; A lambda=1 repair=1; B lambda=1 repair=1;", "mttf(top)"),
        "back to its own trigger");
}

TEST(Dependency, SaysWhenTheOrderOfItsVictimsMatters) {
    const QString events = " S lambda=1; A lambda=1; B lambda=1;";
    const Estimate raced =
        estimateOf(galileoProject("toplevel T; T pand S A B; D pdep=0.2 S A B;" + events), "unavailability(top)");
    EXPECT_CLOSE(raced.value, 0.2, tight);
    EXPECT_MENTIONS(raced.notes.join(' '), "order");
    EXPECT_CLOSE(galileoValue("toplevel T; T pand S A B; D pdep=0.2 S B A;" + events, "unavailability(top)"), 2 / 15.0,
                 tight);
    const Estimate calm = estimateOf(galileoProject("toplevel T; T and A B; D fdep S A B;" + events), "mttf(top)");
    EXPECT_FALSE(calm.notes.join(' ').contains("order"));
}

TEST(Sequence, StopsTheClockOfABlockedEvent) {
    EXPECT_CLOSE(galileoValue("toplevel B; X seq A B; A lambda=1; B lambda=2 phases=3;", "mttf(top)"), 2.5, tight);
}

TEST(Refusal, NamesTheEventThatFitsNoChain) {
    const Project project = galileoProject("toplevel T; T pand A B; A shape=3 rate=1; B shape=2 rate=3;");
    EXPECT_THROW(valueOf(project, "mttf(top)"), NoExactMethod);
    EXPECT_ERROR(valueOf(project, "mttf(top)"), "“B”", "weibull(2, 3)");
}

TEST(Refusal, SeesAtOnceThatAProductIsTooLarge) {
    EXPECT_ERROR(valueOf(example("monitoring-network"), "repair_rate(top, 1)"), "joint Markov chain", "more than");
}

TEST(Refusal, StopsAtTheMemoryLimit) {
    QString text = "toplevel T; T vot15";
    QString events;
    for (int i = 1; i <= 30; ++i) {
        text += QString(" E%1").arg(i);
        events += QString("E%1 lambda=%1 repair=1;").arg(i);
    }
    Evaluator evaluator(galileoProject(text + ";" + events), Job({}, 8 << 20));
    EXPECT_THROW(evaluator.evaluate("mttf(top)"), NoExactMethod);
}

} // namespace
} // namespace nines::test
