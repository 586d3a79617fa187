// What each export does with timers, replacements, fixed points, crews and flows: it holds them, refuses, or says so.
#include "core/notations/block/block_notation.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

const QStringList formatsOfComponents = {"sharpe", "xml", "dft"};

Project unitWithDelays(const QString& failure, const QString& repair) {
    Project project{.parameters = {{"r", "0.03"}}};
    Model& chain = addChain(project, "Unit", "up>down 1, down>up 1", {"down"});
    const Field& rate = *notationOf(chain).edgeKind("transition")->typedInPlace;
    chain.diagram.editEdge(chain.diagram.edges()[0].id).properties.set(rate, failure);
    chain.diagram.editEdge(chain.diagram.edges()[1].id).properties.set(rate, repair);
    return project;
}

Project twoPumps(const Bindings& settings = {}) {
    Project project;
    addBlocks(project, "Pumps", "source A sink; source B sink", lifeOf("0.1", "0.5") + settings);
    return project;
}

double unavailabilityAfter(const QString& extension, const Project& project) {
    return valueOf(openBytes(exportAs(extension, project).bytes, "model." + extension).project, "unavailability(top)");
}

TEST(ExportedTimers, SharpeHoldsErlangDelaysInASemiMarkovChain) {
    const Project project = unitWithDelays("erlang(8, r)", "gamma(2, 4)");
    EXPECT_MENTIONS(QString(exportAs("sharpe", project).bytes), "semimark Unit cond", "up down gen 1, 0, 0, -1, 0, -r");
    EXPECT_CLOSE(unavailabilityAfter("sharpe", project), 8 / (8 + 8 / 0.03), 1e-12);
    EXPECT_CLOSE(unavailabilityAfter("sharpe", unitWithDelays("exponential(r)", "0.97")), 0.03, 1e-12);

    Project tree;
    addTree(tree, "T", "Top = or A", lifeOf("erlang(3, 0.5)"));
    expectResults(openBytes(exportAs("sharpe", tree).bytes).project, {6});
}

TEST(ExportedTimers, PrismAndMatrixMarketHoldPhases) {
    const Project project = unitWithDelays("erlang(3, r)", "2");
    const Exported matrix = exportAs("mtx", project);
    EXPECT_MENTIONS(QString(matrix.bytes), "\n4 4 8\n");
    EXPECT_EQ(matrix.bytes.count(" -0.03\n"), 3);
    const Exported prism = exportAs("prism", project);
    EXPECT_MENTIONS(QString(prism.bytes), "state : [0..3]");
    EXPECT_EQ(prism.bytes.count("-> (0.03)"), 3);
    for (const Exported& exported : {matrix, prism})
        EXPECT_MENTIONS(exported.summary.join(' '), "phase");
}

TEST(ExportedTimers, OnlyPnmlAndDotHoldAnyOtherDelay) {
    for (const QString repair : {"deterministic(8)", "truncated(normal(8, 3), 4, 12)"}) {
        const Project project = unitWithDelays("0.01", repair);
        for (const char* extension : {"sharpe", "prism", "mtx"})
            EXPECT_ERROR(exportAs(extension, project), "from “down” to “up”", repair);
        EXPECT_CLOSE(unavailabilityAfter("pnml", project), 2.0 / 27, 1e-9);
        EXPECT_MENTIONS(QString(exportAs("dot", project).bytes), repair + "\", penwidth");
    }
}

TEST(Omissions, AReplacedOrTruncatedLifeIsRefusedOrWrittenAsItsProbability) {
    for (const Bindings& life : {Bindings{{"failure", "weibull(2, 100)"}, {"repair", ""}, {"replace-at", "5000"}},
                                 Bindings{{"replace-at", "5"}, {"replacement", "1"}},
                                 Bindings{{"failure", "truncated(exponential(0.1), 1, 9)"}}}) {
        const Project project = twoPumps(life);
        EXPECT_ERROR(exportAs("sharpe", project), "“Pumps”");
        EXPECT_ERROR(exportAs("dft", project), "Galileo has no");
        EXPECT_MENTIONS(exportAs("xml", project).summary.join(' '), "no law", "A, B");
    }
}

TEST(Omissions, AFixedPointIsWrittenAsItsValue) {
    Project chain = unitWithDelays("r", "1");
    Project pumps = twoPumps({{"failure", "r"}, {"repair", ""}});
    chain.parameters = pumps.parameters = {Parameter{.name = "r", .expression = "0.125 + r / 2", .start = "1"}};
    for (const QString extension : {"sharpe", "pnml", "prism", "xml"})
        EXPECT_MENTIONS(exportAs(extension, extension == u"xml" ? pumps : chain).summary.join(' '), "fixed points",
                        "“r”");
    EXPECT_CLOSE(unavailabilityAfter("sharpe", chain), 0.2, 1e-9);
    EXPECT_CLOSE(unavailabilityAfter("pnml", chain), 0.2, 1e-9);
}

TEST(Omissions, ACrewIsLeftOutAndNamed) {
    Project project = twoPumps({{"crew", "Techs"}});
    put(project.models.first(), crew::kind, "Techs");
    for (const QString& extension : formatsOfComponents) {
        EXPECT_MENTIONS(exportAs(extension, project).summary.join(' '), "no crews", "“Techs”");
        EXPECT_CLOSE(unavailabilityAfter(extension, project), 1.0 / 36, 1e-9) << qPrintable(extension);
    }
    EXPECT_EQ(exportAs("dot", project).bytes.count("style=dotted"), 2);
}

TEST(Omissions, ACrewOfASubmodelIsNamedToo) {
    const Project project = example("service-demand");
    EXPECT_MENTIONS(exportAs("sharpe", project).summary.join(' '), "“Techs”", "no demand");
    for (const char* extension : {"pnml", "prism", "mtx"})
        EXPECT_MENTIONS(exportAs(extension, project, "Node").summary.join(' '), "“Techs”");
}

TEST(Omissions, CapacitiesAndADemandAreLeftOutAndNamed) {
    Project project = twoPumps({{"capacity", "5"}});
    for (const QString& extension : formatsOfComponents)
        EXPECT_MENTIONS(exportAs(extension, project).summary.join(' '), "no capacities, so those of “Pumps”");
    project.models.first().properties.set(block::demand, "8");
    for (const QString& extension : formatsOfComponents)
        EXPECT_MENTIONS(exportAs(extension, project).summary.join(' '), "no demand", "results differ");
    EXPECT_MENTIONS(QString(exportAs("dot", project).bytes), "demand: 8", "capacity: 5");
}

} // namespace
} // namespace nines::test
