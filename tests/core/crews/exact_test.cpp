#include "core/evaluation/evaluator.h"
#include "core/notations/block/block_notation.h"
#include "tests/core/crews/plants.h"
#include "tests/support/crews.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

TEST(Crews, OneRepairerOfThreePumpsGivesTheMachineRepairModel) {
    const Project project = threePumps();
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 3.0 / 118, 1e-12);
    EXPECT_CLOSE(valueOf(project, "mttf(top)"), 280.0 / 3, 1e-12);
    EXPECT_CLOSE(valueOf(project, "maintainability(top, 2)"), -std::expm1(-1), 1e-9);
    EXPECT_EQ(valueOf(project, "states(top)"), 4);
}

TEST(Crews, HaveAUtilisationAQueueAndAWait) {
    // 0 to 3 pumps are down with the odds 125 : 75 : 30 : 6.
    const Project project = threePumps();
    EXPECT_CLOSE(valueOf(project, "utilisation(top, Techs)"), 111.0 / 236, 1e-12);
    EXPECT_CLOSE(valueOf(project, "mean_queue(top, Techs)"), 42.0 / 236, 1e-12);
    EXPECT_CLOSE(valueOf(project, "mean_wait(top, Techs)"), 42 / (0.5 * 111), 1e-12);
    EXPECT_EQ(valueOf(project, "utilisation(top, Techs, 0)"), 0);
}

TEST(Crews, OneCopyStillWaitsForTheOthers) {
    EXPECT_CLOSE(valueOf(threePumps(), "unavailability(Pump)"), (75 + 2 * 30 + 3 * 6) / (3.0 * 236), 1e-12);
}

TEST(Crews, EachOrderHasItsOwnUnavailability) {
    for (const auto& [order, down] : {std::pair("arrival", 0.03382473661306), std::pair("priority", 0.03454393561376),
                                      std::pair("shared", 0.01987298882921)}) {
        Project project;
        Model& tree = addTree(project, "Units", "Top = vote/2 A B C D", servedLife("0.01", "0.5", 1));
        set(tree, "B", servedLife("0.02", "0.25", 3));
        set(tree, "C", servedLife("0.005", "0.1", 2));
        set(tree, "D", servedLife("0.03", "1", 2));
        addCrew(tree, "Techs", 1, order);
        EXPECT_CLOSE(valueOf(project, "unavailability(top)"), down, 1e-9) << order;
        EXPECT_CLOSE(valueOf(project, "mttf(top)"), 165.3434386548, 1e-9) << order;
    }
}

TEST(Crews, ServeTheTransitionsOfFiveLayerNodes) {
    EXPECT_CLOSE(valueOf(nodesWithCrew(3, 1, 1, "shared", 1), "unavailability(top)"), 1.06154632824e-7, 1e-9);
    for (const char* order : crewOrders)
        EXPECT_CLOSE(valueOf(nodesWithCrew(3, 1, 3, order, 1), "unavailability(top)"), 1.90228747374e-8, 1e-9);
}

TEST(Crews, CountLikeCopiesHoweverTheyAreDrawn) {
    EXPECT_EQ(valueOf(nodesWithCrew(4, 1, 2, "shared"), "states(top)"), 330); // the multisets of 4 over 8 states
    Project project;
    addCrew(addBlocks(project, "Station", "source A sink; source B sink; source C sink", servedLife("0.1", "0.5")),
            "Techs", 1);
    EXPECT_EQ(valueOf(project, "states(top)"), 4);
    expectSameMeasures(project, threePumps());
}

TEST(Crews, TakeEachBusyServerOfATransitionForAJob) {
    for (const char* order : crewOrders) {
        for (const QString repair : {"0.5", "erlang(2, 1)"}) {
            Project project;
            addCrew(addBlocks(project, "Station", "source Pumps sink", useOf("Net")), "Techs", 1, order);
            addNet(project, "Net", "Up=3, Down",
                   {"fail: Up -> Down | rate=0.1; servers=inf",
                    "mend: Down -> Up | rate=" + repair + "; servers=inf; crew=Techs"},
                   "#Up >= 1");
            expectSameMeasures(project, threePumps(repair, order));
        }
    }
}

