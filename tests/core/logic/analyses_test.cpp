#include "core/analysis/analysis.h"
#include "core/evaluation/validation.h"
#include "core/model/edits.h"
#include "core/notations/components/component.h"
#include "core/presentation/cells.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <random>

namespace nines::test {
namespace {

Outcome analyse(const Project& project, const QString& id, const Bindings& options = {}) {
    const Analysis& analysis = *findAnalysis(id);
    Properties settings;
    for (const Binding& option : options)
        settings.set(*findField(analysis.options, option.name), option.expression);
    return runAnalysis(analysis, {project, settings, Job()});
}

QStringList columnOf(const Table& table, std::size_t column) {
    QStringList texts;
    for (const Table::Row& row : table.rows)
        texts << cellText(row.cells.at(column), 7);
    return texts;
}

double numberAt(const Table& table, const QString& row, const QString& title) {
    const auto column =
        std::ranges::find_if(table.columns, [&](const Table::Column& c) { return c.title.plain().startsWith(title); });
    return std::get<double>(table.rows.at(columnOf(table, 0).indexOf(row)).cells.at(column - table.columns.begin()));
}

/// Converts the last model, and makes the result the last.
void appendEquivalent(Project& project) {
    Model made = analyse(project, "equivalent", {{"model", project.models.back().name}}).newModels.at(0);
    made.id = project.nextId();
    project.models << made;
}

TEST(CutSets, ListsTheMostProbableFirstAndLightsThem) {
    Project project;
    const Model& model = addTree(project, "T", "Top = and G1 G2; G1 = or A B; G2 = or A C", chanceOf("0.1"));
    const Outcome outcome = analyse(project, "cutsets");
    EXPECT_EQ(outcome.results.front().estimate.value, 2);
    EXPECT_EQ(columnOf(outcome.tables[0], 1), QStringList({"A", "B, C"}));
    EXPECT_EQ(columnOf(outcome.tables[0], 3), QStringList({"0.1", "0.01"}));
    EXPECT_EQ(outcome.tables[0].rows[0].elements, QList<Id>{model.diagram.nodeNamed("A")->id});
    EXPECT_EQ(columnOf(outcome.tables[2], 0), QStringList{"A"});
    EXPECT_EQ(columnOf(analyse(project, "pathsets").tables[0], 1), QStringList({"A, B", "A, C"}));
    EXPECT_EQ(columnOf(analyse(project, "cutsets", {{"gate", "G2"}}).tables[0], 1), QStringList({"A", "C"}));
}

TEST(CutSets, NeedNoProbabilities) {
    Project project;
    addTree(project, "T", "Top = or G A; G = and B C", {});
    EXPECT_EQ(columnOf(analyse(project, "cutsets").tables[0], 1), QStringList({"A", "B, C"}));
    EXPECT_ERROR(valueOf(project, "unavailability(top)"), "basic event", "missing");
}

TEST(CutSets, CountEachChoiceOfCopies) {
    Project project;
    addBlocks(project, "Vote", "source A sink", {{"probability", "0.1"}, {"copies", "5"}, {"required", "3"}});
    const Outcome outcome = analyse(project, "cutsets");
    EXPECT_EQ(outcome.results.front().estimate.value, 10);
    EXPECT_EQ(columnOf(outcome.tables[0], 1), QStringList{"A (any 3 of 5)"});
    EXPECT_MENTIONS(outcome.findings.front().plain(), "no single point");
}

TEST(Importance, GivesEachIndexWithItsFormula) {
    Project project;
    Model& model = addTree(project, "T", "Top = or G C; G = and A B", chanceOf("0.1"));
    set(model, "B", chanceOf("0.2"));
    set(model, "C", chanceOf("0.3"));
    const Outcome outcome = analyse(project, "importance");
    const Table& table = outcome.tables.front();
    EXPECT_CLOSE(outcome.results.front().estimate.value, 0.314, 1e-14);
    EXPECT_CLOSE(numberAt(table, "A", "Birnbaum: P(T|e) − P(T|¬e)"), 0.14, 1e-13);
    EXPECT_CLOSE(numberAt(table, "A", "Fussell-Vesely: P(∪C)/P(T)"), 0.0636942675, 1e-9);
    EXPECT_CLOSE(numberAt(table, "A", "Diagnostic: P(e|T)"), 0.1401273885, 1e-9);
    EXPECT_CLOSE(numberAt(table, "A", "Criticality"), 0.0445859873, 1e-9);
    EXPECT_CLOSE(numberAt(table, "A", "Risk achievement"), 0.44 / 0.314, 1e-13);
    EXPECT_CLOSE(numberAt(table, "A", "Risk reduction"), 0.314 / 0.3, 1e-13);
    EXPECT_CLOSE(valueOf(project, "birnbaum(top, A)"), 0.14, 1e-13);
    EXPECT_CLOSE(valueOf(project, "criticality(top, A)"), 0.0445859873, 1e-9);
    EXPECT_EQ(outcome.figures.front().y.ticks.front().label.plain(), "C");
}

TEST(Importance, SortsAnInfiniteWorthFirst) {
    Project project;
    addTree(project, "T", "Top = and G A; G = or B C", chanceOf("0.1"));
    const Table table = analyse(project, "importance", {{"index", "rrw"}}).tables.front();
    EXPECT_EQ(columnOf(table, 0).front(), "A");
    EXPECT_EQ(numberAt(table, "A", "Risk reduction"), infinity);
    EXPECT_EQ(exactCellText(table.rows.front().cells.back()), "inf");
}

TEST(Importance, TakesOneYearWhereThereIsNoSteadyState) {
    Project project;
    addTree(project, "T", "Top = and A B", lifeOf("1e-5"));
    const Table table = analyse(project, "importance").tables.front();
    EXPECT_MENTIONS(table.title.plain(), "at 8760 h");
    EXPECT_CLOSE(numberAt(table, "A", "Birnbaum"), -std::expm1(-0.0876), 1e-13);
}

TEST(Duplication, PrefersThePartsToTheWhole) {
    Project project;
    set(addBlocks(project, "Line", "source A B sink", chanceOf("0.1")), "B", chanceOf("0.2"));
    const Outcome outcome = analyse(project, "duplication");
    EXPECT_CLOSE(outcome.results.at(1).estimate.value, 0.9216, 1e-14);
    EXPECT_CLOSE(outcome.results.at(2).estimate.value, 0.9504, 1e-14);
    EXPECT_CLOSE(numberAt(outcome.tables.front(), "B", "Unavailability"), 1 - 0.9 * 0.96, 1e-13);
    EXPECT_MENTIONS(outcome.findings.back().plain(), "second B");
}

TEST(Equivalent, KeepsTheBridgeItsCopiesAndItsCommonCause) {
    Project project;
    Model& model = addBlocks(project, "Bridge", "source A C sink; source B D sink; A E D; B E C", chanceOf("0.1"));
    set(model, "A", {{"copies", "3"}, {"required", "2"}});
    put(model, component::commonCause, "CCF", {{"members", "A, B"}, {"factors", "0.2"}});
    appendEquivalent(project);
    appendEquivalent(project);
    EXPECT_TRUE(validate(project).empty());
    for (const QString measure : {"unavailability(%1)", "cutsets(%1)"}) {
        EXPECT_CLOSE(valueOf(project, measure.arg("Bridge_tree")), valueOf(project, measure.arg("Bridge")), 1e-13);
        EXPECT_CLOSE(valueOf(project, measure.arg("Bridge_tree_blocks")), valueOf(project, measure.arg("Bridge")),
                     1e-13);
    }
}

TEST(Equivalent, KeepsRandomCoherentTreesThereAndBack) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        std::mt19937 random(seed);
        QStringList gates;
        for (int gate = 0; gate < 5; ++gate) {
            QString text = QString("G%1 = %2").arg(gate).arg(std::array{"and", "or", "vote/2"}[random() % 3]);
            for (int inputs = 2 + int(random() % 2); inputs > 0; --inputs)
                text += QString(" E%1").arg(random() % 9);
            gates << (gate == 4 ? text
                                : text + QString(" G%1").arg(gate + 1) + (gate < 3 && random() % 2 == 0 ? " G4" : ""));
        }
        Project project;
        addTree(project, "T", gates.join("; "), chanceOf("0.3"));
        appendEquivalent(project);
        appendEquivalent(project);
        EXPECT_CLOSE(valueOf(project, "unavailability(T_blocks)"), valueOf(project, "unavailability(T)"), 1e-13)
            << seed;
        EXPECT_CLOSE(valueOf(project, "unavailability(T_blocks_tree)"), valueOf(project, "unavailability(T)"), 1e-13)
            << seed;
    }
}

TEST(Equivalent, RefusesNegation) {
    Project project;
    addTree(project, "T", "Top = and A N; N = not B", chanceOf("0.1"));
    EXPECT_ERROR(appendEquivalent(project), "“N”", "negation");
}

} // namespace
} // namespace nines::test
