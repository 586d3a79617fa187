#include "core/analysis/analysis.h"
#include "core/evaluation/validation.h"
#include "core/model/edits.h"
#include "core/notations/net/net_notation.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines {
namespace {

void renameNode(Project& project, const QString& model, const QString& from, const QString& to) {
    const Model& owner = requireModel(project, model);
    setProperty(project, owner.id, owner.diagram.nodeNamed(from)->id, element::name, to);
}

} // namespace

TEST(Renaming, RenamingEverythingChangesNoResult) {
    for (const char* name : {"monitoring-network", "service-chain"}) {
        const Project original = test::example(name);
        Project project = original;
        const auto odd = [](const QString& old) { return old + " & \"50%\""; };
        for (const Parameter& parameter : original.parameters)
            renameParameter(project, parameter.name, odd(parameter.name));
        for (const SavedAnalysis& analysis : original.analyses)
            renameItem(project, analysis.id, odd(analysis.name));
        for (const DataSet& data : original.dataSets)
            renameItem(project, data.id, odd(data.name));
        for (const Model& model : original.models) {
            for (const QString& node : model.diagram.names())
                renameNode(project, model.name, node, odd(node));
            renameItem(project, model.id, odd(model.name));
        }
        EXPECT_THAT(validate(project), testing::IsEmpty());
        EXPECT_EQ(test::valueOf(project, "unavailability(top)"), test::valueOf(original, "unavailability(top)"));
        EXPECT_EQ(runAnalysis(project, project.analyses.first()).results.at(0).estimate.value,
                  runAnalysis(original, original.analyses.first()).results.at(0).estimate.value);
    }
}

TEST(Renaming, OnlyWhatMeansTheOldNameChanges) {
    Project project{.parameters = {{"broken", "2"}, {"broken2", "broken*broken2x"}}};
    test::addChain(project, "M", "fine>broken broken, broken>fine 1", {"broken"});
    project.measures = {{.expression = "broken * probability(M, broken) + with(broken = 1, availability(M))"}};
    renameParameter(project, "broken", "λ_1");
    EXPECT_EQ(project.parameters[1].expression, "lambda_1*broken2x");
    EXPECT_EQ(project.measures[0].expression,
              "lambda_1 * probability(M, broken) + with(lambda_1 = 1, availability(M))");
    renameNode(project, "M", "broken", "out of order");
    renameItem(project, project.models[0].id, "Unit");
    EXPECT_EQ(project.measures[0].expression,
              "lambda_1 * probability(Unit, \"out of order\") + with(lambda_1 = 1, availability(Unit))");
}

TEST(Renaming, APlaceIsRenamedInItsOwnNetOnly) {
    Project project;
    for (const char* name : {"A", "B"}) {
        Model& model = addModel(project, net::id, name);
        test::put(model, net::place, "P");
        model.properties.set(net::up, "#P > 0");
    }
    project.measures = {{.expression = "reward(A, #P) + reward(B, #(P))"}};
    renameNode(project, "B", "P", "Q");
    EXPECT_EQ(project.models[0].properties.text(net::up), "#P > 0");
    EXPECT_EQ(project.models[1].properties.text(net::up), "#Q > 0");
    EXPECT_EQ(project.measures[0].expression, "reward(A, #P) + reward(B, #Q)");
}

TEST(Renaming, ATakenOrEmptyNameIsRefused) {
    Project project = test::example("service-chain");
    EXPECT_ERROR(renameParameter(project, "n1", "n2"), "“n2” is taken");
    EXPECT_ERROR(renameNode(project, "Chain", "N1", " "), "empty");
    EXPECT_ERROR(renameItem(project, project.models[1].id, "top"), "main model");
    EXPECT_EQ(project, test::example("service-chain"));
}

} // namespace nines
