#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "tests/core/flow/diagrams.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

const Bindings servedAndPassingOne = {{"crew", "Techs"}, {"capacity", "1"}};

TEST(DemandWithACrew, FollowsTheQueueOfLikeCopies) {
    Project project;
    Model& model = addFlowDiagram(project, "Pumps", "source P sink",
                                  lifeOf("0.1", "0.5") + servedAndPassingOne + Bindings{{"copies", "3"}}, "2");
    put(model, crew::kind, "Techs");
    // The weights of 0 to 3 failed pumps are 125, 75, 30 and 6.
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 36.0 / 236, 1e-12);
    EXPECT_CLOSE(valueOf(project, "capacity(top)"), (3 * 125 + 2 * 75 + 30) / 236.0, 1e-12);
    EXPECT_CLOSE(valueOf(project, "1 - production(top)"), (15 + 6) / 236.0, 1e-12);
    EXPECT_CLOSE(valueOf(project, "frequency(top)"), 0.2 * 75 / 236, 1e-12);
    EXPECT_CLOSE(valueOf(project, "mttf(top)"), (0.3 + 0.2 + 0.5) / (0.3 * 0.2), 1e-12);
    EXPECT_CLOSE(valueOf(project, "utilisation(top, Techs)"), 111.0 / 236, 1e-12);
    expectSimulated(project, "unavailability(top)", 36.0 / 236, 0.03);
}

TEST(DemandWithACrew, OfThreeFromFourUnlikeUnitsFollowsEachOrder) {
    for (const auto& [order, unavailability] :
         {std::pair("arrival", 0.03382473661306), std::pair("priority", 0.03454393561376),
          std::pair("shared", 0.01987298882921)}) {
        Project project;
        Model& model = addFlowDiagram(project, "Units", "source A Z sink; source B Z; source C Z; source D Z",
                                      servedAndPassingOne, "3");
        set(model, "A", lifeOf("0.01", "0.5") + Bindings{{"priority", "1"}});
        set(model, "B", lifeOf("0.02", "0.25") + Bindings{{"priority", "3"}});
        set(model, "C", lifeOf("0.005", "0.1") + Bindings{{"priority", "2"}});
        set(model, "D", lifeOf("0.03", "1") + Bindings{{"priority", "2"}});
        set(model, "Z", chanceOf("0") + Bindings{{"capacity", "5"}});
        put(model, crew::kind, "Techs", {{"order", order}});
        EXPECT_CLOSE(valueOf(project, "unavailability(top)"), unavailability, 1e-9) << order;
        EXPECT_CLOSE(valueOf(project, "mttf(top)"), 165.3434386548, 1e-9) << order;
    }
}

TEST(DemandWithACrew, TiesTiersInSeriesAtAnyDepth) {
    const auto chainWith = [](const char* owner) {
        Project project = containerTier(2, 4);
        for (const char* repair : {"repair_VM", "repair_HYP", "repair_PHY"})
            set(*find(project.models, QString("S2")), repair, {{"crew", "Techs"}});
        addFlowDiagram(project, "Chain", "source Web Store sink", useOf("Tier") + Bindings{{"capacity", "flow"}}, "5");
        addTree(project, "Above", "Top = or Service", useOf("Chain"));
        put(*find(project.models, QString(owner)), crew::kind, "Techs");
        return project;
    };
    const Project shared = chainWith("Chain");
    const Project fromAbove = chainWith("Above");
    const double unavailability = valueOf(shared, "unavailability(Chain)");
    EXPECT_GT(unavailability, 1.001 * valueOf(chainWith("Tier"), "unavailability(Chain)"));
    for (const QString measure : {"unavailability(%1)", "frequency(%1)", "mttf(%1)", "unavailability(%1, 10)"})
        EXPECT_CLOSE(valueOf(fromAbove, measure.arg("Above")), valueOf(shared, measure.arg("Chain")), 1e-9);
    expectSimulated(shared, "unavailability(Chain)", unavailability);
}

/// Two units that pass 2 until they fail at 0.01, and then 1 for the 8 hours of their repair.
Project degradingPair(const QString& repair, const QString& demand) {
    Project project;
    Model& unit = addChain(project, "Unit", "whole>half 0.01, half>whole " + repair);
    for (const auto& [state, amount] : {std::pair("whole", "2"), std::pair("half", "1")})
        unit.diagram.editNode(unit.diagram.nodeNamed(state)->id)
            .properties.set(chain::rewards, Bindings{{"amount", amount}});
    addFlowDiagram(project, "Pair", "source U sink", useOf("Unit") + Bindings{{"copies", "2"}, {"capacity", "amount"}},
                   demand);
    return project;
}

TEST(DemandWithTimers, TakesTheLevelsOfAChainWithAFixedDelay) {
    const Project project = degradingPair("deterministic(8)", "3");
    constexpr double half = 2.0 / 27;
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), half * half, 1e-9);
    EXPECT_CLOSE(valueOf(project, "capacity(top)"), 4 - 2 * half, 1e-9);
    EXPECT_CLOSE(valueOf(project, "frequency(top)"), 2 * half * (1 - half) * 0.01, 1e-9);
    EXPECT_CLOSE(valueOf(project, "unavailability(top, 20)"), std::pow(0.0740701629646, 2), 1e-4);
    expectSimulated(project, "unavailability(top)", half * half);
}

TEST(DemandWithTimers, FirstFailsWhenASecondUnitDoesWithinARepair) {
    const auto meanLife = [](double repairedFirst) { return (50 + (1 - repairedFirst) * 100) / (1 - repairedFirst); };
    EXPECT_CLOSE(valueOf(degradingPair("gamma(2,4)", "3"), "mttf(top)"), meanLife(1 / (1.04 * 1.04)), 1e-9);
    EXPECT_CLOSE(valueOf(degradingPair("deterministic(8)", "3"), "mttf(top)"), meanLife(std::exp(-0.08)), 1e-9);
}

} // namespace
} // namespace nines::test