TEST(Crews, ServeTheTransitionsOfAChain) {
    Project project = threePumps();
    set(project.models[0], "Pump", useOf("Unit"));
    Model& unit = addChain(project, "Unit", "up>down 0.1", {"down"});
    join(unit, "down", "up", {{"rate", "0.5"}, {"crew", "Techs"}});
    expectSameMeasures(project, threePumps());
    expectSimulated(project, "unavailability(top)", 3.0 / 118);
    EXPECT_CLOSE(valueOf(project, "unavailability(Unit)"), 1.0 / 6, 1e-12); // Alone, it never waits.
}

TEST(Crews, TheNearestServesAndEachUseHasItsOwn) {
    Project project = threePumps();
    Model& site = addBlocks(project, "Site", "source Stations sink", useOf("Station"));
    set(site, "Stations", {{"copies", "2"}});
    addCrew(site, "Techs", 1);
    project.properties.set(study::mainModel, "Site");
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), std::pow(3.0 / 118, 2), 1e-12);
    EXPECT_EQ(valueOf(project, "utilisation(top, Techs)"), 0);

    Project six = threePumps();
    set(six.models[0], "Pump", {{"copies", "6"}});
    Diagram& station = project.models[0].diagram;
    station.remove({station.nodeNamed("Techs")->id});
    expectSameMeasures(project, six);
}

TEST(Crews, ReachThroughSubmodelsThatHaveCrewsOfTheirOwn) {
    for (const char* order : crewOrders) {
        const Bindings motor = lifeOf("0.2", "1") + Bindings{{"crew", "Own"}, {"copies", "2"}};
        Project nested;
        Model& site = addBlocks(nested, "Site", "source Lines sink", useOf("Line"));
        set(site, "Lines", {{"copies", "2"}});
        addCrew(site, "Techs", 1, order);
        Model& line = addBlocks(nested, "Line", "source Pump Motor Pipe sink", servedLife("0.1", "erlang(2, 1)"));
        set(line, "Motor", motor);
        set(line, "Pipe", lifeOf("0.03", "2") + Bindings{{"crew", ""}});
        addCrew(line, "Own", 1);

        Project flat;
        Model& both = addBlocks(flat, "Site", "source P1 M1 Q1 sink; source P2 M2 Q2 sink", lifeOf("0.03", "2"));
        for (const QString number : {"1", "2"}) {
            set(both, "P" + number, servedLife("0.1", "erlang(2, 1)"));
            set(both, "M" + number, motor + Bindings{{"crew", "Own" + number}});
            addCrew(both, "Own" + number, 1);
        }
        addCrew(both, "Techs", 1, order);
        expectSameMeasures(nested, flat);
        expectSimulated(nested, "unavailability(top)", valueOf(flat, "unavailability(top)"));
    }
}

TEST(Crews, LeaveIndependentPartsOutOfTheChainAtAnyDepth) {
    // A Weibull life fits no chain, so an answer shows that it is in none.
    Project project;
    Model& site = addBlocks(project, "Site", "source Lines sink", useOf("Line"));
    set(site, "Lines", {{"copies", "3"}});
    addCrew(site, "Techs", 1);
    set(addBlocks(project, "Line", "source Pump Pipe sink", lifeOf("weibull(2, 10)")), "Pump",
        servedLife("0.1", "0.5"));

    Project count;
    addChain(count, "Down", "0>1 0.3, 1>2 0.2, 2>3 0.1, 1>0 0.5, 2>1 0.5, 3>2 0.5");
    double down = 0;
    for (int pumps = 0; pumps <= 3; ++pumps)
        down +=
            valueOf(count, QString("probability(Down, %1, 5)").arg(pumps)) * std::pow(-std::expm1(-0.25), 3 - pumps);
    EXPECT_CLOSE(valueOf(project, "unavailability(top, 5)"), down, 1e-9);
    EXPECT_THROW(valueOf(project, "mttf(top)"), NoExactMethod);
}

