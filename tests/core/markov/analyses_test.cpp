#include "core/analysis/analysis.h"
#include "core/model/edits.h"
#include "core/presentation/cells.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

Outcome run(const Project& project, const QString& kind, const Bindings& settings = {}) {
    const Analysis& analysis = *findAnalysis(kind);
    Properties properties = analysis.suggest(project, project.models.front().id).value_or(Properties());
    for (const Binding& setting : settings) {
        const Field& field = *findField(analysis.options, setting.name);
        properties.set(field, field.isList() ? Properties::Value(setting.expression.split("; ")) : setting.expression);
    }
    return runAnalysis(analysis, {project, properties, Job(), {}});
}

double number(const Table& table, std::size_t row, std::size_t column) {
    const Cell& cell = table.rows.at(row).cells.at(column);
    return std::holds_alternative<double>(cell) ? std::get<double>(cell) : std::get<Probability>(cell).value;
}

QString text(const Table& table, std::size_t row, std::size_t column) {
    return exactCellText(table.rows.at(row).cells.at(column));
}

double result(const Outcome& outcome, const QString& name) {
    const auto found = std::ranges::find(outcome.results, name, &Result::name);
    return found == outcome.results.end() ? NAN : found->estimate.value;
}

Project repairableUnit() {
    Project project;
    addChain(project, "Unit", "ok>out 1/4000, out>ok 1/8", {"out"});
    return project;
}

Project pairOfUnits() {
    Project project;
    addNet(project, "Pair", "Up=2, Down", {"fail: Up -> Down | rate=0.01; servers=inf", "repair: Down -> Up | rate=1"},
           "#Up > 0");
    return project;
}

TEST(Curve, FollowsTheClosedFormUntilItSettles) {
    const Outcome outcome = run(repairableUnit(), "curve");
    const Figure& figure = outcome.figures.at(0);
    ASSERT_TRUE(figure.y.showsComplement);
    const Series& series = figure.series.at(0);
    EXPECT_EQ(series.x.back(), 50);
    for (std::size_t i = 1; i < series.x.size(); ++i)
        EXPECT_CLOSE(series.y[i], -std::expm1(-series.x[i] * (1 / 8.0 + 1 / 4000.0)) / 501, 1e-13);
}

TEST(Curve, TakesSeveralMeasuresOverALogarithmicRange) {
    const Outcome outcome = run(repairableUnit(), "curve",
                                {{"measure", "reliability(top, t); maintainability(top, t)"},
                                 {"from", "1"},
                                 {"to", "1e4"},
                                 {"points", "5"},
                                 {"log", "true"}});
    EXPECT_CLOSE(number(outcome.tables.at(0), 3, 1), std::exp(-0.25), 1e-13);
    EXPECT_CLOSE(number(outcome.tables.at(0), 1, 2), -std::expm1(-1.25), 1e-13);
    EXPECT_CLOSE(result(outcome, "reliability(top, t)"), std::exp(-2.5), 1e-13);
}

TEST(Curve, RefusesWhatIsNoCurve) {
    EXPECT_ERROR(run(repairableUnit(), "curve", {{"measure", "mttf(top)"}}), "time t");
    EXPECT_ERROR(run(repairableUnit(), "curve", {{"from", "5"}, {"to", "2"}}), "To", "after it starts");
    EXPECT_ERROR(run(repairableUnit(), "curve", {{"measure", "reward(top, nothing, t)"}}), "“nothing”");
}

TEST(StateTable, HasProbabilitiesAndSojournTimes) {
    const Table table = run(repairableUnit(), "states").tables.at(0);
    EXPECT_EQ(text(table, 1, 0), "out");
    EXPECT_CLOSE(number(table, 1, 1), 1.0 / 501, 1e-14);
    EXPECT_CLOSE(number(table, 1, 3), 8, 1e-14);
    EXPECT_EQ(number(run(repairableUnit(), "states", {{"time", "0"}}).tables.at(0), 1, 1), 0);

    const Outcome cutShort = run(pairOfUnits(), "states", {{"rows", "1"}});
    EXPECT_EQ(text(cutShort.tables.at(0), 0, 6), "Up=2");
    EXPECT_MENTIONS(cutShort.warnings.join(' '), "1 of the 3");
}

TEST(GeneratorTable, IsAMatrixOrAListOfEntries) {
    const Table matrix = run(pairOfUnits(), "generator").tables.at(0);
    EXPECT_CLOSE(number(matrix, 0, 2), 0.02, 1e-15);
    EXPECT_CLOSE(number(matrix, 1, 2), -1.01, 1e-15);

    const Outcome list = run(benchmarkNet("fms", 2), "generator", {{"rows", "5000"}});
    EXPECT_EQ(result(list, "transitions"), 3699);
    EXPECT_EQ(list.tables.at(0).rows.size(), 3699U);
}

TEST(TokenTables, GiveDistributionsAndThroughputs) {
    const Outcome outcome = run(pairOfUnits(), "tokens");
    EXPECT_CLOSE(result(outcome, "#Down"), 102.0 / 5101, 1e-14);
    EXPECT_CLOSE(result(outcome, "repair"), 101.0 / 5101, 1e-14);
    EXPECT_CLOSE(number(outcome.tables.at(2), 0, 2), 1.0 / 5101, 1e-14);
    EXPECT_ERROR(run(repairableUnit(), "tokens"), "for reward nets");
}

TEST(NetStructure, FindsDeadlocksDeadTransitionsAndBounds) {
    Project project;
    addNet(project, "N", "Start=1, A, B, Stuck",
           {"begin: Start -> A:3", "move: A -> B | rate=1", "back: B -> A | rate=1", "jam: B:3 -> Stuck | rate=1",
            "never: B:4 -> A | rate=1"});
    const Outcome outcome = run(project, "structure");
    EXPECT_EQ(result(outcome, "states"), 5);
    EXPECT_EQ(result(outcome, "deadlocks"), 1);
    EXPECT_EQ(result(outcome, "dead_transitions"), 1);
    EXPECT_EQ(result(outcome, "bound"), 3);
    EXPECT_MENTIONS(text(outcome.tables.at(1), 0, 1), "may stop");
    EXPECT_EQ(text(outcome.tables.at(2), 0, 0), "Stuck=1");
    EXPECT_MENTIONS(text(run(pairOfUnits(), "structure").tables.at(1), 0, 1), "live");
}

TEST(ReachabilityGraph, IsAChainWithTheSameMeasures) {
    Project project = benchmarkNet("cluster", 2);
    Model chain = run(project, "reachability").newModels.at(0);
    chain.id = project.nextId();
    chain.name = "Chain";
    project.models << chain;
    EXPECT_CLOSE(valueOf(project, "unreliability(Chain, 100)"), 5.54612547044e-05, 1e-10);
    EXPECT_CLOSE(valueOf(project, "probability(Chain, not premium)"), 3.84664376372e-05, 1e-10);
}

} // namespace
} // namespace nines::test
