#include "core/evaluation/evaluator.h"
#include "core/evaluation/validation.h"
#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/components/what_if.h"
#include "tests/core/flow/diagrams.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

Bindings passing(const QString& capacity, const QString& copies = "1") {
    return {{"capacity", capacity}, {"copies", copies}};
}

void setReward(Model& model, const QString& state, const QString& name, const QString& value) {
    model.diagram.editNode(model.diagram.nodeNamed(state)->id).properties.set(chain::rewards, Bindings{{name, value}});
}

/// After Lisnianski, Frenkel and Ding (2010).
Project oilPipes(const QString& demand = {}) {
    Project project;
    Model& third = addChain(project, "Third", "full>part 10, part>full 110, part>none 7, none>part 120", {"none"});
    setReward(third, "full", "tons", "4000");
    setReward(third, "part", "tons", "1800");
    Model& line = addFlowDiagram(project, "Line", "source A C sink; source B C", lifeOf("7", "100"), demand);
    set(line, "A", passing("1500"));
    set(line, "B", lifeOf("10", "80") + passing("2000"));
    set(line, "C", useOf("Third") + passing("tons"));
    return project;
}

/// Copies that are each failed with probability 0.1.
Project pumps(const Bindings& block, const QString& demand) {
    Project project;
    addFlowDiagram(project, "Pumps", "source P sink", chanceOf("0.1") + block, demand);
    return project;
}

double numberIn(const Cell& cell) {
    const auto* probability = std::get_if<Probability>(&cell);
    return probability ? probability->value : std::get<double>(cell);
}

/// The mean flows of the wires, by their ends.
QMap<QString, double> wireFlowsOf(const Project& project) {
    Evaluator evaluator(project);
    const Model& model = *evaluator.scope().project().mainModel();
    const auto nameOf = [&](Id id) {
        const Node& node = *model.diagram.node(id);
        return node.name().isEmpty() ? node.kind : node.name();
    };
    QMap<QString, double> flows;
    for (const Annotation& annotation : evaluator.scope().system(model)->annotations(evaluator.scope())) {
        if (const Edge* wire = model.diagram.edge(annotation.element))
            flows[nameOf(wire->from) + '>' + nameOf(wire->to)] = annotation.estimate.value;
    }
    return flows;
}

TEST(Flow, OfPipesSideBySideAndInSeriesHasThePublishedDistribution) {
    const double nothing = 1 - (1 - 7.0 / 107 / 9) * (1 - 7.0 / 1447); // published as 0.01207138
    const std::vector<std::pair<double, double>> published = {
        {0, nothing}, {1500, 0.10333981359}, {1800, 0.07371573369}, {2000, 0.05304777100}, {3500, 0.75782529972}};
    const Project project = oilPipes();
    EXPECT_TRUE(validate(project).empty());
    const Outcome outcome = outcomeOf(project, "states");
    ASSERT_EQ(outcome.tables.front().rows.size(), published.size());
    for (std::size_t row = 0; const auto& [flow, probability] : published) {
        EXPECT_EQ(numberIn(outcome.tables.front().rows[row].cells[0]), flow);
        EXPECT_CLOSE(numberIn(outcome.tables.front().rows[row++].cells[1]), probability, 1e-9);
        EXPECT_CLOSE(valueOf(project, QString("probability(top, flow == %1)").arg(flow)), probability, 1e-9);
    }
    EXPECT_CLOSE(valueOf(oilPipes("1800"), "unavailability(top)"), nothing + 0.10333981359, 1e-9);
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), nothing, 1e-9);
}

TEST(Flow, OfThreeNodesCountsTheirContainers) {
    const Project project = containerTier(3, 6);
    EXPECT_TRUE(validate(project).empty());
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 2.28239151535e-5, 1e-9);
    EXPECT_CLOSE(valueOf(project, "capacity(top)"), 8.975974751292, 1e-12);
    EXPECT_CLOSE(valueOf(project, "1 - production(top)"), 1.06748264752e-5, 1e-9);
    EXPECT_LE(estimateOf(project, "unavailability(top)").relativeError(), 1e-9);
}

