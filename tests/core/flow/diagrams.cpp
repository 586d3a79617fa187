#include "tests/core/flow/diagrams.h"

#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines::test {

Model& addFlowDiagram(Project& project, const QString& name, const QString& paths, const Bindings& blocks,
                      const QString& demand) {
    project.properties.set(study::mainModel, name);
    Model& model = addBlocks(project, name, paths, blocks);
    model.properties.set(block::demand, demand);
    return model;
}

Project containerTier(int copies, int demand) {
    Project project = example("monitoring-network");
    project.measures.clear();
    project.analyses.clear();
    setParameter(project, "lambda_PHY", "1/14518.64");
    setParameter(project, "mu_PHY", "1/5.18");
    for (Parameter& parameter : project.parameters)
        parameter.uncertainty.clear();
    addFlowDiagram(project, "Tier", "source Nodes sink",
                   useOf("S2") + Bindings{{"copies", QString::number(copies)}, {"capacity", "#up_CNT"}},
                   QString::number(demand));
    return project;
}

Outcome outcomeOf(const Project& project, const QString& kind, const Bindings& settings) {
    const Analysis& analysis = *findAnalysis(kind);
    Request request{project, {}, Job()};
    for (const Binding& setting : settings) {
        const Field& field = *findField(analysis.options, setting.name);
        request.settings.set(field, field.isList() ? Properties::Value(QStringList{setting.expression})
                                                   : Properties::Value(setting.expression));
    }
    return runAnalysis(analysis, request);
}

void expectSimulated(const Project& project, const QString& measure, double value, double precision) {
    const Estimate estimate =
        outcomeOf(project, "simulate",
                  {{"measure", measure}, {"confidence", "0.9999"}, {"precision", QString::number(precision)}})
            .results.front()
            .estimate;
    EXPECT_NEAR(estimate.value, value, estimate.error + 1e-12 * value) << qPrintable(measure);
    EXPECT_LE(estimate.error, 2 * precision * value) << qPrintable(measure);
}

} // namespace nines::test
