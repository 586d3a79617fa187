// The two shipped design studies against an independent 60-digit computation.

#include "core/evaluation/validation.h"
#include "core/model/edits.h"
#include "tests/core/design/run.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

constexpr double exact = 1e-9;

double criticalValue(const Project& project, const QString& parameter) {
    return result(run(project, "critical", {{"parameter", parameter}}), parameter);
}

QStringList designsOf(const Table& table, std::size_t variables) {
    QStringList designs;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        QString& design = designs.emplaceBack();
        for (std::size_t i = 0; i < variables; ++i)
            design += QString::number(number(table, row, i));
    }
    return designs;
}

} // namespace

TEST(MonitoringNetwork, SteadyState) {
    const Project project = example("monitoring-network");
    EXPECT_CLOSE(valueOf(project, "unavailability(Storage)"), 4.999750012499e-5, exact);
    EXPECT_CLOSE(valueOf(project, "unavailability(S1)"), 1 - 0.9996136078434, exact);
    EXPECT_CLOSE(valueOf(project, "unavailability(S2)"), 1 - 0.9973882334006, exact);
    EXPECT_CLOSE(valueOf(project, "unavailability(S3)"), 1 - 0.9989286839998, exact);
    EXPECT_CLOSE(valueOf(project, "with(n1 = 1, n2 = 1, n3 = 1, unavailability(Network))"), 1 - 0.9959347453042, exact);
    EXPECT_CLOSE(valueOf(project, "unavailability(Network)"), 1.683441726628e-7, exact);
    EXPECT_EQ(valueOf(project, "states(S2)"), 8);
}

TEST(MonitoringNetwork, CriticalValues) {
    Project project = example("monitoring-network");
    EXPECT_CLOSE(criticalValue(project, "lambda_DCK"), 0.2773944390088, exact);
    EXPECT_CLOSE(criticalValue(project, "mu_DCK"), 0.2296906013335, exact);
    setParameter(project, "lambda_DCK", "1/100");
    EXPECT_CLOSE(1 / criticalValue(project, "mu_DCK"), 0.6386889072857, exact);
}

TEST(MonitoringNetwork, TheSensitivityFigureMarksWhatMatters) {
    const Project project = example("monitoring-network");
    const Outcome outcome = runAnalysis(project, project.analyses.first());
    const Figure& figure = outcome.figures.at(0);
    EXPECT_MENTIONS(figure.subtitle.plain(), "λ_DCK may grow 333 times");
    ASSERT_EQ(figure.markers.size(), 2U);
    EXPECT_CLOSE(figure.markers[0].x, 0.2773944390088, exact);
    EXPECT_CLOSE(figure.markers[0].y, figure.guides.at(0).value, exact);
    EXPECT_MENTIONS(figure.markers[0].label.plain(), "0.2773944", "MTTF_DCK = 3.604975 h");
    EXPECT_CLOSE(figure.markers[1].x, 1.0 / 1200, exact);
    EXPECT_EQ(figure.regions.at(0).from, figure.markers[0].x);
    EXPECT_EQ(figure.regions.at(0).to, figure.x.maximum);
    const Table& table = outcome.tables.at(0);
    const auto critical = std::ranges::find(table.rows, true, &Table::Row::highlighted);
    EXPECT_EQ(number(table, critical - table.rows.begin(), 0), figure.markers[0].x);
}

TEST(MonitoringNetwork, CheapestDesignAndElasticities) {
    const Project project = example("monitoring-network");
    const Outcome design = run(project, "optimize");
    EXPECT_EQ(result(design, "cost"), 5.8);
    EXPECT_EQ(designsOf(design.tables.at(0), 3), QStringList("233"));
    const Outcome rank = run(project, "rank", {{"measure", "unavailability(top)"}});
    EXPECT_CLOSE(result(rank, "lambda_DCK"), 0.00252584946, 1e-8);
    EXPECT_CLOSE(result(rank, "mu_DCK"), -0.00322629652, 1e-8);
    EXPECT_CLOSE(result(rank, "mu_VM"), -0.18481235751, 1e-8);
    EXPECT_EQ(qsizetype(rank.results.size()), project.parameters.size());
}

TEST(MonitoringNetwork, TheMapsBoundaryPassesThroughTheKnownPoints) {
    const Outcome map = run(example("monitoring-network"), "map",
                            {{"parameter", "mu_DCK"},
                             {"second", "lambda_DCK"},
                             {"from", "0.1"},
                             {"to", "100"},
                             {"second-from", "1/100"},
                             {"second-to", "1/10"},
                             {"points", "5"}});
    EXPECT_CLOSE(1 / number(map.tables.at(0), 0, 1), 0.6386889072857, exact);
    EXPECT_CLOSE(1 / number(map.tables.at(0), 4, 1), 0.06073519514326, exact);
}

TEST(ServiceChain, SteadyStateAndCriticalValues) {
    const Project project = example("service-chain");
    EXPECT_CLOSE(valueOf(project, "unavailability(N1)"), 1 - 0.9918705549853, exact);
    EXPECT_CLOSE(valueOf(project, "unavailability(N3)"), 1 - 0.9918556991655, exact);
    EXPECT_CLOSE(valueOf(project, "unavailability(N4)"), 1 - 0.9906836614069, exact);
    EXPECT_CLOSE(valueOf(project, "with(n1 = 2, n2 = 2, n3 = 2, n4 = 2, unavailability(top))"), 1 - 0.9997147308091,
                 exact);
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 8.217386517265e-7, exact);
    EXPECT_CLOSE(1 / criticalValue(project, "lambda_DCK"), 612.9075228931, exact);
    EXPECT_CLOSE(1 / criticalValue(project, "mu_DCK"), 0.3536969294009, exact);
}

TEST(ServiceChain, FourDesignsTieAndTheStudyPickedTheWorst) {
    const Outcome outcome = run(example("service-chain"), "optimize");
    EXPECT_EQ(result(outcome, "cost"), 15);
    EXPECT_EQ(result(outcome, "ties"), 4);
    EXPECT_CLOSE(result(outcome, "unavailability"), 1 - 0.9999994464418, 1e-6);
    EXPECT_EQ(designsOf(outcome.tables.at(0), 4), QStringList({"3444", "4344", "4434", "4443"}));
}

TEST(Examples, EverySavedAnalysisRunsWithoutAProblem) {
    for (const char* name : {"monitoring-network", "service-chain"}) {
        const Project project = example(name);
        EXPECT_THAT(validate(project), testing::IsEmpty());
        for (const SavedAnalysis& analysis : project.analyses) {
            const Outcome outcome = runAnalysis(project, analysis);
            EXPECT_FALSE(outcome.figures.empty()) << analysis.name.toStdString();
            EXPECT_THAT(outcome.warnings, testing::IsEmpty());
        }
    }
}

} // namespace nines::test