TEST(Flow, OfTwelveNodesCountsTheirContainers) {
    const Project project = containerTier(12, 30);
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 4.52484260193e-6, 1e-9);
    EXPECT_CLOSE(valueOf(project, "capacity(top)"), 35.903899005167, 1e-12);
    EXPECT_CLOSE(valueOf(project, "1 - production(top)"), 4.12965771168e-7, 1e-9);
}

TEST(Flow, KeepsTheDigitsOfTinyProbabilities) {
    const Project project = pumps(chanceOf("1e-20") + passing("2", "6"), "3");
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 6e-100, 1e-12);
    EXPECT_CLOSE(*estimateOf(project, "production(top)").complement, 2e-100, 1e-12);
}

TEST(Flow, MeetsADemandThatItMissesOnlyByRounding) {
    Project project;
    Model& model = addFlowDiagram(project, "Line", "source A sink; source B sink", chanceOf("0.1"), "0.8");
    set(model, "A", passing("0.1"));
    set(model, "B", passing("0.7"));
    EXPECT_CLOSE(valueOf(project, "availability(top)"), 0.81, 1e-14);
    EXPECT_CLOSE(valueOf(project, "probability(top, flow >= 0.8)"), 0.81, 1e-14);
    EXPECT_CLOSE(valueOf(pumps(passing("0.1", "3"), "0.3"), "availability(top)"), 0.729, 1e-14);
    EXPECT_EQ(valueOf(pumps(passing("0.1", "3"), "0.300000001"), "availability(top)"), 0);
}

TEST(Flow, OfAMillionCopiesIsThatOfAVote) {
    const Project voting = pumps({{"copies", "1e6"}, {"required", "898000"}}, {});
    EXPECT_CLOSE(valueOf(pumps(passing("0.5", "1e6"), "449000"), "unavailability(top)"),
                 valueOf(voting, "unavailability(top)"), 1e-9);
}

TEST(Flow, OfStandbyCopiesIsThatOfThoseWhichRun) {
    const Bindings standby =
        lifeOf("0.1", "0.5") + Bindings{{"redundancy", "standby"}, {"required", "2"}, {"switch", "0.9"}};
    const Project project = pumps(standby + passing("5", "3"), "10");
    const Project plain = pumps(standby + Bindings{{"copies", "3"}}, {});
    const double availability = valueOf(plain, "availability(top)");
    EXPECT_CLOSE(valueOf(project, "capacity(top)"), 10 * availability, 1e-12);
    EXPECT_CLOSE(valueOf(project, "frequency(top)"), valueOf(plain, "frequency(top)"), 1e-12);
    EXPECT_CLOSE(valueOf(project, "mttf(top)"), valueOf(plain, "mttf(top)"), 1e-12);
    expectSimulated(project, "capacity(top)", 10 * availability, 0.01);
}

TEST(Flow, FallsWithACommonCause) {
    Project project;
    Model& model = addFlowDiagram(project, "Line", "source A sink; source B sink", chanceOf("0.1"), "4");
    set(model, "A", passing("1", "2"));
    set(model, "B", passing("3"));
    const Id group = put(model, component::commonCause, "Both");
    model.diagram.editNode(group)
        .properties.set(component::members, QStringList{"A", "B"})
        .set(component::factors, QStringList{"0.2"});
    EXPECT_CLOSE(valueOf(project, "availability(top)"), 0.98 * 0.92 * (1 - 0.08 * 0.08), 1e-14);
    EXPECT_CLOSE(valueOf(project, "capacity(top)"), 5 * 0.98 * 0.92, 1e-14);
}

