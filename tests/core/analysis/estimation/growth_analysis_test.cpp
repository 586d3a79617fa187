#include "tests/core/analysis/estimation/running.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

namespace nines {
namespace {

using namespace test;

Outcome runExample(const QString& analysis) {
    const Project project = example("software-growth");
    return runAnalysis(project, *find(project.analyses, analysis));
}

TEST(SoftwareGrowthStudy, SimulationRepeatsTheData) {
    const Outcome outcome = runExample("Simulation");
    EXPECT_CLOSE(numberIn(outcome.tables.at(1), 0, 1), 169.7145744488, 1e-12);
    EXPECT_CLOSE(resultNamed(outcome, "prerun_total"), 12408.94104935, 1e-12);
    EXPECT_CLOSE(resultNamed(outcome, "phi0"), 1.343117563407e-4, 1e-12);
    EXPECT_CLOSE(resultNamed(outcome, "run_total"), 10039.28331979, 1e-12);

    const QList<double> published =
        openFiles({sourcePath("tests/data/failures/musa-run.csv")}).project.dataSets[0].columns[0].values;
    EXPECT_EQ(example("software-growth").dataSets[0].columns[0].values, published);
    const QList<double> simulated = outcome.newDataSets.at(0).columns[0].values;
    ASSERT_EQ(simulated.size(), published.size());
    for (qsizetype i = 0; i < published.size(); ++i)
        EXPECT_CLOSE(simulated[i], published[i], 1e-12);
}

TEST(SoftwareGrowthStudy, EstimatesAndPredictions) {
    const Outcome outcome = runExample("Musa");
    EXPECT_CLOSE(resultNamed(outcome, "N"), 69.26836690180, 1e-11);
    EXPECT_CLOSE(resultNamed(outcome, "phi"), 1.161532126085e-4, 1e-11);
    EXPECT_CLOSE(resultNamed(outcome, "goal_failures"), 51.95127517635, 1e-11);
    EXPECT_CLOSE(resultNamed(outcome, "goal_time"), 20867.04041728, 1e-11);
    EXPECT_CLOSE(resultNamed(outcome, "goal_reliability(4)"), 0.9967868758287, 1e-12);
    EXPECT_CLOSE(resultNamed(outcome, "goal_reliability(9)"), 0.9927849850845, 1e-12);

    const Table& steps = outcome.tables.back();
    EXPECT_EQ(numberIn(steps, 0, 1), 60);
    EXPECT_LT(numberIn(steps, 6, 4), 1e-6);
}

TEST(SoftwareGrowthStudy, IntensityIsAParameter) {
    const double intensity = 69.26836690180 * 1.161532126085e-4 * std::exp(-1.161532126085e-4 * 0.95 * 10039.28331979);
    Project project = example("software-growth");
    EXPECT_CLOSE(valueOf(project, "lambda_now"), intensity, 1e-10);
    setParameter(project, "A", "lambda_now");
    EXPECT_ERROR(valueOf(project, "lambda_now"), "depends on");
}

TEST(GrowthAnalysis, EveryWayToGiveTheSameHistoryAgrees) {
    const auto faults = [](const QByteArray& text, const QString& tail = "0") {
        return resultNamed(runOn(projectOfData(text), "growth", {{"model", "goel-okumoto"}, {"tail", tail}}), "a");
    };
    const double expected = faults("interval,failure\n2,1\n1,1\n7,1\n15,1\n20,0\n");
    EXPECT_CLOSE(faults("TBF\n2\n1\n7\n15\n", "20"), expected, 1e-12);
    EXPECT_CLOSE(faults("2\n1\n7\n15\n", "20"), expected, 1e-12);
    EXPECT_CLOSE(faults("failure time\n2\n3\n10\n25\n", "20"), expected, 1e-12);
    EXPECT_CLOSE(faults("cumulative time;censored\n2;0\n3;0\n10;0\n25;0\n45;1\n"), expected, 1e-12);

    const double counted = faults("week,failures\n1,9\n2,5\n3,0\n4,2\n5,0\n");
    EXPECT_CLOSE(faults("failures\n9\n5\n0\n2\n", "1"), counted, 1e-12);
    EXPECT_CLOSE(faults("day,cumulative faults\n7,9\n14,14\n21,14\n28,16\n35,16\n"), counted, 1e-12);
    EXPECT_CLOSE(faults("lower,upper,count\n0,1,9\n1,2,5\n2,3,0\n3,4,2\n4,5,0\n"), counted, 1e-12);
    EXPECT_ERROR(faults("cumulative time\n2\n9\n4\n"), "line 4", "less than");
}

TEST(GrowthAnalysis, SaysPlainlyWhenThereIsNoGrowth) {
    EXPECT_ERROR(runOn(projectOfData("interval\n90\n70\n60\n40\n30\n20\n9\n7\n4\n2\n2\n1\n"), "growth"),
                 "No finite estimate", "no growth", "ever faster");
}

TEST(GrowthAnalysis, IntensityGoal) {
    const Outcome outcome =
        runOn(example("software-growth"), "growth", {{"model", "musa-okumoto"}, {"goal-intensity", "1e-3"}});
    const double initial = resultNamed(outcome, "lambda0");
    const double theta = resultNamed(outcome, "theta");
    EXPECT_CLOSE(resultNamed(outcome, "goal_time"), (1e3 - 1 / initial) / theta, 1e-12);
    EXPECT_CLOSE(resultNamed(outcome, "further_failures"), std::log(resultNamed(outcome, "intensity") / 1e-3) / theta,
                 1e-12);
}

} // namespace
} // namespace nines