TEST(Crews, AreKeptBusyByPartsThatTheTopDoesNotDependOn) {
    Project project;
    Model& site = addBlocks(project, "Site", "source Use sink", useOf("Tree"));
    addCrew(site, "Techs", 1);
    Model& tree = addTree(project, "Tree", "Top = or A", servedLife("0.1", "0.5"));
    put(tree, "basic", "B", servedLife("0.1", "0.5"));
    const double down = (0.4 / 2 + 0.08) / 1.48; // 0 to 2 are down with the odds 1 : 0.4 : 0.08.
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), down, 1e-12);
    expectSimulated(project, "unavailability(top)", down);
    addCrew(tree, "Techs", 1);
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), down, 1e-12);
    expectSimulated(project, "unavailability(top)", down);
}

/// Models in which the order of events matters, all of whose lives need `Techs`.
std::vector<Project> dynamicProjects() {
    std::vector<Project> projects;
    for (const char* gates :
         {"Top = pand A B C", "Top = or G C; G = por A B", "Top = and G H; G = spare A C; H = spare B C",
          "Top = and A B; D = dependency C A", "Top = and A B C; S = sequence A B",
          "Top = or G H; G = and A B; H = and A C", "Top = xor G C; G = and A B"}) {
        Model& tree = addTree(projects.emplace_back(), "Tree", gates, servedLife("0.3", "1"));
        set(tree, "B", servedLife("0.2", "erlang(2, 3)", 1));
        set(tree, "C", {{"dormancy", "0.5"}});
    }
    Model& common = addTree(projects.emplace_back(), "Tree", "Top = and A B", servedLife("0.3", "1"));
    put(common, "common-cause", "Group");
    Properties& group = common.diagram.editNode(common.diagram.nodeNamed("Group")->id).properties;
    group.set(component::members, QStringList{"A", "B"}).set(component::factors, QStringList{"0.2"});

    Model& standby = addBlocks(projects.emplace_back(), "Blocks", "source A sink", servedLife("erlang(2, 0.6)", "1"));
    set(standby, "A",
        {{"copies", "4"},
         {"required", "2"},
         {"redundancy", "standby"},
         {"standby-dormancy", "0.3"},
         {"switch", "0.8"},
         {"initially-failed", "0.1"}});
    return projects;
}

TEST(Crews, ThatAreNeverShortChangeNothingInDynamicModels) {
    for (int index = 0; const Project& alone : dynamicProjects()) {
        SCOPED_TRACE(index++);
        for (const char* order : crewOrders) {
            // Copies that never fail make the crew look too small, so that the answer does come from its chain.
            Project project = alone;
            addBlocks(project, "Idle", "source Spare sink", servedLife("0", "1") + Bindings{{"copies", "9"}});
            Model& site = addBlocks(project, "Site", "source Use Idler sink", useOf(alone.models[0].name));
            set(site, "Idler", useOf("Idle"));
            addCrew(site, "Techs", 4, order);
            project.properties.set(study::mainModel, "Site");
            expectSameMeasures(project, alone);
        }
    }
}

TEST(Crews, AgreeWithTheSimulatorInDynamicModels) {
    for (std::size_t index = 0; Project project : dynamicProjects()) {
        SCOPED_TRACE(index);
        addCrew(project.models[0], "Techs", 1, crewOrders.at(index++ % 3));
        expectSimulated(project, "unavailability(top)", valueOf(project, "unavailability(top)"));
    }
}