TEST(Flow, OfANestedDiagramFollowsItsOverridesAndItsOwnDemand) {
    Project project;
    addParameter(project, {"size", "1"});
    addFlowDiagram(project, "Rack", "source P sink", chanceOf("0.1") + passing("size", "3"), "2 * size");
    Model& hall =
        addFlowDiagram(project, "Hall", "source R sink", useOf("Rack") + passing("min(flow, 2.5 * size)", "2"), "10");
    hall.diagram.editNode(hall.diagram.nodeNamed("R")->id)
        .properties.set(component::overrides, Bindings{{"size", "4"}});
    EXPECT_TRUE(validate(project).empty());
    // A rack passes 10 with three pumps and 8 with two. With one it is down, and passes nothing.
    EXPECT_CLOSE(valueOf(project, "capacity(top)"), 2 * (10 * 0.729 + 8 * 0.243), 1e-14);
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 0.028 * 0.028 + 2 * 0.028 * 0.243, 1e-13);
    expectSimulated(project, "unavailability(top, 1)", 0.028 * 0.028 + 2 * 0.028 * 0.243);
}

/// Three copies of 2 against a demand of 3 are two out of three, beside a part that limits nothing.
void expectLikeAVote(const Bindings& life, const QStringList& measures) {
    Project voting;
    set(addFlowDiagram(voting, "Line", "source A B sink", life), "A", {{"copies", "3"}, {"required", "2"}});
    Project copies;
    set(addFlowDiagram(copies, "Line", "source A B sink", life, "3"), "A", passing("2", "3"));
    Project apart;
    set(addFlowDiagram(apart, "Line", "source A B sink; source C B; source D B", life + passing("2"), "3"), "B",
        passing(""));
    for (Project* project : {&voting, &copies, &apart})
        set(addTree(*project, "Above", "Top = and L E", life), "L", useOf("Line"));
    for (const QString& measure : measures) {
        const double expected = valueOf(voting, measure);
        EXPECT_CLOSE(valueOf(copies, measure), expected, 1e-8) << qPrintable(measure);
        EXPECT_CLOSE(valueOf(apart, measure), expected, 1e-8) << qPrintable(measure);
    }
}

TEST(Demand, HoldsForEveryMeasureAtAnyDepth) {
    QStringList measures;
    for (const QString call :
         {"unavailability(%1)", "unavailability(%1, 3)", "interval_unavailability(%1, 7)", "frequency(%1)",
          "frequency(%1, 2)", "mut(%1)", "mdt(%1)", "unreliability(%1, 20)", "mttf(%1)", "ttf_variance(%1)",
          "hazard(%1, 5)", "maintainability(%1, 1)", "repair_rate(%1, 1)"})
        measures << call.arg("Line") << call.arg("Above");
    expectLikeAVote(lifeOf("0.02", "0.5"), measures);
}

TEST(Demand, HoldsForPartsThatWearOut) {
    expectLikeAVote(lifeOf("weibull(2, 100)"),
                    {"reliability(Line, 50)", "mttf(Line)", "hazard(Line, 30)", "mttf(Above)"});
}

TEST(Demand, HoldsForPeriodicTestsThatKeepInStepAtAnyDepth) {
    expectLikeAVote(lifeOf("0.002") + Bindings{{"test-interval", "100"}},
                    {"unavailability(Line)", "frequency(Line)", "interval_unavailability(Line, 250)",
                     "unavailability(Above)", "frequency(Above)", "interval_unavailability(Above, 250)"});
}

TEST(Demand, GivesTheImportanceOfABlockAndTheCausesOfDowntime) {
    Project project;
    set(addFlowDiagram(project, "Line", "source A B sink", chanceOf("0.1"), "3"), "A", passing("2", "3"));
    EXPECT_CLOSE(valueOf(project, "birnbaum(top, B)"), 0.972, 1e-14);
    EXPECT_CLOSE(valueOf(project, "criticality(top, A)"), 0.028 * 0.9 / (1 - 0.972 * 0.9), 1e-13);
    const Table causes = outcomeOf(project, "causes").tables.front();
    ASSERT_EQ(causes.rows.size(), 2U);
    EXPECT_CLOSE(numberIn(causes.rows[0].cells[1]), 100 * 0.0972 / (0.0972 + 0.0252), 1e-13);
}

