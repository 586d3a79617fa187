#include "core/evaluation/evaluator.h"
#include "core/evaluation/validation.h"
#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/components/what_if.h"
#include "core/notations/tree/tree_notation.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <bit>
#include <cmath>
#include <random>
#include <set>

namespace nines::test {
namespace {

double unavailabilityOf(const Project& project) {
    return valueOf(project, "unavailability(top)");
}

TEST(FaultTree, CountsARepeatedEventOnce) {
    Project project;
    Model& model = addTree(project, "T", "Top = and G1 G2; G1 = or A B; G2 = or C", chanceOf("0.1"));
    put(model, tree::repeat, {}, {{"of", "A"}});
    join(model, "G2", tree::repeat);
    EXPECT_CLOSE(unavailabilityOf(project), 0.109, 1e-14);
    EXPECT_CLOSE(valueOf(project, "unavailability(G2)"), 0.19, 1e-14);
    EXPECT_EQ(valueOf(project, "cutsets(top)"), 2);
}

TEST(FaultTree, IsExactWithNegation) {
    Project project;
    Model& model = addTree(project, "T", "Top = or G1 G2; G1 = and A B; G2 = and N C; N = not A", chanceOf("0.1"));
    set(model, "B", chanceOf("0.2"));
    set(model, "C", chanceOf("0.3"));
    addTree(project, "Sure", "Either = or X NotX; NotX = not X", chanceOf("0.1"));
    EXPECT_CLOSE(unavailabilityOf(project), 0.29, 1e-14);
    EXPECT_EQ(valueOf(project, "unavailability(Sure)"), 1);
    EXPECT_EQ(valueOf(project, "availability(Sure)"), 0);
}

TEST(FaultTree, VotesAndFollowsItsThreshold) {
    Project project;
    addParameter(project, {"k", "2"});
    addTree(project, "T", "Top = vote/k A B C", chanceOf("0.2"));
    EXPECT_CLOSE(unavailabilityOf(project), 0.104, 1e-14);
    EXPECT_CLOSE(valueOf(project, "unavailability(top) - with(k = 3, unavailability(top))"), 0.096, 1e-14);
    EXPECT_ERROR(valueOf(project, "with(k = 4, unavailability(top))"), "Top", "only 3");
}

TEST(FaultTree, HasEveryStaticGate) {
    for (const auto& [kind, expected] : {std::pair{"xor", 0.32}, {"nand", 0.96}, {"nor", 0.64}, {"inhibit", 0.04}}) {
        Project project;
        addTree(project, "T", QString("Top = %1 A B").arg(kind), chanceOf("0.2"));
        EXPECT_CLOSE(unavailabilityOf(project), expected, 1e-14) << kind;
    }
}

TEST(FaultTree, AHouseEventSwitchesABranch) {
    Project project;
    addParameter(project, {"winter", "0"});
    Model& model = addTree(project, "T", "Top = or A G; G = and B", chanceOf("0.1"));
    put(model, tree::house, "H", {{"occurs", "winter"}});
    join(model, "G", "H");
    EXPECT_CLOSE(unavailabilityOf(project), 0.1, 1e-14);
    EXPECT_CLOSE(valueOf(project, "with(winter = 1, unavailability(top))"), 0.19, 1e-14);
}

TEST(FaultTree, SharesOutAlphaFactors) {
    Project project;
    Model& model = addTree(project, "T", "Top = and A B C", chanceOf("1e-3"));
    put(model, component::commonCause, "CCF",
        {{"members", "A, B, C"}, {"scheme", "alpha"}, {"factors", "0.95, 0.04, 0.01"}});
    EXPECT_CLOSE(unavailabilityOf(project), 2.84083274e-5, 1e-8);
    EXPECT_CLOSE(valueOf(project, "availability(A)"),
                 (1 - 8.96226415e-4) * std::pow(1 - 3.77358491e-5, 2) * (1 - 2.83018868e-5), 1e-12);
    set(model, "B", chanceOf("0.5"));
    EXPECT_ERROR(unavailabilityOf(project), "CCF", "“A” and “B”");
}

TEST(FaultTree, CountsCutSetsWithoutListingThem) {
    QString top = "Top = and";
    QString gates;
    for (int i = 0; i < 40; ++i) {
        top += QString(" G%1").arg(i);
        gates += QString("; G%1 = or A%1 B%1").arg(i);
    }
    Project project;
    addTree(project, "T", top + gates, chanceOf("0.01"));
    EXPECT_CLOSE(unavailabilityOf(project), 8.997524883e-69, 1e-9);
    EXPECT_EQ(valueOf(project, "cutsets(top)"), 0x1p40);
    EXPECT_EQ(valueOf(project, "pathsets(top)"), 40);
}

TEST(FaultTree, TakesAHundredThousandNestedGates) {
    for (const bool sharesAnEvent : {false, true}) {
        Project project;
        Model& model = addModel(project, tree::id, "Deep");
        model.diagram = {};
        const Id shared = put(model, tree::basic, "S", chanceOf("0.5"));
        Id below = shared;
        std::array<double, 2> given = {0, 1}; // that S works, and that it is failed
        const Properties half = model.diagram.node(shared)->properties;
        for (int i = 0; i < 100'000; ++i) {
            const Id gate =
                model.diagram.add(Node{.kind = i % 2 == 0 ? tree::andGate : tree::orGate,
                                       .properties = Properties().set(element::name, "G" + QString::number(i))});
            const bool isShared = sharesAnEvent && i == 99'998;
            const Id event =
                isShared ? shared
                         : model.diagram.add(
                               Node{.kind = tree::basic,
                                    .properties = Properties(half).set(element::name, "E" + QString::number(i))});
            model.diagram.add(Edge{.kind = tree::input, .from = gate, .to = std::exchange(below, gate)});
            model.diagram.add(Edge{.kind = tree::input, .from = gate, .to = event});
            for (const int s : {0, 1}) {
                const double p = isShared ? s : 0.5;
                given[s] = i % 2 == 0 ? given[s] * p : given[s] + p - given[s] * p;
            }
        }
        Evaluator evaluator(project);
        EXPECT_CLOSE(evaluator.evaluate("unavailability(top)").value, (given[0] + given[1]) / 2, 1e-12);
        EXPECT_GE(evaluator.evaluate("cutsets(top)").value, 50'000);
    }
}

TEST(FaultTree, NamesItsFaults) {
    const auto faultOf = [](const QString& gates, const QString& repeated = {}) {
        Project project;
        Model& model = addTree(project, "T", gates, chanceOf("0.1"));
        if (!repeated.isEmpty()) {
            put(model, tree::transfer, {}, {{"of", repeated}});
            join(model, "Sub", tree::transfer);
        }
        const std::vector<Problem> problems = validate(project);
        return problems.empty() ? QString() : problems.front().message();
    };
    EXPECT_MENTIONS(faultOf("Top = or A Sub; Sub = and"), "“Sub”", "no inputs");
    EXPECT_MENTIONS(faultOf("Top = or A B; Other = and A B"), "“Top”", "“Other”", "top event");
    EXPECT_MENTIONS(faultOf("Top = not A B"), "one input");
    EXPECT_MENTIONS(faultOf("Top = or A Sub; Sub = and B", "Top"), "Top → Sub → Top");
    EXPECT_MENTIONS(faultOf("Top = or Pump Sub; Sub = and B", "Pumpp"), "Pumpp", "“Pump”");
}

TEST(BlockDiagram, KeepsEighteenNines) {
    Project project;
    addBlocks(project, "Drawn",
              "source A sink; source B sink; source C sink; source D sink; source E sink; source F sink",
              chanceOf("1e-3"));
    addBlocks(project, "Copied", "source G sink", {{"probability", "1e-3"}, {"copies", "6"}});
    EXPECT_CLOSE(valueOf(project, "unavailability(Drawn)"), 1e-18, 1e-14);
    EXPECT_CLOSE(estimateOf(project, "availability(Copied)").complement.value(), 1e-18, 1e-14);
    EXPECT_CLOSE(valueOf(project, "unavailability(G)"), 1e-3, 1e-14);
}

TEST(BlockDiagram, SolvesTheBridge) {
    Project project;
    addBlocks(project, "Bridge", "source A C sink; source B D sink; A E D; B E C", chanceOf("0.1"));
    EXPECT_CLOSE(valueOf(project, "availability(top)"), 0.97848, 1e-14);
    EXPECT_EQ(valueOf(project, "cutsets(top)"), 4);
    EXPECT_EQ(valueOf(project, "pathsets(top)"), 4);
}

TEST(BlockDiagram, TheBridgeExampleAgreesWithFactoringOnItsCrossLink) {
    const Project project = example("bridge-network");
    const auto up = [&](const QString& block) { return valueOf(project, "availability(" + block + ")"); };
    const auto either = [](double a, double b) { return a + b - a * b; };
    const double joined = either(up("North_1"), up("South_1")) * either(up("North_2"), up("South_2"));
    const double apart = either(up("North_1") * up("North_2"), up("South_1") * up("South_2"));
    EXPECT_CLOSE(unavailabilityOf(project), 1 - up("Cross") * joined - (1 - up("Cross")) * apart, 1e-9);
}

TEST(BlockDiagram, TellsTheTwoDuplicationsApart) {
    Project project;
    set(addBlocks(project, "Line", "source A B sink", chanceOf("0.1")), "B", chanceOf("0.2"));
    set(addBlocks(project, "Whole", "source L sink", useOf("Line")), "L", {{"copies", "2"}});
    set(addBlocks(project, "Parts", "source C D sink", {{"probability", "0.1"}, {"copies", "2"}}), "D",
        chanceOf("0.2"));
    EXPECT_CLOSE(valueOf(project, "availability(Whole)"), 0.9216, 1e-14);
    EXPECT_CLOSE(valueOf(project, "availability(Parts)"), 0.9504, 1e-14);
    EXPECT_EQ(valueOf(project, "pathsets(Parts)"), 4);
}

TEST(BlockDiagram, NeedsOnlyTheMeans) {
    Project project;
    addBlocks(project, "Unit", "source A sink", lifeOf("weibull(2, 1000)", "lognormal(1, 0.5)"));
    EXPECT_CLOSE(valueOf(project, "availability(top)"), 0.9965363858, 1e-10);
    EXPECT_CLOSE(valueOf(project, "mdt(top)"), std::exp(1.125), 1e-13);
}

TEST(BlockDiagram, AMirrorIsTheSameBlockAndASubmodelIsNot) {
    Project project;
    addParameter(project, {"q", "0.1"});
    set(addBlocks(project, "Mirrored", "source A sink; source mirror sink", chanceOf("q")), block::mirror,
        {{"of", "A"}});
    Model& twice = addBlocks(project, "Twice", "source B sink; source C sink; source D sink", useOf("Mirrored"));
    twice.diagram.editNode(twice.diagram.nodeNamed("D")->id)
        .properties.set(component::overrides, Bindings{{"q", "3 * q"}});
    EXPECT_CLOSE(valueOf(project, "unavailability(Mirrored)"), 0.1, 1e-14);
    EXPECT_CLOSE(valueOf(project, "unavailability(Twice)"), 0.003, 1e-14);
}

TEST(BlockDiagram, AJunctionCountsUnlikeBranches) {
    Project project;
    Model& model = addBlocks(project, "Vote", "source P A junction sink; P B junction; P C junction", chanceOf("0.2"));
    set(model, block::junction, {{"required", "2"}});
    EXPECT_CLOSE(valueOf(project, "availability(top)"), 0.8 * 0.896, 1e-14);
}

TEST(BlockDiagram, ACommonCauseReachesTheCopiesOfABlock) {
    Project project;
    Model& model = addBlocks(project, "Pumps", "source P sink", {{"probability", "0.01"}, {"copies", "3"}});
    put(model, component::commonCause, "CCF", {{"members", "P"}, {"factors", "0.1"}});
    EXPECT_CLOSE(unavailabilityOf(project), 0.001 + 0.999 * std::pow(0.009, 3), 1e-14);
    EXPECT_CLOSE(valueOf(project, "unavailability(P)"), 0.001 + 0.999 * 0.009, 1e-14);
}

TEST(BlockDiagram, AgreesWithSearchingEveryStateOfRandomGraphsWithLoops) {
    for (unsigned seed = 0; seed < 120; ++seed) {
        std::mt19937 random(seed);
        const int count = 3 + int(random() % 5); // node 0 is the source, and count + 1 the sink
        const auto nameOf = [&](int node) {
            return node == 0 ? "source" : node > count ? "sink" : QString("B%1").arg(node);
        };
        std::set<std::pair<int, int>> wires;
        for (int node = 1; node <= count; ++node) {
            wires.emplace(random() % node, node);
            wires.emplace(node, node + 1 + random() % (count + 1 - node));
            wires.emplace(node, 1 + random() % count);
        }
        QStringList paths;
        for (const auto& [from, to] : wires)
            paths << nameOf(from) + " " + nameOf(to);
        double expected = 0;
        for (unsigned working = 0; working < 1U << count; ++working) {
            unsigned reached = 1;
            for (int round = 0; round <= count; ++round) {
                for (const auto& [from, to] : wires)
                    reached |= (reached >> from & 1) << to & (working << 1 | 2U << count);
            }
            const int up = std::popcount(working);
            expected += reached >> (count + 1) != 0 ? std::pow(0.7, up) * std::pow(0.3, count - up) : 0;
        }
        Project project;
        addBlocks(project, "Graph", paths.join("; "), chanceOf("0.3"));
        EXPECT_CLOSE(valueOf(project, "availability(top)"), expected, 1e-13) << seed;
    }
}

TEST(BlockDiagram, NamesAnUnconnectedBlock) {
    Project project;
    Model& model = addBlocks(project, "Plant", "source A sink; source Loose", chanceOf("0.1"));
    EXPECT_ERROR(unavailabilityOf(project), "Plant", "Loose", "not connected to the sink");
    join(model, "Loose", "sink");
    set(model, "A", {{"required", "2"}});
    EXPECT_ERROR(unavailabilityOf(project), "“A”", "only 1");
}

TEST(BlockDiagram, AnnotatesEachBlockWithAllItsCopies) {
    Project project;
    set(addBlocks(project, "Plant", "source A B sink", chanceOf("0.1")), "B", {{"copies", "2"}});
    const Model& model = project.models.front();
    Evaluator evaluator(project);
    QHash<Id, double> shown;
    for (const Annotation& annotation : evaluator.scope().system(model)->annotations(evaluator.scope()))
        shown[annotation.element] = annotation.estimate.value;
    EXPECT_EQ(shown.size(), 2);
    EXPECT_CLOSE(shown[model.diagram.nodeNamed("B")->id], 0.01, 1e-14);
}

TEST(WhatIf, FollowsFailuresAlongWiresAndThroughGatesInOrder) {
    Project project;
    addBlocks(project, "Blocks", "source A B sink; source C sink", chanceOf("0.1"));
    addTree(project, "Tree", "Top = pand X Y", lifeOf("1"));
    Evaluator evaluator(project);
    const auto after = [&](int index, const QStringList& names) {
        const Model& model = project.models.at(index);
        QList<Id> ids;
        for (const QString& name : names)
            ids << model.diagram.nodeNamed(name)->id;
        return logic::consequencesOf(model, ids, evaluator.scope());
    };
    const Diagram& blocks = project.models.at(0).diagram;
    EXPECT_EQ(after(0, {"A"}).failed,
              QSet<Id>({blocks.nodeNamed("A")->id, blocks.edges()[1].id, blocks.edges()[2].id}));
    EXPECT_FALSE(after(0, {"A"}).systemFailed);
    EXPECT_TRUE(after(0, {"B", "C"}).systemFailed);
    EXPECT_TRUE(after(1, {"X", "Y"}).systemFailed);
    EXPECT_FALSE(after(1, {"Y", "X"}).systemFailed);
}

} // namespace
} // namespace nines::test
