#include "core/evaluation/validation.h"
#include "core/model/edits.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/tree/tree_notation.h"
#include "core/support/parallel.h"
#include "tests/core/simulation/simulated.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/galileo.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

Project chainProject(const QString& transitions, const QStringList& down) {
    Project project;
    addChain(project, "M", transitions, down);
    return project;
}

TEST(Simulate, GivesOneAnswerOnAnyNumberOfThreads) {
    const int threads = threadCount();
    const Project plant = example("ordered-failures");
    const Project rare = chainProject("2>1 2e-4, 1>2 360, 1>0 1e-4", {"0"});
    const auto answers = [&](int count, const QString& seed) {
        setThreadCount(count);
        const Estimate plain = simulated(plant, "unavailability(top)", {{"seed", seed}});
        return std::tuple(plain.value, plain.error, simulated(rare, "mttf(M)", {{"seed", seed}}).value);
    };
    EXPECT_EQ(answers(1, "7"), answers(3, "7"));
    EXPECT_NE(answers(1, "7"), answers(1, "8"));
    setThreadCount(threads);
}

TEST(Simulate, ReachesThePrecisionOrTheRunsAskedFor) {
    const Project project = example("ordered-failures");
    EXPECT_LE(simulated(project, "availability(top)").relativeError(), 0.05);
    const Estimate fine = simulated(project, "mttf(top)", {{"precision", "0.02"}});
    EXPECT_LE(fine.relativeError(), 0.02);
    EXPECT_GT(fine.relativeError(), 0.015);
    EXPECT_EQ(fine.errorKind, ErrorKind::Confidence);
    EXPECT_MENTIONS(simulated(project, "mttf(top)", {{"runs", "777"}}).method, "777 runs");
}

TEST(Simulate, GivesABoundWhenNoFailureIsSeen) {
    const Project project = chainProject("up>down 1e-12", {"down"});
    const Bindings settings = {{"runs", "1000"}, {"plain", "true"}};
    const Estimate estimate = simulated(project, "unreliability(M, 1)", settings);
    EXPECT_EQ(estimate.value, 0);
    EXPECT_CLOSE(estimate.error, 3.841458820694 / 1003.841458820694, 1e-9);
    EXPECT_GT(simulated(chainProject("up>other 1, other>up 1, down>up 1", {"down"}), "downtime(M)", settings).error, 0);
}

TEST(Simulate, ClaimsNoCertaintyWhenAllRunsAgree) {
    const Project project = chainProject("fine>broken 1e-6, broken>fine 1", {"broken"});
    const Estimate output = simulated(project, "reward(M, 100 * fine, 10)");
    EXPECT_NEAR(output.value, 100 + 100 * std::expm1(-10.00001) / 1000001, output.error);
    EXPECT_LE(output.error, 5);
}

TEST(Simulate, WaitsForALongQueueToFill) {
    Project project;
    addNet(project, "Net", "Free=60, Queue", {"arrive: Free -> Queue | rate=1.2", "serve: Queue -> Free | rate=1"},
           "#Free > 0");
    const Estimate estimate = simulated(project, "unavailability(Net)", {{"runs", "60"}});
    EXPECT_NEAR(estimate.value, 1.0 / 6, 2 * estimate.error);
}

TEST(Simulate, HandlesModelsThatEnd) {
    const Project project = chainProject("a>b 1, a>c 3, c>d 1, d>c 1", {"b"});
    EXPECT_NEAR(simulated(project, "unavailability(M)").value, 0.25, 0.025);
    EXPECT_EQ(simulated(chainProject("a>b 1, a>c 3", {"b"}), "mttf(M)").value, infinity);
    EXPECT_ERROR(simulated(project, "mttf(M)", {{"time-limit", "0.2"}}), "time limit");
}

TEST(Simulate, EvaluatesExpressionsOfMeasures) {
    Project project = chainProject("up>down lambda, down>up 1", {"down"});
    project.parameters.append(Parameter{"lambda", "1"});
    const Estimate estimate = simulated(project, "100 * with(lambda = 0.25, 1 - availability(M))");
    EXPECT_NEAR(estimate.value, 20, 2 * estimate.error);
    EXPECT_LT(estimate.error, 1.001);
    EXPECT_ERROR(simulated(project, "states(M)"), "cannot be simulated");
    EXPECT_ERROR(simulated(project, "mttf(M)", {{"confidence", "1"}}), "Confidence level");
}

TEST(Simulate, KeepsTheEstimateWhenCancelled) {
    QString activity;
    std::mutex mutex;
    const Job job([&](const Progress& progress) {
        const std::lock_guard lock(mutex);
        activity = progress.activity;
    });
    const Outcome outcome =
        analyse(example("ordered-failures"), "simulate", {{"runs", "1e9"}}, job, [&](const Outcome&) { job.cancel(); });
    const Estimate& estimate = outcome.results.at(0).estimate;
    EXPECT_NEAR(estimate.value, 0.01493333333333, 3 * estimate.error);
    EXPECT_MENTIONS(outcome.warnings.join(' '), "stopped");
    EXPECT_MENTIONS(activity, "Simulating");
}

TEST(Simulate, NamesATimelessLoop) {
    Project project;
    addNet(project, "Net", "A=1, B", {"there: A -> B", "back: B -> A"}, "#A > 0");
    EXPECT_ERROR(simulated(project, "unavailability(Net)"), "“there”", "no time passes");
}

TEST(CrossCheck, Agrees) {
    const Outcome outcome = analyse(example("ordered-failures"), "cross-check",
                                    {{"measure", "unavailability(top); mttf(top); hazard(top, 1)"}});
    EXPECT_EQ(resultOf(outcome, "agree"), 1);
    EXPECT_EQ(outcome.tables.at(0).rows.size(), 2U);
    EXPECT_MENTIONS(outcome.warnings.join(' '), "hazard");
}