TEST(Demand, GivesRepairedBlocksTheImportanceThatTheyHaveWithoutIt) {
    Project project;
    const Bindings repaired = {{"behaviour", "life"}, {"failure", "0.01"}, {"repair", "0.5"}, {"capacity", "1"}};
    set(addFlowDiagram(project, "Line", "source A B sink", repaired, "1"), "B", {{"failure", "0.2"}});
    const double upA = 0.5 / 0.51;
    const double upB = 0.5 / 0.7;
    EXPECT_CLOSE(valueOf(project, "birnbaum(top, A)"), upB, 1e-13);
    EXPECT_CLOSE(valueOf(project, "criticality(top, B)"), upA * (1 - upB) / (1 - upA * upB), 1e-13);
}

TEST(Demand, IsNeverIgnoredInSilence) {
    const Project project = oilPipes("1800");
    for (const char* kind : {"cutsets", "pathsets", "importance", "duplication", "equivalent"})
        EXPECT_ERROR(outcomeOf(project, kind), "account for the demand");
    EXPECT_ERROR(valueOf(project, "cutsets(top)"), "account for the demand");
    EXPECT_EQ(valueOf(oilPipes(), "cutsets(top)"), 2);
    EXPECT_MENTIONS(outcomeOf(oilPipes(), "equivalent").warnings.join(' '), "no capacities");
}

TEST(Demand, ThatCanNeverBeMetIsNamed) {
    const Project project = containerTier(3, 10);
    for (const char* measure : {"availability(top)", "mttf(top)", "reliability(top, 1)"}) {
        const Estimate estimate = estimateOf(project, measure);
        EXPECT_EQ(estimate.value, 0) << measure;
        EXPECT_MENTIONS(estimate.notes.join(' '), "demand of 10 can never be met", "“Tier” passes at most 9");
    }
    EXPECT_TRUE(estimateOf(containerTier(3, 9), "availability(top)").notes.isEmpty());
}

TEST(Capacity, CannotBeNegative) {
    EXPECT_ERROR(valueOf(pumps(passing("-2"), "1"), "availability(top)"), "block “P”, capacity", "cannot be negative");
    EXPECT_MENTIONS(validate(pumps(passing("-2"), "1")).at(0).message(), "block “P”, capacity", "-2");

    Project project = containerTier(3, 2);
    set(*find(project.models, QString("Tier")), "Nodes", {{"capacity", "#up_CNT - 1"}});
    EXPECT_CLOSE(valueOf(project, "capacity(top)"), 8.975974751292 - 3 * valueOf(project, "availability(S2)"), 1e-11);
    set(*find(project.models, QString("Tier")), "Nodes", {{"capacity", "#up_CNT - 4"}});
    EXPECT_ERROR(valueOf(project, "availability(top)"), "block “Nodes”, capacity", "cannot be negative");
    EXPECT_ERROR(outcomeOf(project, "simulate", {{"measure", "availability(top)"}}), "cannot be negative");
}

TEST(Capacity, IsRefusedWhereThereIsNone) {
    EXPECT_ERROR(valueOf(oilPipes(), "production(top)"), "demand", "has none");
    EXPECT_ERROR(valueOf(oilPipes(), "capacity(Third)"), "Only a block diagram");
    EXPECT_ERROR(valueOf(pumps({}, "1"), "capacity(top)"), "no limit");
    EXPECT_ERROR(outcomeOf(pumps({}, {}), "simulate", {{"measure", "capacity(top)"}}), "Only a block diagram");
    EXPECT_ERROR(outcomeOf(oilPipes(), "simulate", {{"measure", "production(Third)"}}), "Only a block diagram");
}

