#include "core/analysis/simulation/measures.h"
#include "core/evaluation/evaluator.h"
#include "tests/core/crews/plants.h"
#include "tests/support/crews.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

/// A fails at 1 and takes 4 to repair. B fails at `second`, takes 2, and has the higher priority.
Project twoFixedRepairs(const QString& order, const QString& second = "2") {
    Project project;
    Model& tree = addTree(project, "Tree", "Top = or B A", lifeOf("1"));
    set(tree, "A", servedLife("deterministic(1)", "deterministic(4)"));
    set(tree, "B", servedLife("deterministic(" + second + ")", "deterministic(2)", 1));
    addCrew(tree, "Techs", 1, order);
    return project;
}

/// Whether the event is down in the one history that the project has.
bool isDownAt(const Project& project, const QString& event, double time) {
    Evaluator evaluator(project);
    const Expression measure = Expression::parse(QString("unavailability(%1, %2)").arg(event).arg(time));
    return simulateExpression(evaluator.scope(), measure, simulation::Goal{.runs = 100, .isPlain = true})
               .estimate.value > 0.5;
}

void expectRepairedAt(const Project& project, const QString& event, double time) {
    EXPECT_TRUE(isDownAt(project, event, time - 0.01)) << qPrintable(event) << time;
    EXPECT_FALSE(isDownAt(project, event, time + 0.01)) << qPrintable(event) << time;
}

TEST(SimulatedCrews, NeverInterruptByArrival) {
    expectRepairedAt(twoFixedRepairs("arrival"), "A", 5);
    expectRepairedAt(twoFixedRepairs("arrival"), "B", 7);
}

TEST(SimulatedCrews, KeepTheWorkDoneOnAnInterruptedJob) {
    // B takes the crew from 3.5 to 5.5, when A has 1.5 to go.
    expectRepairedAt(twoFixedRepairs("priority", "3.5"), "B", 5.5);
    expectRepairedAt(twoFixedRepairs("priority", "3.5"), "A", 7);
}

TEST(SimulatedCrews, ShareTheirSpeed) {
    expectRepairedAt(twoFixedRepairs("shared"), "B", 6);
    expectRepairedAt(twoFixedRepairs("shared"), "A", 7);
}

TEST(SimulatedCrews, QueueTheJobsOfOneInstantInTheOrderOfTheirElements) {
    const Project project = twoFixedRepairs("arrival", "1");
    const QStringList names = project.models[0].diagram.names();
    const bool isAFirst = names.indexOf("A") < names.indexOf("B");
    expectRepairedAt(project, isAFirst ? "A" : "B", isAFirst ? 5 : 3);
    expectRepairedAt(project, isAFirst ? "B" : "A", 7);
}

TEST(SimulatedCrews, BeginAHiddenFailuresRepairAtItsTest) {
    Project project = twoFixedRepairs("arrival");
    set(project.models[0], "A", {{"test-interval", "3"}});
    expectRepairedAt(project, "B", 4);
    expectRepairedAt(project, "A", 8);
}

TEST(SimulatedCrews, InTheSharedOrderDependOnlyOnTheMeanRepairTime) {
    // Processor sharing is insensitive to the distribution (Baskett, Chandy, Muntz and Palacios, 1975).
    for (const char* repair : {"deterministic(2)", "uniform(0, 4)"})
        expectSimulated(threePumps(repair, "shared"), "unavailability(top)", 3.0 / 118);
}

TEST(SimulatedCrews, ShowTheirWorkload) {
    expectSimulated(threePumps(), "utilisation(top, Techs)", 111.0 / 236);
    expectSimulated(threePumps(), "mean_queue(top, Techs)", 42.0 / 236);
    expectSimulated(threePumps(), "mean_wait(top, Techs)", 84.0 / 111);
}

TEST(SimulatedCrews, AgreeWithTheChainOfNetsWhoseJobsAreDisabled) {
    for (const char* order : crewOrders) {
        Project project;
        Model& site = addBlocks(project, "Site", "source Units sink", useOf("Net"));
        set(site, "Units", {{"copies", "2"}});
        addCrew(site, "Techs", 1, order);
        addNet(project, "Net", "Up=2, Down, Power=1, Cut",
               {"fail: Up -> Down | rate=0.2; servers=inf", "cut: Power -> Cut | rate=0.1",
                "mend: Down, !Cut -> Up | rate=erlang(2, 3); servers=inf; crew=Techs",
                "restore: Cut -> Power | rate=0.8; crew=Techs; priority=1", "drop: Up, !Power -> Down"},
               "#Up >= 1");
        for (const char* measure : {"unavailability(top)", "mean_wait(top, Techs)"})
            expectSimulated(project, measure, valueOf(project, measure));
    }
}

TEST(SimulatedCrews, KeepTheRareEventMethodsValid) {
    for (const char* order : crewOrders) {
        Project project;
        Model& model = addBlocks(project, "Plant", "source A C sink; source B C", servedLife("1e-4", "0.5"));
        set(model, "A", {{"copies", "2"}});
        set(model, "B", servedLife("2e-4", "0.1", 1));
        set(model, "C", lifeOf("1e-4", "1") + Bindings{{"crew", ""}, {"copies", "3"}});
        addCrew(model, "Techs", 1, order);
        const double down = valueOf(project, "unavailability(top)");
        ASSERT_LT(down, 1e-7);
        expectSimulated(project, "unavailability(top)", down);
        expectSimulated(project, "mttf(top)", valueOf(project, "mttf(top)"));
    }
}

} // namespace
} // namespace nines::test
