#include "core/analysis/analysis.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/validation.h"
#include "core/model/crews.h"
#include "core/model/edits.h"
#include "core/notations/block/conversion.h"
#include "tests/core/crews/plants.h"
#include "tests/support/crews.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

QString problemsOf(const Project& project) {
    QStringList messages;
    for (const Problem& problem : validate(project))
        messages << problem.message();
    return messages.join('\n');
}

Outcome outcomeOf(const Project& project, const QString& analysis) {
    return runAnalysis(project, SavedAnalysis{.kind = analysis});
}

TEST(DrawnCrews, WithNoMembersAreAnError) {
    Project project = threePumps();
    EXPECT_EQ(problemsOf(project), "");
    set(project.models[0], "Techs", {{"size", "0"}});
    EXPECT_MENTIONS(problemsOf(project), "Techs", "no members");
    EXPECT_ERROR(valueOf(project, "unavailability(top)"), "Techs", "no members");
}

TEST(DrawnCrews, ThatNothingUsesAndNamesThatFindNoneAreWarnedOf) {
    Project project = threePumps();
    set(project.models[0], "Pump", {{"crew", "Tech"}});
    EXPECT_MENTIONS(problemsOf(project), "Nothing uses the crew “Techs”", "There is no crew “Tech”");
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 1.0 / 216, 1e-12);
    EXPECT_ERROR(valueOf(project, "utilisation(top, Pump)"), "has no crew “Pump”");
}

TEST(DrawnCrews, KnowWhoDependsOnThemAtAnyDepth) {
    const Project project = nodesWithCrew(3, 1, 1, "arrival");
    const Model& nodes = *project.mainModel();
    const Model& node = *find(project.models, "S2");
    EXPECT_EQ(crew::dependents(project, nodes, "Techs"), QList<Id>{nodes.diagram.nodeNamed("Node")->id});
    EXPECT_EQ(crew::dependents(project, node, "Techs").size(), 3);
    EXPECT_EQ(crew::offeredTo(project, node), QStringList{"Techs"});
    EXPECT_TRUE(crew::hasWork(project, nodes));
    EXPECT_FALSE(crew::hasWork(project, *find(project.models, "Network")));
}

TEST(DrawnCrews, AreRenamedInTheirSubmodelsAndWithTheirTwins) {
    Project project = nodesWithCrew(3, 1, 1, "shared", 1);
    addCrew(*find(project.models, "Network"), "Techs", 1);
    project.measures << SavedMeasure{.expression = "utilisation(Network, Techs)"};
    const double other = valueOf(project, "unavailability(Network)");
    const Model& nodes = *project.mainModel();
    setProperty(project, nodes.id, nodes.diagram.nodeNamed("Techs")->id, element::name, QString("Fitters"));
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 1.06154632824e-7, 1e-9);
    EXPECT_EQ(valueOf(project, "unavailability(Network)"), other);
    EXPECT_EQ(project.measures.last().expression, "utilisation(Network, Fitters)");
}

TEST(DrawnCrews, ShowTheirWorkloadOnTheDrawingAndInTheResults) {
    const Project project = threePumps();
    Evaluator evaluator(project);
    const Model& model = *evaluator.scope().project().mainModel();
    QMap<QString, double> shown;
    for (const Annotation& annotation : evaluator.scope().system(model)->annotations(evaluator.scope()))
        shown.insert(model.diagram.node(annotation.element)->name() + ' ' + annotation.symbol,
                     annotation.estimate.value);
    EXPECT_CLOSE(shown["Pump U"], 3.0 / 118, 1e-12);
    EXPECT_CLOSE(shown["Techs ρ"], 111.0 / 236, 1e-12);
    EXPECT_CLOSE(shown["Techs Lq"], 42.0 / 236, 1e-12);
    EXPECT_CLOSE(shown["Techs Wq"], 84.0 / 111, 1e-12);

    const Result last = outcomeOf(project, "solve").results.back();
    EXPECT_EQ(last.name, "mean_wait(top, Techs)");
    EXPECT_EQ(last.unit, "h");
}

TEST(DrawnCrews, AreSaidToBeLeftOutOfSetsAndRankings) {
    for (const char* analysis : {"cutsets", "importance", "duplication"})
        EXPECT_MENTIONS(outcomeOf(threePumps(), analysis).warnings.join(' '), "do not account for the crews");
    EXPECT_CLOSE(outcomeOf(threePumps(), "importance").results.front().estimate.value, 3.0 / 118, 1e-12);
    EXPECT_EQ(valueOf(threePumps(), "pathsets(top)"), 3);
}

TEST(DrawnCrews, AreCarriedThroughConversions) {
    Project project = threePumps();
    for (const auto convert : {block::toTree, block::toBlocks}) {
        block::Converted converted = convert(project, project.models.last(), Job());
        EXPECT_EQ(converted.warnings, QStringList());
        converted.model.id = project.nextId();
        project.models << converted.model;
        project.properties.set(study::mainModel, converted.model.name);
        expectSameMeasures(project, threePumps());
    }
}

} // namespace
} // namespace nines::test