TEST(Capacity, FollowsARenamedPlace) {
    Project project = containerTier(3, 6);
    const Model node = *find(project.models, QString("S2"));
    setProperty(project, node.id, node.diagram.nodeNamed("up_CNT")->id, element::name, QString("running"));
    EXPECT_EQ(project.mainModel()->diagram.nodeNamed("Nodes")->properties.text(block::capacity), "#running");
}

TEST(Capacity, AddsUpOverTime) {
    const Project project = pumps(lifeOf("0.1") + passing("2", "3"), "4");
    EXPECT_CLOSE(valueOf(project, "capacity(top, 5)"), 6 * std::exp(-0.5), 1e-13);
    EXPECT_CLOSE(valueOf(project, "accumulated(top, flow, 5)"), -60 * std::expm1(-0.5), 1e-10);
}

TEST(Wires, ShareTheFlowByWhatTheirBranchesCanPass) {
    Project project;
    Model& model = addFlowDiagram(project, "Line", "source A C sink; source B C", chanceOf("0.1"));
    set(model, "A", passing("1"));
    set(model, "B", passing("3"));
    set(model, "C", passing("2"));
    const QMap<QString, double> flows = wireFlowsOf(project);
    EXPECT_CLOSE(flows["source>A"], 0.9 * (0.81 * 0.5 + 0.09 * 1), 1e-13);
    EXPECT_CLOSE(flows["B>C"], 0.9 * (0.81 * 1.5 + 0.09 * 2), 1e-13);
    EXPECT_CLOSE(flows["C>sink"], valueOf(project, "capacity(top)"), 1e-13);
}

TEST(Wires, OfABridgeLoseNothingOnTheWay) {
    Project project;
    addFlowDiagram(project, "Bridge", "source A C sink; source B D sink; A E D; B E C", chanceOf("0.1") + passing("1"));
    const QMap<QString, double> flows = wireFlowsOf(project);
    EXPECT_CLOSE(flows["source>A"], valueOf(project, "capacity(top)") / 2, 1e-13);
    EXPECT_CLOSE(flows["A>C"] + flows["A>E"], flows["source>A"], 1e-13);
    EXPECT_CLOSE(flows["A>E"], 0.9 * 0.9 * 0.9 * 0.1 * 0.1, 1e-13);
}

TEST(FailingByClick, TakesOneCopyAtATime) {
    Evaluator evaluator(containerTier(3, 6));
    const Model& model = *evaluator.scope().project().mainModel();
    const Id nodes = model.diagram.nodeNamed("Nodes")->id;
    for (int lost = 0; lost <= 3; ++lost) {
        const logic::Consequences now = logic::consequencesOf(model, QList<Id>(lost, nodes), evaluator.scope());
        EXPECT_EQ(now.flow, 9 - 3 * lost);
        EXPECT_EQ(now.flows.value(model.diagram.edges().last().id, -1), 9 - 3 * lost);
        EXPECT_EQ(now.systemFailed, lost > 1);
        EXPECT_EQ(now.failed.contains(nodes), lost == 3);
        EXPECT_EQ(now.weakened.value(nodes), lost == 0 ? 0 : 3 - lost);
    }
}

TEST(SimulatedFlow, FindsTheRareShortagesOfContainers) {
    const Project project = containerTier(3, 6);
    expectSimulated(project, "unavailability(top)", 2.28239151535e-5);
    expectSimulated(project, "1 - production(top)", 1.06748264752e-5);
    expectSimulated(project, "capacity(top)", 8.975974751292, 0.001);
}

TEST(SimulatedFlow, TakesAnyDistribution) {
    Project project = oilPipes("1800");
    set(*find(project.models, QString("Line")), "A", lifeOf("weibull(2, 0.2)", "lognormal(-4, 0.5)"));
    set(*find(project.models, QString("Line")), "B", lifeOf("10", "deterministic(0.02)"));
    for (const char* measure : {"unavailability(top)", "1 - production(top)", "capacity(top)", "frequency(top)"})
        expectSimulated(project, measure, valueOf(project, measure), 0.03);
}

} // namespace
} // namespace nines::test