TEST(Crews, OfOneMemberSolveAFixedRepairTime) {
    Project project = threePumps("deterministic(2)");
    set(project.models[0], "Pump", {{"copies", "2"}});
    const double calm = std::exp(-0.2); // that the other pump outlasts a repair
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), (2 - (1 - calm) / 0.1) / (calm / 0.2 + 2), 1e-9);
    EXPECT_CLOSE(valueOf(project, "mttf(top)"), (5 + 10 * (1 - calm)) / (1 - calm), 1e-9);
    EXPECT_CLOSE(valueOf(project, "utilisation(top, Techs)"), 2 / (calm / 0.2 + 2), 1e-9);
}

TEST(Crews, OfOneMemberSolveUnlikeGeneralRepairsBesideIndependentParts) {
    Project project;
    Model& model =
        addBlocks(project, "Plant", "source A C sink; source B sink", servedLife("0.1", "lognormal(0.5, 0.6)"));
    set(model, "B", servedLife("0.2", "deterministic(1.5)"));
    set(model, "C", lifeOf("0.05", "1") + Bindings{{"crew", ""}});
    addCrew(model, "Techs", 1);
    for (const char* measure : {"unavailability(top)", "frequency(top)", "mttf(top)", "mean_wait(top, Techs)"})
        expectSimulated(project, measure, valueOf(project, measure));
}

TEST(Crews, OfferSimulationWhereGeneralTimesOverlapOrAreSlowed) {
    EXPECT_THROW(valueOf(threePumps("deterministic(2)", "shared"), "unavailability(top)"), NoExactMethod);
    Project project = threePumps("lognormal(0, 1)");
    set(project.models[0], "Techs", {{"size", "2"}});
    EXPECT_ERROR(valueOf(project, "unavailability(top)"), "Pump", "lognormal", "Simulate");
}

TEST(Crews, GiveTheSameMeasuresFromTheLikelyPartAsFromTheWhole) {
    // These are 6,435 states. With a demand they are all listed.
    const Project likely = nodesWithCrew(8, 7, 1, "shared");
    Project listed = nodesWithCrew(8, 1, 1, "shared");
    set(*find(listed.models, "Nodes"), "Node", {{"capacity", "1"}});
    find(listed.models, "Nodes")->properties.set(block::demand, "7");
    Evaluator one(likely);
    Evaluator other(listed);
    for (const char* measure : {"unavailability(top)", "frequency(top)", "unavailability(top, 0.5)"})
        EXPECT_CLOSE(one.evaluate(measure).value, other.evaluate(measure).value, 1e-8) << measure;
}

TEST(Crews, ServeADiagramWithADemandFromWithinOrFromAbove) {
    Project twoNeeded = threePumps();
    set(twoNeeded.models[0], "Pump", {{"required", "2"}});
    Project project = threePumps();
    set(project.models[0], "Pump", {{"capacity", "10"}});
    project.models[0].properties.set(block::demand, "15");
    expectSameMeasures(project, twoNeeded);
    EXPECT_CLOSE(valueOf(project, "capacity(top)"), (30 * 125 + 20 * 75 + 10 * 30) / 236.0, 1e-12);
    EXPECT_CLOSE(valueOf(project, "utilisation(top, Techs)"), 111.0 / 236, 1e-12);

    Diagram& station = project.models[0].diagram;
    station.remove({station.nodeNamed("Techs")->id});
    addCrew(addBlocks(project, "Site", "source Pumps sink", useOf("Station")), "Techs", 1);
    project.properties.set(study::mainModel, "Site");
    expectSameMeasures(project, twoNeeded);
    expectSimulated(project, "unavailability(top)", 36.0 / 236);
}

TEST(Crews, OfManyNodesAreSolvedInTheLikelyPartOfTheirChain) {
    // From a separate solver, over all the states with at most 8 nodes out of their best state.
    const Estimate down = estimateOf(nodesWithCrew(12, 10, 2, "arrival"), "unavailability(top)");
    EXPECT_CLOSE(down.value, 6.086628214564e-06, 1e-8);
    EXPECT_LT(down.relativeError(), 1e-6);
}

} // namespace
} // namespace nines::test