TEST(CrossCheck, DisagreesWhereRunsCannotSeeTheAnswer) { // two halves, joined by arcs too slow for any run
    const Project project = chainProject("0>1 1, 1>0 1, 2>3 1, 3>2 1, 1>2 1e-9, 2>1 3e-9", {"1"});
    const Outcome outcome = analyse(project, "cross-check", {{"runs", "8"}});
    EXPECT_EQ(resultOf(outcome, "agree"), 0);
    EXPECT_MENTIONS(outcome.results.at(0).estimate.notes.join(' '), "too soon");
}

TEST(Bands, SampleTheStateAtEachTime) {
    const Project project = example("ordered-failures");
    const Outcome outcome = runAnalysis(project, project.analyses.at(0));
    const Table& table = outcome.tables.at(0);
    ASSERT_EQ(table.rows.size(), 151U);
    EXPECT_EQ(std::get<double>(table.rows[10].cells[0]), 1);
    EXPECT_NEAR(std::get<double>(table.rows[10].cells[1]), 0.004669558697955, 0.0007);
    EXPECT_CLOSE(std::get<double>(table.rows[10].cells[4]), 0.004669558697955, 1e-9);
    EXPECT_GT(std::get<double>(table.rows[0].cells[3]), 0);
    EXPECT_GT(resultOf(outcome, "coverage"), 0.8);
}

TEST(Bands, CountAnEventAtAGridTime) {
    Project project;
    addBlocks(project, "M", "source A sink", lifeOf("deterministic(2)", "deterministic(1)"));
    const auto means = [&](const QString& curve) {
        std::vector<double> values;
        const Outcome outcome =
            analyse(project, "bands", {{"to", "5"}, {"step", "1"}, {"runs", "10"}, {"curve", curve}});
        for (const Table::Row& row : outcome.tables.at(0).rows)
            values.push_back(std::get<double>(row.cells[1]));
        return values;
    };
    EXPECT_THAT(means("unavailability"), testing::ElementsAre(0, 0, 1, 0, 0, 1));
    EXPECT_THAT(means("unreliability"), testing::ElementsAre(0, 0, 1, 1, 1, 1));
}

TEST(Ergodicity, FindsWhenTheStartIsForgotten) {
    const Outcome outcome = analyse(example("ordered-failures"), "ergodicity", {{"to", "15"}, {"runs", "5000"}});
    EXPECT_EQ(resultOf(outcome, "ergodic"), 1);
    EXPECT_GT(resultOf(outcome, "agree_from"), 0);
    EXPECT_LT(resultOf(outcome, "agree_from"), 8);
    EXPECT_EQ(outcome.figures.at(0).series.size(), 11U);
}

TEST(Ergodicity, IsDeniedToAReducibleModel) {
    const Outcome outcome =
        analyse(chainProject("0>1 1, 0>2 3, 2>3 1, 3>2 1", {"1", "3"}), "ergodicity", {{"runs", "2000"}});
    EXPECT_EQ(resultOf(outcome, "ergodic"), 0);
    EXPECT_EQ(resultOf(outcome, "closed_classes"), 2);
    EXPECT_EQ(resultOf(outcome, "agree_from"), infinity);

    Project general;
    set(addTree(general, "M", "Top = and A B", lifeOf("weibull(2, 1)", "1")), "B",
        {{"behaviour", "probability"}, {"probability", "0.5"}});
    const Outcome bySimulation = analyse(general, "ergodicity", {{"runs", "2000"}});
    EXPECT_EQ(resultOf(bySimulation, "ergodic"), 0);
    EXPECT_MENTIONS(bySimulation.findings.last().plain(), "no exact verdict");
}

TEST(Ergodicity, IsDeniedToAPeriodicChain) {
    Project project = chainProject("a>b 1, b>c 1, c>a 1", {"c"});
    project.models[0].properties.set(chain::time, "discrete");
    EXPECT_MENTIONS(analyse(project, "ergodicity", {{"runs", "100"}}).findings.last().plain(), "period 3");
}

int depthBelow(const Diagram& diagram, Id node) {
    int depth = 0;
    for (const Edge& edge : diagram.edges())
        depth = edge.from == node ? std::max(depth, 1 + depthBelow(diagram, edge.to)) : depth;
    return depth;
}

TEST(RandomTree, FollowsItsRecipe) {
    for (int seed = 1; seed <= 40; ++seed) {
        const int events = 2 + seed % 17;
        const int depth = 1 + seed % std::min(5, events - 1);
        const Bindings settings = {{"seed", QString::number(seed)},
                                   {"events", QString::number(events)},
                                   {"depth", QString::number(depth)},
                                   {"gates", "and or vote xor pand spare"}};
        Project project;
        project.models = analyse(project, "random-tree", settings).newModels;
        const Diagram& diagram = project.models.at(0).diagram;
        EXPECT_EQ(analyse({}, "random-tree", settings).newModels.at(0).diagram, diagram);
        EXPECT_EQ(std::ranges::count(diagram.nodes(), tree::basic, &Node::kind), events);
        EXPECT_EQ(depthBelow(diagram, diagram.nodeNamed("Top")->id), depth);
        for (const Problem& problem : validate(project))
            ADD_FAILURE() << seed << ": " << problem.message().toStdString();
    }
    EXPECT_EQ(resultOf(analyse({}, "random-tree", {{"events", "40"}, {"repeated", "0.25"}}), "repeated"), 10);
    EXPECT_ERROR(analyse({}, "random-tree", {{"gates", "and, maybe"}}), "Kinds of gate");
}

} // namespace
} // namespace nines::test
